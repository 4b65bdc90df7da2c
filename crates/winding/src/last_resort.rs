//! Mending by detours alone. No known input outlasts the passes that come before
//! those, so for tests this leaves them out.

use alloc::vec::Vec;

use polyhew_polygon::{FillRule, Limits, Point, Polygon};

use crate::arrangement::Arrangement;
use crate::graph::Graph;
use crate::resolve::settle;
use crate::rounding::{Remedy, mend};
use crate::{Curves, FillError, Rule, Winding, assemble, boundary};

/// Makes valid polygons of a ring, however far that bends it. The detours start on the ring itself,
/// or else on the boundary that the exact first pass finds. `watch` is shown the edges before and after
/// each pass of detours.
///
/// # Errors
/// Those of [`Curves::fill`].
pub fn fill_by_detours(
    ring: &[Point],
    starts_exactly: bool,
    mut watch: impl FnMut([Vec<[Point; 2]>; 2]),
) -> Result<Vec<Polygon>, FillError> {
    let mut curves = Curves::default();
    curves.add_ring(ring, None, Winding::FIRST);
    let rule = if starts_exactly { Rule::Fill(FillRule::EvenOdd) } else { Rule::POSITIVE };
    let redraw = |graph: &Graph, found: Arrangement, pass| {
        if starts_exactly && pass == 0 {
            return boundary::extract(graph, found, rule.filter());
        }
        let before = found.fragments.iter().map(|it| graph.segment(it.edge)).collect();
        let mended = mend(graph, found, Remedy::Detour);
        watch([before, mended.edges.iter().map(|&edge| mended.segment(edge)).collect()]);
        mended
    };
    let mut graph = curves.graph(&[])?;
    let found = settle(&mut graph, rule, Limits::DEFAULT, redraw)?;
    Ok(assemble::parts(&mut graph, found, 0, &mut [])
        .into_iter()
        .map(|it| it.into_inner().0)
        .collect())
}

#[cfg(test)]
mod tests {
    use polyhew_testkit::region::check_parts;

    use super::*;

    #[test]
    fn detours_alone_settle_on_a_coarse_grid() {
        for starts_exactly in [true, false] {
            let (mut random, mut mended) = (fastrand::Rng::with_seed(1), 0);
            for _ in 0..400 {
                let mut coordinate = || 2_f64.powi(52) + f64::from(random.u8(..24));
                let ring = Vec::from_iter((0..30).map(|_| Point::new(coordinate(), coordinate())));
                let mut is_mended = false;
                let polygons =
                    fill_by_detours(&ring, starts_exactly, |_| is_mended = true).unwrap();
                let parts = polygons.iter().map(|it| (it.coordinates(), it.hole_starts()));
                assert_eq!(check_parts(&Vec::from_iter(parts)), Ok(()), "{ring:?}");
                mended += u32::from(is_mended);
            }
            assert!(mended > 100, "only {mended} needed mending");
        }
    }
}
