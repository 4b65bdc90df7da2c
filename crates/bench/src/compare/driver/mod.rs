//! Peers that cannot be linked in, and so run in a process of their own. Their sources are in
//! `drivers/`.
//!
//! A job compiles its driver, starts a [`Driver`] on each [`Input`], and races it like any other
//! runner. A driver reads one word a line. It reads and prepares its input, writes an empty line,
//! and then answers each request with one line of numbers:
//!
//! - `solve`, then a case's number: the output of that case.
//! - `time`: the seconds of processor time that it took to solve every case once.

pub(crate) mod cgal;
pub(crate) mod rust;

use std::fmt::Display;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{mem, thread};

use polyhew_bench::race::{Runner, Runners, Verdict};
use polyhew_polygon::Polygon;
use polyhew_predicates::Point;

use crate::Result;

/// A driver that takes longer over one request is stopped, unless it has a limit of its own.
const PATIENCE: Duration = Duration::from_secs(120);

/// What a driver reads before its first request. Numbers are written so as to round-trip.
#[derive(Clone, Default)]
pub(crate) struct Input(String);

impl Input {
    /// Adds the number of rings, then the points of each.
    pub(crate) fn polygon(self, polygon: &Polygon) -> Self {
        polygon.rings().fold(self.count(polygon.rings().len()), Self::points)
    }

    /// Adds the number of points, then their coordinates.
    pub(crate) fn points(mut self, points: &[Point]) -> Self {
        self = self.count(points.len());
        self.0.extend(points.iter().map(|point| format!("{:e}\n{:e}\n", point.x, point.y)));
        self
    }

    /// Adds the number of items, then each.
    pub(crate) fn several<T>(self, items: &[T], add: impl Fn(Self, &T) -> Self) -> Self {
        items.iter().fold(self.count(items.len()), add)
    }

    pub(crate) fn count(self, count: usize) -> Self {
        self.word(count)
    }

    pub(crate) fn word(mut self, word: impl Display) -> Self {
        self.0 += &format!("{word}\n");
        self
    }
}

/// A driver's process. It sleeps between requests, and ends when this is dropped.
pub(crate) struct Driver {
    process: Child,
    requests: ChildStdin,
    replies: Receiver<String>,
    patience: Duration,
}

/// The numbers a driver answered with, of which there are none if it crashed or was stopped.
type Reply = Vec<f64>;

impl Driver {
    /// Starts the program, and waits until it has prepared the input.
    pub(crate) fn start(program: &Path, input: Input) -> Result<Self> {
        let mut process =
            Command::new(program).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let requests = process.stdin.take().expect("the input is piped");
        let output = BufReader::new(process.stdout.take().expect("the output is piped"));
        let (sender, replies) = mpsc::channel();
        thread::spawn(move || {
            output.lines().map_while(|line| line.ok()).try_for_each(|line| sender.send(line))
        });
        let mut driver = Self { process, requests, replies, patience: PATIENCE };
        // If it fails here, so does each case, and that is what gets reported.
        driver.ask(&input.0);
        Ok(driver)
    }

    /// Sets the time limit for each later request.
    pub(crate) fn within(mut self, limit: Duration) -> Self {
        self.patience = limit;
        self
    }

    /// The output of one case.
    pub(crate) fn solve(&mut self, case: usize) -> Reply {
        self.ask(&format!("solve\n{case}\n")).unwrap_or_default()
    }

    /// Whether it solves all cases within a limit. If not, it has been stopped.
    pub(crate) fn finishes_within(&mut self, limit: Duration) -> bool {
        let patience = mem::replace(&mut self.patience, limit);
        let reply = self.ask("time\n");
        self.patience = patience;
        reply.is_some()
    }

    /// Makes this a contender, timed by its own clock so that the pipe costs it nothing.
    pub(crate) fn into_runners<'a>(
        self,
        cases: usize,
        judge: impl Fn(&[f64], usize) -> Verdict + 'a,
    ) -> Runners<'a> {
        vec![Box::new(Remote { driver: self, cases, reply: Reply::new(), judge })]
    }

    fn ask(&mut self, request: &str) -> Option<Reply> {
        self.requests.write_all(request.as_bytes()).ok()?;
        let line = self.replies.recv_timeout(self.patience).inspect_err(|_| self.stop()).ok()?;
        line.split_whitespace().map(|word| word.parse().ok()).collect()
    }

    fn stop(&mut self) {
        // An error means that it has ended already.
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        self.stop();
    }
}

struct Remote<J> {
    driver: Driver,
    cases: usize,
    reply: Reply,
    judge: J,
}

impl<J: Fn(&[f64], usize) -> Verdict> Runner for Remote<J> {
    fn cases(&self) -> usize {
        self.cases
    }

    fn run(&mut self, case: usize) {
        self.reply = self.driver.solve(case);
    }

    fn judge(&self, case: usize) -> Verdict {
        (self.judge)(&self.reply, case)
    }

    fn is_remote(&self) -> bool {
        true
    }

    fn run_all(&mut self) {
        self.time_all();
    }

    fn time_all(&mut self) -> Duration {
        match self.driver.ask("time\n").as_deref() {
            Some(&[seconds]) => Duration::from_secs_f64(seconds),
            _ => Duration::MAX,
        }
    }
}
