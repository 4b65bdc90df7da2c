//! Our contenders.

use polyhew_bench::race::{Runners, runner};
use polyhew_overlay::{MultiPolygon, Options, OverlayError, Overlayer, offset, overlay};
use polyhew_polygon::FillRule;

use super::case::{Case, Task};
use super::field::Contender;
use super::judge::Referee;

pub(super) type Output = Result<MultiPolygon, OverlayError>;

/// The free functions, which start with no buffers.
pub(super) const POLYHEW: Contender =
    Contender::Linked("polyhew", |cases, referee| enter(cases, referee, solve));

/// One `Overlayer` for all cases, as each peer has one solver.
pub(super) const OVERLAYER: Contender = Contender::Linked("overlayer", |cases, referee| {
    let mut overlayer = Overlayer::new();
    enter(cases, referee, move |case| solve_with(&mut overlayer, case))
});

fn enter<'a>(
    cases: &'a [Case],
    referee: &'a Referee,
    mut solve: impl FnMut(&Case) -> Output + 'a,
) -> Runners<'a> {
    let run = move |output: &mut _, case: usize| *output = solve(&cases[case]);
    runner(cases.len(), Ok(MultiPolygon::default()), run, |it, case| referee.ours(it, case))
}

pub(super) fn solve(case: &Case) -> Output {
    let Case { task, subject, clip } = case;
    match *task {
        Task::Offset(distance) => offset(&subject.polygons, distance),
        _ if subject.paths.is_empty() => {
            overlay(&subject.polygons, &clip.polygons, task.operation())
        }
        _ => solve_with(&mut Overlayer::new(), case),
    }
}

fn solve_with(overlayer: &mut Overlayer, Case { task, subject, clip }: &Case) -> Output {
    let options = Options::new(task.operation());
    match *task {
        Task::Offset(distance) => overlayer.offset(&subject.polygons, distance),
        _ if subject.paths.is_empty() => {
            overlayer.overlay(&subject.polygons, &clip.polygons, options)
        }
        _ => overlayer.overlay_rings(
            &subject.paths,
            &clip.paths,
            options.fill_rule(FillRule::NonZero),
        ),
    }
}
