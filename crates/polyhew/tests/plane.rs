//! Rings in space, checked in integers against the flat polygons that they were made from.

use nalgebra::Vector3;
use polyhew::generate::{Family, Recipe};
use polyhew::polygon::PolygonErrorKind;
use polyhew::triangulate::PlaneError;
use polyhew::{Algorithm, Plane, Polygon, Triangulator};

/// A shell with straight vertices and a closing point, and a hole that touches it inside an edge.
const WALL: [[i64; 2]; 10] =
    [[0, 0], [3, 0], [9, 0], [9, 9], [5, 4], [0, 9], [0, 0], [0, 3], [2, 2], [2, 4]];
const WALL_HOLES: [u32; 1] = [7];
const WALL_DOUBLE_AREA: i64 = 113;

fn triangulate(points: &[[f64; 3]], holes: &[u32]) -> Result<(Plane, Vec<usize>), PlaneError> {
    let mut indices = vec![7];
    let result = Triangulator::new().triangulate_3d(points, holes, &mut indices);
    assert_eq!(result.is_err(), indices.is_empty());
    result.map(|plane| (plane, indices))
}

#[test]
fn triangles_tile_a_wall_and_face_its_way_in_any_plane_at_any_scale() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..3_000 {
        let mut vector = |reach: i64| Vector3::from_fn(|_, _| random.i64(-reach..=reach) as f64);
        let (u, v, far) = (vector(3), vector(3), vector(1 << 50));
        let origin = if random.bool() { far } else { Vector3::zeros() };
        let scale = 2.0_f64.powi([0, -900, 140][random.usize(..3)]);
        let place = |[x, y]: [i64; 2]| ((origin + u * x as f64 + v * y as f64) * scale).into();
        let points: [[f64; 3]; 10] = WALL.map(place);
        let result = triangulate(&points, &WALL_HOLES);
        if u.cross(&v) == Vector3::zeros() {
            assert_eq!(result, Err(PlaneError::Collinear));
            continue;
        }
        let (plane, indices) = result.unwrap();
        assert!((Vector3::from(plane.normal()) - u.cross(&v).normalize()).norm() < 1e-12);
        assert!(plane.deviation() < 1e-12 * scale);

        let double_area = |corners: &[usize]| {
            let [a, b, c] = [0, 1, 2].map(|corner| WALL[corners[corner]]);
            (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
        };
        assert!(indices.chunks(3).all(|corners| double_area(corners) > 0));
        assert_eq!(indices.chunks(3).map(double_area).sum::<i64>(), WALL_DOUBLE_AREA);
        assert!((0..WALL.len()).all(|index| index == 6 || indices.contains(&index)));
        for point in points {
            let miss = Vector3::from(plane.lift(plane.project(point))) - Vector3::from(point);
            assert!(miss.amax() < 1e-12 * scale);
        }
    }
}

#[test]
fn level_rings_are_triangulated_as_in_two_dimensions() {
    for &family in Family::ALL {
        let flat: Polygon = Recipe::new(family, 200).generate().unwrap();
        let points: Vec<_> = flat.points().iter().map(|point| [point.x, point.y, 0.1]).collect();
        let (plane, indices) = triangulate(&points, flat.hole_starts()).unwrap();
        assert_eq!(
            indices.len(),
            3 * polyhew::triangulate::triangulate(&flat, Algorithm::Ear).len()
        );
        assert_eq!(plane.lift([0.3, 0.7].into())[2], 0.1);
    }
}

#[test]
fn slivers_keep_their_plane_and_their_side() {
    let level = [[0.5, 0.5, 1.0], [12.0, 12.0, 1.0], [24.0, 24.0_f64.next_up(), 1.0]];
    assert_eq!(Plane::fit(&level, &[]).unwrap().normal(), [0.0, 0.0, 1.0]);
    assert_eq!(
        Plane::fit(&[level[2], level[1], level[0]], &[]).unwrap().normal(),
        [0.0, 0.0, -1.0]
    );

    let (u, v) = (Vector3::new(1e10, 2e10, 3e10), Vector3::new(1.0, 0.0, -1.0));
    let strip = [Vector3::zeros(), u, u + v, v].map(Into::into);
    let normal = Vector3::from(Plane::fit(&strip, &[]).unwrap().normal());
    assert!((normal - u.cross(&v).normalize()).norm() < 1e-4);
}

#[test]
fn a_warped_ring_tells_how_far_it_strays_whatever_is_repeated() {
    let saddle = [[0.0, 0.0, 0.01], [9.0, 0.0, -0.01], [9.0, 9.0, 0.01], [0.0, 9.0, -0.01]];
    let plane = Plane::fit(&saddle, &[]).unwrap();
    assert!((plane.deviation() - 0.01).abs() < 1e-6);
    assert!(plane.signed_distance(saddle[0]) > 0.0 && plane.signed_distance(saddle[1]) < 0.0);
    assert_eq!(Plane::fit(&[0, 1, 1, 2, 3, 0].map(|index| saddle[index]), &[]), Ok(plane));
}

#[test]
fn faults_are_located_in_space() {
    let message = |points: &[[f64; 3]], holes| triangulate(points, holes).unwrap_err().to_string();
    let mut wall = WALL.map(|[x, z]| [x as f64, 5.0, z as f64]);
    assert!(message(&wall, &[11]).ends_with("past the last point at ring 1"));
    assert_eq!(message(&wall, &[7, 10]), "a ring has fewer than three distinct vertices at ring 2");
    wall[8][1] = f64::NAN;
    assert_eq!(message(&wall, &[7]), "a coordinate is NaN at ring 1, vertex 1 (2.0, NaN, 2.0)");
    for count in 0..4 {
        assert_eq!(triangulate(&wall[..count], &[]), Err(PlaneError::Collinear));
    }

    // A bow tie has no area but still a plane, in which it can be repaired.
    let bow_tie = [[0.0, 0.0, 0.0], [2.0, 2.0, 2.0], [2.0, 2.0, 0.0], [0.0, 0.0, 2.0]];
    assert!(Plane::fit(&bow_tie, &[]).unwrap().deviation() < 1e-12);
    let Err(PlaneError::Invalid { kind, vertex, point, .. }) = triangulate(&bow_tie, &[]) else {
        panic!("a bow tie is invalid");
    };
    assert_eq!((kind, point), (PolygonErrorKind::Crossing, Some(bow_tie[vertex])));
}
