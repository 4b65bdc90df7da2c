//! What every result of `Naive`, `X2` and `Steiner` must satisfy. The checks panic at the first fault.

use std::collections::{BTreeMap, BTreeSet};

use polyhew_decompose::{Algorithm, Decomposition, Options, Polygon, decompose};
use polyhew_testkit::rational::{
    RationalPoint, check_conforming_cover, check_rounded_pieces, check_rounding,
};
use polyhew_testkit::steiner::count_notches;

/// Checks the partition and the bounds on its size, which is returned.
pub(crate) fn check_steiner(polygon: &Polygon) -> usize {
    let result = solve(polygon, Algorithm::Steiner);
    let (pieces, r) = (result.pieces().len(), count_notches(polygon.coordinates()));
    let keil = decompose(polygon, Algorithm::KeilReduced).unwrap().pieces().len();
    assert!(r.div_ceil(2) < pieces && pieces <= r + 1, "{pieces} pieces for {r} notches");
    assert!(pieces <= keil, "{pieces} pieces, but {keil} with diagonals alone");
    assert!(result.is_optimal() && result.lower_bound() == pieces);
    assert_eq!(result.algorithm(), Algorithm::Steiner);
    pieces
}

/// Checks both `Naive` and `X2`, and returns their results.
pub(crate) fn check_naive(polygon: &Polygon) -> [Decomposition; 2] {
    [Algorithm::Naive, Algorithm::X2].map(|algorithm| check_heuristic(polygon, algorithm))
}

/// Checks the partition, and that it has at most one piece more than there are notches.
fn check_heuristic(polygon: &Polygon, algorithm: Algorithm) -> Decomposition {
    let result = solve(polygon, algorithm);
    let (pieces, r) = (result.pieces().len(), notches(polygon));
    assert!(pieces <= r + 1, "{pieces} pieces for {r} notches");
    assert!((1..=pieces).contains(&result.lower_bound()));
    assert_eq!(result.is_optimal(), result.lower_bound() == pieces);
    assert_eq!(result.algorithm(), algorithm);
    result
}

/// Pieces have at most `limit` corners, and are cut no more than needed.
pub(crate) fn check_max_vertices(polygon: &Polygon, algorithm: Algorithm, limit: usize) {
    let result = solve(polygon, Options::new(algorithm).max_vertices(limit));
    assert!(result.pieces().all(|piece| piece.len() <= limit), "over {limit} corners");
    let uncut = decompose(polygon, algorithm).unwrap();
    let needed: usize = uncut.pieces().map(|piece| (piece.len() - 2).div_ceil(limit - 2)).sum();
    assert_eq!(result.pieces().len(), needed, "with at most {limit} corners");
    assert_eq!(result.lower_bound(), uncut.lower_bound());
    assert_eq!(result.is_optimal(), uncut.is_optimal() && needed == uncut.pieces().len());
}

/// Decomposes, and checks that the result is an exact convex partition that describes itself rightly.
fn solve(polygon: &Polygon, options: impl Into<Options>) -> Decomposition {
    let result = decompose(polygon, options).unwrap();
    let (points, holes) = (polygon.coordinates(), polygon.hole_starts());
    let added = result.exact_points().map(|point| RationalPoint::parse(point.fractions()).unwrap());
    let added = Vec::from_iter(added);
    let listed = Vec::from_iter(result.pieces().map(<[u32]>::to_vec));
    let conforming = Vec::from_iter(result.conforming_pieces().map(<[u32]>::to_vec));
    assert_eq!(check_conforming_cover(points, holes, &added, &conforming), Ok(()));
    let rounded = Vec::from_iter(result.added_points().iter().map(|point| [point.x, point.y]));
    assert_eq!(check_rounded_pieces(points, &added, &rounded, &listed, &conforming), Ok(()));

    // After the ends of cuts come those of them that a triangle rounds the other way.
    let ends = conforming.iter().flatten().max().map_or(0, |&last| last as usize + 1);
    let ends = ends.saturating_sub(points.len());
    if result.algorithm() != Algorithm::Trapezoid {
        assert_eq!(check_rounding(&added[..ends], &rounded[..ends]), Ok(()));
    }
    let mut known = BTreeSet::from_iter(points.iter().map(|&point| RationalPoint::from(point)));
    assert!(added.into_iter().zip(0..).all(|(point, at)| known.insert(point) == (at < ends)));
    check_topology(&result, &conforming);
    result
}

/// Diagonals and neighbours are just what the pieces' shared edges say.
fn check_topology(result: &Decomposition, pieces: &[Vec<u32>]) {
    let mut owners = BTreeMap::new();
    for (number, piece) in pieces.iter().enumerate() {
        let edges = piece.iter().zip(piece.iter().cycle().skip(1));
        owners.extend(edges.map(|(&from, &to)| ([from, to], number)));
    }
    let mut diagonals = Vec::new();
    let mut neighbours = vec![BTreeSet::new(); pieces.len()];
    for (&[from, to], &left) in &owners {
        if let Some(&right) = owners.get(&[to, from]) {
            neighbours[left].insert(right);
            diagonals.extend((from < to).then_some(([from, to], [left, right])));
        }
    }
    let mut found = Vec::from_iter(result.diagonals().map(|it| (it.ends, it.pieces)));
    found.sort_unstable();
    assert_eq!(found, diagonals);
    for (number, expected) in neighbours.iter().enumerate() {
        assert_eq!(&BTreeSet::from_iter(result.neighbours(number)), expected);
    }
}

/// The reflex vertices of the shell, and the convex ones of the holes.
pub(crate) fn notches(polygon: &Polygon) -> usize {
    let points = polygon.coordinates();
    let starts = polygon.hole_starts().iter().map(|&start| start as usize);
    let bounds = Vec::from_iter(starts.chain([points.len()]));
    let convex_corners = |range: &[usize]| {
        let mut ring = points[range[0]..range[1]].to_vec();
        ring.dedup();
        ring.truncate(ring.len() - usize::from(ring.first() == ring.last()));
        let turns = |&at: &usize| {
            let [a, b, c] = [0, 1, 2].map(|step| ring[(at + step) % ring.len()]);
            polyhew_testkit::orientation(a, b, c).is_ne()
        };
        (0..ring.len()).filter(turns).count() - count_notches(&ring)
    };
    count_notches(&points[..bounds[0]]) + bounds.windows(2).map(convex_corners).sum::<usize>()
}
