//! Repair against brute force.

mod check;

use check::check_repair;
use polyhew_repair::{FillRule, Limits, Options, OverLimit, RepairError, Resource, repair};
use polyhew_testkit::{grid_rings, is_valid};

/// Up to three rings of random points on a small grid.
fn scribble(random: &mut fastrand::Rng) -> (Vec<[f64; 2]>, Vec<u32>) {
    let (count, side) = (random.u32(..20), random.u8(2..9));
    let points =
        (0..count).map(|_| [random.u8(..side), random.u8(..side)].map(f64::from)).collect();
    let mut starts: Vec<_> = (0..random.u8(..3)).map(|_| random.u32(..=count)).collect();
    starts.sort();
    (points, starts)
}

#[test]
fn scribbles_and_nearly_valid_grids() {
    let mut random = fastrand::Rng::with_seed(1);
    for (points, starts) in
        (0..1_000).map(grid_rings).chain((0..3_000).map(|_| scribble(&mut random)))
    {
        check_repair(&points, &starts);
    }
}

#[test]
fn boxes_and_triangles_that_nest_touch_and_cross() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..3_000 {
        let (mut rings, side) = (Vec::<Vec<[f64; 2]>>::new(), random.u8(3..9));
        while rings.len() < 2 || (rings.len() < 6 && random.u8(..4) > 0) {
            let [a, b, c] = [(); 3].map(|()| [random.u8(..side), random.u8(..side)].map(f64::from));
            let mut ring = match random.u8(..8) {
                0 if !rings.is_empty() => rings[random.usize(..rings.len())].clone(),
                1 | 2 => vec![a, b, c],
                _ => vec![a, [b[0], a[1]], b, [a[0], b[1]]],
            };
            if random.bool() {
                ring.reverse();
            }
            rings.extend(is_valid(&ring, &[]).then_some(ring));
        }
        let starts = Vec::from_iter((1..rings.len()).map(|it| rings[..it].concat().len() as u32));
        check_repair(&rings.concat(), &starts);
    }
}

#[test]
fn the_default_takes_holes_for_holes_and_loses_no_ring() {
    let square =
        |x: f64, y: f64, side: f64| [[x, y], [x + side, y], [x + side, y + side], [x, y + side]];
    let area = |rings: &[[[f64; 2]; 4]]| {
        let starts = Vec::from_iter((1..rings.len() as u32).map(|ring| 4 * ring));
        let repaired = repair(&rings.concat(), &starts, Options::default()).unwrap();
        repaired.parts().iter().map(|part| part.polygon().area()).sum::<f64>()
    };
    let (shell, lake, island) = (square(0., 0., 10.), square(2., 2., 4.), square(3., 3., 1.));
    let (other_lake, bay, beside) = (square(4., 4., 4.), square(8., 0.5, 3.), square(20., 0., 2.));
    assert_eq!(area(&[shell, lake, other_lake]), 72.0);
    assert_eq!(area(&[shell, lake, lake, island]), 85.0);
    assert_eq!(area(&[shell, shell, lake]), 84.0);
    assert_eq!(area(&[shell, bay, lake, island, beside]), 100.0 - 6.0 - 16.0 + 1.0 + 4.0);
    assert_eq!(area(&[lake, other_lake, shell]), 72.0);
    assert_eq!(area(&[[[0.0; 2]; 4], shell, bay]), 94.0);
}

#[test]
fn scribbles_that_rounding_blurs() {
    let mut random = fastrand::Rng::with_seed(2);
    let maps = [
        (0.1, 0.0),
        (0.1, 1e3),
        (1.0, 4e15),
        (0.3, 1e14),
        (5e-324, 0.0),
        (1e-170, 0.0),
        (1e57, 0.0),
    ];
    for (scale, shift) in maps.into_iter().cycle().take(2_800) {
        let (mut points, starts) = scribble(&mut random);
        for value in points.as_flattened_mut() {
            *value = *value * scale + shift;
            *value = if random.u8(..6) == 0 { value.next_up() } else { *value };
        }
        check_repair(&points, &starts);
    }
}

#[test]
fn a_bundle_of_nearly_equal_edges_settles() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..20 {
        let mut jitter = |value: f64| value * (1.0 + f64::from(random.i8(-4..=4)) * f64::EPSILON);
        let ends = [[1.1, 1.3], [7.7, 3.9]].into_iter().cycle().take(40);
        check_repair(&ends.map(|end| end.map(&mut jitter)).collect::<Vec<_>>(), &[]);
    }
}

#[test]
fn edges_through_one_place_share_one_crossing() {
    let medians = [[0.0, 0.0], [1.0, 1.0], [1.0, 0.0], [-1.0, 1.0], [0.0, 1.0], [1.0, -1.0]];
    let repaired = repair(&medians, &[], FillRule::EvenOdd).unwrap();
    let near_centroid =
        repaired.added_points().into_iter().filter(|p| (p.x - 0.33).hypot(p.y - 0.33) < 0.1);
    assert_eq!(near_centroid.collect::<Vec<_>>(), [[1.0 / 3.0; 2].into()]);
}

#[test]
fn what_has_no_area_is_dropped() {
    let spiked = [[0.0, 0.0], [4.0, 0.0], [9.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 0.0]];
    let repaired = repair(&spiked, &[], FillRule::EvenOdd).unwrap();
    assert!(repaired.indices().eq([0, 1, 4]));
    assert!(repair(&spiked[..4], &[], FillRule::EvenOdd).unwrap().parts().is_empty());
    assert!(repair(&[], &[], FillRule::NonZero).unwrap().parts().is_empty());
}

#[test]
fn bad_coordinates_and_too_many_crossings_are_refused() {
    let bow_tie = [[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 2.0]];
    let limited = repair(
        &bow_tie,
        &[],
        Options::default().limits(Limits::DEFAULT.with(Resource::Crossings, 0)),
    );
    assert!(matches!(limited, Err(RepairError::OverLimit(OverLimit { limit: 0, .. }))));
    assert!(matches!(
        repair(&[[f64::NAN, 0.0]], &[], FillRule::EvenOdd),
        Err(RepairError::Malformed(_))
    ));
}
