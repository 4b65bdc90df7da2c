//! What to compute, and within which limits.

use super::algorithm::Algorithm;

/// An [`Algorithm`] and its settings.
///
/// ```
/// use polyhew_decompose::{Algorithm, Options, Polygon, decompose};
///
/// let parabola = (-6..=6).map(|x| [f64::from(x), f64::from(x * x)]);
/// let options = Options::new(Algorithm::Auto).max_vertices(8);
/// let colliders = decompose(&Polygon::from_rings([parabola])?, options)?;
/// assert!(colliders.pieces().map(<[u32]>::len).eq([8, 7]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Options {
    pub(crate) algorithm: Algorithm,
    pub(crate) max_vertices: Option<usize>,
    pub(crate) direction: [f64; 2],
    pub(crate) deviation: Option<f64>,
    pub(crate) work_limit: u64,
    pub(crate) memory_limit: usize,
}

impl Options {
    /// The default [`work_limit`](Self::work_limit), which takes some tens of seconds.
    pub const DEFAULT_WORK_LIMIT: u64 = 10_000_000_000;
    /// The default [`memory_limit`](Self::memory_limit): 1.5 GiB.
    pub const DEFAULT_MEMORY_LIMIT: usize = 3 << 29;

    /// An algorithm with the default limits, and pieces of any size.
    pub const fn new(algorithm: Algorithm) -> Self {
        let (work_limit, memory_limit) = (Self::DEFAULT_WORK_LIMIT, Self::DEFAULT_MEMORY_LIMIT);
        let direction = [1.0, 0.0];
        Self { algorithm, max_vertices: None, direction, deviation: None, work_limit, memory_limit }
    }

    /// Gives pieces at most `count` corners each, which must be 3 or more, and all strictly convex.
    /// A physics engine may still find them too thin, unless they are [`Algorithm::Approximate`]'s.
    ///
    /// Straight corners are left out of their piece, so one piece's corner may lie inside another's
    /// edge. Pieces with too many corners are then cut further, as few times as each allows.
    ///
    /// [`Algorithm::Balanced`] instead repeats its cut until no piece has more than `count`
    /// vertices. [`Algorithm::Monotone`] and [`Algorithm::Star`] refuse this setting.
    #[doc(alias = "Box2D", alias = "collider")]
    pub const fn max_vertices(self, count: usize) -> Self {
        Self { max_vertices: Some(count), ..self }
    }

    /// The direction in which the pieces of [`Algorithm::Monotone`] are monotone: each line at a
    /// right angle to it meets a piece in one stretch. The default is the x axis.
    pub const fn direction(self, direction: [f64; 2]) -> Self {
        Self { direction, ..self }
    }

    /// How far the pieces of [`Algorithm::Approximate`] may be from the polygon, which is also the
    /// least length of their edges. For Box2D in metres, it is 0.02 or more.
    #[doc(alias = "tolerance", alias = "concavity")]
    pub const fn deviation(self, distance: f64) -> Self {
        Self { deviation: Some(distance), ..self }
    }

    /// The most steps, of a few nanoseconds each, that an exact algorithm may take.
    ///
    /// [`Algorithm::Auto`] allows this much to each of the two that it may try, so it can take twice
    /// as many in all. Building the mesh, choosing between the two and the heuristic are not counted.
    pub const fn work_limit(self, steps: u64) -> Self {
        Self { work_limit: steps, ..self }
    }

    /// The most bytes that an exact algorithm's tables may take, beside the mesh. More than
    /// 16 GiB counts as that.
    pub const fn memory_limit(self, bytes: usize) -> Self {
        Self { memory_limit: bytes, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new(Algorithm::default())
    }
}

impl From<Algorithm> for Options {
    fn from(algorithm: Algorithm) -> Self {
        Self::new(algorithm)
    }
}
