//! What to compute, and within which limits.

use polyhew_polygon::Limits;

use super::algorithm::Algorithm;
use super::job::{Job, Progress};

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
    pub(crate) limits: Limits,
}

impl Options {
    /// An algorithm with the default limits, and pieces of any size.
    pub const fn new(algorithm: Algorithm) -> Self {
        let (direction, limits) = ([1.0, 0.0], Limits::DEFAULT);
        Self { algorithm, max_vertices: None, direction, deviation: None, limits }
    }

    /// [`Algorithm::Monotone`] in a direction: each line at a right angle to it meets a piece in one
    /// stretch.
    pub const fn monotone(direction: [f64; 2]) -> Self {
        Self { direction, ..Self::new(Algorithm::Monotone) }
    }

    /// [`Algorithm::Approximate`], with how far its pieces may be from the polygon. That is also the
    /// least length of their edges. For Box2D in metres, it is 0.02 or more.
    #[doc(alias = "deviation", alias = "tolerance", alias = "concavity")]
    pub const fn approximate(deviation: f64) -> Self {
        Self { deviation: Some(deviation), ..Self::new(Algorithm::Approximate) }
    }

    /// Gives pieces at most `count` corners each, which must be 3 or more, and all strictly convex.
    /// A physics engine may still find them too thin, unless they are [`Algorithm::Approximate`]'s.
    ///
    /// Straight corners are left out of their piece, so one piece's corner may lie inside another's
    /// edge. Pieces with too many corners are then cut further, as few times as each allows.
    ///
    /// [`Algorithm::Balanced`] instead repeats its cut until no piece has more than `count`
    /// vertices. Those that do not [take](Algorithm::takes_max_vertices) this setting refuse it.
    #[doc(alias = "Box2D", alias = "collider")]
    pub const fn max_vertices(self, count: usize) -> Self {
        Self { max_vertices: Some(count), ..self }
    }

    /// Bounds the [work](crate::Resource::Work) and the [memory](crate::Resource::Memory) that
    /// [some algorithms](Algorithm::is_limited) take for each polygon. More than 16 GiB counts as that.
    ///
    /// [`Algorithm::Auto`] allows this much to each of the two that it may try, so it can take twice
    /// as many steps in all. Building the mesh, choosing between the two and the heuristic are not counted.
    ///
    /// ```
    /// use polyhew_decompose::{Algorithm, DecomposeError, Limits, Options, Polygon, Resource, decompose};
    ///
    /// let ell = Polygon::from_rings([[[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]]])?;
    /// let hasty = Options::new(Algorithm::Keil).limits(Limits::DEFAULT.with(Resource::Work, 1));
    /// assert!(matches!(decompose(&ell, hasty), Err(DecomposeError::OverLimit(_))));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Has `progress` told now and then about what share of the work is done. This comes last, after
    /// the other settings.
    ///
    /// The share runs from 0 to 1, though it need not get there, and a polygon's part of it starts anew
    /// if [`Algorithm::Auto`] turns to another method. Algorithms that take about linear time may never
    /// tell any.
    ///
    /// ```
    /// use polyhew_decompose::{Algorithm, Options, Polygon, decompose};
    ///
    /// let ell = Polygon::from_rings([[[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]]])?;
    /// let done = std::cell::Cell::new(0.0);
    /// decompose(&ell, Options::new(Algorithm::Keil).progress(&|share| done.set(share)))?;
    /// assert_eq!(done.get(), 1.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn progress(self, progress: &dyn Fn(f64)) -> Job<'_> {
        Job { options: self, progress: Progress(progress) }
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
