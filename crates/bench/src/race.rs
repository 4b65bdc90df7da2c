//! Timing contenders on a workload, fairly on a noisy machine.
//!
//! Each contender first solves every case once while its output is judged and its memory counted.
//! Then the contenders take turns for several rounds, and each one's best round counts.

use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use crate::workload::Workload;
use crate::{clock, memory};

/// One library's way of doing a job.
#[derive(Clone, Copy, Debug)]
pub struct Contender {
    /// The name in the results, and to choose it by.
    pub name: &'static str,
    /// Converts the workload, outside the clock. If the best settings depend on the input, it
    /// returns a runner for each, and the fastest counts.
    pub prepare: for<'a> fn(&'a Workload) -> Runners<'a>,
}

/// The runners of one contender.
pub type Runners<'a> = Vec<Box<dyn Runner + 'a>>;

/// A contender with its converted input and its reusable buffers.
pub trait Runner {
    /// How many cases there are: polygons, or queries.
    fn cases(&self) -> usize;

    /// Replaces, outside the clock, any input that [`run`](Self::run) uses up.
    fn refill(&mut self) {}

    /// Solves one case and keeps the output. Only this is timed.
    fn run(&mut self, case: usize);

    /// Judges the output of the case just run.
    fn judge(&self, case: usize) -> Verdict;

    /// Whether it runs in another process, whose memory cannot be counted.
    fn is_remote(&self) -> bool {
        false
    }

    /// Runs every case. As a provided method it costs no dynamic call for each.
    fn run_all(&mut self) {
        for case in 0..self.cases() {
            survives(|| black_box(&mut *self).run(case));
        }
    }

    /// Runs every case against the clock. A runner in another process reads its own clock instead.
    fn time_all(&mut self) -> Duration {
        clock::time(|| self.run_all())
    }
}

/// A lone runner made of two closures. `run` leaves a case's output in `state`, for `judge` to read.
pub fn runner<'a, S: 'a>(
    cases: usize,
    state: S,
    run: impl FnMut(&mut S, usize) + 'a,
    judge: impl Fn(&S, usize) -> Verdict + 'a,
) -> Runners<'a> {
    vec![Box::new(Closures { cases, state, run, judge })]
}

struct Closures<S, R, J> {
    cases: usize,
    state: S,
    run: R,
    judge: J,
}

impl<S, R: FnMut(&mut S, usize), J: Fn(&S, usize) -> Verdict> Runner for Closures<S, R, J> {
    fn cases(&self) -> usize {
        self.cases
    }

    fn run(&mut self, case: usize) {
        (self.run)(&mut self.state, case);
    }

    fn judge(&self, case: usize) -> Verdict {
        (self.judge)(&self.state, case)
    }
}

/// How right an output is, from best to worst.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It passes the job's checker.
    Exact,
    /// It fails the checker, but is right within the job's tolerance.
    Close,
    /// It is wrong, for this reason.
    Wrong(String),
    /// There is none, because of a panic.
    Panicked,
}

impl From<Result<(), String>> for Verdict {
    /// A checker's answer.
    fn from(check: Result<(), String>) -> Self {
        check.map_or_else(Self::Wrong, |()| Self::Exact)
    }
}

impl Verdict {
    /// Exact if the condition holds, and otherwise wrong for the reason given.
    pub fn require(condition: bool, reason: &str) -> Self {
        if condition { Self::Exact } else { Self::Wrong(reason.to_owned()) }
    }
}

/// How a contender did on a workload.
#[derive(Clone, Debug)]
pub struct Score {
    /// The best time for all cases together, or [`Duration::MAX`] if no round was finished.
    pub time: Duration,
    /// The most heap memory held at once, beyond what `prepare` allocated, if it was counted.
    pub peak_bytes: Option<usize>,
    /// The worst verdict on any case.
    pub verdict: Verdict,
    /// A case with that verdict.
    pub worst_case: usize,
    /// How many cases there were.
    pub cases: usize,
    /// How many of them were wrong or panicked.
    pub failures: usize,
}

impl Score {
    /// The mean time of a case in the best round.
    pub fn seconds_per_case(&self) -> f64 {
        self.time.as_secs_f64() / self.cases as f64
    }
}

/// How long to keep measuring.
#[derive(Clone, Copy, Debug)]
pub struct Effort {
    /// The most rounds to run.
    pub rounds: usize,
    /// A contender leaves the race after the round in which its rounds add up to this.
    pub patience: Duration,
    /// A lap shorter than this would be slowed by a cold cache, so an untimed one goes before it.
    pub short_lap: Duration,
}

/// The score of the best runner of each team, in their order. Teams need not share a workload.
pub fn race<'a>(teams: impl IntoIterator<Item = Runners<'a>>, effort: Effort) -> Vec<Score> {
    let enter = |team: Runners<'a>| team.into_iter().map(Lane::rehearse).collect();
    let mut teams: Vec<Vec<Lane>> = teams.into_iter().map(enter).collect();
    for _ in 0..effort.rounds {
        teams
            .iter_mut()
            .flatten()
            .filter(|lane| lane.spent < effort.patience)
            .for_each(|lane| lane.lap(effort.short_lap));
    }
    let best = |team: Vec<Lane>| {
        let scores = team.into_iter().map(|lane| lane.score);
        scores.min_by_key(|score| (score.verdict > Verdict::Close, score.time))
    };
    teams.into_iter().map(|team| best(team).expect("a contender has a runner")).collect()
}

