//! The speed and memory targets of triangulation, and how the measurements meet them.

use super::{SCALABLE, SMALLEST_SCALED};
use crate::field::Row;
use crate::report::{Reading, print_readings};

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

const MOST_BYTES: f64 = 100.0;

pub(super) fn report(rows: &[Row]) {
    let headings =
        SPEEDUPS.iter().map(|target| format!("{}/{}", target.ours, target.peers.join(",")));
    let speedups =
        |row: &Row| (row.label(), SPEEDUPS.iter().map(|target| target.read(row)).collect());
    let note = "How many times as fast ours is as the faster peer named. Bold misses its target.";
    print_readings("Speed-up", note, headings, rows.iter().map(speedups));

    let large = rows.iter().filter(|row| row.size >= Some(SMALLEST_SCALED));
    let bytes = |row: &Row| (row.label(), SCALABLE.map(|name| memory(row, name)).to_vec());
    let note = format!(
        "Peak bytes of working memory a vertex, output aside (target: under {MOST_BYTES}). Bold misses."
    );
    print_readings("Memory", &note, SCALABLE, large.map(bytes));
}

impl Speedup {
    fn read(&self, row: &Row) -> Reading {
        let peers = self.peers.iter().filter_map(|peer| row.nanoseconds_per_vertex(peer));
        let ratio = peers.reduce(f64::min)? / row.nanoseconds_per_vertex(self.ours)?;
        Some((ratio, ratio >= if row.size.is_some() { self.on_families } else { self.on_files }))
    }
}

fn memory(row: &Row, name: &str) -> Reading {
    row.bytes_per_vertex(name).map(|bytes| (bytes, bytes < MOST_BYTES))
}
