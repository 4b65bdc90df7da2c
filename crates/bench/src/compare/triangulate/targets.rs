//! The speed, growth and memory targets of triangulation, and how the measurements meet them.

use polyhew_bench::table::{Table, figure};

use crate::field::Row;

/// Ours is to be at least so many times as fast as the fastest of some peers.
struct Speedup {
    ours: &'static str,
    peers: &'static [&'static str],
    on_files: f64,
    on_families: f64,
}

const NO_TARGET: f64 = 0.0;
const SPEEDUPS: &[Speedup] = &[
    Speedup { ours: "trusted", peers: &["earcut", "itri"], on_files: 1.5, on_families: 1.0 },
    Speedup { ours: "checked", peers: &["itri-checked"], on_files: 2.0, on_families: NO_TARGET },
    Speedup { ours: "checked", peers: &["earcut"], on_files: 1.0, on_families: NO_TARGET },
    Speedup { ours: "delaunay", peers: &["spade"], on_files: 3.0, on_families: 3.0 },
    Speedup { ours: "delaunay", peers: &["itri-delaunay"], on_files: 1.0, on_families: 1.0 },
];

const SCALABLE: [&str; 3] = ["trusted", "checked", "monotone"];
const MOST_GROWTH: f64 = 15.0;
const MOST_BYTES: f64 = 100.0;
/// Below this size, fixed costs and the switch between algorithms hide growth.
const SMALLEST_SCALED: usize = 1000;

/// A measured value, and whether it meets its target.
type Reading = Option<(f64, bool)>;

pub(super) fn report(rows: &[Row]) {
    let headings =
        SPEEDUPS.iter().map(|target| format!("{}/{}", target.ours, target.peers.join(",")));
    let speedups = |row| (row, SPEEDUPS.iter().map(|target| target.read(row)).collect());
    let note = "How many times as fast ours is as the faster peer named. Bold misses its target.";
    print_readings("Speed-up", note, headings.collect(), rows.iter().map(speedups).collect());

    let headings = ["growth", "bytes"].map(|what| SCALABLE.map(|name| format!("{name} {what}")));
    let scaling = |row| {
        let growths = SCALABLE.map(|name| growth(rows, row, name));
        (row, [growths, SCALABLE.map(|name| memory(row, name))].concat())
    };
    let large = rows.iter().filter(|row| row.size >= Some(SMALLEST_SCALED));
    let note = format!(
        "Time as a multiple of that for a tenth of the vertices (target: at most {MOST_GROWTH}), and \
         peak working memory a vertex, output aside (target: under {MOST_BYTES}). Bold misses."
    );
    print_readings("Growth and memory", &note, headings.concat(), large.map(scaling).collect());
}

impl Speedup {
    fn read(&self, row: &Row) -> Reading {
        let peers = self.peers.iter().filter_map(|peer| row.nanoseconds_per_vertex(peer));
        let ratio = peers.reduce(f64::min)? / row.nanoseconds_per_vertex(self.ours)?;
        Some((ratio, ratio >= if row.size.is_some() { self.on_families } else { self.on_files }))
    }
}

fn growth(rows: &[Row], row: &Row, name: &str) -> Reading {
    let tenth = row.size? / 10;
    let smaller = rows.iter().find(|other| other.name == row.name && other.size == Some(tenth))?;
    let growth = 10.0 * row.nanoseconds_per_vertex(name)? / smaller.nanoseconds_per_vertex(name)?;
    Some((growth, growth <= MOST_GROWTH))
}

fn memory(row: &Row, name: &str) -> Reading {
    row.bytes_per_vertex(name).map(|bytes| (bytes, bytes < MOST_BYTES))
}

/// Prints a table with each column's least and greatest value and its misses, unless it is empty.
fn print_readings(title: &str, note: &str, headings: Vec<String>, rows: Vec<(&Row, Vec<Reading>)>) {
    if rows.iter().flat_map(|(_, readings)| readings).all(Option::is_none) {
        return;
    }
    let cell = |reading: Reading| match reading {
        Some((value, true)) => figure(value),
        Some((value, false)) => format!("**{}**", figure(value)),
        None => "-".to_owned(),
    };
    let headings: Vec<&str> = headings.iter().map(String::as_str).collect();
    let table = Table::start(title, note, "Workload", &headings);
    for (row, readings) in &rows {
        table.row(&row.label(), readings.iter().copied().map(cell));
    }
    let rows = &rows;
    let columns = || (0..headings.len()).map(|at| rows.iter().filter_map(move |row| row.1[at]));
    table.row("least", columns().map(|column| cell(column.min_by(|a, b| a.0.total_cmp(&b.0)))));
    table.row("greatest", columns().map(|column| cell(column.max_by(|a, b| a.0.total_cmp(&b.0)))));
    table.row("misses", columns().map(|column| column.filter(|(_, met)| !met).count().to_string()));
}
