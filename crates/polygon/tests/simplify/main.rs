//! Simplifying polygons, alone and together.

mod check;

use std::slice::from_ref;

use polyhew_polygon::{Polygon, simplify, trace};
use polyhew_testkit::{Meeting, chain_ring, grid_rings, meeting, orientation};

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
                check_simplify(from_ref(polygon), distance * scale);
            }
        }
    }
}

/// The black and the white cells of a random grid, which share all their inner borders.
fn two_colours(seed: u64, side: usize) -> Vec<Polygon> {
    let mut random = fastrand::Rng::with_seed(seed);
    let cells = Vec::from_iter((0..side * side).map(|_| random.u8(..) < 170));
    let colour = |wanted| trace(side, side, |x, y| cells[y * side + x] == wanted).unwrap();
    [true, false].into_iter().flat_map(colour).collect()
}

#[test]
fn neighbours_keep_their_common_borders() {
    for seed in 0..60 {
        let fields = two_colours(seed, 7);
        let results = check_simplify(&fields, [0.5, 0.75, 1.5][seed as usize % 3]);
        // An edge that is not matched by its reverse lies on the rim of the whole.
        let mut edges = Vec::new();
        for polygon in results.iter().map(|result| result.polygon()) {
            for ring in polygon.boundaries() {
                let ring = Vec::from_iter(ring.map(|index| polygon.coordinates()[index as usize]));
                edges.extend((0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]]));
            }
        }
        let is_on_rim = |point: [f64; 2]| point.iter().any(|value| value % 7.0 == 0.0);
        let is_along = |edge: [[f64; 2]; 2], &other: &[[f64; 2]; 2]| {
            other != edge && meeting(edge, other) == Meeting::Overlap
        };
        for &edge in edges.iter().filter(|edge| !edge.iter().all(|&end| is_on_rim(end))) {
            assert!(edges.iter().any(|other| is_along(edge, other)), "{seed}: a gap at {edge:?}");
        }
    }
}

#[test]
fn no_gap_opens_where_three_fields_meet() {
    let rings = [
        [[0, 0], [1, 0], [90, 40], [0, 90], [-40, 90], [0, 1]],
        [[0, 0], [0, 1], [-40, 90], [-90, 0], [-50, -90], [-1, -1]],
        [[0, 0], [-1, -1], [-50, -90], [90, -90], [90, 40], [1, 0]],
    ];
    let fields = rings.map(|ring| Polygon::from_rings([ring]).unwrap());
    let area: f64 = check_simplify(&fields, 2.0).iter().map(|it| it.polygon().area()).sum();
    assert_eq!(area, fields.iter().map(Polygon::area).sum());
}

#[test]
fn a_distance_of_zero_drops_just_the_straight_vertices() {
    for ring in (0..100).map(chain_ring) {
        let polygon = Polygon::from_rings([ring.clone()]).unwrap();
        let kept = simplify(&polygon, 0.0).unwrap().into_polygon();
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
    let count = check_simplify(&[circle], 0.018)[0].indices().len();
    assert!((17..=19).contains(&count), "{count}");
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
    check_simplify(&stack, 11.0);
}

#[test]
fn a_bad_distance_is_refused() {
    let triangle = Polygon::from_rings([[[0, 0], [1, 0], [0, 1]]]).unwrap();
    for distance in [-1.0, f64::NAN, f64::INFINITY, 2e60] {
        assert!(simplify(&triangle, distance).is_err());
    }
}
