//! Checks on convex pieces that only come near a polygon. Distances are measured in floats.

use crate::cracks::check_no_crack;
use crate::region::{Rings, distance_to_segment, edges_of, nearest_share, probes};
use crate::{Point, covers, orientation};

/// Whether a piece is convex and counter-clockwise, with at most `max_vertices` corners, edges of at
/// least `deviation`, and corners over half that off the line through their neighbours. It must be
/// so in `f32` too.
pub fn check_fit(piece: &[Point], deviation: f64, max_vertices: usize) -> Result<(), String> {
    if !(3..=max_vertices).contains(&piece.len()) {
        return Err(format!("{piece:?} has {} corners", piece.len()));
    }
    for ring in [piece.to_vec(), rounded(piece)] {
        for first in 0..ring.len() {
            let [a, b, c] = [0, 1, 2].map(|step| ring[(first + step) % ring.len()]);
            let distance = |p: Point, q: Point| (p[0] - q[0]).hypot(p[1] - q[1]);
            let twice_area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
            if distance(a, b) < deviation {
                return Err(format!("the edge from {a:?} of {ring:?} is short"));
            } else if twice_area <= distance(a, c) * deviation / 2.0 {
                return Err(format!("the corner {b:?} of {ring:?} is flat"));
            } else if ring.iter().any(|&other| orientation(a, b, other).is_lt()) {
                return Err(format!("{ring:?} is not convex"));
            }
        }
    }
    Ok(())
}

/// Whether all pieces are fit, are within `deviation` of the polygon both ways once rounded to `f32`,
/// and cover all that is deeper than that in it, rounded or not.
///
/// It takes time in proportion to the perimeter over the deviation, times the edges.
pub fn check_colliders(
    polygon: Rings<'_>,
    pieces: &[Vec<Point>],
    deviation: f64,
    max_vertices: usize,
) -> Result<(), String> {
    pieces.iter().try_for_each(|piece| check_fit(piece, deviation, max_vertices))?;
    let rounded = Vec::from_iter(pieces.iter().map(|piece| rounded(piece)));
    let found = hausdorff_distance(polygon, &rounded, deviation, deviation / 100.0);
    if found > deviation {
        return Err(format!("the pieces {pieces:?} stray by {found}"));
    }
    check_no_crack(polygon, pieces, deviation)?;
    check_no_crack(polygon, &rounded, deviation)?;
    // With no boundary there, each deep region is covered wholly or not at all.
    let (whole, pieces) = (Region::new(vec![polygon]), Region::of_pieces(pieces));
    let is_bare = |&probe: &Point| {
        whole.nearest(probe).0 < -deviation && pieces.nearest(probe).0 > deviation * 1e-6
    };
    let bare = probes(polygon.0, 200).into_iter().find(is_bare);
    bare.map_or(Ok(()), |probe| Err(format!("{probe:?} is not covered")))
}

/// How far a point of the polygon can be from the pieces, or one of the pieces from the polygon, but
/// at least `floor`. It is found by branch and bound, and may be short by `tolerance`.
pub fn hausdorff_distance(
    polygon: Rings<'_>,
    pieces: &[Vec<Point>],
    floor: f64,
    tolerance: f64,
) -> f64 {
    let (whole, pieces) = (Region::new(vec![polygon]), Region::of_pieces(pieces));
    pieces.farthest_from(&whole, whole.farthest_from(&pieces, floor, tolerance), tolerance)
}

fn rounded(piece: &[Point]) -> Vec<Point> {
    piece.iter().map(|point| point.map(|value| f64::from(value as f32))).collect()
}

/// A union of polygons, each with its edges.
struct Region<'a>(Vec<(Rings<'a>, Vec<[Point; 2]>)>);

impl<'a> Region<'a> {
    fn new(polygons: Vec<Rings<'a>>) -> Self {
        Self(polygons.into_iter().map(|rings| (rings, edges_of(rings).collect())).collect())
    }

    fn of_pieces(pieces: &'a [Vec<Point>]) -> Self {
        Self::new(pieces.iter().map(|piece| (&piece[..], &[][..])).collect())
    }

    /// The least distance to a polygon's boundary, taken as negative inside it, and the edge there.
    fn nearest(&self, point: Point) -> (f64, [Point; 2]) {
        let least = |a: (f64, [Point; 2]), b: (f64, [Point; 2])| if b.0 < a.0 { b } else { a };
        let none = (f64::INFINITY, [point; 2]);
        let signed = |((points, hole_starts), edges): &(Rings<'_>, Vec<[Point; 2]>)| {
            let measured = edges.iter().map(|&edge| (distance_to_segment(point, edge), edge));
            let (distance, edge) = measured.fold(none, least);
            (if covers(points, hole_starts, point) { -distance } else { distance }, edge)
        };
        self.0.iter().map(signed).fold(none, least)
    }

    /// Quarters a square until it is clear of this region, or holds nothing farther than is known.
    fn farthest_from(&self, other: &Self, mut farthest: f64, tolerance: f64) -> f64 {
        let points = || self.0.iter().flat_map(|((points, _), _)| points.iter());
        let Some(&first) = points().next() else { return farthest };
        let offsets =
            points().flat_map(|point| [0, 1].map(|axis| (point[axis] - first[axis]).abs()));
        let mut squares = vec![(first, offsets.fold(0.0, f64::max))];
        while let Some((centre @ [x, y], half)) = squares.pop() {
            let (radius, (own, edge)) = (half * 1.415, self.nearest(centre));
            if own > radius || other.nearest(centre).0 + radius <= farthest + tolerance {
                continue;
            }
            let sample = if own <= 0.0 { centre } else { foot(centre, edge) };
            farthest = farthest.max(other.nearest(sample).0);
            if 2.0 * radius > tolerance && farthest.is_finite() {
                let step = half / 2.0;
                let quarters = [[-step, -step], [-step, step], [step, -step], [step, step]];
                squares.extend(quarters.map(|[dx, dy]| ([x + dx, y + dy], step)));
            }
        }
        farthest
    }
}

/// The point of a segment that is nearest to another.
fn foot(point: Point, edge @ [a, b]: [Point; 2]) -> Point {
    [0, 1].map(|axis| a[axis] + nearest_share(point, edge) * (b[axis] - a[axis]))
}
