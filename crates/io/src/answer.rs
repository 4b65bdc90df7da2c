//! What writers take, whatever the file's format.

use std::io;

use crate::Rings;

/// The result for one record. Each kind has a WKT form, a JSON form and a drawing.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Answer {
    /// One polygon. Without points, the empty polygon.
    Polygon(Rings),
    /// The triangles of each polygon of a record.
    Triangles(Vec<Triangulation>),
    /// What validation found: `Ok`, or a one-line reason. `None` if there was nothing to check.
    /// It draws nothing.
    Verdict(Option<Result<(), String>>),
}

/// A polygon and the triangles that fill it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Triangulation {
    /// The polygon.
    pub polygon: Rings,
    /// Three indices into the polygon's points for each triangle.
    pub indices: Vec<u32>,
}

impl Answer {
    /// Refuses what no format can hold, so that writers need no checks of their own.
    pub(crate) fn check(&self) -> io::Result<()> {
        match self {
            Self::Polygon(polygon) => check_points(polygon),
            Self::Triangles(parts) => parts.iter().try_for_each(Triangulation::check),
            Self::Verdict(_) => Ok(()),
        }
    }
}

impl Triangulation {
    pub(crate) fn triangles(&self) -> &[[u32; 3]] {
        self.indices.as_chunks().0
    }

    fn check(&self) -> io::Result<()> {
        let count = self.polygon.points.len();
        require(self.indices.len().is_multiple_of(3), "a triangle lacks an index")?;
        require(self.indices.iter().all(|&i| (i as usize) < count), "an index names no point")?;
        check_points(&self.polygon)
    }
}

fn check_points(polygon: &Rings) -> io::Result<()> {
    let finite = polygon.points.as_flattened().iter().all(|value| value.is_finite());
    require(finite, "a coordinate is NaN or infinite")
}

fn require(holds: bool, otherwise: &str) -> io::Result<()> {
    if holds { Ok(()) } else { Err(io::Error::new(io::ErrorKind::InvalidInput, otherwise)) }
}
