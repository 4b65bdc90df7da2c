//! The jobs of decomposition, and our runner in those that cut convex pieces along diagonals.

pub(crate) mod colliders;
pub(crate) mod convex;
pub(crate) mod fewest;
pub(crate) mod partitions;
mod peers;
pub(crate) mod proofs;
pub(crate) mod reduction;

use polyhew_bench::pieces::check_pieces;
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_decompose::{Algorithm, Decomposition, Polygon, decompose};

/// Times `decompose` whole, with any triangulation it makes. Output that passes the exact checker
/// goes on to `review`, with its case.
fn ours<'a>(
    polygons: &'a [Polygon],
    algorithm: Algorithm,
    review: impl Fn(&Decomposition, usize) -> Verdict + 'a,
) -> Runners<'a> {
    runner(
        polygons.len(),
        None,
        move |output, case| *output = Some(decompose(&polygons[case], algorithm)),
        move |output, case| match output.as_ref().expect("a case is run before it is judged") {
            Ok(result) => check_pieces(&polygons[case], result.pieces())
                .map_or_else(Verdict::Wrong, |()| review(result, case)),
            Err(error) => Verdict::Wrong(error.to_string()),
        },
    )
}

/// Like [`ours`], but each result must be proven optimal, with as many pieces as `auto` found.
fn ours_exact<'a>(
    polygons: &'a [Polygon],
    algorithm: Algorithm,
    by_auto: &'a [Decomposition],
) -> Runners<'a> {
    ours(polygons, algorithm, |result, case| {
        let agrees = result.pieces().len() == by_auto[case].pieces().len();
        Verdict::require(result.is_optimal() && agrees, "its count is unproven, or not auto's")
    })
}
