//! What to compute, and within which limits.

/// How to cut a polygon with n vertices, r of them reflex.
///
/// The exact algorithms refuse holes, with which the problem is NP-hard, and jobs over the
/// [limits](Options::work_limit). Their source is M. Keil and J. Snoeyink, "On the time bound for
/// convex decomposition of simple polygons" (2002).
///
/// ```
/// use polyhew_decompose::{Algorithm, Polygon, decompose};
///
/// let hourglass = [[0.0, 0.0], [4.0, 0.0], [3.0, 2.0], [4.0, 4.0], [0.0, 4.0], [1.0, 2.0]];
/// let polygon = Polygon::from_rings([hourglass])?;
/// for algorithm in [Algorithm::Keil, Algorithm::KeilReduced, Algorithm::MinInk] {
///     let result = decompose(&polygon, algorithm)?;
///     assert!(result.diagonals().map(|diagonal| diagonal.ends).eq([[2, 5]]));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The fewest pieces, by whichever of [`Keil`](Self::Keil) and
    /// [`KeilReduced`](Self::KeilReduced) is faster.
    ///
    /// With holes or over the limits it starts from [`HertelMehlhorn`](Self::HertelMehlhorn)
    /// instead, and solves overlapping hole-free regions of it exactly, in about linear time. The
    /// result [says which](crate::Decomposition::algorithm) it was.
    #[default]
    Auto,
    /// Triangulates, then drops each diagonal that no corner needs, in O(n) time. It takes holes,
    /// and keeps at most two diagonals for each reflex vertex: without holes, that is at most four
    /// times the fewest pieces.
    ///
    /// S. Hertel and K. Mehlhorn, "Fast triangulation of simple polygons" (1983).
    HertelMehlhorn,
    /// The fewest pieces, by dynamic programming over the diagonals that have a reflex end.
    /// O(nr²) time and memory at worst, and far less where few vertices see each other.
    Keil,
    /// The fewest pieces in O(n + r⁴) time: it keeps only the O(r²) vertices at which some best
    /// decomposition ends its diagonals, and runs [`Keil`](Self::Keil) on those.
    ///
    /// Where r is above 256 and n is below r² to begin with, it keeps them all and reports `Keil`.
    KeilReduced,
    /// The least total length of diagonals, up to the rounding of lengths. O(n²r²) time at worst,
    /// and O(nr) memory.
    MinInk,
}

impl Algorithm {
    /// Every algorithm.
    pub const ALL: &[Self] =
        &[Self::Auto, Self::HertelMehlhorn, Self::Keil, Self::KeilReduced, Self::MinInk];

    /// The name that the command line uses.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::HertelMehlhorn => "hertel-mehlhorn",
            Self::Keil => "keil",
            Self::KeilReduced => "keil-reduced",
            Self::MinInk => "min-ink",
        }
    }
}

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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(crate) algorithm: Algorithm,
    pub(crate) max_vertices: Option<usize>,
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
        Self { algorithm, max_vertices: None, work_limit, memory_limit }
    }

    /// Makes pieces fit for physics engines: at most `count` corners each, which must be 3 or more,
    /// and all strictly convex.
    ///
    /// Straight corners are left out of their piece, so one piece's corner may lie inside another's
    /// edge. Pieces with too many corners are then cut further, as few times as each allows.
    pub const fn max_vertices(self, count: usize) -> Self {
        Self { max_vertices: Some(count), ..self }
    }

    /// The most steps, of a few nanoseconds each, that an exact algorithm may take.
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
