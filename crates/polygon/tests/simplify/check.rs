//! What every simplification must satisfy. The fuzz target runs this check too.

use polyhew_polygon::{Polygon, Simplified, simplify_together};
use polyhew_testkit::region::{Rings, check_parts, depth, edges_of};
use polyhew_testkit::{Meeting, is_valid, is_within, meeting};

type Xy = [f64; 2];

/// Simplifies some polygons together, and checks each and how they lie.
pub(crate) fn check_simplify(polygons: &[Polygon], distance: f64) -> Vec<Simplified> {
    let results = simplify_together(polygons, distance).unwrap();
    assert_eq!(results.len(), polygons.len());
    polygons.iter().zip(&results).for_each(|(given, result)| check_one(given, result, distance));

    let before = Vec::from_iter(polygons.iter().map(rings));
    let after = Vec::from_iter(results.iter().map(|result| rings(result.polygon())));
    let is_nested = |(own, &polygon): (usize, &Rings<'_>)| {
        let mut middles = edges_of(polygon).map(|[a, b]| [0, 1].map(|it| a[it].midpoint(b[it])));
        let is_in = |other: usize, point| other != own && depth(&[before[other]], point) != Some(0);
        middles.any(|point| (0..before.len()).any(|other| is_in(other, point)))
    };
    if check_parts(&before).is_ok() && !before.iter().enumerate().any(is_nested) {
        assert_eq!(check_parts(&after), Ok(()));
    }
    // Where polygons cross, nothing is promised.
    let edges = |all: &[Rings<'_>]| Vec::from_iter(all.iter().copied().flat_map(edges_of));
    if !has_crossing(&edges(&before)) {
        assert!(!has_crossing(&edges(&after)));
        for &point in after.iter().flat_map(|(points, _)| *points) {
            for (old, new) in before.iter().zip(&after) {
                assert_eq!(depth(&[*old], point), depth(&[*new], point), "{point:?} changed sides");
            }
        }
    }
    results
}

fn check_one(given: &Polygon, result: &Simplified, distance: f64) {
    let (points, indices, polygon) = (given.coordinates(), result.indices(), result.polygon());
    assert!(is_valid(polygon.coordinates(), polygon.hole_starts()), "{polygon:?}");
    assert!(indices.is_sorted_by(|a, b| a < b));
    assert!(indices.iter().map(|&index| &points[index as usize]).eq(polygon.coordinates()));
    assert_eq!(polygon.hole_starts().len(), given.hole_starts().len());

    let (mut start, mut rest) = (0, indices);
    for (old, new) in given.rings().zip(polygon.rings()) {
        let kept = rest.split_off(..new.len()).unwrap();
        let places = Vec::from_iter(kept.iter().map(|&index| index as usize - start));
        let at = |place: usize| points[start + place % old.len()];
        let ends = places[1..].iter().copied().chain([places[0] + old.len()]);
        for (&from, to) in places.iter().zip(ends) {
            assert!(from < old.len() && at(from) != at(to));
            let far = (from..to).find(|&it| !is_within(at(it), [at(from), at(to)], distance));
            assert_eq!(far, None, "between {from} and {to}");
        }
        start += old.len();
    }
}

fn has_crossing(edges: &[[Xy; 2]]) -> bool {
    let edges = Vec::from_iter(edges.iter().copied().filter(|[a, b]| a != b));
    let crosses = |a: usize| edges[..a].iter().any(|&b| meeting(edges[a], b) == Meeting::Cross);
    (0..edges.len()).any(crosses)
}

fn rings(polygon: &Polygon) -> Rings<'_> {
    (polygon.coordinates(), polygon.hole_starts())
}
