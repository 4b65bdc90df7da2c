//! The commands, one a file.

mod generate;
mod triangulate;
mod validate;

use crate::report::{Report, Stop};

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Command {
    Triangulate(triangulate::Options),
    Validate(validate::Options),
    Generate(generate::Options),
}

impl Command {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        match self {
            Self::Triangulate(options) => options.run(report),
            Self::Validate(options) => options.run(report),
            Self::Generate(options) => options.run(),
        }
    }
}
