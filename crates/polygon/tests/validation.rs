//! Validation against brute force, and the wording of its errors.

use polyhew_polygon::{Point, Polygon, PolygonErrorKind, Validator};
use polyhew_testkit::{Meeting, grid_rings, is_valid, meeting};

#[test]
fn agrees_with_brute_force_on_small_grids() {
    let mut validator = Validator::new();
    for (points, holes) in (0..30_000).map(grid_rings) {
        let verdict = validator.validate(&points, &holes);
        assert_eq!(verdict.is_ok(), is_valid(&points, &holes), "{verdict:?} {points:?} {holes:?}");
    }
}

#[test]
fn agrees_with_brute_force_on_scribbles() {
    let (mut validator, mut random) = (Validator::new(), fastrand::Rng::with_seed(1));
    for _ in 0..60_000 {
        let mut points = vec![[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]];
        points.truncate(4 * usize::from(random.bool()));
        let mut holes = Vec::new();
        for _ in 0..random.u8(1..4) {
            holes.extend((!points.is_empty()).then_some(points.len() as u32));
            for _ in 0..*random.choice(&[3, 3, 3, 4, 6]).unwrap() {
                points.push([random.u8(..5), random.u8(..5)].map(f64::from));
            }
        }
        let verdict = validator.validate(&points, &holes);
        assert_eq!(verdict.is_ok(), is_valid(&points, &holes), "{verdict:?} {points:?} {holes:?}");
    }
}

#[test]
fn errors_name_a_vertex_that_is_at_fault() {
    for (points, holes) in (0..10_000).map(grid_rings) {
        let Err(error) = Polygon::new(&points, &holes) else { continue };
        let cuts: Vec<_> = [0].iter().chain(&holes).map(|&start| start as usize).collect();
        let ring = |r: usize| &points[cuts[r]..cuts.get(r + 1).copied().unwrap_or(points.len())];
        let edge = |r: usize, v: usize| [ring(r)[v], ring(r)[(v + 1) % ring(r).len()]];
        if error.kind == PolygonErrorKind::TooFewVertices {
            continue;
        }
        assert_eq!(Point::from(ring(error.ring)[error.vertex]), error.point);
        if error.kind == PolygonErrorKind::Overlap {
            let mut own = (error.vertex..).map(|v| edge(error.ring, v % ring(error.ring).len()));
            let own = own.find(|[a, b]| a != b).unwrap();
            let all = (0..cuts.len()).flat_map(|r| (0..ring(r).len()).map(move |v| edge(r, v)));
            let overlaps =
                |other: &[_; 2]| other[0] != other[1] && meeting(own, *other) == Meeting::Overlap;
            assert!(all.filter(overlaps).count() > 1, "{error} {points:?} {holes:?}");
        }
    }
}

#[test]
fn each_kind_of_fault_has_a_located_message() {
    let message =
        |rings: &[&[[f64; 2]]]| Polygon::from_rings(rings.iter().copied()).unwrap_err().to_string();
    let shell: &[_] = &[[0.0, 0.0], [9.0, 0.0], [9.0, 9.0], [0.0, 9.0]];
    let hole: &[_] = &[[1.0, 1.0], [8.0, 1.0], [1.0, 8.0]];
    let messages = [
        message(&[]),
        message(&[shell, &[[1.0, 1.0], [2.0, 2.0], [1.0, 1.0]]]),
        message(&[shell, &[[1.0, 1.0], [2.0, f64::NAN], [2.0, 1.0]]]),
        message(&[&[[0.0, 0.0], [f64::INFINITY, 0.0], [0.0, 1.0]]]),
        message(&[&[[0.0, 0.0], [1.0, 0.0], [0.0, -2e60]]]),
        message(&[&[[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 2.0]]]),
        message(&[&[[0.0, 0.0], [4.0, 0.0], [2.0, 0.0], [2.0, 2.0]]]),
        message(&[&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [2.0, 0.0], [0.0, 4.0]]]),
        message(&[hole, shell]),
        message(&[shell, hole, &[[2.0, 2.0], [3.0, 2.0], [2.0, 3.0]]]),
        message(&[shell, &[[0.0, 4.0], [9.0, 4.0], [4.0, 6.0]]]),
        Polygon::new(shell, &[5]).unwrap_err().to_string(),
    ];
    insta::assert_snapshot!(messages.join("\n"));
}

#[test]
fn boundaries_skip_repeats_and_keep_the_interior_on_the_left() {
    let clockwise_shell = [[0.0, 0.0], [0.0, 0.0], [0.0, 9.0], [9.0, 0.0], [0.0, 0.0]];
    let clockwise_hole = [[1.0, 1.0], [1.0, 2.0], [2.0, 1.0], [2.0, 1.0], [1.0, 1.0]];
    let polygon = Polygon::from_rings([clockwise_shell, clockwise_hole]).unwrap();
    let boundaries: Vec<Vec<u32>> = polygon.boundaries().map(Iterator::collect).collect();
    assert_eq!(boundaries, [[3, 2, 0], [5, 6, 7]]);
    assert_eq!(polygon.area(), 40.0);
}
