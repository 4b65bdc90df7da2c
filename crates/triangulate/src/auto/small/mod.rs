//! Shortcuts for polygons of up to 64 vertices, where a sweep would cost more than the work.
//!
//! | Ring | Triangles | Is it then known to be simple? |
//! | --- | --- | --- |
//! | Three or four vertices, or five if convex | By a few orientations, in [`tiny`] | Yes |
//! | Up to eight, one of which sees all | A [`fan`] from that one | No |
//! | Convex | A fan | Yes: it turns one way, and winds once |
//! | Up to 16, of which some are straight and one sees all | A fan | No |
//! | Any other | By clipping [`ears`] | No |
//! | A shell and one hole, of 30 vertices at most | The same, once [`splice`] has made them one ring | No |
//!
//! # Why rounding does no harm
//!
//! Each shortcut cuts the ring by diagonals, and keeps a triangle only if it *certainly* turns the
//! same way as the others. That is all the proof there is to give. The triangles' boundaries add up
//! to the ring, so a point lies in as many of them as the ring winds around it. If the ring is simple,
//! that is one inside and none outside: they tile it.
//!
//! Every other test only steers. If rounding misleads one, the shortcut gets stuck, and the sweep
//! takes the ring. So it does with repeated points and NaN, which are in no certain triangle.

mod ears;
mod fan;
mod splice;
mod tiny;
mod turns;

use alloc::vec::Vec;

use polyhew_polygon::internal::{RingJob, SmallRing, on_small_ring};
use polyhew_predicates::Point;
use polyhew_support::internal::{LANES, Lanes};

use self::splice::Splice;
use self::turns::{Turns, reversals};

/// Triangulates rings into `indices`, which must be empty, and stays so if no shortcut applies.
/// If it `validates`, none applies to invalid rings.
#[inline(always)]
pub(crate) fn shortcut(
    points: &[[f64; 2]],
    hole_starts: &[u32],
    validates: bool,
    indices: &mut Vec<u32>,
) -> bool {
    let points = Point::from_arrays(points);
    let is_done = match (hole_starts, opened(points)) {
        ([], &[a, b, c, d]) => tiny::quadrilateral([a, b, c, d], indices),
        ([], &[a, b, c]) => tiny::convex(&[a, b, c], indices),
        ([], &[a, b, c, d, e]) if tiny::convex(&[a, b, c, d, e], indices) => true,
        ([], ring) => on_small_ring(ring, Shortcut { validates, bridge: None, indices }),
        (&[hole_start], _) => with_one_hole(points, hole_start, validates, indices),
        _ => false,
    };
    if !is_done {
        indices.clear();
    }
    is_done
}

#[inline(never)]
fn with_one_hole(points: &[Point], start: u32, validates: bool, indices: &mut Vec<u32>) -> bool {
    let Some((shell, hole)) = points.split_at_checked(start as usize) else { return false };
    let (shell, hole) = (opened(shell), opened(hole));
    let Some(splice) = &Splice::new(shell, hole, start) else { return false };
    let bridge = Some(shell.len());
    let is_done = on_small_ring(splice.points(), Shortcut { validates, bridge, indices });
    splice.rename(indices);
    is_done
}

/// A ring without its closing point.
#[inline(always)]
fn opened(ring: &[Point]) -> &[Point] {
    match ring {
        [open @ .., last] if open.first() == Some(last) => open,
        open => open,
    }
}

struct Shortcut<'a> {
    validates: bool,
    /// In a [`Splice`], the edge that leads to the hole.
    bridge: Option<usize>,
    indices: &'a mut Vec<u32>,
}

