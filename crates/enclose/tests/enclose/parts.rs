//! Shapes around and inside several polygons, or none.

use polyhew_enclose::{
    EncloseError, Hull, Limits, Measure, MultiPolygon, Point, Polygon, Resource, large_convex,
    largest_circle,
};

/// A cupboard, a long corridor and a square room. Each shares an edge with the next.
fn flat() -> MultiPolygon {
    let boxes = [([-1, 0], [0, 1]), ([0, 0], [30, 2]), ([30, 0], [36, 6])];
    MultiPolygon::new(boxes.map(|(min, max)| Polygon::rectangle(min, max).unwrap())).unwrap()
}

#[test]
fn a_hull_counts_the_points_of_all_parts() {
    let (hull, points) = (Hull::from_polygon(&flat()).unwrap(), Vec::from_iter(flat().points()));
    assert_eq!(hull.points(), Hull::new(Point::as_arrays(&points)).unwrap().points());
    assert_eq!(hull.indices(), [0, 9, 10, 11, 7, 3]);
    assert_eq!(hull.to_multi_polygon().area(), hull.area());
}

#[test]
fn each_shape_takes_the_part_with_most_room_for_it() {
    let found = largest_circle(&flat(), 1e-6).unwrap();
    assert!(found.circle.center.x > 30.0 && (3.0 - 1e-6..=3.0).contains(&found.circle.radius));
    assert!((3.0..3.0 + 2e-6).contains(&found.upper_bound));
    assert_eq!(large_convex(&flat()).to_polygon().as_ref(), Some(&flat()[1]));

    let hook = [[0, 9], [30, 9], [30, 39], [29, 39], [29, 10], [0, 10]];
    let parts = MultiPolygon::new([
        Polygon::from_rings([hook]).unwrap(),
        flat()[2].transform(|it| [it.x + 9.0, it.y]).unwrap(),
    ])
    .unwrap();
    assert!(parts[0].area() > 36.0 && large_convex(&parts).area() == 36.0);
}

#[test]
fn no_parts_have_no_shapes() {
    let none = MultiPolygon::default();
    assert_eq!(Hull::from_polygon(&none), Err(EncloseError::NoPoints));
    assert_eq!(largest_circle(&none, 1.0), Err(EncloseError::NoPoints));
    let convex = large_convex(&none);
    assert!(convex.is_empty() && convex.area() == 0.0 && convex.to_multi_polygon().is_empty());
}

#[test]
fn an_enclosure_beyond_the_range_of_coordinates_is_no_polygon() {
    let hull = Hull::from_polygon(&Polygon::circle([0, 0], 0.9e60, 12).unwrap()).unwrap();
    assert!(hull.to_polygon().is_some() && hull.smallest_triangle().to_polygon().is_none());
}

#[test]
fn searches_keep_to_the_limits_of_their_hull() {
    let hull = Hull::from_polygon(&Polygon::circle([0, 0], 1.0, 100).unwrap()).unwrap();
    let needed = 5 * 100 * size_of::<(f64, usize)>() as u64;
    for bytes in [needed - 1, needed] {
        let limits = Limits::DEFAULT.with(Resource::Memory, bytes);
        let hull = hull.clone().limits(limits);
        let expected = limits.check(Resource::Memory, needed).err().map(EncloseError::OverLimit);
        assert_eq!(hull.smallest_polygon(5).err(), expected);
        assert_eq!(hull.largest_inscribed(5, Measure::Area).err(), expected);
    }
}
