//! From options to the algorithm that runs, and from its pieces to the result.

use polyhew_polygon::Polygon;

use crate::request::{Budget, Job, Progress};
use crate::shapes::{balanced, monotone, rectilinear, star, trapezoid};
use crate::{
    Algorithm, DecomposeError, Decomposition, Options, approximate, diagonals, naive, steiner, x2,
};

/// Cuts a polygon into pieces that cover it and do not overlap, or with
/// [`Algorithm::Approximate`] into pieces that come near it.
///
/// `options` may be just an [`Algorithm`], whose page helps to choose one. The default,
/// [`Algorithm::Auto`], takes every polygon and cuts it along diagonals into convex pieces: the
/// fewest there can be, unless it has holes or the job is over a [limit](Options::work_limit).
///
#[doc = include_str!("figures/convex.svg")]
///
/// Other algorithms give pieces of a special shape:
///
#[doc = include_str!("figures/shapes.svg")]
///
/// # Errors
///
/// | [`DecomposeError`] | When |
/// | --- | --- |
/// | `HasHoles` | `Keil`, `KeilReduced`, `MinInk`, `Steiner` or `Balanced` is given a hole |
/// | `NotRectilinear` | `Rectangles` or `Quads` is given a slanted edge |
/// | `TooMuchWork`, `TooMuchMemory` | `Keil`, `KeilReduced`, `MinInk`, `Naive`, `X2`, `Steiner` or `Rectangles` would pass a limit |
/// | `MaxVerticesTooSmall` | [`max_vertices`](Options::max_vertices) is below 3 |
/// | `MaxVerticesUnsupported` | It is set for `Monotone` or `Star` |
/// | `BadDirection` | The [`direction`](Options::direction) for `Monotone` is zero or out of range |
/// | `BadDeviation` | The [`deviation`](Options::deviation) for `Approximate` is negative or NaN |
/// | `DeviationTooSmall`, `BeyondF32` | `f32` is too coarse for it, or cannot hold the pieces |
///
/// # Examples
///
/// ```
/// use polyhew_decompose::{Algorithm, DecomposeError, Options, Polygon, decompose};
///
/// let shell = [[0.0, 0.0], [6.0, 0.0], [6.0, 6.0], [0.0, 6.0]];
/// let pillar = [[2.0, 2.0], [4.0, 2.0], [4.0, 4.0], [2.0, 4.0]];
/// let room = Polygon::from_rings([shell, pillar])?;
///
/// // A navigation mesh: four convex pieces round the pillar, each with two neighbours.
/// let cells = decompose(&room, Algorithm::Auto)?;
/// assert_eq!(cells.pieces().len(), 4);
/// assert!((0..4).all(|cell| cells.neighbours(cell).count() == 2));
///
/// // Colliders for an engine that takes only triangles, and none that is thinner than 1 cm.
/// let colliders = Options::new(Algorithm::Approximate).deviation(0.02).max_vertices(3);
/// let colliders = decompose(&room, colliders)?;
/// assert!(colliders.pieces().all(|piece| piece.len() == 3));
///
/// // An algorithm that is asked for by name never falls back on another.
/// assert!(matches!(decompose(&room, Algorithm::Keil), Err(DecomposeError::HasHoles { .. })));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "convex decomposition", alias = "convex partition", alias = "partition")]
#[doc(alias = "navmesh", alias = "collider", alias = "decomp")]
pub fn decompose(
    polygon: &Polygon,
    options: impl Into<Options>,
) -> Result<Decomposition, DecomposeError> {
    solve(polygon, options.into().into())
}

/// As [`decompose`], but now and then it tells `progress` about what share of the work is done.
///
/// The share runs from 0 to 1, though it need not get there, and starts anew if [`Algorithm::Auto`]
/// turns to another method. Algorithms that take about linear time may never tell any.
///
/// ```
/// use polyhew_decompose::{Algorithm, Polygon, decompose_with_progress};
///
/// let ell = Polygon::from_rings([[[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]]])?;
/// let done = std::cell::Cell::new(0.0);
/// decompose_with_progress(&ell, Algorithm::Keil, |share| done.set(share))?;
/// assert_eq!(done.get(), 1.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`decompose`].
pub fn decompose_with_progress(
    polygon: &Polygon,
    options: impl Into<Options>,
    progress: impl Fn(f64),
) -> Result<Decomposition, DecomposeError> {
    solve(polygon, Job { options: options.into(), progress: Progress(&progress) })
}

fn solve(
    polygon: &Polygon,
    job @ Job { options, .. }: Job,
) -> Result<Decomposition, DecomposeError> {
    if let Some(count @ 0..3) = options.max_vertices {
        return Err(DecomposeError::MaxVerticesTooSmall(count));
    }
    let budget = &mut Budget::new(job);
    let cutting = match options.algorithm {
        Algorithm::Auto => diagonals::auto(polygon, job),
        Algorithm::HertelMehlhorn => diagonals::hertel_mehlhorn(polygon),
        Algorithm::Keil => diagonals::keil(polygon, job)?,
        Algorithm::KeilReduced => diagonals::keil_reduced(polygon, job)?,
        Algorithm::MinInk => diagonals::min_ink(polygon, budget)?,
        Algorithm::Naive => naive::cut(polygon, budget)?,
        Algorithm::X2 => x2::cut(polygon, budget)?,
        Algorithm::Steiner => steiner::cut(polygon, budget)?,
        Algorithm::Monotone => monotone::cut(polygon, options)?,
        Algorithm::Trapezoid => trapezoid::cut(polygon),
        Algorithm::Star => star::cut(polygon, options)?,
        Algorithm::Rectangles => rectilinear::rectangles::cut(polygon, budget)?,
        Algorithm::Quads => rectilinear::quads::cut(polygon)?,
        Algorithm::Balanced => balanced::cut(polygon, options.max_vertices)?,
        Algorithm::Approximate => match options.deviation {
            Some(deviation) => approximate::cut(polygon, deviation, job)?,
            None => diagonals::auto(polygon, job),
        },
    };
    Ok(Decomposition::new(polygon, cutting, options))
}
