//! The input of the visibility targets: a polygon and points to ask about.

use arbitrary::{Arbitrary, Error, Result, Unstructured};
use polyhew_io::Rings;
use polyhew_predicates::MAX_COORDINATE;

use crate::checks::Case;
use crate::{Outline, grid_point};

const QUERY_COUNT: usize = 6;
const MIN_BYTES: usize = 48;
/// The oracles take cubic time, in big integers when the scales are extreme.
const MAX_VERTICES: usize = 48;

/// Rings and queries under one distortion, so that a query on an edge stays on it or just misses.
#[derive(Debug)]
pub struct Survey {
    rings: Rings,
    queries: Vec<[f64; 2]>,
}

impl Survey {
    /// The case to check, or `None` if the rings are not a valid polygon.
    pub fn case(&self) -> Option<Case> {
        Case::new(&self.rings.points, &self.rings.hole_starts, &self.queries)
    }
}

// By hand, so that a failure prints coordinates rather than the recipe for them.
impl<'a> Arbitrary<'a> for Survey {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        // libFuzzer lengthens inputs slowly, and these targets are slow. Repeating a short input
        // gives every field a value from the start.
        let bytes = bytes.bytes(bytes.len())?;
        let repeated = bytes.repeat(MIN_BYTES.div_ceil(bytes.len().max(1)));
        let (queries, outline): ([[u8; 3]; QUERY_COUNT], Outline) =
            Unstructured::new(&repeated).arbitrary()?;
        let mut rings = outline.shape.rings();
        let vertex_count = rings.points.len();
        if vertex_count > MAX_VERTICES {
            return Err(Error::IncorrectFormat);
        }
        let queries = queries.map(|bytes| query(bytes, &rings.points));
        rings.points.extend(queries);
        if let Some(distortion) = &outline.distortion {
            distortion.apply(&mut rings.points);
        }
        let mut queries = rings.points.split_off(vertex_count);
        queries.retain(|query| query.iter().all(|value| value.abs() <= MAX_COORDINATE));
        Ok(Self { rings, queries })
    }
}

/// A vertex, the middle of an edge or of two vertices, or a point of the half grid.
fn query([kind, a, b]: [u8; 3], points: &[[f64; 2]]) -> [f64; 2] {
    let vertex = |at: u8| points.iter().cycle().nth(at.into()).copied().unwrap_or_default();
    let halfway = |p: [f64; 2], q: [f64; 2]| [0, 1].map(|axis| (p[axis] + q[axis]) / 2.0);
    match kind % 4 {
        0 => vertex(a),
        1 => halfway(vertex(a), vertex(a.wrapping_add(1))),
        2 => halfway(vertex(a), vertex(b)),
        _ => halfway(grid_point(a), grid_point(b)),
    }
}
