//! Maps: neighbours, overlaps and lines.

use polyhew_polygon::{
    Keep, MultiPolygon, Point, Polygon, nearby_groups, neighbour_groups, simplify,
    simplify_together, trace,
};
use polyhew_testkit::region::probes;
use polyhew_testkit::{brick_fields, grid_rings};

use crate::check::check_simplify;
use crate::{MAPS, Map};

const NO_LINES: &[&[Point]] = &[];

fn polygon(ring: impl IntoIterator<Item = [f64; 2]>) -> Polygon {
    Polygon::from_rings([ring]).unwrap()
}

fn bricks(seed: u64, map: Map) -> Vec<Polygon> {
    brick_fields(seed).into_iter().map(|ring| polygon(ring.into_iter().map(map))).collect()
}

/// The black and the white cells of a random grid, which share all their inner borders.
fn two_colours(seed: u64, side: usize) -> Vec<Polygon> {
    let mut random = fastrand::Rng::with_seed(seed);
    let cells = Vec::from_iter((0..side * side).map(|_| random.u8(..) < 170));
    let colour = |wanted| trace(side, side, |x, y| cells[y * side + x] == wanted).unwrap();
    [true, false].into_iter().flat_map(colour).collect()
}

fn noisy_circle(seed: u64, [x, y]: [f64; 2]) -> Polygon {
    let mut random = fastrand::Rng::with_seed(seed);
    polygon((0..200).map(|step| {
        let (angle, radius) = (f64::from(step) * 0.0314, 10.0 + 0.3 * random.f64());
        [x + radius * angle.cos(), y + radius * angle.sin()]
    }))
}

fn keep(seed: u64) -> Keep {
    Keep::ALL[seed as usize % 3]
}

#[test]
fn neighbours_keep_their_common_borders_also_a_second_time() {
    for seed in 0..60 {
        let distance = [0.5, 0.75, 1.5, 9.0][seed as usize % 4];
        let once = check_simplify(&two_colours(seed, 7), &[], distance, keep(seed));
        let again = Vec::from_iter(once.shapes.into_iter().flatten());
        check_simplify(&again, &[], 2.0 * distance, Keep::Near);
    }
}

#[test]
fn no_gap_opens_at_t_junctions_even_if_they_are_rounded() {
    for (seed, (map, scale)) in (0..120).zip(MAPS.into_iter().cycle()) {
        let (fields, distance) = (bricks(seed, map), [1.0, 2.5][seed as usize % 2] * scale);
        let shapes = check_simplify(&fields, &[], distance, keep(seed)).shapes;
        // Only the outline can move, and the borders of rows meet it at vertices that stay.
        for point in probes(&[[3.0, 3.0], [21.0, 21.0]], 300).into_iter().map(map) {
            assert_eq!(shapes.iter().filter(|it| it.contains(point)).count(), 1, "{seed}");
        }
    }
}

#[test]
fn a_border_is_simplified_where_only_one_side_has_a_vertex_and_despite_an_overlap() {
    let west = [[0, 0], [20, 0], [22, 10], [20, 20], [20, 30], [25, 35], [0, 35]];
    let east = [[40, 0], [40, 34], [23, 34], [20, 30], [20, 20], [21, 15], [22, 10], [20, 0]];
    let fields = [Polygon::from_rings([west]).unwrap(), Polygon::from_rings([east]).unwrap()];
    let shapes = check_simplify(&fields, &[], 2.0, Keep::Near).shapes;
    for shape in shapes {
        assert!(
            shape.points().filter(|it| it.x > 19.0 && it.x < 23.0).all(|it| it.y % 30.0 == 0.0)
        );
    }
}

#[test]
fn no_gap_opens_where_three_fields_meet() {
    let rings = [
        [[0, 0], [1, 0], [90, 40], [0, 90], [-40, 90], [0, 1]],
        [[0, 0], [0, 1], [-40, 90], [-90, 0], [-50, -90], [-1, -1]],
        [[0, 0], [-1, -1], [-50, -90], [90, -90], [90, 40], [1, 0]],
    ];
    let fields = MultiPolygon::new(rings.map(|ring| Polygon::from_rings([ring]).unwrap())).unwrap();
    let simplified = simplify(&fields, 2.0).unwrap();
    assert_eq!((simplified.area(), simplified.points().count()), (fields.area(), 12));
    let given = Vec::from_iter(fields.points());
    assert!(simplified.indices().map(|index| given[index as usize]).eq(simplified.points()));
    assert_eq!(simplified.origin(12).map(|it| (it.polygon, it.vertex)), Some((2, 0)));
}

