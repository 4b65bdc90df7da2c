//! Other types in and out give what `f64` and `u32` do.

use geo_traits::{CoordTrait, GeometryTrait, GeometryType, LineStringTrait, PolygonTrait};
use polyhew::generate::{Family, Recipe};
use polyhew::polygon::PolygonErrorKind;
use polyhew::triangulate::IndexBufferError;
use polyhew::{Algorithm, Mesh, Point, Polygon, Triangulator};

const FRAME: [[i32; 2]; 7] = [[0, 0], [9, 0], [9, 9], [0, 9], [1, 1], [3, 1], [1, 3]];

fn frame() -> Polygon {
    Polygon::from_rings([&FRAME[..4], &FRAME[4..]]).unwrap()
}

fn triangles(points: impl IntoIterator<Item: Into<Point>>) -> Vec<u32> {
    let mut indices = Vec::<u16>::new();
    Triangulator::new().triangulate_from(points, &[4], &mut indices).unwrap();
    indices.into_iter().map(u32::from).collect()
}

#[test]
fn every_point_type_gives_the_same_triangles() {
    let expected = polyhew::triangulate::triangulate(&frame(), Algorithm::Auto).concat();
    let single = FRAME.map(|pair| pair.map(|value| value as f32));
    assert_eq!(triangles(FRAME), expected);
    assert_eq!(triangles(single.iter()), expected);
    assert_eq!(triangles(single.map(<(f32, f32)>::from)), expected);
    assert_eq!(triangles(single.map(mint::Point2::from)), expected);
    assert_eq!(triangles(single.map(mint::Vector2::from)), expected);
    assert_eq!(triangles(single.map(nalgebra::Point2::from)), expected);
    assert_eq!(triangles(FRAME.map(nalgebra::Vector2::from)), expected);
    assert_eq!(triangles(FRAME.map(geo_types::Coord::from)), expected);
    assert_eq!(triangles(single.map(geo_types::Point::from)), expected);
}

#[test]
fn points_go_out_as_they_came_in() {
    let point = Point::new(0.1, -7e-300);
    assert_eq!(Point::from(mint::Point2::from(point)), point);
    assert_eq!(Point::from(nalgebra::Point2::from(point)), point);
    assert_eq!(Point::from(geo_types::Coord::from(point)), point);
    assert_eq!(Point::from([i32::MAX, i32::MIN]), Point::new(2147483647.0, -2147483648.0));
}

#[test]
fn u16_indices_reach_their_limit_and_no_further() {
    let parabola = |count: i32| (0..count).map(|x| [f64::from(x), f64::from(x).powi(2)]);
    let (mut triangulator, mut indices) = (Triangulator::new(), Vec::<u16>::new());
    triangulator.triangulate_from(parabola(65_536).chain([[0.0; 2]]), &[], &mut indices).unwrap();
    assert_eq!(indices.iter().max(), Some(&u16::MAX));

    let error = triangulator.triangulate_trusted_from(parabola(65_537), &[], &mut indices);
    assert!(matches!(error, Err(IndexBufferError::Overflow(overflow)) if overflow.index == 65_536));
    assert!(indices.is_empty());
}

#[test]
fn invalid_rings_leave_the_buffer_empty() {
    let mut indices = vec![1_u16];
    let bow_tie = [[0, 0], [2, 2], [2, 0], [0, 2]];
    let error = Triangulator::new().triangulate_from(bow_tie, &[], &mut indices).unwrap_err();
    assert!(error.to_string().starts_with("edges cross near (1, 1)"));
    assert!(indices.is_empty());
}

#[test]
fn a_warm_triangulator_allocates_nothing_for_other_types() {
    let (mut triangulator, mut indices) = (Triangulator::new(), Vec::<u16>::new());
    let wall = FRAME.map(|[x, y]| nalgebra::Point3::new(x as f32, x as f32, y as f32));
    let mut run = || {
        triangulator.triangulate_from(FRAME, &[4], &mut indices).unwrap();
        triangulator.triangulate_trusted_from(FRAME, &[4], &mut indices).unwrap();
        triangulator.triangulate_3d(&wall, &[4], &mut indices).unwrap();
    };
    assert_ne!(allocation_counter::measure(&mut run).count_total, 0);
    assert_eq!(allocation_counter::measure(&mut run).count_total, 0);
}

#[test]
fn geo_gets_closed_rings_and_counter_clockwise_triangles() {
    let (ours, theirs) = (frame(), geo_types::Polygon::from(frame()));
    assert_eq!(theirs.interiors(), [vec![(1.0, 1.0), (3.0, 1.0), (1.0, 3.0)]].map(closed));
    assert_eq!(Polygon::from_geo(&ours), Polygon::try_from(&theirs));
    assert!(matches!(ours.as_type(), GeometryType::Polygon(_)));
    let hole: Vec<_> = ours.interior(0).unwrap().coords().map(|coord| coord.x_y()).collect();
    assert_eq!(hole, [(1.0, 1.0), (3.0, 1.0), (1.0, 3.0), (1.0, 1.0)]);

    let triangles = Vec::<geo_types::Triangle>::from(&Mesh::new(&ours, Algorithm::Delaunay));
    let double_area = |triangle: &geo_types::Triangle| {
        let [a, b, c] = triangle.to_array().map(geo_types::Point::from);
        a.cross_prod(b, c)
    };
    assert_eq!(triangles.iter().map(double_area).sum::<f64>(), 2.0 * 79.0);
}

fn closed(points: Vec<(f64, f64)>) -> geo_types::LineString {
    points.iter().chain(points.first()).copied().collect()
}

#[test]
fn geo_polygons_are_validated() {
    let empty = geo_types::Polygon::new(closed(Vec::new()), Vec::new());
    assert_eq!(Polygon::try_from(empty).unwrap_err().kind, PolygonErrorKind::TooFewVertices);
    let (shell, holes) = geo_types::Polygon::from(frame()).into_inner();
    let inside_out = geo_types::Polygon::new(holes[0].clone(), vec![shell]);
    assert_eq!(Polygon::try_from(inside_out).unwrap_err().kind, PolygonErrorKind::HoleOutside);
}

#[test]
fn serde_keeps_every_bit_and_refuses_invalid_rings() {
    for &family in Family::ALL {
        let polygon = Recipe::new(family, 60).generate().unwrap();
        let json = serde_json::to_string(&polygon).unwrap();
        assert_eq!(serde_json::from_str::<Polygon>(&json).unwrap(), polygon);
    }
    let refusal = |json| serde_json::from_str::<Polygon>(json).unwrap_err().to_string();
    assert!(refusal("[]").contains("fewer than three"));
    assert!(refusal("[[[0,0],[1e61,0],[0,1]]]").contains("ring 0, vertex 1"));
}
