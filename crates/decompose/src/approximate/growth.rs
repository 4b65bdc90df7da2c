//! Growing a convex ring until it is fit.
//!
//! Each step adds points outside the ring and takes the hull, so nothing is ever uncovered:
//!
//! ```text
//!   Extend both neighbours      Lay a line across          Push a corner out,
//!   over an edge                a flat corner              or an edge's ends apart
//!          +                    +╌╌╌╌●╌╌╌╌+                     +
//!         ●─●                   ●─‾‾   ‾‾─●                ●─‾‾‾●‾‾‾─●
//!        ╱   ╲                  │         │                │         │
//! ```

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::Point;
use polyhew_predicates::internal::Vector;

use super::convex::{along, area, edges, hull, leftness, length, run};
use super::rule::{Defect, Rule};
use super::surroundings::Surroundings;

/// A ring may take this many steps more than it has faults, as mending one can make another.
const SPARE_STEPS: usize = 4;
/// How many steps it tries for each that it takes.
const MOST_TRIES: usize = 6;
/// With more faults than this, a test for each step costs more than to search twice.
const FEW_FAULTS: usize = 8;

/// A fit ring around `ring` that is within reach, if this greedy search finds one.
pub(super) fn grow(
    ring: Vec<Point>,
    rule: Rule,
    surroundings: &Surroundings,
) -> Option<Vec<Point>> {
    let allows = |ring: &[Point]| surroundings.allows(ring);
    let hopes = |ring: &[Point]| {
        surroundings.count_piece(ring);
        true
    };
    // Rings only grow, so if the last is allowed, all on the way would have been.
    let hopeful = (ring.len() > 3 && rule.faults(&ring) > FEW_FAULTS)
        .then(|| search(ring.clone(), rule, &hopes));
    hopeful.flatten().filter(|it| allows(it)).or_else(|| search(ring, rule, &allows))
}

fn search(
    mut ring: Vec<Point>,
    rule: Rule,
    allows: &dyn Fn(&[Point]) -> bool,
) -> Option<Vec<Point>> {
    if ring.len() < 3 {
        return None;
    }
    let mut faults = rule.faults(&ring);
    // Growth into a neighbour is within reach, but an engine would weigh the overlap twice.
    let perimeter: f64 = edges(&ring).map(length).sum();
    let most_area = area(&ring) + (perimeter + 2.0 * rule.deviation) * rule.deviation;
    for _ in 0..faults + SPARE_STEPS {
        if faults == 0 {
            break;
        }
        let measured = steps(&ring, rule).into_iter().map(|grown| (area(&grown), grown));
        let small = measured.filter(|(area, _)| *area <= most_area);
        let mut options = Vec::from_iter(small.map(|(area, it)| (rule.faults(&it), area, it)));
        // Any step that mends something comes before any that does not.
        options.sort_by(|a, b| (a.0 >= faults).cmp(&(b.0 >= faults)).then(a.1.total_cmp(&b.1)));
        (faults, _, ring) = options.into_iter().take(MOST_TRIES).find(|it| allows(&it.2))?;
    }
    (faults == 0).then_some(ring)
}

/// The rings that one step against the first fault can give.
fn steps(ring: &[Point], rule: Rule) -> Vec<Vec<Point>> {
    let before = |place: usize| place + ring.len() - 1;
    let mut steps = match rule.defects(ring).next() {
        None => Vec::from_iter((0..ring.len()).map(|first| extend_over(ring, first))),
        Some(Defect::ShortEdge(first)) => {
            let mut steps = Vec::from_iter(SHARES.map(|it| lengthen(ring, first, it, rule)));
            steps.extend([before(first), first, first + 1].map(|it| extend_over(ring, it)));
            steps
        }
        Some(Defect::FlatCorner(first)) => vec![
            extend_over(ring, first),
            extend_over(ring, first + 1),
            lay_across(ring, first),
            push_out(ring, first, rule),
        ],
    };
    if ring.len() <= 4 && rule.max_vertices >= 4 {
        let longest = longest_edge(ring);
        steps.extend(SHARES.map(|share| Some(rectangle(ring, longest, share, rule).to_vec())));
    }
    steps.into_iter().flatten().filter(|grown| grown.len() >= 3).collect()
}

