//! The sweep job: how the time of every command grows, on shapes that tempt it to be quadratic.
//!
//! It runs the command line itself, since a process can be stopped, and anyone can run it again.
//! Each command climbs through the sizes while it is quick, and its last step is reported.

mod process;
mod shapes;

use std::time::Duration;

use polyhew_bench::report::figure;
use polyhew_bench::results::{GROWTH, STEEP_GROWTH, Subject};

use self::process::{Ending, Program, Run};
use self::shapes::Shape;
use crate::Result;
use crate::log::Log;
use crate::options::Options;

const COMMANDS: &str = include_str!("../../../../../bench-data/sweep.txt");
const SIZES: [usize; 4] = [100, 1000, 10_000, 100_000];
/// What logarithms and caches may add to the stated growth.
const SLACK: f64 = 1.5;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let program = Program::build(Duration::from_secs_f64(options.limit_or(2.0)))?;
    let shapes = Shape::write_all(&SIZES)?;
    for line in COMMANDS.lines().filter(|it| !it.is_empty() && !it.starts_with('#')) {
        let (power, command) = line.split_once(' ').ok_or("sweep.txt has a line of one word")?;
        let allowed = SLACK * 10f64.powi(power.parse()?);
        let inputs = match command.contains("{n}") {
            true => vec![None],
            false => shapes.iter().map(Some).collect(),
        };
        for shape in inputs {
            let name = shape.map_or(command.to_owned(), |it| format!("{command}, {}", it.name));
            if !options.wants_workload(&name) {
                continue;
            }
            let arguments = |size| shapes::arguments(command, shape, size);
            let Some((size, [small, large])) = climb(&program, arguments, allowed)? else {
                continue;
            };
            let (subject, growth) = (Subject::seeded(name, size), large.seconds / small.seconds);
            let measure = if growth > allowed { STEEP_GROWTH } else { GROWTH };
            log.value(&subject, "polyhew", measure, growth, "");
            if growth > allowed {
                let [small_ms, large_ms] = [small, large].map(|it| figure(it.seconds * 1e3));
                let ending = match large.ending {
                    Ending::Done => "",
                    Ending::Refused => ", and was refused",
                    Ending::Stopped => ", and was stopped",
                };
                let (growth, typed) = (figure(growth), arguments(size).join(" "));
                log.say(&format!(
                    "{growth} times, {small_ms} to {large_ms} ms{ending}: polyhew {typed}"
                ));
            }
        }
    }
    let steep = log.rows().measure(STEEP_GROWTH).0.len();
    if !log.rows().0.is_empty() {
        log.count(&Subject::seeded("all commands", 0), "polyhew", "too steep", steep);
    }
    Ok(())
}

/// The last size that was tried, with the runs on the one before and on it. There is none if the
/// command refuses the smallest, as it does what is not its kind of shape.
fn climb(
    program: &Program,
    arguments: impl Fn(usize) -> Vec<String>,
    allowed: f64,
) -> Result<Option<(usize, [Run; 2])>> {
    let (mut last, mut step) = (program.run(&arguments(SIZES[0]))?, None);
    for sizes in SIZES.windows(2) {
        // The limit has to leave room for a growth that is too steep to show.
        let has_room = last.seconds * allowed.min(100.0) < program.limit.as_secs_f64();
        if last.ending != Ending::Done || !(has_room || step.is_none()) {
            break;
        }
        let mut runs = [last, program.run(&arguments(sizes[1]))?];
        // A near miss may be noise, so it gets two more tries.
        for _ in 0..2 {
            if (0.8..2.0).contains(&(runs[1].seconds / runs[0].seconds / allowed)) {
                for (run, &size) in
                    runs.iter_mut().zip(sizes).filter(|it| it.0.ending == Ending::Done)
                {
                    run.seconds = run.seconds.min(program.run(&arguments(size))?.seconds);
                }
            }
        }
        (last, step) = (runs[1], Some((sizes[1], runs)));
    }
    Ok(step)
}
