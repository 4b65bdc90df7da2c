//! Validation without building a polygon.

use crate::PolygonError;
use crate::rings_ref::RingsRef;
use crate::sweep::Sweep;

/// Checks whether rings are a [valid](crate) polygon. It keeps its buffers, and allocates nothing
/// once warm.
///
/// One plane sweep checks neighbouring edges against each other, as in M. I. Shamos and D. Hoey,
/// "Geometric intersection problems" (1976). It takes O(n + t log t) time, where t counts the
/// vertices at which a ring turns back in x or touches another, so O(n log n) for every shape.
/// A large polygon is swept along y instead where far fewer edges cross that line.
/// One ring of up to 64 vertices has all pairs of its edges tested instead, in vector registers.
///
/// ```
/// use polyhew_polygon::Validator;
///
/// let bow_tie = [[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 2.0]];
/// let error = Validator::new().validate(&bow_tie, &[]).unwrap_err();
/// assert_eq!(error.crossing, Some([1.0, 1.0].into()));
/// ```
#[doc(alias = "is_valid", alias = "is_simple", alias = "self-intersection", alias = "Shamos-Hoey")]
#[derive(Clone, Debug, Default)]
pub struct Validator {
    sweep: Sweep,
}

impl Validator {
    /// A validator with empty buffers.
    pub fn new() -> Self {
        Self::default()
    }

    /// Checks the shell's points followed by each hole's. `hole_starts` has the index of each
    /// hole's first point.
    ///
    /// # Errors
    ///
    /// If the rings are not a [valid](crate) polygon, or a coordinate is NaN, infinite or beyond
    /// [`MAX_COORDINATE`](crate::MAX_COORDINATE). The error locates one fault.
    pub fn validate(
        &mut self,
        points: &[[f64; 2]],
        hole_starts: &[u32],
    ) -> Result<(), PolygonError> {
        self.sweep.validate(RingsRef::new(points, hole_starts)?)
    }
}
