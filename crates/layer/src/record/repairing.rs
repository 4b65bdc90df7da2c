//! Each polygon of a record by itself.

use std::borrow::Cow;

use polyhew_polygon::{
    FillRule, Geometry, MAX_COORDINATE, MultiPolygon, Point, Rings, Validator, Vertices,
};
use polyhew_repair::repair;

use super::{Record, apply_clips, report};
use crate::space::{Edge, Plane, Relief, View};
use crate::{Cause, Error, Note, NoteKind, Settings};

impl Record {
    /// Takes the polygons out of a geometry. Their faces may still overlap those of another polygon.
    pub(crate) fn repaired(
        geometry: &mut Geometry,
        settings: &Settings,
        notes: &mut Vec<Note>,
    ) -> Result<Self, Error> {
        if settings.drop_z {
            geometry.drop_z();
        }
        let mut polygons = std::mem::take(&mut geometry.polygons);
        apply_clips(&mut polygons, settings)?;
        let mut record = Self { vertices: Vertices::new(polygons), ..Self::default() };
        for source in 0..record.vertices.polygons().len() {
            record.repair(source, settings, notes).map_err(|error| error.in_polygon(source))?;
        }
        Ok(record)
    }

    fn repair(
        &mut self,
        source: usize,
        settings: &Settings,
        notes: &mut Vec<Note>,
    ) -> Result<(), Error> {
        let rings = &self.vertices.polygons()[source];
        if settings.strict {
            validate(rings)?;
        }
        let (view, points) = viewed(rings)?;
        let result =
            repair(Point::as_arrays(&points), &rings.hole_starts, settings.repair_options(rings))?;
        let is_as_given = result.len() == 1
            && result[0].points() == &points[..]
            && result[0].hole_starts() == rings.hole_starts;
        let (given, mut crossings) = (points.len() as u32, Vec::new());
        if !is_as_given {
            // Contours are meant to be filled, so they are never wrong.
            if rings.fill.is_none() {
                notes.push(Note::new(
                    NoteKind::Repair,
                    Some(source),
                    change(rings, &points, &result, settings),
                ));
                self.repaired.push(source);
            }
            crossings = place(&result.added_points(), rings, view);
        }
        let (first_given, first_added) =
            (self.vertices.first_index(source) as u32, self.vertices.len() as u32);
        crossings.into_iter().for_each(|crossing| _ = self.vertices.add(crossing));
        for (polygon, mut indices) in result.into_parts().into_iter().map(|part| part.into_inner())
        {
            for index in &mut indices {
                *index = if *index < given {
                    first_given + *index
                } else {
                    first_added + (*index - given)
                };
            }
            self.faces.push(self.face((polygon, indices), source, view));
        }
        Ok(())
    }
}

/// Finds a fault in a shell and its holes. Contours may run as they like.
pub(crate) fn validate(rings: &Rings) -> Result<(), Error> {
    match rings.fill {
        Some(_) => Ok(()),
        None => {
            fault(rings, &viewed(rings)?.1).map_or(Ok(()), |it| Err(Error::new(Cause::Invalid, it)))
        }
    }
}

/// The view of some rings, and their points in it.
fn viewed(rings: &Rings) -> Result<(View, Cow<'_, [Point]>), Error> {
    let points = Point::from_arrays(&rings.points);
    if rings.z.is_empty() || !points.iter().all(|point| point.is_in_range()) {
        return Ok((View::PLAN, points.into()));
    } else if rings.z.len() != points.len() {
        return Err(Error::new(Cause::Invalid, "only some points have a Z"));
    } else if let Some(index) =
        rings.z.iter().position(|z| !(0.0..=MAX_COORDINATE).contains(&z.abs()))
    {
        let message = format!(
            "the Z of point {index} {} is not finite, or beyond {MAX_COORDINATE:e}",
            points[index]
        );
        return Err(Error::new(Cause::Invalid, message));
    }
    let view = View::of(rings);
    Ok((view, if view.is_plan() { points.into() } else { view.split(rings).0.into() }))
}

fn fault(rings: &Rings, points: &[Point]) -> Option<String> {
    let fault = Validator::new().validate(Point::as_arrays(points), &rings.hole_starts).err()?;
    Some(report::locate(fault, rings))
}

/// What was wrong, and what became of it.
fn change(rings: &Rings, points: &[Point], result: &MultiPolygon, settings: &Settings) -> String {
    let fault = fault(rings, points).unwrap_or_else(|| match settings.fill_rule {
        Some(FillRule::Positive) => "a ring winds the wrong way".into(),
        _ => "a hole winds as its shell does".into(),
    });
    match result.is_empty() {
        true => format!("{fault}; nothing is left after repair"),
        false => {
            format!("{fault}; repaired into {}", report::summary(points.iter().copied(), result))
        }
    }
}

/// Where the crossings of some rings are in space.
fn place(crossings: &[Point], rings: &Rings, view: View) -> Vec<[f64; 3]> {
    if rings.z.is_empty() || crossings.is_empty() {
        return crossings.iter().map(|&point| view.place(point, 0.0)).collect();
    }
    let (points, depths) = view.split(rings);
    let slope = Plane::fit(&points, &depths).slope;
    let relief = Relief::new(
        rings.ranges().flat_map(|ring| Edge::around(ring, (&points, &depths), slope, view)),
    );
    crossings.iter().map(|&point| view.place(point, relief.depth_at(point))).collect()
}
