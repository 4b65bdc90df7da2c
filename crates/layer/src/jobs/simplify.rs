//! Fewer vertices, without tearing neighbours apart.

use polyhew_polygon::{
    Geometry, Keep, MultiPolygon, Part, Point, Rings, SimplifyOptions, nearby_groups,
    simplify_together,
};

use super::groups;
use crate::face::Face;
use crate::record::Record;
use crate::{Error, Job, Note, Outcome, Settings, Workers};

/// Drops the vertices of polygons and lines that are within a distance of a simpler outline. Borders that
/// records share stay shared, and records that overlap are not in each other's way. Points pass as they are.
///
/// The contract is that of [`simplify_together`], and the [crate's docs](crate) have an example.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Simplify {
    /// How far an outline may move.
    pub distance: f64,
    /// To which side it may move.
    pub keep: Keep,
}

/// What is simplified as a whole: faces that do not overlap, or a line.
enum Member<'a> {
    Shape(&'a [Face], MultiPolygon),
    Line(&'a [Point]),
}

/// What is left of a member.
enum Kept {
    Polygons(Vec<Rings>),
    Indices(Vec<u32>),
}

impl Simplify {
    /// To either side.
    pub const fn new(distance: f64) -> Self {
        Self { distance, keep: Keep::Near }
    }
}

impl Job for Simplify {
    type Output = Geometry;

    fn run(&self, record: Geometry, settings: &Settings) -> Outcome<Geometry> {
        self.run_all(vec![record], settings, &Workers::ONE).remove(0)
    }

    fn needs_neighbours(&self) -> bool {
        true
    }

    fn run_all(
        &self,
        records: Vec<Geometry>,
        settings: &Settings,
        workers: &Workers,
    ) -> Vec<Outcome<Geometry>> {
        let options = SimplifyOptions::new(self.distance).keep(self.keep);
        let records = workers.map(records, Geometry::point_count, |it| {
            Outcome::of(|notes| prepare(it, options, settings, notes))
        });
        let valid = records.iter().flat_map(|outcome| &outcome.result);
        let members = Vec::from_iter(valid.flat_map(|(faces, rest)| members(faces, rest)));
        let simplify = |group: &[usize]| {
            let (shapes, lines) = split(group.iter().map(|&it| &members[it]));
            let layer =
                simplify_together(&shapes, &lines, options).expect("the options have been tried");
            let polygons =
                group.iter().zip(&layer.shapes).map(|(&it, shape)| members[it].outlines(shape));
            polygons.map(Kept::Polygons).chain(layer.lines.into_iter().map(Kept::Indices)).collect()
        };
        let mut kept =
            groups::map(nearby(&members), workers, |it| members[it].size(), simplify).into_iter();
        drop(members);

        let assemble = |outcome: Outcome<(Vec<Face>, Geometry)>| {
            outcome.and_then(|(faces, mut geometry)| {
                let count = shapes(&faces).count() + geometry.lines.len();
                let (mut lines, mut line_z) =
                    (geometry.lines.iter_mut(), geometry.line_z.iter_mut());
                for kept in kept.by_ref().take(count) {
                    match kept {
                        Kept::Polygons(polygons) => geometry.polygons.extend(polygons),
                        Kept::Indices(indices) => {
                            lines.next().into_iter().for_each(|line| select(line, &indices));
                            line_z.next().into_iter().for_each(|z| select(z, &indices));
                        }
                    }
                }
                Ok(geometry)
            })
        };
        records.into_iter().map(assemble).collect()
    }
}

/// A record's faces, and its lines and points.
fn prepare(
    mut geometry: Geometry,
    options: SimplifyOptions,
    settings: &Settings,
    notes: &mut Vec<Note>,
) -> Result<(Vec<Face>, Geometry), Error> {
    polyhew_polygon::simplify(&MultiPolygon::default(), options).map_err(Error::other)?;
    let faces = Record::new(&mut geometry, settings, notes)?.faces;
    Ok((faces, Geometry { is_one_polygon: false, ..geometry }))
}

/// Faces with Z may stand above each other, so each is a shape by itself.
fn shapes(faces: &[Face]) -> impl Iterator<Item = &[Face]> {
    faces.chunk_by(|face, _| !face.has_z())
}

fn members<'a>(faces: &'a [Face], rest: &'a Geometry) -> impl Iterator<Item = Member<'a>> {
    let whole = |faces: &[Face]| {
        MultiPolygon::from_disjoint(faces.iter().map(|it| it.polygon.clone()).collect())
    };
    let lines = rest.lines.iter().map(|line| Member::Line(Point::from_arrays(line)));
    shapes(faces).map(move |faces| Member::Shape(faces, whole(faces))).chain(lines)
}

/// The places of the members that must be simplified together, those of shapes first.
fn nearby(members: &[Member<'_>]) -> Vec<Vec<usize>> {
    let mut places = Vec::from_iter(0..members.len());
    places.sort_by_key(|&it| matches!(members[it], Member::Line(_)));
    groups::by_axis(
        places.iter().copied(),
        |it| members[it].axis(),
        |places| {
            let (shapes, lines) = split(places.iter().map(|&it| &members[it]));
            nearby_groups(&shapes, &lines)
        },
    )
}

fn split<'a>(
    members: impl Iterator<Item = &'a Member<'a>>,
) -> (Vec<&'a MultiPolygon>, Vec<&'a [Point]>) {
    let (mut shapes, mut lines) = (Vec::new(), Vec::new());
    for member in members {
        match member {
            Member::Shape(_, shape) => shapes.push(shape),
            Member::Line(line) => lines.push(*line),
        }
    }
    (shapes, lines)
}

fn select<T: Copy>(values: &mut Vec<T>, indices: &[u32]) {
    *values = indices.iter().filter_map(|&index| values.get(index as usize).copied()).collect();
}

impl Member<'_> {
    fn axis(&self) -> usize {
        if let Self::Shape(faces, _) = self { faces[0].view.axis } else { 2 }
    }

    fn size(&self) -> usize {
        match self {
            Self::Shape(faces, _) => faces.iter().map(|face| face.indices.len()).sum(),
            Self::Line(line) => line.len(),
        }
    }

    /// What is left of a shape, in the record's coordinates.
    fn outlines(&self, simplified: &MultiPolygon) -> Vec<Rings> {
        let Self::Shape(faces, _) = self else { return Vec::new() };
        let outline = |(face, part): (&Face, &Part)| {
            let depths =
                part.indices().iter().filter_map(|&index| face.depths.get(index as usize).copied());
            face.view.lift(part.polygon(), &Vec::from_iter(depths))
        };
        faces.iter().zip(simplified.parts()).map(outline).collect()
    }
}