impl RingJob for Shortcut<'_> {
    #[inline(always)]
    fn run<L: Lanes, const SIZE: usize>(self, ring: SmallRing<SIZE>) -> bool {
        let Self { validates, bridge, indices } = self;
        if SIZE == LANES && fan::up_to_eight::<L, SIZE>(ring, indices) {
            return !validates || ring.is_simple::<L>(bridge);
        }
        let Some(Turns { is_clockwise, reflex, has_straight }) = Turns::of::<L, SIZE>(ring) else {
            return false;
        };
        if reflex == 0 && reversals::<L, SIZE>(ring) == 2 {
            fan::from_first(ring.count(), is_clockwise, indices);
            return true;
        }
        // A straight vertex is no ear's tip, so it slows the scan. But it often sees all the others.
        // Without one, the try does not pay: it slows convex and spiral rings of twelve.
        if SIZE == 2 * LANES
            && has_straight
            && fan::up_to_sixteen::<L, SIZE>(ring, is_clockwise, indices)
        {
            return !validates || ring.is_simple::<L>(bridge);
        }
        // The sweep pays for each reversal in x, and ears for each reflex vertex.
        if SIZE > 32 && reversals::<L, SIZE>(ring) < reflex.count_ones() / 3 {
            return false;
        }
        let is_done = if is_clockwise {
            ears::clip::<L, SIZE, true>(ring, reflex, indices)
        } else {
            ears::clip::<L, SIZE, false>(ring, reflex, indices)
        };
        is_done && (!validates || ring.is_simple::<L>(bridge))
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    use polyhew_generate::{Family, Recipe};
    use polyhew_polygon::Validator;
    use polyhew_testkit::{check_triangulation, is_valid};

    use super::*;

    /// Holds the shortcuts and the validator against brute force, and says whether a shortcut applied.
    fn check(points: &[[f64; 2]], holes: &[u32]) -> bool {
        let (mut checked, mut trusted) = (Vec::new(), Vec::new());
        let is_done = shortcut(points, holes, true, &mut checked);
        shortcut(points, holes, false, &mut trusted);
        let valid = is_valid(points, holes);
        assert_eq!(Validator::new().validate(points, holes).is_ok(), valid, "{points:?} {holes:?}");
        assert!(if valid { checked == trusted } else { !is_done }, "{points:?} {holes:?}");
        if is_done {
            assert_eq!(
                check_triangulation(points, holes, &checked),
                Ok(()),
                "{points:?} {holes:?}"
            );
        }
        is_done
    }

    fn samples() -> impl Iterator<Item = (Vec<[f64; 2]>, Vec<u32>)> {
        let sizes = |&family| (3..=64).map(move |size| Recipe::new(family, size).seed(size as u64));
        let polygons = Family::ALL.iter().flat_map(sizes).filter_map(|it| it.generate().ok());
        polygons.map(|polygon| (polygon.coordinates().to_vec(), polygon.hole_starts().to_vec()))
    }

    #[test]
    fn nearly_all_small_polygons_take_a_shortcut() {
        let (mut count, mut done) = (0, 0);
        for (points, holes) in samples().filter(|(points, _)| points.len() <= 30) {
            let mirrored = Vec::from_iter(points.iter().map(|&[x, y]| [y, x]));
            count += 2;
            done += u32::from(check(&points, &holes)) + u32::from(check(&mirrored, &holes));
        }
        assert!(done * 100 >= count * 95, "{done} of {count}");
    }

    #[test]
    fn straight_vertices_in_any_place() {
        let halfway = |a: [f64; 2], b: [f64; 2]| [(a[0] + b[0]) / 2.0, (a[1] + b[1]) / 2.0];
        let (mut random, mut fans) = (Rng::with_seed(3), 0);
        let small = samples().filter(|(points, holes)| points.len() <= 12 && holes.is_empty());
        for (mut points, _) in Vec::from_iter(small).into_iter().cycle().take(2_000) {
            while points.len() < random.usize(9..=16) {
                let at = random.usize(1..points.len());
                points.insert(at, halfway(points[at - 1], points[at]));
                points.reverse();
            }
            check(&points, &[]);
            let mut indices = Vec::new();
            let is_done = shortcut(&points, &[], true, &mut indices);
            fans += u32::from(is_done && indices.iter().step_by(3).all(|&it| it == indices[0]));
        }
        assert!(fans > 200, "{fans}");
    }

    #[test]
    fn a_vertex_on_or_just_beside_an_edge() {
        let mut random = Rng::with_seed(1);
        for ((mut points, holes), round) in (0..6).flat_map(|_| samples()).zip(0..) {
            let (vertex, edge) = (random.usize(..points.len()), random.usize(1..points.len()));
            let edge = if random.bool() { edge } else { ((vertex + 3) % points.len()).max(1) };
            let share = [0.0, 0.5, 0.3, 1.25][random.usize(..4)];
            let off = [0.0, 1e-16, 1e-8, 1e-7, 1e-6][random.usize(..5)] * (random.f64() - 0.5);
            let ([ax, ay], [bx, by]) = (points[edge - 1], points[edge]);
            let (dx, dy) = (bx - ax, by - ay);
            points[vertex] = [ax + share * dx - off * dy, ay + share * dy + off * dx];
            let (sine, cosine) = [(0.0, 1.0), (0.6, 0.8)][round % 2];
            let turned = |&[x, y]: &[f64; 2]| [x * cosine - y * sine, x * sine + y * cosine];
            check(&Vec::from_iter(points.iter().map(turned)), &holes);
        }
    }

    #[test]
    fn two_rings_anywhere() {
        let (mut random, mut done) = (Rng::with_seed(2), 0);
        for _ in 0..20_000 {
            let frame = [[0.0, 0.0], [6.0, 0.0], [6.0, 6.0], [0.0, 6.0]];
            let mut point = || [random.i8(-1..8), random.i8(-1..8)].map(f64::from);
            let other = [point(), point(), point(), point()];
            let other = &other[..random.usize(3..=4)];
            done += u32::from(check(&[&frame[..], other].concat(), &[4]));
            check(&[other, &frame[..]].concat(), &[other.len() as u32]);
        }
        assert!(done > 100, "{done}");
    }

    #[test]
    fn a_star_polygon_turns_one_way_but_is_not_convex() {
        for count in (5..64).step_by(2) {
            let angle = |vertex| f64::from(2 * vertex) * core::f64::consts::TAU / f64::from(count);
            let star = Vec::from_iter((0..count).map(angle).map(|it| [it.cos(), it.sin()]));
            assert!(!check(&star, &[]));
        }
    }

    #[test]
    fn a_bad_coordinate_gets_no_shortcut() {
        for (points, holes) in samples() {
            for (index, bad) in [f64::NAN, f64::INFINITY, -2e60].into_iter().enumerate() {
                let mut points = points.clone();
                let vertex = index * (points.len() - 1) / 2;
                points[vertex][index % 2] = bad;
                assert!(!shortcut(&points, &holes, false, &mut Vec::new()), "{points:?}");
            }
        }
    }
}
