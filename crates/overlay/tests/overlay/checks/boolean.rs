//! The contract of the booleans.

use polyhew_overlay::{Bounds, MultiPolygon, Operation, Polygon, overlay, union};
use polyhew_testkit::region::{check_parts, depth, probes};

use super::rings;

/// Panics unless each operation is valid, has the right points, and agrees with the others.
pub(crate) fn check_booleans(subject: &[Polygon], clip: &[Polygon]) {
    let case = || format!("{:?} and {:?}", rings(subject), rings(clip));
    let points =
        Vec::from_iter(subject.iter().chain(clip).flat_map(|it| it.coordinates()).copied());
    let probes = probes(&points, 60);
    let operations =
        [Operation::Union, Operation::Intersection, Operation::Difference, Operation::Xor];
    let [either, both, first, one] = operations.map(|operation| {
        let result = overlay(subject, clip, operation).unwrap();
        assert!(has_true_origins(&result, subject, clip), "{operation} of {}", case());
        let polygons = result.into_polygons();
        assert_eq!(check_parts(&rings(&polygons)), Ok(()), "{operation} of {}", case());
        for &probe in &probes {
            let [Some(a), Some(b)] = [subject, clip].map(|it| depth(&rings(it), probe)) else {
                continue;
            };
            let is_in = match operation {
                Operation::Union => a + b > 0,
                Operation::Intersection => a > 0 && b > 0,
                Operation::Difference => a > 0 && b == 0,
                _ => (a > 0) != (b > 0),
            };
            let found = depth(&rings(&polygons), probe);
            assert_eq!(found, Some(is_in.into()), "{probe:?} in the {operation} of {}", case());
        }
        // Valid parts have no crossings left to round, so these hold exactly.
        assert_eq!(union(&polygons).unwrap().into_polygons(), polygons, "{}", case());
        let itself = |operation| overlay(&polygons, &polygons, operation).unwrap().into_polygons();
        assert_eq!(itself(Operation::Intersection), polygons, "{}", case());
        assert_eq!(itself(Operation::Xor), [], "{}", case());
        polygons
    });

    // Probes miss a small wrong piece, which the areas do not.
    let bounds = Bounds::of(points.iter().map(Into::into));
    let unit = bounds.width() * bounds.height();
    if !probes.is_empty() && unit > 1e-280 {
        let area = |polygons: &[Polygon]| polygons.iter().map(Polygon::area).sum::<f64>() / unit;
        let [a, b] = [subject, clip].map(|it| area(&union(it).unwrap().into_polygons()));
        let [either, both, first, one] = [either, both, first, one].map(|it| area(&it));
        let errors = [either + both - a - b, first + both - a, one + both - either];
        assert!(errors.iter().all(|error| error.abs() < 1e-7), "{errors:?} for {}", case());
    }
}

fn has_true_origins(result: &MultiPolygon, subject: &[Polygon], clip: &[Polygon]) -> bool {
    let (given, added) = ([subject, clip].concat(), result.added_points());
    let count: usize = given.iter().map(|polygon| polygon.points().len()).sum();
    let point = |index: u32| match result.origin(index) {
        Some(origin) => given[origin.polygon].points()[origin.vertex as usize],
        None => added[index as usize - count],
    };
    result.indices().map(point).eq(result.points())
}
