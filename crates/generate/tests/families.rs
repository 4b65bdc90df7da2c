//! Every family keeps its promises, as judged by the test kit's exact checkers.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use polyhew_generate::{Family, Recipe};
use polyhew_testkit::{Meeting, is_valid, meeting, orientation};

type Point = [f64; 2];
type Ring = Vec<Point>;

/// The rings of a recipe for `n` vertices, checked for all that every family promises.
fn checked(recipe: Recipe, n: usize) -> Vec<Ring> {
    let polygon = recipe.generate().unwrap_or_else(|error| panic!("{recipe:?}: {error}"));
    let points = polygon.coordinates();
    assert_eq!(points.len(), n, "{recipe:?}");
    assert!(points.as_flattened().iter().all(|value| value.fract() == 0.0), "{recipe:?}");
    // The oracle is quadratic; larger polygons have only passed the product's own validation.
    assert!(n > 300 || is_valid(points, polygon.hole_starts()), "{recipe:?}");
    let rings: Vec<Ring> =
        polygon.rings().map(|ring| ring.iter().map(|&point| point.into()).collect()).collect();
    for (index, ring) in rings.iter().enumerate() {
        assert!(edges(ring).all(|[a, b]| a != b), "{recipe:?}");
        let cross = |[a, b]: [Point; 2]| a[0] as i128 * b[1] as i128 - a[1] as i128 * b[0] as i128;
        assert_eq!(edges(ring).map(cross).sum::<i128>() > 0, index == 0, "{recipe:?}");
    }
    rings
}

/// Shells of all small sizes and a few large ones, with several seeds each.
fn shells(family: Family) -> impl Iterator<Item = Ring> {
    let sizes = (family.min_vertices()..=40).chain([99, 100, 101, 2000]);
    let sizes = sizes.filter(move |n| family != Family::Rectilinear || n % 2 == 0);
    let shell = move |n, seed| checked(Recipe::new(family, n).seed(seed), n).remove(0);
    sizes.flat_map(move |n| (0..8).map(move |seed| shell(n, seed)))
}

fn edges(ring: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    (0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]])
}

/// The turn at each vertex: `Greater` is convex, `Equal` straight and `Less` reflex.
fn turns(ring: &[Point]) -> Vec<Ordering> {
    let n = ring.len();
    (0..n).map(|at| orientation(ring[(at + n - 1) % n], ring[at], ring[(at + 1) % n])).collect()
}

fn count_turns(ring: &[Point], way: Ordering) -> usize {
    turns(ring).into_iter().filter(|&turn| turn == way).count()
}

/// How often a cyclic sequence changes its value.
fn changes<T: PartialEq>(values: &[T]) -> usize {
    (0..values.len()).filter(|&at| values[at] != values[(at + 1) % values.len()]).count()
}

#[test]
fn seeds_give_different_polygons() {
    for &family in Family::ALL {
        let [one, other] =
            [1, u64::MAX].map(|seed| checked(Recipe::new(family, 50).seed(seed), 50));
        assert_ne!(one, other, "{family}");
    }
}

#[test]
fn convex_is_strictly_convex() {
    let large = checked(Recipe::new(Family::Convex, 100_000), 100_000);
    for ring in shells(Family::Convex).chain(large) {
        assert_eq!(count_turns(&ring, Greater), ring.len());
    }
}

#[test]
fn star_is_seen_whole_from_the_origin() {
    for ring in shells(Family::Star) {
        assert!(edges(&ring).all(|[a, b]| orientation(a, b, [0.0, 0.0]) == Greater));
        assert!(ring.len() < 1000 || count_turns(&ring, Less) > ring.len() / 3);
    }
}

#[test]
fn monotone_turns_back_only_at_its_ends() {
    for ring in shells(Family::Monotone) {
        let headings: Vec<_> = edges(&ring).map(|[a, b]| a[0].total_cmp(&b[0])).collect();
        assert!(!headings.contains(&Equal));
        assert_eq!(changes(&headings), 2);
    }
}

#[test]
fn spiral_has_one_reflex_chain_and_many_turns() {
    for ring in shells(Family::Spiral) {
        assert!(ring.len() / 2 <= count_turns(&ring, Less) + 2);
        assert!(changes(&turns(&ring)) <= 2);
        let above_axis: Vec<_> = ring.iter().map(|point| point[1] > 0.0).collect();
        assert!(ring.len() < 2000 || changes(&above_axis) / 4 >= 22);
    }
}

/// ⌊n / 3⌋ guards always suffice, so that many tips with disjoint views settle the number.
#[test]
fn no_guard_sees_two_tips_of_a_comb() {
    let height_at = |x: f64, [a, b]: [Point; 2]| a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0]);
    for ring in shells(Family::Comb) {
        let tips: Vec<_> = (1..ring.len() - 1)
            .filter(|&at| ring[at][0] > ring[at - 1][0].max(ring[at + 1][0]))
            .collect();
        assert_eq!(tips.len(), ring.len() / 3);
        let back = ring.iter().fold(0.0, |back, point| point[0].min(back));
        for pair in tips.windows(2) {
            let (below, above) = (pair[0], pair[1]);
            for x in [back, ring[below][0].min(ring[above][0])] {
                let top_of_view = height_at(x, [ring[below], ring[below + 1]]);
                assert!(top_of_view + 1.0 < height_at(x, [ring[above], ring[above - 1]]));
            }
        }
    }
}

