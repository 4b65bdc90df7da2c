//! All hulls against the definition, and so against each other. The fuzz target shares this.

use polyhew_enclose::{
    Hull, HullAlgorithm, IncrementalHull, Point, approximate_hull, convex_layers,
};
use polyhew_testkit::orientation;

pub(crate) fn check(points: &[[f64; 2]]) {
    let hull = Hull::new(points).unwrap();
    assert_is_hull(&hull, points);
    let mut growing = IncrementalHull::new();
    for &point in points {
        assert_ne!(growing.contains(point), growing.insert(point).unwrap(), "{points:?}");
    }
    let others =
        HullAlgorithm::ALL.iter().map(|&algorithm| Hull::with_algorithm(points, algorithm));
    for (number, other) in others.chain([growing.to_hull()]).map(Result::unwrap).enumerate() {
        assert_eq!(other.points(), hull.points(), "algorithm {number} on {points:?}");
        assert!(
            other
                .indices()
                .iter()
                .map(|&index| Point::from(points[index as usize]))
                .eq(hull.points().iter().copied())
        );
    }
    let rough = approximate_hull(points, 3).unwrap();
    for &[x, y] in Point::as_arrays(hull.points()) {
        // Each corner is within a strip's width of the approximation, measured along x.
        let corners = Point::as_arrays(rough.hull.points());
        let reach = [(x - rough.error).next_down(), (x + rough.error).next_up()].map(|x| [x, y]);
        assert!(
            edges(corners).all(|[a, b]| reach.iter().any(|&end| orientation(a, b, end).is_ge())),
            "{points:?}"
        );
    }
    if points.len() <= 100 {
        let mut rest = points.to_vec();
        for layer in convex_layers(points).unwrap() {
            assert_eq!(layer.points(), Hull::new(&rest).unwrap().points());
            rest.retain(|&point| !layer.points().contains(&point.into()));
        }
        assert!(rest.is_empty());
    }
}

pub(crate) fn edges(corners: &[[f64; 2]]) -> impl Iterator<Item = [[f64; 2]; 2]> + Clone {
    corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&a, &b)| [a, b])
}

/// Whether a counter-clockwise ring with no straight corner, or a segment or point, holds them all.
pub(crate) fn holds(corners: &[[f64; 2]], points: &[[f64; 2]]) -> bool {
    let is_strict = |[a, b]: [[f64; 2]; 2]| {
        corners.iter().filter(|&&c| orientation(a, b, c).is_le()).count() == 2
    };
    let is_between = |point| {
        corners.iter().any(|corner| corner <= point) && corners.iter().any(|corner| corner >= point)
    };
    (corners.len() == 1 || edges(corners).all(is_strict))
        && points.iter().all(|point| {
            is_between(point) && edges(corners).all(|[a, b]| orientation(a, b, *point).is_ge())
        })
}

fn assert_is_hull(hull: &Hull, points: &[[f64; 2]]) {
    let corners: Vec<_> = hull.indices().iter().map(|&index| points[index as usize]).collect();
    assert!(
        holds(&corners, points) && corners[1..].iter().all(|&corner| corners[0] < corner),
        "{points:?}"
    );
}

#[test]
fn a_polygon_has_the_hull_of_its_points() {
    use polyhew_generate::{Family, Recipe};
    let grids = (0..4_000)
        .map(polyhew_testkit::grid_rings)
        .filter_map(|(points, holes)| polyhew_enclose::Polygon::new(&points, &holes).ok());
    let families = Family::ALL.iter().flat_map(|&family| {
        (0..20).map(move |seed| Recipe::new(family, 60).seed(seed).generate().unwrap())
    });
    for polygon in grids.chain(families) {
        assert_is_hull(&Hull::from_polygon(&polygon).unwrap(), polygon.coordinates());
    }
}
