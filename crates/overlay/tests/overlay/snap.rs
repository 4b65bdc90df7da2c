use fastrand::Rng;
use polyhew_overlay::{Operation, OverlayError, Polygon, overlay, snap, union};

use crate::checks::check_snap;
use crate::inputs::{operand, rotated};

fn rectangle(
    [left, bottom, right, top]: [f64; 4],
    map: impl FnMut([f64; 2]) -> [f64; 2],
) -> Polygon {
    Polygon::from_rings([[[left, bottom], [right, bottom], [right, top], [left, top]].map(map)])
        .unwrap()
}

/// How many holes each part has.
fn topology(polygons: &[Polygon]) -> Vec<usize> {
    let mut holes = Vec::from_iter(polygons.iter().map(|polygon| polygon.hole_starts().len()));
    holes.sort_unstable();
    holes
}

fn merged(polygons: &[Vec<Polygon>]) -> Vec<Polygon> {
    union(polygons.iter().flatten()).unwrap().into_polygons()
}

#[test]
fn nothing_moves_too_far_however_large_the_distance() {
    let random = &mut Rng::with_seed(1);
    for round in 0..600 {
        let polygons = operand(random, rotated([0.0, 0.4][round % 2]));
        check_snap(&polygons, [0.0, 1e-9, 0.3, 0.8, 1.0, 1.5, 2.5][round % 7]);
    }
}

#[test]
fn a_room_and_its_corridor_hold_together_at_every_angle() {
    for degrees in 1..90 {
        let map = rotated(f64::from(degrees).to_radians());
        let rooms = [[0.0, 0.0, 10.0, 10.0], [10.0, 3.0, 20.0, 5.0]].map(|it| rectangle(it, &map));
        assert_eq!(topology(&merged(&check_snap(&rooms, 1e-9))), [0], "{degrees}");
    }
}

#[test]
fn shaken_rooms_and_obstacles_meet_as_they_did() {
    let random = &mut Rng::with_seed(2);
    for _ in 0..300 {
        // Stripes of rooms, so that they meet but do not cross.
        let mut boxes = Vec::new();
        for [y, x] in (0..12).map(|at| [at / 3, at % 3 * 3].map(f64::from)) {
            let [from, to] = [random.u8(..2), random.u8(2..4)].map(f64::from);
            boxes.push([x + from, y, x + to, y + 1.0]);
        }
        let turn = rotated(random.f64());
        let mut shake = |point| turn(point).map(|value| value + 0.007 * random.f64());
        let shaken = Vec::from_iter(boxes.iter().map(|&it| rectangle(it, &mut shake)));
        let exact = Vec::from_iter(boxes.iter().map(|&it| rectangle(it, |point| point)));
        let snapped = check_snap(&shaken, 0.01);
        assert_eq!(topology(&merged(&snapped)), topology(&merged(std::slice::from_ref(&exact))));
        let floor = rectangle([-20.0, -20.0, 20.0, 20.0], |point| point);
        let [found, right] = [&snapped.concat(), &exact].map(|obstacles| {
            overlay([&floor], obstacles, Operation::Difference).unwrap().into_polygons()
        });
        assert_eq!(topology(&found), topology(&right));
    }
}

#[test]
fn a_gap_between_densely_sampled_curves_closes() {
    for (gap, samples) in [(0.001, 300), (0.05, 37), (0.05, 300), (0.08, 61), (0.08, 700)] {
        let side = |samples: u32, lift: f64, far: f64| {
            let point = |at: u32| f64::from(at) / f64::from(samples) * 6.0;
            let curve = (0..=samples).map(point).map(|x| [x, x.sin() + lift]);
            Polygon::from_rings([curve.chain([[6.0, far], [0.0, far]])]).unwrap()
        };
        let fields = [side(samples, 0.0, -3.0), side(samples * 3 / 2, gap, 3.0)];
        assert_eq!(topology(&merged(&check_snap(&fields, 0.1))), [0], "{gap} {samples}");
    }
}

#[test]
fn a_sliver_goes_and_what_is_apart_stays() {
    let polygons =
        [[0.0, 0.0, 5.0, 0.01], [0.0, 1.0, 5.0, 2.0]].map(|it| rectangle(it, |point| point));
    let [sliver, other] = snap(&polygons, 0.1).unwrap().try_into().unwrap();
    assert_eq!((sliver.len(), other), (0, polygons[1].clone().into()));
    assert_eq!(snap(&polygons, -1.0), Err(OverlayError::BadDistance(-1.0)));
}
