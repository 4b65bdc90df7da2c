//! A record as the commands that see, route and guard need it: valid polygons, ready for queries.

use std::cell::OnceCell;

use polyhew_io::{Rings, Route};
use polyhew_polygon::{Point, Polygon};
use polyhew_visibility::{Path, Scene};

use crate::batch::{self, Content, Reply, each_polygon};
use crate::input::Input;
use crate::output::Output;
use crate::report::{Report, Stop};

/// One polygon of a record.
pub(crate) struct Part {
    pub(crate) polygon: Polygon,
    /// How many points the record's earlier polygons have.
    offset: usize,
    /// Built on first use, as queries may never come near most islands of a map.
    scene: OnceCell<Scene>,
}

/// Lets `handle` reply to each record, on a backdrop of its parts. There are no parts (`None`) in a
/// record that is bad or has only points and lines; the user has been told of those.
pub(crate) fn each_record(
    input: &Input,
    output: &Output,
    report: &mut Report,
    mut handle: impl FnMut(Option<&[Part]>, &mut Reply<'_, '_>) -> Result<(), Stop>,
) -> Result<(), Stop> {
    batch::each_record(input, output, report, |content, reply| {
        if let Content::Polygons(polygons) = content {
            match validate(&polygons) {
                Ok(parts) => {
                    reply.sink.backdrop(&polygons)?;
                    return handle(Some(&parts), reply);
                }
                Err(reason) => reply.error(reason),
            }
        }
        reply.sink.backdrop(&[])?;
        handle(None, reply)
    })
}

fn validate(polygons: &[Rings]) -> Result<Vec<Part>, String> {
    let mut count = 0;
    each_polygon(polygons, |Rings { points, hole_starts, .. }| {
        let offset = count;
        count += points.len();
        let part = |polygon| Part { polygon, offset, scene: OnceCell::new() };
        Polygon::new(points, hole_starts).map(part)
    })
}

/// The index of the first part that holds all the points, or why none does.
pub(crate) fn holding(parts: &[Part], points: &[Point]) -> Result<usize, String> {
    if let Some(index) = parts.iter().position(|part| points.iter().all(|&p| part.holds(p))) {
        return Ok(index);
    }
    let (mut outside, mut apart) = (Vec::new(), Vec::new());
    for &point in points {
        match parts.iter().position(|part| part.holds(point)) {
            Some(index) => apart.push(format!("{point} in polygon {index}")),
            None => outside.push(point.to_string()),
        }
    }
    outside.dedup();
    if outside.is_empty() {
        return Err(format!("no path joins different parts: {}", apart.join(" and ")));
    }
    let verb = if outside.len() == 1 { "lies" } else { "lie" };
    let whole = if parts.len() > 1 { "every polygon" } else { "the polygon" };
    Err(format!("{} {verb} outside {whole}", outside.join(" and ")))
}

impl Part {
    pub(crate) fn scene(&self) -> &Scene {
        self.scene.get_or_init(|| Scene::new(&self.polygon))
    }

    /// The index of one of its vertices among all the points of the record.
    pub(crate) fn index_in_record(&self, vertex: u32) -> usize {
        self.offset + vertex as usize
    }

    /// One of its paths, as it is written.
    pub(crate) fn route(&self, path: &Path) -> Route {
        let points = Point::as_arrays(path.points());
        Route {
            ends: points.first().zip(points.last()).map(|(&from, &to)| [from, to]),
            length: Some(path.length()),
            points: points.to_vec(),
            corners: path.corners().iter().map(|&vertex| self.index_in_record(vertex)).collect(),
        }
    }

    fn holds(&self, point: Point) -> bool {
        self.polygon.bounds().contains(point) && self.scene().locate(point).is_ok()
    }
}
