//! Simplifying polygons, alone and together.

mod check;
mod together;

use std::slice::from_ref;

use polyhew_polygon::{Keep, Polygon, SimplifyOptions, simplify};
use polyhew_testkit::{chain_ring, grid_rings, orientation};

use self::check::check_simplify;

type Map = fn([f64; 2]) -> [f64; 2];

/// Maps that keep or just miss degeneracies, each with the factor by which it scales.
const MAPS: [(Map, f64); 5] = [
    (|point| point, 1.0),
    (|point| point.map(|value| value * 0.1 + 0.7), 0.1),
    (|[x, y]| [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y], 1.0),
    (|point| point.map(|value| value * 1e-300), 1e-300),
    (|point| point.map(|value| value * 1e55), 1e55),
];

#[test]
fn small_grids_with_touching_rings() {
    let inputs = (0..2500).map(grid_rings).chain((0..100).map(|it| (chain_ring(it), Vec::new())));
    for ((points, hole_starts), (map, scale)) in inputs.zip(MAPS.into_iter().cycle()) {
        let points = Vec::from_iter(points.into_iter().map(map));
        for polygon in Polygon::new(&points[..], &hole_starts[..]).iter() {
            for distance in [0.0, 1.0, 2.5, 100.0] {
                check_simplify(from_ref(polygon), &[], distance * scale, Keep::Near);
            }
            for (distance, keep) in
                [(1.5, Keep::Inside), (1.5, Keep::Outside), (99.0, Keep::Inside)]
            {
                check_simplify(from_ref(polygon), &[], distance * scale, keep);
            }
        }
    }
}

#[test]
fn a_distance_of_zero_drops_just_the_straight_vertices() {
    for ring in (0..100).map(chain_ring) {
        let polygon = Polygon::from_rings([ring.clone()]).unwrap();
        let kept = simplify(&polygon, 0.0).unwrap().into_polygons().remove(0);
        assert_eq!(kept.area(), polygon.area());
        let points = kept.coordinates();
        let at = |place: usize| points[place % points.len()];
        assert!((0..points.len()).all(|it| orientation(at(it), at(it + 1), at(it + 2)).is_ne()));
    }
}

#[test]
fn a_circle_takes_about_the_fewest_vertices() {
    let angles = (0..1000).map(|step| f64::from(step) * std::f64::consts::TAU / 1000.0);
    let circle = Polygon::from_rings([angles.map(|angle| [angle.cos(), angle.sin()])]).unwrap();
    // A chord of 1/17 of the circle is 0.01703 from it, and Douglas and Peucker take 32.
    let count = check_simplify(&[circle], &[], 0.018, Keep::Near).shapes[0].points().count();
    assert!((17..=19).contains(&count), "{count}");
}

#[test]
fn a_traced_disk_loses_most_vertices_to_either_side() {
    let is_in = |x: usize, y: usize| (x as f64 - 50.0).hypot(y as f64 - 50.0) < 45.0;
    let disk = polyhew_polygon::trace(100, 100, is_in).unwrap();
    for keep in [Keep::Inside, Keep::Outside] {
        let count = simplify(&disk, SimplifyOptions::new(2.0).keep(keep)).unwrap().points().count();
        assert!(count < disk.points().count() / 4, "{count} to keep {keep}");
    }
}

/// Each chevron's tip pokes through the shortcut of the next, but only once it is kept itself.
#[test]
fn a_chain_reaction_ends() {
    let chevron = |level: i32| {
        let y = 4 * level;
        Polygon::from_rings([[
            [0, y],
            [500, y + 10],
            [1000, y],
            [1000, y + 2],
            [500, y + 12],
            [0, y + 2],
        ]])
    };
    let mut stack = Vec::from_iter((0..50).map(|level| chevron(level).unwrap()));
    stack.push(Polygon::from_rings([[[490, -20], [510, -20], [500, 5]]]).unwrap());
    check_simplify(&stack, &[], 11.0, Keep::Near);
}

#[test]
fn a_bad_distance_is_refused() {
    let triangle = Polygon::from_rings([[[0, 0], [1, 0], [0, 1]]]).unwrap();
    for distance in [-1.0, f64::NAN, f64::INFINITY, 2e60] {
        assert!(simplify(&triangle, distance).is_err());
    }
}
