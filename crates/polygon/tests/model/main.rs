//! Several polygons, and what can be asked of one.

mod check;

use check::check_model;
use polyhew_polygon::{MultiPolygon, MultiPolygonError, Point, Polygon};
use polyhew_testkit::region::depth;

/// Boxes, frames, and the halves of boxes. On this grid, any overlap holds one of the `places`.
fn tile(random: &mut fastrand::Rng) -> Polygon {
    let ([x, y], side) = ([random.i32(0..6), random.i32(0..6)], random.i32(1..5));
    let square = |inset| {
        [[0, 0], [1, 0], [1, 1], [0, 1]]
            .map(|[u, v]| [x + inset + u * (side - 2 * inset), y + inset + v * (side - 2 * inset)])
    };
    let mut rings = vec![square(0).to_vec()];
    match random.u8(..3) {
        0 if side > 2 => rings.push(square(1).to_vec()),
        1 => drop(rings[0].remove(random.usize(..4))),
        _ => {}
    }
    if random.bool() {
        rings[0].reverse();
    }
    Polygon::from_rings(rings).unwrap()
}

#[test]
fn overlaps_and_shared_edges_are_found_as_by_brute_force() {
    let quarters = |cell: [f64; 2]| {
        [[0.5, 0.25], [0.75, 0.5], [0.5, 0.75], [0.25, 0.5]]
            .map(|[u, v]| [cell[0] + u, cell[1] + v])
    };
    let places = Vec::from_iter((0..81).flat_map(|it| quarters([it % 9, it / 9].map(f64::from))));
    let (random, mut apart) = (&mut fastrand::Rng::with_seed(1), 0);
    for round in 0..600 {
        // Polygons that fit are kept, so that many come to touch.
        let mut polygons = Vec::new();
        for _ in 0..10 {
            polygons.push(tile(random));
            let Err(pair) = check_model(&polygons, &places) else {
                apart += 1;
                continue;
            };
            let pair = pair.map(|it| (polygons[it].coordinates(), polygons[it].hole_starts()));
            assert!(places.iter().any(|&it| depth(&pair, it) == Some(2)), "{pair:?}");
            polygons.pop();
        }
        let (sine, cosine) = f64::from(round).sin_cos();
        let turn = |Point { x, y }| [0.1 * (cosine * x - sine * y), 0.1 * (sine * x + cosine * y)];
        let _ =
            check_model(&Vec::from_iter(polygons.iter().flat_map(|it| it.transform(turn))), &[]);
    }
    assert!(apart > 2_000, "{apart}");
}

#[test]
fn vertices_keep_their_origin_through_a_transform() {
    let rooms =
        MultiPolygon::new([0, 4].map(|x| Polygon::rectangle([x + 4, 3], [x, 0]).unwrap())).unwrap();
    let moved = rooms.transform(|point| [-point.x, point.y]).unwrap();
    let origin = moved.origin(moved.parts()[1].indices()[2]).unwrap();
    assert_eq!((origin.polygon, origin.vertex, moved[1].coordinates()[2]), (1, 2, [-8.0, 3.0]));
    assert_eq!((moved.origin(8), moved.added_points(), moved.area()), (None, vec![], 24.0));
    let folded = rooms.transform(|point| [(point.x - 4.0).abs(), point.y]);
    assert!(matches!(folded, Err(MultiPolygonError::Overlap(_))));
    assert!(matches!(
        rooms.transform(|point| [point.x, 0.0]),
        Err(MultiPolygonError::Invalid(0, _))
    ));
}

#[test]
fn shapes_that_are_none_are_refused() {
    let diamond = Polygon::circle([1, 1], 2.0, 4).unwrap();
    assert_eq!(diamond.coordinates(), [[3.0, 1.0], [1.0, 3.0], [-1.0, 1.0], [1.0, -1.0]]);
    for (radius, sides) in [(1.0, 0), (1.0, 2), (0.0, 8), (f64::NAN, 8), (1.0, usize::MAX)] {
        assert!(Polygon::circle([1, 1], radius, sides).is_err());
    }
    assert!(
        Polygon::rectangle([0, 0], [0, 1]).is_err()
            && Polygon::rectangle([0, 0], [f64::NAN, 1.0]).is_err()
    );
}
