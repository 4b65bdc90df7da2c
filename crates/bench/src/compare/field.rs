//! Racing a field of contenders over the chosen files and families, and the table of their times.

use std::path::Path;

use polyhew_bench::race::{Contender, Score, project, race};
use polyhew_bench::table::{Table, figure};
use polyhew_bench::workload::{Workload, wkt_files};

use crate::Result;
use crate::options::Options;
use crate::report::Faults;

/// The scores on one workload.
pub(crate) struct Row {
    pub name: String,
    /// The size of a family's polygons; `None` for a file.
    pub size: Option<usize>,
    vertices: usize,
    largest: usize,
    scores: Vec<(Contender, Score)>,
}

const LEGEND: &str = "Nanoseconds a vertex, best round. Unmarked output passed the exact checker; \
    `~` failed it but was close, `!` was wrong and `!!` panicked, on at least one polygon. \
    `slow` was projected to pass the time limit and not run.";

/// Races the contenders on every chosen workload, printing each row as it is measured.
pub(crate) fn measure(
    title: &str,
    section: &str,
    all: &[Contender],
    options: &Options,
) -> Result<Vec<Row>> {
    let contenders = options.choose(all, |contender| contender.name)?;
    let files = read_all_files(options)?;
    let names: Vec<_> = contenders.iter().map(|contender| contender.name).collect();
    let table = Table::start(title, LEGEND, "Workload", &names);
    let run = |contenders: &[Contender], workload: &Workload| {
        let row = Row::measure(contenders, workload, options);
        table.row(&row.label(), names.iter().map(|name| row.cell(name)));
        row
    };

    let mut rows: Vec<Row> = files.iter().map(|file| run(&contenders, file)).collect();
    for (family, sizes) in options.families(section) {
        let first = rows.len();
        for size in sizes {
            let mut able = contenders.clone();
            able.retain(|c| {
                projected_seconds(c.name, &rows[first..], size) <= options.limit_seconds()
            });
            rows.push(run(&able, &Workload::generate(family, size, options.batch_vertices())?));
        }
    }
    if rows.is_empty() {
        options.nothing_to_measure()?;
    }
    Ok(rows)
}

/// Fails if any output of ours was not exact: its times then prove nothing.
pub(crate) fn require_ours_exact(rows: &[Row]) -> Result<()> {
    let mut faults = Faults::default();
    for row in rows {
        for (contender, score) in row.scores.iter().filter(|(contender, _)| contender.ours) {
            faults.note(contender.name, &row.label(), score);
        }
    }
    faults.into_result()
}

/// The chosen files of the command line.
pub(crate) fn read_all_files(options: &Options) -> Result<Vec<Workload>> {
    let mut files = Vec::new();
    for path in &options.paths {
        files.extend(read_files(path, options)?);
    }
    Ok(files)
}

/// The chosen files among those that `path` stands for.
pub(crate) fn read_files(path: &Path, options: &Options) -> Result<Vec<Workload>> {
    let mut workloads = Vec::new();
    for file in wkt_files(path).map_err(|error| format!("{}: {error}", path.display()))? {
        if !options.wants_workload(&file.file_stem().unwrap_or_default().to_string_lossy()) {
            continue;
        }
        let (workload, left_out) =
            Workload::read(&file).map_err(|error| format!("{}: {error}", file.display()))?;
        if left_out > 0 {
            eprintln!("{}: left out {left_out} invalid polygons", file.display());
        }
        workloads.push(workload);
    }
    Ok(workloads)
}

fn projected_seconds(name: &str, smaller: &[Row], size: usize) -> f64 {
    let sample = |row: &Row| Some((row.size?, row.seconds_per_polygon(name)?));
    project(&smaller.iter().filter_map(sample).collect::<Vec<_>>(), size)
}

impl Row {
    fn measure(contenders: &[Contender], workload: &Workload, options: &Options) -> Self {
        let scores = race(contenders, workload, options.effort(workload.size.is_none()));
        Self {
            name: workload.name.clone(),
            size: workload.size,
            vertices: workload.vertex_counts().sum(),
            largest: workload.vertex_counts().max().unwrap_or(1),
            scores: contenders.iter().copied().zip(scores).collect(),
        }
    }

    pub(crate) fn label(&self) -> String {
        self.size.map_or_else(|| self.name.clone(), |size| format!("{} {size}", self.name))
    }

    pub(crate) fn nanoseconds_per_vertex(&self, name: &str) -> Option<f64> {
        Some(self.score(name)?.time.as_secs_f64() * 1e9 / self.vertices as f64)
    }

    /// Peak memory for each vertex of the largest polygon.
    pub(crate) fn bytes_per_vertex(&self, name: &str) -> Option<f64> {
        Some(self.score(name)?.peak_bytes as f64 / self.largest as f64)
    }

    fn seconds_per_polygon(&self, name: &str) -> Option<f64> {
        self.score(name).map(Score::seconds_per_case)
    }

    fn score(&self, name: &str) -> Option<&Score> {
        self.scores.iter().find(|(contender, _)| contender.name == name).map(|(_, score)| score)
    }

    fn cell(&self, name: &str) -> String {
        let (Some(score), Some(time)) = (self.score(name), self.nanoseconds_per_vertex(name))
        else {
            return "slow".to_owned();
        };
        format!("{}{}", score.verdict.mark(), figure(time))
    }
}
