//! Convex pieces along diagonals: one function for each algorithm.

mod choice;
mod chords;
mod hertel_mehlhorn;
mod heuristic;
mod keil;
mod lower_bound;
mod min_ink;
mod regions;
mod sight;
mod variant;

use alloc::vec::Vec;

use polyhew_polygon::Polygon;
use polyhew_triangulate as triangulate;

use self::hertel_mehlhorn::{Merged, merge_triangles, triangles};
#[cfg(feature = "fuzzing")]
pub use self::keil::keil_table;
pub(crate) use self::lower_bound::is_in_cone;
use self::variant::{Solution, Variant};
use crate::DecomposeError;
use crate::outline::{Outline, reduction};
use crate::request::{Budget, Job, refuse_holes};
use crate::result::{Cutting, Goal};

/// The fewest pieces if that can be done, and the heuristic's otherwise.
pub(crate) fn auto(polygon: &Polygon, job: Job) -> Cutting {
    fewest(polygon, |outline| choice::faster_variant(outline).solve_or_switch(outline, job))
        .unwrap_or_else(|_| heuristic::cut(polygon, job.progress))
}

pub(crate) fn hertel_mehlhorn(polygon: &Polygon) -> Cutting {
    let Merged { pieces, across, lower_bound, .. } =
        merge_triangles(polygon, &triangles(polygon, triangulate::Algorithm::Auto));
    Cutting { pieces, across: Some(across), lower_bound, ..Cutting::new(polygon) }
}

pub(crate) fn keil(polygon: &Polygon, job: Job) -> Result<Cutting, DecomposeError> {
    fewest(polygon, |outline| Variant::Plain(None).solve(outline, job))
}

pub(crate) fn keil_reduced(polygon: &Polygon, job: Job) -> Result<Cutting, DecomposeError> {
    fewest(polygon, |outline| {
        let reduces = reduction::is_worth_trying(outline);
        let variant = if reduces { Variant::Reduced(None) } else { Variant::Plain(None) };
        variant.solve(outline, job)
    })
}

pub(crate) fn min_ink(polygon: &Polygon, budget: &mut Budget) -> Result<Cutting, DecomposeError> {
    let outline = outline_of(polygon)?;
    let diagonals = match outline.reflex[..] {
        [] => Vec::new(),
        _ => min_ink::shortest_diagonals(&outline, budget)?,
    };
    let mut cutting = Cutting::new(polygon);
    outline.cut(diagonals, &mut cutting.pieces);
    // A diagonal serves at most two reflex vertices.
    cutting.lower_bound = outline.reflex.len().div_ceil(2) + 1;
    cutting.goal = Goal::LeastInk { pieces: cutting.pieces.len() };
    Ok(cutting)
}

/// Cuts a polygon along the fewest diagonals, which `solve` finds.
fn fewest(
    polygon: &Polygon,
    solve: impl FnOnce(&Outline) -> Result<Solution, DecomposeError>,
) -> Result<Cutting, DecomposeError> {
    let outline = outline_of(polygon)?;
    let Solution { diagonals, ran } = solve(&outline)?;
    let mut cutting = Cutting { lower_bound: diagonals.len() + 1, ran, ..Cutting::new(polygon) };
    outline.cut(diagonals, &mut cutting.pieces);
    Ok(cutting)
}

fn outline_of(polygon: &Polygon) -> Result<Outline, DecomposeError> {
    refuse_holes(polygon)?;
    Ok(Outline::new(polygon.points(), polygon.boundaries().flatten()))
}
