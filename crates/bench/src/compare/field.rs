//! Racing a field of contenders over the chosen files and families, and the table of their times.

use polyhew_bench::race::{Contender, Score, Verdict, project, race};
use polyhew_bench::table::{Table, figure};
use polyhew_bench::workload::{Workload, families, wkt_files};

use crate::Result;
use crate::options::Options;

/// The scores on one workload.
pub(crate) struct Row {
    pub name: String,
    /// The size of a family's polygons; `None` for a file.
    pub size: Option<usize>,
    polygons: usize,
    vertices: usize,
    largest: usize,
    scores: Vec<(Contender, Score)>,
}

const LEGEND: &str = "Nanoseconds a vertex, best round. Unmarked output passed the exact checker; \
    `~` failed it but was close, `!` was wrong and `!!` panicked, on at least one polygon. \
    `slow` was projected to pass the time limit and not run.";

/// Races the contenders on every chosen workload, printing each row as it is measured.
pub(crate) fn measure(title: &str, all: &[Contender], options: &Options) -> Result<Vec<Row>> {
    let contenders = options.choose(all)?;
    let files = read_files(options)?;
    let names: Vec<_> = contenders.iter().map(|contender| contender.name).collect();
    let table = Table::start(title, LEGEND, "Workload", &names);
    let run = |contenders: &[Contender], workload: &Workload| {
        let row = Row::measure(contenders, workload, options);
        table.row(&row.label(), names.iter().map(|name| row.cell(name)));
        row
    };

    let mut rows: Vec<Row> = files.iter().map(|file| run(&contenders, file)).collect();
    for (family, sizes) in families() {
        if options.folders_only || !options.wants_workload(family.name()) {
            continue;
        }
        let first = rows.len();
        for size in sizes.into_iter().filter(|&size| options.wants_size(size)) {
            let mut able = contenders.clone();
            able.retain(|c| {
                projected_seconds(c.name, &rows[first..], size) <= options.limit_seconds()
            });
            rows.push(run(&able, &Workload::generate(family, size, options.batch_vertices())?));
        }
    }
    if rows.is_empty() { Err("no workload matches the options".into()) } else { Ok(rows) }
}

/// Fails if any output of ours was not exact: its times then prove nothing.
pub(crate) fn require_ours_exact(rows: &[Row]) -> Result<()> {
    let mut faults = String::new();
    for row in rows {
        for (Contender { name, ours, .. }, Score { verdict, worst_case, .. }) in &row.scores {
            if *ours && *verdict != Verdict::Exact {
                faults += &format!("\n{name} on {}, case {worst_case}: {verdict:?}", row.label());
            }
        }
    }
    if faults.is_empty() { Ok(()) } else { Err(format!("polyhew was wrong:{faults}").into()) }
}

fn read_files(options: &Options) -> Result<Vec<Workload>> {
    let mut workloads = Vec::new();
    for path in &options.paths {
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
            polygons: workload.polygons.len(),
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
        Some(self.score(name)?.time.as_secs_f64() / self.polygons as f64)
    }

    fn score(&self, name: &str) -> Option<&Score> {
        self.scores.iter().find(|(contender, _)| contender.name == name).map(|(_, score)| score)
    }

    fn cell(&self, name: &str) -> String {
        let (Some(score), Some(time)) = (self.score(name), self.nanoseconds_per_vertex(name))
        else {
            return "slow".to_owned();
        };
        let mark = match score.verdict {
            Verdict::Exact => "",
            Verdict::Close => "~",
            Verdict::Wrong(_) => "!",
            Verdict::Panicked => "!!",
        };
        format!("{mark}{}", figure(time))
    }
}