#[test]
fn rectilinear_has_right_angles_and_is_no_histogram() {
    for ring in shells(Family::Rectilinear) {
        assert!(edges(&ring).all(|[a, b]| a[0] == b[0] || a[1] == b[1]));
        assert_eq!(count_turns(&ring, Equal), 0);
        for axis in [0, 1] {
            let headings = edges(&ring).map(|[a, b]| a[axis].total_cmp(&b[axis]));
            let headings: Vec<_> = headings.filter(|&heading| heading != Equal).collect();
            assert!(changes(&headings) > ring.len() / 20);
        }
    }
}

#[test]
fn auer_held_families_join_the_same_points_in_general_position() {
    for (mut split, mut untangled) in shells(Family::SpacePartition).zip(shells(Family::TwoOpt)) {
        for ring in [&mut split, &mut untangled] {
            ring.sort_by(|a, b| a[0].total_cmp(&b[0]));
        }
        assert_eq!(split, untangled);
        for c in 0..split.len().min(20) {
            let mut pairs = (0..c).flat_map(|b| (0..b).map(move |a| (a, b)));
            assert!(pairs.all(|(a, b)| orientation(split[a], split[b], split[c]) != Equal));
        }
    }
}

#[test]
fn every_allowed_hole_count_is_met() {
    for family in [Family::Grid, Family::Holes] {
        let least = family.min_vertices();
        let small = (least..=45).flat_map(|n| (0..=(n - least) / 3).map(move |holes| (n, holes)));
        for (n, holes) in small.chain([(300, 1), (300, 20), (9000, 1), (9000, 500), (9004, 3000)]) {
            for seed in 0..4 {
                let recipe = Recipe::new(family, n).holes(holes).seed(seed);
                assert_eq!(checked(recipe, n).len(), 1 + holes, "{recipe:?}");
            }
        }
    }
}

#[test]
fn holes_grow_in_number_by_default() {
    let holes = |n| checked(Recipe::new(Family::Holes, n), n).len() - 1;
    assert_eq!([4, 6, 7, 160, 16_000].map(holes), [0, 0, 1, 10, 1000]);
}

#[test]
fn grid_is_small_and_has_straight_vertices() {
    for ring in shells(Family::Grid) {
        let side = 3.0 * (ring.len() as f64).sqrt();
        assert!(ring.as_flattened().iter().all(|value| (0.0..=side).contains(value)));
        assert!(ring.len() < 99 || count_turns(&ring, Equal) > ring.len() / 10);
    }
}

#[test]
fn grid_rings_touch_in_every_way() {
    let rings = checked(Recipe::new(Family::Grid, 300).holes(40), 300);
    let (shell, holes) = rings.split_at(1);
    let at_vertex = |ring: &Ring, other: &Ring| ring.iter().any(|point| other.contains(point));
    let inside_edge = |ring: &Ring, other: &Ring| {
        let lies_on_other = |&p| edges(other).any(|edge| meeting([p, p], edge) != Meeting::Apart);
        ring.iter().any(|point| !other.contains(point) && lies_on_other(point))
    };
    for others in [shell, holes] {
        let pairs = || holes.iter().flat_map(|hole| others.iter().map(move |other| (hole, other)));
        assert!(pairs().any(|(hole, other)| hole != other && at_vertex(hole, other)));
        assert!(pairs().any(|(hole, other)| inside_edge(hole, other)));
    }
}

fn check_reflex_count(family: Family, n: usize, reflex: usize, seed: u64) {
    let recipe = Recipe::new(family, n).reflex(reflex).seed(seed);
    let ring = checked(recipe, n).remove(0);
    let counts = [Less, Greater].map(|way| count_turns(&ring, way));
    assert_eq!(counts, [reflex, n - reflex], "{recipe:?}");
}

#[test]
fn every_allowed_reflex_count_is_met() {
    for (n, seed) in (3..=40).flat_map(|n| (0..3).map(move |seed| (n, seed))) {
        for reflex in 0..=n - 3 {
            check_reflex_count(Family::ReflexChains, n, reflex, seed);
            if reflex <= n / 2 {
                check_reflex_count(Family::Notches, n, reflex, seed);
            }
        }
    }
}

#[test]
fn reflex_counts_survive_rounding_in_large_polygons() {
    check_reflex_count(Family::Notches, 1_000_000, 16, 0);
    check_reflex_count(Family::Notches, 50_000, 25_000, 0);
    for reflex in [16, 25_000, 49_997] {
        check_reflex_count(Family::ReflexChains, 50_000, reflex, 0);
    }
}

#[test]
fn most_vertices_of_reflex_chains_see_each_other() {
    for (n, reflex) in [(20, 4), (200, 16), (100, 50), (70, 60), (63, 60)] {
        let ring = checked(Recipe::new(Family::ReflexChains, n).reflex(reflex), n).remove(0);
        let turns = turns(&ring);
        let corners: Vec<_> = (0..n).filter(|&at| turns[at] == Less).collect();
        let sees = |from: usize, to: usize| {
            let [before, a, after, b] = [from + n - 1, from, from + 1, to].map(|at| ring[at % n]);
            let starts_inside =
                orientation(before, a, b).is_gt() || orientation(a, after, b).is_gt();
            starts_inside && edges(&ring).all(|edge| meeting([a, b], edge) != Meeting::Cross)
        };
        let seen_from =
            |at: usize| corners[..at].iter().filter(|&&to| sees(corners[at], to)).count();
        let (seen, pairs) = ((0..reflex).map(seen_from).sum::<usize>(), reflex * (reflex - 1) / 2);
        assert!(2 * seen > pairs, "{seen} of {pairs} pairs with n = {n}");
    }
}
