//! What readers produce, whatever the file's format.

use crate::{Attributes, Geometry, Rings, SyntaxError};

/// How deep collections may nest. Real files stay within two or three levels.
pub(crate) const MAX_NESTING: usize = 64;
pub(crate) const CURVES: &str = "curves are not supported; flatten them first";

pub(crate) fn too_deep() -> String {
    format!("collections nest more than {MAX_NESTING} deep")
}

/// One entry of an input file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// The line on which it starts, from 1. Binary input has no lines, and gives 0.
    pub line: usize,
    /// Its number, from 1, in a GeoJSON collection or a binary file, where lines tell little.
    pub feature: Option<usize>,
    /// Its id and properties.
    pub attributes: Attributes,
    /// What it holds, or why it could not be read.
    pub geometry: Result<Geometry, SyntaxError>,
}

impl Record {
    /// A record without attributes.
    pub(crate) fn new(line: usize, geometry: Result<Geometry, SyntaxError>) -> Self {
        Self { line, feature: None, attributes: Attributes::default(), geometry }
    }
}

/// How readers put rings together, point by point.
pub(crate) trait BuildRings {
    /// No rings yet, and room for the points of a building, which is the commonest polygon.
    fn with_room() -> Self;

    /// Makes a ring of the points from `start` on, if there are any.
    fn end_ring(&mut self, start: usize, is_shell: bool) -> Result<(), &'static str>;

    /// Joins the points from `joint` on to the curve before them, which begins at `start`. Both
    /// list the point where they meet, and it is kept once.
    fn join(&mut self, start: usize, joint: usize) -> Result<(), &'static str>;
}

impl BuildRings for Rings {
    fn with_room() -> Self {
        Self::new(Vec::with_capacity(16), Vec::new())
    }

    fn end_ring(&mut self, start: usize, is_shell: bool) -> Result<(), &'static str> {
        match u32::try_from(start) {
            _ if is_shell || start == self.points.len() => {}
            Ok(0) => return Err("the polygon has a hole, but its shell is empty"),
            Ok(start) => self.hole_starts.push(start),
            Err(_) => return Err("the polygon has too many points"),
        }
        Ok(())
    }

    fn join(&mut self, start: usize, joint: usize) -> Result<(), &'static str> {
        if joint == start || joint == self.points.len() {
            return Ok(());
        }
        if self.points[joint - 1] != self.points[joint] {
            return Err("a part of the compound curve does not start where the last one ends");
        }
        if self.z.get(joint - 1) == self.z.get(joint) {
            self.points.remove(joint);
            if joint < self.z.len() {
                self.z.remove(joint);
            }
        }
        Ok(())
    }
}
