//! The predicates against integer arithmetic, on grids that are scaled and nudged by ulps.

use std::array::from_fn;

use polyhew_predicates::internal::{OrientationFilter, in_capsule};
use polyhew_predicates::{
    Bounds, Containment, Point, SegmentRelation, in_circle, orientation, segment_relation,
};
use polyhew_testkit::{self as oracle, Meeting};

/// Nearly degenerate points. Some cases mix magnitudes, so that differences round.
fn awkward_points(seed: u64) -> [[f64; 2]; 4] {
    const SCALES: [f64; 9] = [1.0, 0.1, 5e-324, 1e-300, 1e-160, 1e-80, 1e-59, 1e8, 1e59];
    let mut random = fastrand::Rng::with_seed(seed);
    let scales: [f64; 2] = from_fn(|_| SCALES[random.usize(..SCALES.len())]);
    let (is_mixed, nudges) = (random.u8(..4) == 0, random.bool());
    from_fn(|_| {
        from_fn(|_| {
            let value =
                f64::from(random.i8(-2..=2)) * scales[usize::from(is_mixed && random.bool())];
            match random.u8(..6) {
                0 if nudges => value.next_up(),
                1 if nudges => value.next_down(),
                _ => value,
            }
        })
    })
}

#[test]
fn orientation_is_exact() {
    for [a, b, c, _] in (0..30_000).map(awkward_points) {
        let expected = oracle::orientation(a, b, c) as i8;
        let points @ [a, b, c] = [a, b, c].map(Point::from);
        let filter = OrientationFilter::new(Bounds::of(points));
        assert_eq!(orientation(a, b, c) as i8, expected, "{points:?}");
        assert_eq!(filter.orientation(a, b, c) as i8, expected, "{points:?}");
        assert_eq!(filter.sign(a, b, c).partial_cmp(&0.0), Some(expected.cmp(&0)), "{points:?}");
    }
}

#[test]
fn in_circle_is_exact() {
    for points @ [a, b, c, d] in (0..20_000).map(awkward_points) {
        let answers = [Containment::Outside, Containment::Boundary, Containment::Inside];
        let expected = answers[(oracle::in_circle(a, b, c, d) as i8 + 1) as usize];
        assert_eq!(in_circle(a.into(), b.into(), c.into(), d.into()), expected, "{points:?}");
    }
}

#[test]
fn in_capsule_is_exact() {
    for points @ [a, b, c, [radius, _]] in (0..20_000).map(awkward_points) {
        let found = in_capsule([a.into(), b.into()], radius.abs(), c.into());
        assert_eq!(found, oracle::is_within(c, [a, b], radius.abs()), "{points:?}");
    }
}

#[test]
fn segment_relations_are_exact() {
    for points @ [a, b, c, d] in (0..20_000).map(awkward_points) {
        if a == b || c == d {
            continue;
        }
        let expected = match oracle::meeting([a, b], [c, d]) {
            Meeting::Apart => SegmentRelation::Disjoint,
            Meeting::Touch(_) => SegmentRelation::Touching,
            Meeting::Cross => SegmentRelation::Crossing,
            Meeting::Overlap => SegmentRelation::Overlapping,
        };
        let [first, second] = [[a, b], [c, d]].map(|ends| ends.map(Point::from));
        assert_eq!(segment_relation(first, second), expected, "{points:?}");
    }
}

#[test]
fn sort_keys_agree_with_precedes() {
    for [a, b, ..] in (0..5_000).map(|seed| awkward_points(seed).map(Point::from)) {
        assert_eq!(a.lexicographic(b).is_lt(), a.precedes(b), "{a} {b}");
    }
    assert!(Point::new(-0.0, 0.0).lexicographic(Point::new(0.0, -0.0)).is_eq());
}
