//! A record that is ready for queries, and what ties their answers back to it.

use std::collections::BTreeSet;

use polyhew_navigate::{NavigateError, Navigator};
use polyhew_polygon::{Geometry, Point, Rings};
use polyhew_visibility::Scene;

use super::numbers::Numbers;
use crate::{Cause, Error};

/// What a [`Floor`](crate::Floor) makes of a record. Any number of threads may ask it.
///
/// Indices count the record's given points, then those of the obstacles, and then new ones.
#[derive(Debug)]
pub struct Map {
    pub(super) navigator: Navigator,
    /// In the navigator's order.
    pub(super) parts: Vec<Part>,
    pub(super) walls: Vec<Vec<Point>>,
    /// Walls add vertices to the scenes, so with any, a vertex is known by its position.
    pub(super) by_position: Option<Numbers>,
}

/// Where one connected piece of a record came from.
#[derive(Debug)]
pub(super) struct Part {
    /// The record's polygon that it counts toward.
    pub(super) source: usize,
    pub(super) indices: Vec<usize>,
}

impl Map {
    /// What is left of the floor, with the walls as lines.
    pub fn to_geometry(&self) -> Geometry {
        let polygons = self.navigator.parts().into_iter().flatten().map(Rings::from).collect();
        let lines = self.walls.iter().map(|wall| Point::as_arrays(wall).to_vec()).collect();
        Geometry { polygons, lines, ..Geometry::default() }
    }

    /// Every scene, with the number of its part.
    pub(super) fn scenes(&self) -> Result<Vec<(usize, &Scene)>, Error> {
        let mut all = Vec::new();
        for part in 0..self.parts.len() {
            all.extend(self.navigator.scenes(part).map_err(explain)?.map(|scene| (part, scene)));
        }
        Ok(all)
    }

    /// The index of a scene's vertex, which is at `point`.
    pub(super) fn index(&self, part: usize, vertex: u32, point: Point) -> usize {
        self.by_position
            .as_ref()
            .map_or_else(|| self.parts[part].indices[vertex as usize], |it| it.of(point))
    }

    /// The indices of the `vertices` at which a path through these `points` bends.
    pub(super) fn corners(&self, part: usize, vertices: &[u32], points: &[Point]) -> Vec<usize> {
        vertices
            .iter()
            .zip(&points[1..])
            .map(|(&vertex, &point)| self.index(part, vertex, point))
            .collect()
    }

    /// Why a query about these points has no answer, in terms of the record.
    pub(super) fn explain(&self, error: NavigateError, points: &[Point]) -> Error {
        let part_at = |point| self.navigator.part_at(point).ok().flatten();
        match error {
            NavigateError::Outside(_) => {
                let outside = points.iter().filter(|&&point| part_at(point).is_none());
                let mut outside = Vec::from_iter(outside.map(Point::to_string));
                outside.dedup();
                let verb = if outside.len() == 1 { "lies" } else { "lie" };
                let whole = if self.parts.len() > 1 { "every polygon" } else { "the polygon" };
                Error::other(format_args!("{} {verb} outside {whole}", outside.join(" and ")))
            }
            NavigateError::Disconnected { from, to, .. } if part_at(from) == part_at(to) => {
                Error::other(format_args!("walls close the way from {from} to {to}"))
            }
            NavigateError::Disconnected { .. } => {
                let ends = || {
                    points
                        .iter()
                        .filter_map(|&point| Some((point, self.parts[part_at(point)?].source)))
                };
                let apart = Vec::from_iter(
                    ends().map(|(point, source)| format!("{point} in polygon {source}")),
                );
                let sources = BTreeSet::from_iter(ends().map(|(_, source)| source));
                let cause = if sources.len() > 1 { Cause::Unmerged } else { Cause::Other };
                Error::new(
                    cause,
                    format_args!("no path joins different parts: {}", apart.join(" and ")),
                )
            }
            _ => explain(error),
        }
    }
}

pub(super) fn explain(error: NavigateError) -> Error {
    match error {
        NavigateError::OverLimit(error) => error.into(),
        NavigateError::TooNearWall { .. } => Error::new(Cause::NearWall, error),
        _ => Error::other(error),
    }
}