/// The seconds that one polygon of `size` vertices is likely to take, given `(size, seconds)` at
/// smaller sizes in rising order. Growth is taken to go on as it last did, from linear to quadratic.
pub fn project(history: &[(usize, f64)], size: usize) -> f64 {
    let Some(&(last_size, last)) = history.last() else { return 0.0 };
    let exponent = match history.iter().rfind(|(earlier, _)| earlier * 8 <= last_size) {
        Some(&(earlier, time)) => (last / time).log(last_size as f64 / earlier as f64),
        None => 1.0,
    };
    last * (size as f64 / last_size as f64).powf(exponent.clamp(1.0, 2.0))
}

/// A first run this long gains nothing from warm caches and buffers, so it is the only round.
const LONG_REHEARSAL: Duration = Duration::from_secs(5);

struct Lane<'a> {
    runner: Box<dyn Runner + 'a>,
    score: Score,
    spent: Duration,
}

impl<'a> Lane<'a> {
    fn rehearse(mut runner: Box<dyn Runner + 'a>) -> Self {
        let mut score = Score {
            time: Duration::MAX,
            peak_bytes: None,
            verdict: Verdict::Exact,
            worst_case: 0,
            cases: runner.cases(),
            failures: 0,
        };
        let (mut held, mut peak, mut spent) = (0, 0, Duration::ZERO);
        runner.refill();
        for case in 0..runner.cases() {
            let start = Instant::now();
            let (survived, usage) = memory::measure(|| survives(|| runner.run(case)));
            spent += start.elapsed();
            peak = peak.max(held + usage.peak);
            held += usage.kept;
            let verdict = if survived { runner.judge(case) } else { Verdict::Panicked };
            score.failures += usize::from(verdict > Verdict::Close);
            if verdict > score.verdict {
                (score.verdict, score.worst_case) = (verdict, case);
            }
        }
        score.peak_bytes = (!runner.is_remote()).then_some(peak as usize);
        // Many cases sent to another process may have spent it in the pipe.
        if spent < LONG_REHEARSAL || runner.is_remote() && runner.cases() > 1 {
            return Self { runner, score, spent: Duration::ZERO };
        }
        score.time = spent;
        Self { runner, score, spent: Duration::MAX }
    }

    fn lap(&mut self, short_lap: Duration) {
        // Contenders share some input, so without this the order of turns would decide who finds it
        // in the cache.
        if self.score.time < short_lap {
            self.runner.refill();
            self.runner.run_all();
        }
        self.runner.refill();
        let time = self.runner.time_all();
        self.spent = self.spent.saturating_add(time);
        self.score.time = self.score.time.min(time);
    }
}

fn survives(work: impl FnOnce()) -> bool {
    catch_unwind(AssertUnwindSafe(work)).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Three cases, of which the given one panics.
    struct PanicsAt(usize);

    impl Runner for PanicsAt {
        fn cases(&self) -> usize {
            3
        }
        fn run(&mut self, case: usize) {
            assert_ne!(case, self.0);
        }
        fn judge(&self, _: usize) -> Verdict {
            Verdict::Close
        }
    }

    #[test]
    fn a_panic_is_a_verdict_and_sound_settings_are_preferred() {
        let teams: [Runners; 2] =
            [vec![Box::new(PanicsAt(1))], vec![Box::new(PanicsAt(1)), Box::new(PanicsAt(9))]];
        let scores =
            race(teams, Effort { rounds: 1, patience: Duration::MAX, short_lap: Duration::ZERO });
        assert_eq!((&scores[0].verdict, scores[0].worst_case), (&Verdict::Panicked, 1));
        assert_eq!((scores[0].failures, scores[0].cases), (1, 3));
        assert_eq!(scores[1].verdict, Verdict::Close);
    }

    #[test]
    fn teams_take_turns_round_by_round() {
        let turns = std::cell::RefCell::new(String::new());
        let team =
            |name| runner(1, &turns, move |t, _| t.borrow_mut().push(name), |_, _| Verdict::Exact);
        race(
            ['a', 'b'].map(team),
            Effort { rounds: 2, patience: Duration::MAX, short_lap: Duration::ZERO },
        );
        let mut turns: Vec<char> = turns.borrow().chars().collect();
        turns.dedup();
        assert_eq!(turns, ['a', 'b', 'a', 'b', 'a', 'b']);
    }

    #[test]
    fn projection_continues_the_last_growth() {
        assert_eq!(project(&[], 10), 0.0);
        assert_eq!(project(&[(10, 1.0), (100, 2.0)], 1000).round(), 20.0);
        assert_eq!(project(&[(10, 1.0), (100, 100.0)], 1000).round(), 10_000.0);
    }
}
