//! The peers. Those in C and C++ are in `drivers/native`.

use geo::{Area, Buffer, MultiPolygon};
use i_triangle::i_overlay::core::fill_rule::FillRule;
use i_triangle::i_overlay::core::overlay::Overlay;
use i_triangle::i_overlay::core::overlay_rule::OverlayRule;
use i_triangle::i_overlay::i_float::int::point::IntPoint;
use polyhew_bench::race::{Runners, runner};
use polyhew_overlay::{Operation, Point};

use super::case::{Case, Shape, Task};
use super::field::Contender;
use super::judge::Referee;
use super::{size, to_geo};

pub(super) const CLIPPER2: Contender = Contender::Native("clipper2", &["plain"]);
pub(super) const GEOS: Contender = Contender::Native("geos", &["plain"]);
pub(super) const I_OVERLAY: Contender = Contender::Linked("i_overlay", i_overlay);
pub(super) const GEO: Contender = Contender::Linked("geo", geo);

/// Snapping to its grid of 32-bit integers is outside the clock, and so is the way back.
fn i_overlay<'a>(cases: &'a [Case], referee: &'a Referee) -> Runners<'a> {
    // A power of two, so that whole coordinates stay exact.
    let scale = |case: &Case| (29.0 - size(case.bounds()).log2().ceil()).exp2();
    let snap = |case: &Case| {
        let (origin, scale) = (case.bounds().min, scale(case));
        let onto_grid = |value: f64| (value * scale).round() as i32;
        let point =
            |it: &Point| IntPoint::new(onto_grid(it.x - origin.x), onto_grid(it.y - origin.y));
        let contour = |ring: &Vec<_>| Vec::from_iter(ring.iter().map(point));
        case.shapes().map(|it: &Shape| Vec::from_iter(it.outlines().iter().flatten().map(contour)))
    };
    let inputs = Vec::from_iter(cases.iter().map(snap));
    let run = move |(solver, output): &mut (Overlay<i32>, _), case: usize| {
        solver.reinit_with_subj_and_clip(&inputs[case][0], &inputs[case][1]);
        let rule = match cases[case].task.operation() {
            Operation::Union => OverlayRule::Union,
            Operation::Intersection => OverlayRule::Intersect,
            Operation::Difference => OverlayRule::Difference,
            _ => OverlayRule::Xor,
        };
        *output = solver.overlay(rule, FillRule::NonZero);
    };
    runner(cases.len(), (Overlay::new(0), Vec::new()), run, move |(_, output), case| {
        let twice = |ring: &Vec<IntPoint<i32>>| {
            let cross = |(a, b): (&IntPoint<i32>, &IntPoint<i32>)| {
                i128::from(a.x) * i128::from(b.y) - i128::from(a.y) * i128::from(b.x)
            };
            ring.iter().zip(ring.iter().cycle().skip(1)).map(cross).sum::<i128>()
        };
        let area = output.iter().flatten().map(twice).sum::<i128>().abs() as f64 / 2.0;
        referee.peer(&[area / scale(&cases[case]).powi(2)], case)
    })
}

/// Its `buffer`, whose default makes as many points as ours.
fn geo<'a>(cases: &'a [Case], referee: &'a Referee) -> Runners<'a> {
    let convert = |case: &Case| match case.task {
        Task::Offset(distance) => (to_geo(&case.subject.polygons[0]), distance),
        _ => unreachable!("geo's booleans are i_overlay's"),
    };
    let inputs = Vec::from_iter(cases.iter().map(convert));
    let run = move |output: &mut _, case: usize| *output = inputs[case].0.buffer(inputs[case].1);
    runner(cases.len(), MultiPolygon::new(Vec::new()), run, |output, case| {
        referee.peer(&[output.unsigned_area()], case)
    })
}
