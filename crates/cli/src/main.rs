//! The `polyhew` command.
//!
//! Each file in `commands` holds one command's options and what it does with one record. `batch`
//! runs that over the input, `output` delivers the answers, and `report` tells what went wrong.
//! The commands that see, route and guard take a record as `parts`, and `queries` from a `table`.

mod amount;
mod batch;
mod choice;
mod commands;
mod input;
mod output;
mod parts;
mod queries;
mod report;
mod table;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::Command;
use crate::report::Report;

const EXAMPLES: &str = "\
Examples:
  polyhew triangulate island.wkt -o island.svg
  polyhew decompose gear.wkt -o gear.svg
  polyhew visibility floor-plan.wkt --from 13,8 -o view.svg
  polyhew validate parcels.wkt
  polyhew generate --family spiral --vertices 200 | polyhew triangulate -o spiral.svg

Exit status: 0 done, 1 bad input or a failed read or write, 2 bad usage.";

/// Exact polygon algorithms
#[derive(Debug, Parser)]
#[command(name = "polyhew", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    let mut report = Report::default();
    let outcome = Arguments::parse().command.run(&mut report);
    report.conclude(outcome)
}
