//! Mending by [detours alone](Remedy::Detour), for fuzzing. No known input outlasts the passes that
//! come before those, so this uses them from the start.

use alloc::vec::Vec;

use polyhew_polygon::{Point, Polygon};

use crate::arrangement::Arrangement;
use crate::assemble;
use crate::curves::Curves;
use crate::graph::Graph;
use crate::part::Outcome;
use crate::resolve::{MAX_CROSSINGS, TooManyCrossings, settle};
use crate::rounding::{Remedy, mend};
use crate::winding::{Rule, Winding};

/// Makes valid polygons of a ring, however far that bends it. `watch` is shown the edges before and
/// after each pass.
///
/// # Errors
/// If there are more crossings than any repair allows.
pub fn repair_by_detours(
    ring: &[Point],
    mut watch: impl FnMut([Vec<[Point; 2]>; 2]),
) -> Result<Vec<Polygon>, TooManyCrossings> {
    let mut curves = Curves::with_capacity(ring.len());
    curves.add_ring(ring, Some(0), Winding::FIRST);
    let mend = |graph: &Graph, found: Arrangement, _| {
        let before = found.fragments.iter().map(|it| graph.segment(it.edge)).collect();
        let mended = mend(graph, found, Remedy::Detour);
        watch([before, mended.edges.iter().map(|&edge| mended.segment(edge)).collect()]);
        mended
    };
    let mut graph = curves.into_graph();
    let (found, crossings) = settle(&mut graph, Rule::POSITIVE, MAX_CROSSINGS, mend)?;
    let loops = assemble::polygons(found, graph.points.len(), &mut []);
    Ok(Outcome::new(&graph, ring.len(), loops, crossings).into_polygons())
}

#[cfg(test)]
mod tests {
    use polyhew_testkit::region::check_parts;

    use super::*;

    #[test]
    fn detours_alone_settle_on_a_coarse_grid() {
        let (mut random, mut mended) = (fastrand::Rng::with_seed(1), 0);
        for _ in 0..400 {
            let mut coordinate = || 2_f64.powi(52) + f64::from(random.u8(..24));
            let ring = Vec::from_iter((0..30).map(|_| Point::new(coordinate(), coordinate())));
            let mut is_mended = false;
            let polygons = repair_by_detours(&ring, |_| is_mended = true).unwrap();
            let parts = polygons.iter().map(|it| (it.coordinates(), it.hole_starts()));
            assert_eq!(check_parts(&Vec::from_iter(parts)), Ok(()), "{ring:?}");
            mended += u32::from(is_mended);
        }
        assert!(mended > 100, "only {mended} needed mending");
    }
}
