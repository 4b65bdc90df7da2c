//! From options to the algorithm that runs, and from its pieces to the result.

use alloc::vec::Vec;

use polyhew_polygon::Polygon;
use polyhew_triangulate as triangulate;

use crate::budget::Budget;
use crate::hertel_mehlhorn::{Merged, merge_triangles};
use crate::outline::Outline;
use crate::pieces::Pieces;
use crate::{Algorithm, DecomposeError, Decomposition, Options};
use crate::{improve, keil, max_vertices, min_ink, reduction};

/// Cuts a polygon into convex pieces. `options` may be just an [`Algorithm`].
pub fn decompose(
    polygon: &Polygon,
    options: impl Into<Options>,
) -> Result<Decomposition, DecomposeError> {
    let options = options.into();
    if let Some(count @ 0..3) = options.max_vertices {
        return Err(DecomposeError::MaxVerticesTooSmall(count));
    }
    let Found { mut pieces, mut across, algorithm, lower_bound } = match options.algorithm {
        Algorithm::HertelMehlhorn => {
            let Merged { pieces, across, lower_bound } =
                merge_triangles(polygon, triangulate::Algorithm::Auto);
            Found {
                pieces,
                across: Some(across),
                algorithm: Algorithm::HertelMehlhorn,
                lower_bound,
            }
        }
        Algorithm::Auto => exact(polygon, options).unwrap_or_else(|_| heuristic(polygon)),
        _ => exact(polygon, options)?,
    };
    let (uncut, mut strict) = (pieces.len(), None);
    if let Some(count) = options.max_vertices {
        pieces = max_vertices::cut_large_pieces(polygon.points(), &pieces, count);
        across = None;
        strict = Some(max_vertices::drop_straight_corners(polygon.points(), &pieces));
    }
    let is_optimal =
        pieces.len() == if algorithm == Algorithm::MinInk { uncut } else { lower_bound };
    let across = across.unwrap_or_else(|| pieces.across(polygon.points().len()));
    Ok(Decomposition { pieces, across, strict, algorithm, lower_bound, is_optimal })
}

struct Found {
    pieces: Pieces,
    /// What [`Pieces::across`] would give, if it is known already.
    across: Option<Vec<u32>>,
    algorithm: Algorithm,
    lower_bound: usize,
}

fn exact(polygon: &Polygon, options: Options) -> Result<Found, DecomposeError> {
    if let Some(hole) = polygon.rings().nth(1) {
        return Err(DecomposeError::HasHoles { first: hole[0] });
    }
    let outline = Outline::new(polygon.points(), polygon.boundaries().flatten());
    let mut pieces = Pieces::new();
    let algorithm = solve_outline(&outline, options, &mut pieces)?;
    let lower_bound = if algorithm == Algorithm::MinInk {
        outline.reflex.len().div_ceil(2) + 1
    } else {
        pieces.len()
    };
    Ok(Found { pieces, across: None, algorithm, lower_bound })
}

/// Adds an outline's best pieces to `pieces`, and returns the algorithm that found them.
pub(crate) fn solve_outline(
    outline: &Outline,
    options: Options,
    pieces: &mut Pieces,
) -> Result<Algorithm, DecomposeError> {
    let algorithm = match options.algorithm {
        Algorithm::Auto if reduction::pays_off(outline) => Algorithm::KeilReduced,
        Algorithm::KeilReduced if reduction::is_worth_trying(outline) => Algorithm::KeilReduced,
        Algorithm::MinInk => Algorithm::MinInk,
        _ => Algorithm::Keil,
    };
    let budget = &mut Budget::new(options);
    let diagonals = match algorithm {
        _ if outline.reflex.is_empty() => Default::default(),
        Algorithm::KeilReduced => reduction::fewest_diagonals(outline, budget)?,
        Algorithm::MinInk => min_ink::shortest_diagonals(outline, budget)?,
        _ => keil::fewest_diagonals(outline, budget)?,
    };
    outline.cut(diagonals, pieces);
    Ok(algorithm)
}

fn heuristic(polygon: &Polygon) -> Found {
    // Delaunay's triangles nearly always merge better, but the result must never be the worse one.
    let [round, quick] = [triangulate::Algorithm::Delaunay, triangulate::Algorithm::Auto]
        .map(|start| merge_triangles(polygon, start));
    let Merged { pieces, lower_bound, .. } =
        core::cmp::min_by_key(round, quick, |merged| merged.pieces.len());
    let pieces = improve::solve_regions(polygon.points(), pieces);
    Found { pieces, across: None, algorithm: Algorithm::Auto, lower_bound }
}
