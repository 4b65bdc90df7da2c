//! The lines and points of a record, shared out among the parts of its polygons for `--subdivide`.

use std::cell::OnceCell;

use polyhew_io::Geometry;
use polyhew_polygon::{Point, Polygon};
use polyhew_triangulate::SubdivisionError;
use polyhew_visibility::Scene;

use crate::shape::Shape;

/// What one part's mesh is to have inside it.
#[derive(Default)]
pub(super) struct Breaklines {
    /// As given. Z is 0 where the polygon has none.
    pub(super) given: Vec<[f64; 3]>,
    /// The same in the part's coordinates.
    pub(super) points: Vec<[f64; 2]>,
    /// They count the part's own points first.
    pub(super) edges: Vec<[u32; 2]>,
}

/// For each part of each shape, the lines and points that no earlier one holds.
pub(super) fn share_out(geometry: &Geometry, shapes: &[Shape]) -> Result<Vec<Breaklines>, String> {
    let parts = shapes
        .iter()
        .flat_map(|shape| shape.repaired.parts().iter().map(move |it| (shape, it.polygon())));
    let parts = Vec::from_iter(parts.map(|(shape, polygon)| (shape, polygon, OnceCell::new())));
    let mut shares = Vec::from_iter(parts.iter().map(|_| Breaklines::default()));
    let line_z = |number: usize| geometry.line_z.get(number).map_or(&[][..], Vec::as_slice);
    let point_z = |number: usize| geometry.point_z.get(number..=number).unwrap_or_default();
    let lines = geometry.lines.iter().enumerate().map(|(number, line)| (&line[..], line_z(number)));
    let points = geometry.points.chunks(1).enumerate().map(|(number, dot)| (dot, point_z(number)));
    for (line, z) in lines.chain(points).filter(|(line, _)| !line.is_empty()) {
        let lift = |(at, &[x, y]): (usize, &[f64; 2])| [x, y, z.get(at).copied().unwrap_or(0.0)];
        let given = Vec::from_iter(line.iter().enumerate().map(lift));
        let holds = |(shape, polygon, scene): &(&Shape, &Polygon, OnceCell<Scene>)| {
            given.iter().map(|&point| Point::from(shape.view().project(point))).all(|point| {
                polygon.bounds().contains(point)
                    && scene.get_or_init(|| Scene::new(polygon)).locate(point).is_ok()
            })
        };
        let what = || {
            format!(
                "the {} at {}",
                if line.len() > 1 { "line" } else { "point" },
                Point::from(line[0])
            )
        };
        // With one part, the triangulation tells better what is outside.
        let number = if parts.len() == 1 { Some(0) } else { parts.iter().position(holds) };
        let number = number.ok_or_else(|| format!("{} is not within one polygon", what()))?;
        let ((shape, polygon, _), share) = (&parts[number], &mut shares[number]);
        match (shape.rings.z.is_empty(), z.is_empty()) {
            (false, true) => return Err(format!("{} has no Z, though its polygon has", what())),
            (true, false) => return Err(format!("{} has Z, though its polygon has none", what())),
            _ => {}
        }
        let first = (polygon.points().len() + share.points.len()) as u32;
        share.edges.extend((first + 1..first + line.len() as u32).map(|to| [to - 1, to]));
        share.points.extend(given.iter().map(|&point| shape.view().project(point)));
        share.given.extend(given);
    }
    Ok(shares)
}

impl Breaklines {
    /// Locates a fault by the input's coordinates.
    pub(super) fn explain(&self, error: SubdivisionError, polygon: &Polygon) -> String {
        let point = |index: usize| Point::new(self.given[index][0], self.given[index][1]);
        let line = |edge: usize| {
            let [from, to] =
                self.edges[edge].map(|end| point(end as usize - polygon.points().len()));
            format!("the line from {from} to {to}")
        };
        match error {
            SubdivisionError::PointOutside { index, .. } => {
                format!("the point {} is not in the polygon", point(index))
            }
            SubdivisionError::EdgeOutside { edge, .. } => {
                format!("{} leaves the polygon", line(edge))
            }
            SubdivisionError::EdgesCross { edge, other, .. } => {
                format!("{} crosses {}; give both a point there", line(edge), line(other))
            }
            _ => error.to_string(),
        }
    }
}
