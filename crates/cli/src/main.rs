//! The `polyhew` command.
//!
//! It is arguments, files and messages over `polyhew-layer`. Each file in `commands` turns one command's
//! options into a `task`, which `batch` runs over the `records` of the `input`. Each `reply` waits its
//! turn, and then its answers go to the `output` and its messages to the `report`. The commands that see
//! and route ask the `maps` of the records their `queries`.

mod amount;
mod batch;
mod choice;
mod commands;
mod destination;
mod ends;
mod input;
mod maps;
mod merging;
mod output;
mod progress;
mod queries;
mod records;
mod reference;
mod repairing;
mod replacement;
mod reply;
mod report;
mod signals;
mod task;
mod write_behind;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::Command;
use crate::report::{Report, printable};

const EXAMPLES: &str = "\
Examples:
  polyhew triangulate island.wkt -o island.svg
  polyhew decompose gear.wkt -o gear.svg
  polyhew visibility floor-plan.wkt --from 13,8 -o view.svg
  polyhew enclose wells.csv --shape circle -o circle.svg
  polyhew offset floor-plan.wkt --distance -0.4 -o walkable.svg
  polyhew validate parcels.wkt
  polyhew repair parcels.geojson -o valid.geojson
  polyhew triangulate logo.svg -o logo.obj
  polyhew generate --family spiral --vertices 200 | polyhew triangulate -o spiral.svg

Invalid polygons are repaired with a warning, unless --strict is given.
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
    let outcome = arguments().command.run(&mut report);
    report.conclude(outcome)
}

fn arguments() -> Arguments {
    Arguments::try_parse().unwrap_or_else(|error| {
        // The error quotes an argument, which may be a file's name.
        let arguments = std::env::args_os().map(|it| printable(&it.to_string_lossy()));
        Arguments::try_parse_from(arguments).err().unwrap_or(error).exit()
    })
}
