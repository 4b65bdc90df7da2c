//! One polygon of a record, made valid, that still knows the input's indices.

use polyhew_io::Rings;
use polyhew_polygon::{Point, Polygon, PolygonError, Validator};
use polyhew_repair::{FillRule, Repaired};

use crate::flat::{Flat, View};

/// One polygon of the input, made valid.
pub(crate) struct Shape {
    /// As given, with the crossings added, so that the parts' indices name its points.
    pub(crate) rings: Rings,
    /// If the rings have Z, its coordinates are those within their plane.
    pub(crate) repaired: Repaired,
    flat: Option<Flat>,
}

impl From<Polygon> for Shape {
    fn from(polygon: Polygon) -> Self {
        Self { rings: Rings::from(&polygon), repaired: polygon.into(), flat: None }
    }
}

/// The parts of all shapes.
pub(crate) fn polygons(shapes: &[Shape]) -> impl Iterator<Item = &Polygon> + Clone {
    shapes.iter().flat_map(|shape| shape.repaired.parts()).map(|part| part.polygon())
}

impl Shape {
    /// `repair` is given the points in two dimensions, and where each hole starts.
    pub(crate) fn new(
        rings: Rings,
        repair: impl FnOnce(&[[f64; 2]], &[u32]) -> Result<Repaired, String>,
    ) -> Result<Self, String> {
        let flat = Flat::of(&rings)?;
        let repaired =
            repair(flat.as_ref().map_or(&rings.points, |it| &it.points), &rings.hole_starts)?;
        let crossings = repaired.added_points().to_vec();
        let mut shape = Self { rings, repaired, flat };
        crossings.into_iter().for_each(|crossing| shape.add_point(crossing));
        Ok(shape)
    }

    /// The points that were given, in the coordinates of its parts.
    pub(crate) fn given_points(&self) -> &[[f64; 2]] {
        let Self { rings: Rings { points, added, .. }, flat, .. } = self;
        flat.as_ref().map_or(&points[..points.len() - added], |flat| &flat.points)
    }

    /// Whether it was wrong. Contours are meant to be filled, so they never are.
    pub(crate) fn is_changed(&self) -> bool {
        self.repaired.is_changed() && self.rings.fill.is_none()
    }

    /// What was wrong under a rule, and what became of it.
    pub(crate) fn change(&self, rule: Option<FillRule>) -> Option<String> {
        let Self { rings, repaired, .. } = self;
        self.is_changed().then(|| {
            let fault = match repaired.fault() {
                Some(fault) => describe(fault, rings),
                None if rule == Some(FillRule::Positive) => "a ring winds the wrong way".into(),
                None => "a hole winds as its shell does".into(),
            };
            match repaired.parts() {
                [] => format!("{fault}; nothing is left after repair"),
                _ => format!("{fault}; repaired into {repaired}"),
            }
        })
    }

    /// How the coordinates of its parts relate to the input's.
    pub(crate) fn view(&self) -> View {
        self.flat.as_ref().map_or(View::PLAN, |flat| flat.view)
    }

    /// Appends a point, given in the coordinates of the parts, to those of the rings.
    pub(crate) fn add_point(&mut self, point: Point) {
        let Self { rings, flat, .. } = self;
        rings.added += 1;
        if let Some(flat) = flat {
            let [x, y, z] = flat.lift(point);
            rings.points.push([x, y]);
            rings.z.push(z);
        } else {
            rings.points.push(point.into());
            // Points too near a line to have a plane give no better height.
            rings.z.extend(rings.z.first().copied());
        }
    }

    /// Its parts, in the input's coordinates.
    pub(crate) fn outlines(&self) -> impl Iterator<Item = Rings> {
        let parts = self.repaired.parts().iter();
        parts.map(|part| self.outline(part.indices().iter().copied(), part.polygon()))
    }

    /// A polygon whose points have these indices, in the input's coordinates.
    pub(crate) fn outline(
        &self,
        indices: impl Iterator<Item = u32> + Clone,
        polygon: &Polygon,
    ) -> Rings {
        let indices = indices.map(|index| index as usize);
        let points = indices.clone().map(|index| self.rings.points[index]).collect();
        let mut rings = Rings::new(points, polygon.hole_starts().to_vec());
        rings.z = indices.map_while(|index| self.rings.z.get(index).copied()).collect();
        rings
    }
}

/// Finds a fault in a shell and its holes. Contours may run as they like.
pub(crate) fn validate(rings: &Rings) -> Result<(), String> {
    if rings.fill.is_some() {
        return Ok(());
    }
    let flat = Flat::of(rings)?;
    let points = flat.as_ref().map_or(&rings.points, |flat| &flat.points);
    Validator::new().validate(points, &rings.hole_starts).map_err(|fault| describe(fault, rings))
}

/// Locates a fault by the input's coordinates, rather than those within a plane.
fn describe(fault: PolygonError, rings: &Rings) -> String {
    let PolygonError { kind, ring, vertex, .. } = fault;
    let start = ring.checked_sub(1).and_then(|hole| rings.hole_starts.get(hole));
    let index = start.map_or(0, |&start| start as usize) + vertex;
    match rings.points.get(index).zip(rings.z.get(index)) {
        Some(([x, y], z)) => format!("{kind} at ring {ring}, vertex {vertex} ({x}, {y}, {z})"),
        None => fault.to_string(),
    }
}
