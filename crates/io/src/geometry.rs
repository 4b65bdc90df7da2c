//! What readers produce, whatever the file's format.

use std::iter;
use std::ops::Range;

/// One entry of an input file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// The line on which it starts, from 1.
    pub line: usize,
    /// What it holds, or why it could not be read.
    pub geometry: Result<Geometry, SyntaxError>,
}

/// The members of a geometry by dimension, in file order. Multi-geometries and collections are
/// flattened, and empty members are left out.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Geometry {
    /// The polygons, which may be invalid.
    pub polygons: Vec<Rings>,
    /// The line strings.
    pub lines: Vec<Vec<[f64; 2]>>,
    /// The single points.
    pub points: Vec<[f64; 2]>,
}

/// A shell and its holes as a file has them: not validated, with closing and repeated points.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rings {
    /// The points of all rings, shell first.
    pub points: Vec<[f64; 2]>,
    /// Where each hole starts in `points`, ascending.
    pub hole_starts: Vec<u32>,
}

impl Rings {
    /// The points of each ring, shell first.
    pub fn iter(&self) -> impl Iterator<Item = &[[f64; 2]]> {
        self.ranges().map(|range| &self.points[range])
    }

    /// Where each ring lies in `points`. Hole starts that delimit no points give no ring.
    pub(crate) fn ranges(&self) -> impl Iterator<Item = Range<usize>> {
        let count = self.points.len();
        let cuts = self.hole_starts.iter().map(move |&start| count.min(start as usize));
        let starts = iter::once(0).chain(cuts.clone());
        let ends = cuts.chain([count]);
        starts.zip(ends).map(|(start, end)| start..end).filter(|range| !range.is_empty())
    }
}

/// Why a record could not be read, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {message}")]
#[non_exhaustive]
pub struct SyntaxError {
    /// The line, from 1.
    pub line: usize,
    /// The column in bytes, from 1. A byte-order mark does not count.
    pub column: usize,
    /// What is wrong. Quoted input is shortened, and its control characters are escaped.
    pub message: String,
}