#[test]
fn polygons_and_lines_at_random_on_a_small_grid() {
    for (seed, (map, scale)) in (0..1000).zip(MAPS.into_iter().cycle()) {
        let mut random = fastrand::Rng::with_seed(seed);
        let some = |(points, holes): (Vec<[f64; 2]>, Vec<u32>)| {
            let [dx, dy] = [(); 2].map(|()| f64::from(random.u8(..5)));
            Polygon::new(
                &Vec::from_iter(points.iter().map(|it| map([it[0] + dx, it[1] + dy]))),
                &holes,
            )
            .ok()
        };
        let polygons = Vec::from_iter((100 * seed..).map(grid_rings).filter_map(some).take(3));
        let mut walk = |_| {
            let mut at = [(); 2].map(|()| random.i8(0..8));
            let mut line = Vec::from_iter((0..random.usize(..9)).map(|_| {
                at = at.map(|value| value + random.i8(-2..=2));
                map(at.map(f64::from))
            }));
            line.extend(line.first().copied().filter(|_| random.u8(..3) == 0));
            line
        };
        let mut lines = Vec::from_iter((0..seed % 4).map(&mut walk));
        if seed % 7 == 0 {
            lines.push(polygons[0].coordinates().iter().rev().take(5).copied().collect());
        }
        println!("seed {seed}");
        check_simplify(&polygons, &lines, [1.0, 2.5, 99.0][random.usize(..3)] * scale, keep(seed));
    }
}

#[test]
fn overlapping_shapes_come_out_as_they_do_alone() {
    let blob = trace(60, 60, |x, y| (x as f64 - 30.0).hypot(y as f64 - 30.0) < 25.0).unwrap();
    let shifted = blob[0].transform(|it| [it.x + 1.0, it.y]).unwrap();
    let pair = vec![noisy_circle(0, [0.0; 2]), noisy_circle(0, [0.01, 0.02])];
    let pile = Vec::from_iter((0..99).map(|seed| noisy_circle(seed, [0.0; 2])));
    for shapes in [pair, pile, vec![blob[0].clone(), shifted]] {
        let together = simplify_together(&shapes, NO_LINES, 0.8).unwrap().shapes;
        assert!(shapes.iter().map(|it| simplify(it, 0.8).unwrap()).eq(together));
    }

    let (mut map, over) = (bricks(1, |it| it), noisy_circle(1, [12.0; 2]));
    let mut apart = simplify_together(&map, NO_LINES, 1.5).unwrap().shapes;
    apart.push(simplify(&over, 1.5).unwrap());
    map.push(over);
    assert_eq!(simplify_together(&map, NO_LINES, 1.5).unwrap().shapes, apart);
}

#[test]
fn copies_and_a_state_over_its_counties_stay_consistent() {
    for seed in 0..20 {
        let mut random = fastrand::Rng::with_seed(seed);
        let cells = Vec::from_iter((0..49).map(|_| random.u8(..5)));
        let of = |kinds: &[u8]| trace(7, 7, |x, y| kinds.contains(&cells[y * 7 + x])).unwrap();
        let kinds: [&[u8]; 5] = [&[0, 1, 2, 3], &[0, 1, 2], &[3], &[4], &[4]];
        check_simplify(&Vec::from_iter(kinds.into_iter().flat_map(of)), &[], 1.5, keep(seed));
    }
}

#[test]
fn maps_in_a_pile_keep_their_borders() {
    let pair = |step: i32| {
        let at = |[x, y]: [i32; 2]| [f64::from(x) + f64::from(step) / 64.0, f64::from(y)];
        let west = [[0, 0], [20, 0], [21, 1], [20, 20], [0, 20]];
        [west, [[40, 0], [40, 20], [20, 20], [21, 1], [20, 0]]].map(|ring| polygon(ring.map(at)))
    };
    let pile = Vec::from_iter((0..40).flat_map(pair));
    let pairs = Vec::from_iter((0..40).map(|at| vec![2 * at, 2 * at + 1]));
    assert_eq!(nearby_groups(&pile, NO_LINES), pairs);
    assert_eq!(neighbour_groups(&pile), pairs);
}

#[test]
fn boxes_that_meet_are_in_one_group() {
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(seed);
        let boxes = Vec::from_iter((0..16).map(|_| {
            let [x, y, width, height] = [0..30, 0..30, 1..9, 1..9].map(|range| random.i32(range));
            Polygon::rectangle([x, y], [x + width, y + height]).unwrap()
        }));
        let groups = nearby_groups(&boxes, NO_LINES);
        let group = |member: usize| groups.iter().position(|it| it.contains(&member)).unwrap();
        for (a, b) in (0..16).flat_map(|a| (0..a).map(move |b| (a, b))) {
            assert!(!boxes[a].bounds().meets(boxes[b].bounds()) || group(a) == group(b));
        }
    }
}

#[test]
fn crossing_lines_do_not_hinder_each_other_and_bad_ones_stay() {
    let wave = |step: i32| [f64::from(step - 20), 0.3 + f64::from(step % 2) / 4.0];
    let [across, down] = [|[x, y]: [f64; 2]| [x, y], |[x, y]: [f64; 2]| [y, x]]
        .map(|turn| Vec::from_iter((0..41).map(wave).map(turn).map(Point::from)));
    let bad = Vec::from([0.0, 1.0, f64::NAN, 3.0, 1e99].map(|x| Point::new(x, 0.0)));
    let shapes = [noisy_circle(0, [0.0; 2])];
    let lines = simplify_together(&shapes, &[across, bad, down, Vec::new()], 1.0).unwrap().lines;
    assert_eq!(lines, [&[0, 40][..], &[0, 1, 2, 3, 4], &[0, 40], &[]]);
}
