//! The oracles on cases with known answers, and the variety of the seeded inputs.

use std::cmp::Ordering::{Equal, Greater, Less};

use polyhew_testkit::*;

#[test]
fn predicates_see_one_ulp_at_every_magnitude() {
    for unit in [5e-324, 2f64.powi(-600), 1.0, 2f64.powi(190), 2f64.powi(900)] {
        let at = |x: f64, y: f64| [x * unit, y * unit];
        let (a, b, c) = (at(-5., -5.), at(1., 1.), at(7., 7.));
        assert_eq!(orientation(a, b, c), Equal);
        assert_eq!(orientation(a, b, [c[0], c[1].next_up()]), Greater);
        assert_eq!(orientation(a, b, [c[0], c[1].next_down()]), Less);
        let (a, b, c, d) = (at(5., 0.), at(3., 4.), at(-4., 3.), at(0., -5.));
        assert_eq!(in_circle(a, b, c, d), Equal);
        assert_eq!(in_circle(a, b, c, [0.0, d[1].next_up()]), Greater);
        assert_eq!(in_circle(a, b, c, [5e-324, d[1]]), Less);
    }
    assert_eq!(orientation([-1e60, -1e60], [1e60, 1e60], [0.0, 5e-324]), Greater);
}

/// Rings written as digit pairs: `"00 40 04"` is a triangle.
fn valid(rings: &[&str]) -> bool {
    let (mut points, mut starts) = (Vec::new(), Vec::new());
    for ring in rings {
        starts.push(points.len() as u32);
        let point = |pair: &str| [0, 1].map(|axis| f64::from(pair.as_bytes()[axis] - b'0'));
        points.extend(ring.split_whitespace().map(point));
    }
    is_valid(&points, &starts[1..])
}

#[test]
fn validity_follows_ogc() {
    let shell = "00 80 88 08";
    assert!(valid(&["00 00 04 44 40 20 00"]), "repeats, closing point, straight vertex");
    assert!(valid(&[shell, "40 52 32"]), "touch mid-edge");
    assert!(valid(&[shell, "00 21 31", "00 12 13"]), "three rings at a point");
    assert!(valid(&[shell, "44 65 56", "44 23 32", "44 53 63"]), "three holes at a point");

    assert!(!valid(&[""]) && !valid(&["00 11 00"]) && !valid(&[shell, ""]), "too few vertices");
    assert!(!valid(&["00 11 22"]), "flat");
    assert!(!valid(&["00 44 40 04"]), "crossing");
    assert!(!valid(&["00 40 60 40 44"]), "spike");
    assert!(!valid(&["00 40 44 20 04"]), "self-touch");
    assert!(!valid(&[shell, "20 40 32"]), "shared edge");
    assert!(!valid(&[shell, "40 84 44"]), "hole touches twice");
    assert!(!valid(&[shell, "40 44 33", "44 84 65"]), "chain of holes across");
    assert!(!valid(&["00 40 44 04", "44 65 56"]), "hole outside");
    assert!(!valid(&["22 42 24", shell]), "shell in hole");
    assert!(!valid(&[shell, "11 71 17", "11 32 23"]), "nested holes");
    assert!(!valid(&[shell, "22 32 23", "11 71 17"]), "nested holes, inner first");
    assert!(!valid(&["00 40 44 04", "22 41 62 43"]), "crossing at vertices");
    for bad in [f64::NAN, f64::INFINITY, 2e60] {
        assert!(!is_valid(&[[0., 0.], [1., 0.], [0., bad]], &[]));
    }
    assert!(!is_valid(&[[0., 0.], [1., 0.], [0., 1.]], &[7]));
}

#[test]
fn covering_includes_the_boundary_but_not_holes() {
    let points = [[0., 0.], [9., 0.], [0., 9.], [1., 1.], [4., 1.], [1., 4.]];
    let answers =
        [[5., 1.], [2., 1.], [0., 9.], [2., 2.], [-1., 0.]].map(|p| covers(&points, &[3], p));
    assert_eq!(answers, [true, true, true, false, false]);
}

#[test]
fn grid_rings_are_reproducible_and_varied() {
    assert_eq!(grid_rings(7), grid_rings(7));
    let (mut valid, mut mid_edge, mut three_rings) = (0, 0, 0);
    for (points, starts) in (0..1000).map(grid_rings).filter(|(p, starts)| is_valid(p, starts)) {
        let bounds = [&[0], &starts[..], &[points.len() as u32]].concat();
        let rings = || bounds.windows(2).map(|pair| &points[pair[0] as usize..pair[1] as usize]);
        let with_vertex = |p| rings().filter(|ring| ring.contains(p)).count();
        let through = |p| rings().filter(|ring| passes_through(ring, p)).count();
        valid += 1;
        mid_edge += usize::from(points.iter().any(|p| through(*p) > with_vertex(p)));
        three_rings += usize::from(points.iter().any(|p| through(*p) >= 3));
    }
    assert!((400..600).contains(&valid), "{valid}");
    assert!(mid_edge > 50 && three_rings > 40, "{mid_edge} {three_rings}");
}

fn passes_through(ring: &[[f64; 2]], p: [f64; 2]) -> bool {
    let edge = |at: usize| [ring[at], ring[(at + 1) % ring.len()]];
    (0..ring.len()).any(|at| meeting(edge(at), [p, p]) != Meeting::Apart)
}