/// How growth may be shared between two sides: the nearer polygon may be on either.
const SHARES: [f64; 3] = [0.5, 0.0, 1.0];

/// The hull after `count` corners from the one at `first` on are replaced, by points that cover them.
fn replaced(ring: &[Point], first: usize, count: usize, new: &[Point]) -> Vec<Point> {
    let rest = (first + count..first + ring.len()).map(|place| ring[place % ring.len()]);
    hull(rest.chain(new.iter().copied()))
}

/// Where the edge from `from` to `to` goes on to meet a line on its way out, if it does.
fn extension(edge @ [from, to]: [Point; 2], line: [Point; 2]) -> Option<Point> {
    let [far, near] = [from, to].map(|end| leftness(line, end));
    (far > near && near >= 0.0)
        .then(|| along(edge, far / (far - near)))
        .filter(|it| it.is_in_range())
}

fn extend_over(ring: &[Point], first: usize) -> Option<Vec<Point>> {
    let [a, b, c, d] = run(ring, first + ring.len() - 1);
    Some(replaced(ring, first, 2, &[extension([a, b], [c, d]).filter(|_| ring.len() > 3)?]))
}

fn lay_across(ring: &[Point], first: usize) -> Option<Vec<Point>> {
    let [a, b, flat, c, d] = run(ring, first + ring.len() - 1);
    let line = [flat, Vector::between(b, c).from(flat)];
    let ends = [extension([a, b], line)?, extension([d, c], line)?];
    (ring.len() > 3).then(|| replaced(ring, first, 3, &ends))
}

fn push_out(ring: &[Point], first: usize, rule: Rule) -> Option<Vec<Point>> {
    let [before, flat, after] = run(ring, first);
    let outward = Vector::between(before, after).normalised().0.right();
    let lack = rule.fair_height() - outward.dot(Vector::between(before, flat));
    (lack > 0.0).then(|| replaced(ring, 0, 0, &[(outward * lack).from(flat)]))
}

/// `share` of what the edge lacks is added before it, and the rest after.
fn lengthen(ring: &[Point], first: usize, share: f64, rule: Rule) -> Option<Vec<Point>> {
    let [from, to] = run(ring, first);
    let (direction, length) = Vector::between(from, to).normalised();
    let lack = direction * (rule.fair_length() - length);
    Some(replaced(ring, first, 2, &[(lack * -share).from(from), (lack * (1.0 - share)).from(to)]))
}

pub(super) fn longest_edge(ring: &[Point]) -> [Point; 2] {
    edges(ring).max_by(|&a, &b| length(a).total_cmp(&length(b))).expect("a ring has edges")
}

/// The least fit rectangle around some points that is parallel to `base`. Of the width that they
/// lack, `share` is added on the right of that.
pub(super) fn rectangle(points: &[Point], base: [Point; 2], share: f64, rule: Rule) -> [Point; 4] {
    let [origin, end] = base;
    let ahead = match origin == end {
        true => Vector { x: 1.0, y: 0.0 },
        false => Vector::between(origin, end).normalised().0,
    };
    let left = ahead.right() * -1.0;
    let span = |axis: Vector, share: f64| {
        let places = points.iter().map(|&point| axis.dot(Vector::between(origin, point)));
        let (low, high) = (places.clone().fold(0.0, f64::min), places.fold(0.0, f64::max));
        let lack = (rule.fair_length() - (high - low)).max(0.0);
        [axis * (low - share * lack), axis * (high + (1.0 - share) * lack)]
    };
    let ([back, front], [low, high]) = (span(ahead, 0.5), span(left, share));
    [back + low, front + low, front + high, back + high].map(|offset| offset.from(origin))
}
