//! The lines and points of a record, shared out among its faces.

use std::cell::OnceCell;
use std::collections::HashMap;

use polyhew_enclose::Hull;
use polyhew_polygon::{Geometry, Limits, Point, Vertices};
use polyhew_triangulate::SubdivisionError;
use polyhew_visibility::Scene;
use polyhew_winding::node_lines;

use crate::face::Face;
use crate::record::Record;
use crate::space::{Edge, Relief, View};
use crate::{Error, Note, NoteKind};

/// What one face's mesh is to have inside it.
#[derive(Default)]
pub(super) struct Breaklines {
    /// In the face's view.
    pub(super) points: Vec<Point>,
    pub(super) depths: Vec<f64>,
    /// The record's index for each point that was given. Crossings follow those.
    pub(super) indices: Vec<u32>,
    /// They count the face's own points first.
    pub(super) edges: Vec<[u32; 2]>,
}

/// Adds the points to the record. Each face gets the lines and points that no earlier one holds.
/// A record without polygons gets their hull.
pub(super) fn share_out(
    inner: &Geometry,
    record: &mut Record,
    notes: &mut Vec<Note>,
) -> Result<Vec<Breaklines>, Error> {
    let mut first = record.vertices.len();
    if first == 0 && inner.has_z() {
        record.vertices = Vertices::default().with_z();
    }
    inner.positions().for_each(|position| _ = record.vertices.add(position));
    if first == 0 && !record.vertices.is_empty() {
        let points = Vec::from_iter(inner.positions().map(|[x, y, _]| [x, y]));
        let hull = Hull::new(&points).map_err(Error::other)?;
        let Some(polygon) = hull.to_polygon() else {
            notes.push(Note::new(
                NoteKind::Shortfall,
                None,
                "the points lie on one line, so there is no mesh",
            ));
            return Ok(Vec::new());
        };
        record.faces.push(record.face((polygon, hull.indices().to_vec()), 0, View::PLAN));
    }

    let Record { vertices, faces, .. } = &*record;
    let scenes = vec![OnceCell::new(); faces.len()];
    let mut shares = Vec::from_iter(faces.iter().map(|_| Breaklines::default()));
    for (line, z) in inner.paths() {
        let indices = first..first + line.len();
        let positions = indices.clone().map(|index| vertices.position(index));
        let holds = |(face, scene): (&Face, &OnceCell<Scene>)| {
            positions.clone().map(|position| face.view.project(position)).all(|point| {
                face.polygon.bounds().contains(point)
                    && scene.get_or_init(|| Scene::new(&face.polygon)).locate(point).is_ok()
            })
        };
        let fault = |fault| {
            let kind = if line.len() > 1 { "line" } else { "point" };
            Error::other(format_args!("the {kind} at {} {fault}", Point::from(line[0])))
        };
        // With one face, the triangulation tells better what is outside.
        let number =
            if faces.len() == 1 { Some(0) } else { faces.iter().zip(&scenes).position(holds) };
        let number = number.ok_or_else(|| fault("is not within one polygon"))?;
        let (face, share) = (&faces[number], &mut shares[number]);
        match (face.has_z(), z.is_empty()) {
            (true, true) => return Err(fault("has no Z, though what is around it has")),
            (false, false) => return Err(fault("has Z, though its polygon has none")),
            _ => {}
        }
        let start = (face.indices.len() + share.points.len()) as u32;
        share.edges.extend((start + 1..start + line.len() as u32).map(|to| [to - 1, to]));
        share.points.extend(positions.clone().map(|position| face.view.project(position)));
        share.depths.extend(positions.map(|position| position[face.view.axis]));
        share.indices.extend(indices.map(|index| index as u32));
        first += line.len();
    }
    Ok(shares)
}

impl Breaklines {
    /// The same with a point wherever lines cross.
    pub(super) fn noded(&self, face: &Face, limits: Limits) -> Result<Self, Error> {
        let own = face.indices.len();
        let edge = |ends: &[u32; 2]| {
            let ends = ends.map(|end| end as usize - own);
            Edge::of_line(
                ends.map(|end| self.points[end]),
                ends.map(|end| self.depths[end]),
                face.view,
            )
        };
        let edges = Vec::from_iter(self.edges.iter().map(edge));
        let pieces = node_lines(&Vec::from_iter(edges.iter().map(|edge| edge.ends)), limits);
        let (relief, mut points) = (Relief::new(edges), self.points.clone());
        let mut places: HashMap<_, _> = points.iter().map(|it| it.sort_key()).zip(0..).collect();
        let mut place_of = |point: Point| {
            *places.entry(point.sort_key()).or_insert_with(|| {
                points.push(point);
                points.len() - 1
            })
        };
        let pieces = pieces.map_err(polyhew_overlay::OverlayError::from)?.into_iter();
        let edges = pieces.map(|ends| ends.map(|end| (own + place_of(end)) as u32)).collect();
        let crossings = points[self.points.len()..].iter().map(|&point| relief.depth_at(point));
        let depths = self.depths.iter().copied().chain(crossings).collect();
        Ok(Self { points, depths, indices: self.indices.clone(), edges })
    }

    /// Locates a fault by the input's coordinates.
    pub(super) fn explain(&self, error: SubdivisionError, face: &Face) -> Error {
        let point = |place: usize| {
            View::PLAN.project(face.view.place(self.points[place], self.depths[place]))
        };
        match error {
            SubdivisionError::PointOutside { index, .. } => {
                Error::other(format_args!("the point {} is not in the polygon", point(index)))
            }
            SubdivisionError::EdgeOutside { edge, .. } => {
                let [from, to] =
                    self.edges[edge].map(|end| point(end as usize - face.indices.len()));
                Error::other(format_args!("the line from {from} to {to} leaves the polygon"))
            }
            _ => Error::other(error),
        }
    }
}
