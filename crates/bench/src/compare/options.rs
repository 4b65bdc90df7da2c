//! The command line: what to measure, and how hard.

use std::path::PathBuf;
use std::time::Duration;

use clap::Parser;
use polyhew_bench::race::{Contender, Effort};

use crate::{JOBS, Result};

/// Times polyhew against its peers and prints Markdown tables.
#[derive(Debug, Parser)]
#[command(name = "cargo xtask compare", bin_name = "cargo xtask compare")]
pub(crate) struct Options {
    #[arg(skip)]
    pub job: Option<&'static str>,

    /// A job (all by default), then WKT files or folders of them to measure besides the families
    #[arg(value_name = "[JOB] FOLDER")]
    pub paths: Vec<PathBuf>,

    /// Fewer rounds and sizes, up to 100,000 vertices
    #[arg(long)]
    pub quick: bool,

    /// Only the families and files whose name contains one of these
    #[arg(long, value_name = "SUBSTRING", value_delimiter = ',')]
    only: Vec<String>,

    /// Only these contenders, named as in the column headings
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    with: Vec<String>,

    /// Only these of the listed family sizes
    #[arg(long, value_name = "N", value_delimiter = ',')]
    sizes: Vec<usize>,

    /// Only the files, no families
    #[arg(long, requires = "paths")]
    pub folders_only: bool,

    /// Skip a contender that would need more seconds than this for one polygon [default: 2, or 0.2
    /// if quick]
    #[arg(long, value_name = "SECONDS")]
    limit: Option<f64>,
}

const QUICK_SIZES: &[usize] = &[4, 8, 16, 32, 100, 1000, 10_000, 100_000];

impl Options {
    pub(crate) fn from_command_line() -> Self {
        let mut options = Self::parse();
        let first = options.paths.first().and_then(|path| path.to_str());
        options.job = JOBS.iter().map(|job| job.0).find(|&name| first == Some(name));
        options.paths.drain(..usize::from(options.job.is_some()));
        options
    }

    pub(crate) fn wants_workload(&self, name: &str) -> bool {
        self.only.is_empty() || self.only.iter().any(|part| name.contains(part))
    }

    pub(crate) fn wants_size(&self, size: usize) -> bool {
        match self.sizes.as_slice() {
            [] => !self.quick || QUICK_SIZES.contains(&size),
            sizes => sizes.contains(&size),
        }
    }

    pub(crate) fn choose(&self, all: &[Contender]) -> Result<Vec<Contender>> {
        let names: Vec<_> = all.iter().map(|contender| contender.name).collect();
        if let Some(unknown) = self.with.iter().find(|name| !names.contains(&name.as_str())) {
            return Err(format!("{unknown} is not one of {}", names.join(", ")).into());
        }
        let wanted = |c: &&Contender| self.with.is_empty() || self.with.iter().any(|n| n == c.name);
        Ok(all.iter().filter(wanted).copied().collect())
    }

    /// The effort for a workload. Files are few and carry the headline figures, so they get more.
    pub(crate) fn effort(&self, is_file: bool) -> Effort {
        let (rounds, milliseconds) = match (self.quick, is_file) {
            (true, false) => (3, 15),
            (true, true) => (7, 100),
            (false, false) => (5, 250),
            (false, true) => (20, 300),
        };
        Effort { rounds, patience: Duration::from_millis(milliseconds) }
    }

    /// How many vertices a batch of small polygons has in all.
    pub(crate) fn batch_vertices(&self) -> usize {
        if self.quick { 12_000 } else { 24_000 }
    }

    pub(crate) fn limit_seconds(&self) -> f64 {
        self.limit.unwrap_or(if self.quick { 0.2 } else { 2.0 })
    }
}
