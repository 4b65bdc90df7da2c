//! OGC validity by brute force: every edge against every other.

use crate::exact::on_segment;
use crate::rings::{edges, ring_ranges, without_repeats};
use crate::{Point, orientation};

/// Whether the rings are an OGC-valid polygon with coordinates of at most 1e60. Quadratic time.
pub fn is_valid(points: &[Point], hole_starts: &[u32]) -> bool {
    let in_range = points.as_flattened().iter().all(|value| value.abs() <= 1e60);
    let Some(ranges) = ring_ranges(points.len(), hole_starts).filter(|_| in_range) else {
        return false;
    };
    let rings: Vec<_> = ranges.into_iter().map(|range| without_repeats(&points[range])).collect();
    rings.iter().all(|ring| is_simple(ring))
        && (0..rings.len()).all(|at| fits_among(&rings[at], &rings[..at]))
        && interior_is_connected(&rings)
}

/// Whether `point` is inside a valid polygon or on its boundary. Linear time.
pub fn covers(points: &[Point], hole_starts: &[u32], point: Point) -> bool {
    let ranges = ring_ranges(points.len(), hole_starts).unwrap_or_default();
    let rings = || ranges.iter().map(|range| &points[range.clone()]);
    rings().any(|ring| on_ring(point, ring))
        || rings().filter(|ring| surrounds(ring, point)).count() % 2 == 1
}

/// What two segments have in common.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meeting {
    /// Nothing.
    Apart,
    /// Just this point, an end of at least one of them.
    Touch(Point),
    /// One point inside both.
    Cross,
    /// More than one point.
    Overlap,
}

/// How two segments with finite ends meet.
pub fn meeting([a, b]: [Point; 2], [c, d]: [Point; 2]) -> Meeting {
    let before = |p: Point, q: Point, r: Point, s: Point| {
        (0..2).any(|axis| p[axis].max(q[axis]) < r[axis].min(s[axis]))
    };
    if before(a, b, c, d) || before(c, d, a, b) {
        return Meeting::Apart;
    }
    let ends = [(a, [c, d]), (b, [c, d]), (c, [a, b]), (d, [a, b])];
    let mut shared = ends.into_iter().filter(|&(end, other)| on_segment(end, other));
    let parts = |p, q, r, s| orientation(p, q, r) != orientation(p, q, s);
    match shared.next() {
        Some((point, _)) if shared.all(|(other, _)| other == point) => Meeting::Touch(point),
        Some(_) => Meeting::Overlap,
        None if parts(a, b, c, d) && parts(c, d, a, b) => Meeting::Cross,
        None => Meeting::Apart,
    }
}

/// Whether only neighbouring edges of the ring meet, and only at their common vertex.
pub(crate) fn is_simple(ring: &[Point]) -> bool {
    let n = ring.len();
    let edge = |at: usize| [ring[at], ring[(at + 1) % n]];
    let meet_properly = |i: usize, j: usize| match meeting(edge(i), edge(j)) {
        Meeting::Apart => true,
        Meeting::Touch(_) => j - i == 1 || j - i == n - 1,
        Meeting::Cross | Meeting::Overlap => false,
    };
    n >= 3
        && edges(ring).all(|[a, b]| a != b)
        && (0..n).all(|j| (0..j).all(|i| meet_properly(i, j)))
}

/// Whether a hole is inside the shell, `earlier[0]`, and outside the earlier holes.
///
/// Rings that cross only at vertices may pass, but they touch twice and so disconnect the interior.
fn fits_among(hole: &[Point], earlier: &[Vec<Point>]) -> bool {
    let at_most_touch = |a, b| matches!(meeting(a, b), Meeting::Apart | Meeting::Touch(_));
    earlier.iter().enumerate().all(|(index, other)| {
        edges(hole).all(|a| edges(other).all(|b| at_most_touch(a, b)))
            && is_within(hole, other) == (index == 0)
            && !is_within(other, hole)
    })
}

/// The interior falls apart exactly when rings, linked through the points they share, form a cycle.
fn interior_is_connected(rings: &[Vec<Point>]) -> bool {
    let mut component: Vec<usize> = (0..rings.len()).collect();
    let mut vertices = rings.concat();
    vertices.sort_by(|a, b| a.partial_cmp(b).expect("coordinates are finite"));
    vertices.dedup();
    for vertex in vertices {
        let mut through = (0..rings.len()).filter(|&ring| on_ring(vertex, &rings[ring]));
        let first = through.next().expect("a vertex is on its own ring");
        for other in through {
            let (kept, merged) = (component[first], component[other]);
            if kept == merged {
                return false;
            }
            component.iter_mut().filter(|label| **label == merged).for_each(|label| *label = kept);
        }
    }
    true
}

fn is_within(inner: &[Point], outer: &[Point]) -> bool {
    inner.iter().find(|&&p| !on_ring(p, outer)).is_some_and(|&p| surrounds(outer, p))
}

fn on_ring(point: Point, ring: &[Point]) -> bool {
    edges(ring).any(|edge| on_segment(point, edge))
}

/// Whether a ray to the right from `point`, which is off the ring, crosses it an odd number of times.
fn surrounds(ring: &[Point], point: Point) -> bool {
    let crosses = |&[a, b]: &[Point; 2]| {
        (a[1] > point[1]) != (b[1] > point[1]) && orientation(a, b, point).is_gt() == (b[1] > a[1])
    };
    edges(ring).filter(crosses).count() % 2 == 1
}
