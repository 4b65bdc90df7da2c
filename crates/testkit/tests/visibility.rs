//! The oracles of sight, distance and coverage, on known answers and against each other.

use polyhew_testkit::*;

type Point = [f64; 2];

/// A square room with a triangular hole that stands on its tip in the middle of the floor.
const TOUCHING: [Point; 7] = [[0., 0.], [8., 0.], [8., 8.], [0., 8.], [4., 0.], [7., 4.], [1., 4.]];
const ELL: [Point; 6] = [[0., 0.], [4., 0.], [4., 2.], [2., 2.], [2., 4.], [0., 4.]];

#[test]
fn sight_grazes_corners_but_does_not_pass_a_touch() {
    let ell = Room::new(&ELL, &[]);
    assert!(ell.sees([4., 0.], [0., 4.]) && ell.sees([4., 2.], [0., 2.]));
    assert!(!ell.sees([4., 2.], [2., 4.]) && !ell.sees([3., 2.], [2., 3.]));
    assert!(!ell.sees([4., 5e-324], [0., 4.]));

    let touching = Room::new(&TOUCHING, &[4]);
    assert!(!touching.sees([1., 0.], [7., 0.]));
    assert_eq!(touching.visible_vertices([4., 0.]), [[8., 0.], [7., 4.], [1., 4.], [0., 0.]]);
}

#[test]
fn rays_stop_where_sight_ends() {
    let ell = Room::new(&ELL, &[]);
    assert_eq!(ell.shoot([4., 2.], [3., 2.]).point, [0., 2.]);
    assert_eq!(ell.shoot([0., 0.], [1., 1.]).point, [2., 2.]);
    assert_eq!(ell.shoot([1., 0.], [1., -1.]).point, [1., 0.]);
    assert_eq!(ell.shoot([0., 0.], [4., 1.]).walls, [[[4., 0.], [4., 2.]]]);

    let touching = Room::new(&TOUCHING, &[4]);
    assert_eq!(touching.shoot([1., 0.], [2., 0.]).point, [4., 0.]);
    assert_eq!(touching.shoot([4., 0.], [5., 0.]).point, [8., 0.]);
}

#[test]
fn regions_have_the_known_areas() {
    let ell = Room::new(&ELL, &[]);
    assert_eq!([[0., 0.], [4., 0.], [4., 2.]].map(|from| ell.visible_area(from)), [12., 10., 8.]);
    let two_wedges = Room::new(&TOUCHING, &[4]).visible_area([4., 0.]);
    assert!((two_wedges - 64. / 3.).abs() < 1e-12, "{two_wedges}");
}

#[test]
fn paths_go_around_a_touching_hole() {
    let geodesics = Geodesics::new(&Room::new(&TOUCHING, &[4]));
    assert_eq!(geodesics.distances([1., 0.], &[[1., 0.], [4., 0.], [7., 0.]]), [0., 3., 14.]);
    assert_eq!(Geodesics::new(&Room::new(&ELL, &[])).diameter(), 2. * 8f64.sqrt());
}

#[test]
fn guards_must_see_a_sliver_far_from_every_wall() {
    for unit in [1.0, 2f64.powi(-600), 2f64.powi(190)] {
        // The tips see all walls, and the edges of their views meet at (4, 4).
        let pinwheel = [[0., 0.], [-4., -4.], [12., 0.], [20., -4.], [0., 12.], [-4., 20.]];
        let mut pinwheel = pinwheel.map(|point: Point| point.map(|value| value * unit));
        assert_eq!(check_guards(&pinwheel, &[], &[1, 3, 5]), Ok(()));
        pinwheel[1][1] = pinwheel[1][1].next_up();
        assert!(check_guards(&pinwheel, &[], &[1, 3, 5]).is_err());
    }
}

#[test]
fn guards_must_see_a_sliver_along_a_wall() {
    let mut ell = ELL;
    ell[1] = [2., 0.];
    assert_eq!(check_guards(&ell, &[], &[1]), Ok(()));
    ell[1][0] = 2f64.next_up();
    assert!(check_guards(&ell, &[], &[1]).is_err());
    assert!(check_guards(&ELL, &[], &[]).is_err() && check_guards(&ELL, &[], &[0, 6]).is_err());
}

#[test]
fn coverage_agrees_with_sight_of_sample_points() {
    let (mut accepted, mut refuted, mut unconfirmed) = (0, 0, 0);
    for seed in 0..400 {
        let (points, starts) = grid_rings(seed);
        if !is_valid(&points, &starts) {
            continue;
        }
        let room = Room::new(&points, &starts);
        let mut rng = fastrand::Rng::with_seed(seed);
        let guards: Vec<u32> = (0..points.len() as u32).filter(|_| rng.u32(0..3) == 0).collect();
        let is_seen = |point| guards.iter().any(|&guard| room.sees(points[guard as usize], point));
        let mut samples = (0..20_000).map(|_| {
            // Between three vertices, so that narrow corners get their share.
            let [a, b, c] = [(); 3].map(|_| points[rng.usize(0..points.len())]);
            let [s, t] = [(); 2].map(|_| rng.f64().powi(2));
            [0, 1].map(|axis| a[axis] + s * (b[axis] - a[axis]) + t * (c[axis] - a[axis]) + 1e-7)
        });
        let is_dark = |point| covers(&points, &starts, point) && !is_seen(point);
        if check_guards(&points, &starts, &guards).is_ok() {
            assert!(!samples.take(1000).any(is_dark), "seed {seed}");
            accepted += 1;
        } else if samples.any(is_dark) {
            refuted += 1;
        } else {
            unconfirmed += 1;
        }
    }
    assert!(
        accepted > 40 && refuted > 40 && unconfirmed == 0,
        "{accepted} {refuted} {unconfirmed}"
    );
}
