//! The proofs job: which hole-free outlines `auto` solves to proven optimality, in what memory.

use std::time::Instant;

use polyhew_bench::memory;
use polyhew_bench::pieces::check_pieces;
use polyhew_bench::table::{Table, figure};
use polyhew_decompose::{Algorithm, Polygon, decompose};

use crate::options::Options;
use crate::{Result, field};

/// An outline of this many vertices gets a row of its own, and a larger allowance of memory.
const LARGE: usize = 12_000;
const MOST_MEGABYTES: f64 = 200.0;
const MOST_MEGABYTES_IF_LARGE: f64 = 2000.0;

pub(crate) fn run(options: &Options) -> Result<()> {
    let files = field::read_all_files(options)?;
    if files.is_empty() {
        return options.nothing_to_measure();
    }
    let note = format!(
        "`auto`, run once on each polygon without holes, and on the shells alone of those with \
         holes. An outline of {LARGE} vertices or more has its own row. The peak is the most heap \
         memory for one outline, output included (target: under {MOST_MEGABYTES} MB, or \
         {MOST_MEGABYTES_IF_LARGE} in a row of its own). Bold is unproven or over the target."
    );
    let headings = ["outlines", "proven", "largest", "pieces", "lower bound", "seconds", "peak MB"];
    let table = Table::start("Proven optima", &note, "Workload", &headings);
    for file in files {
        let (whole, holed): (Vec<_>, Vec<_>) =
            file.polygons.into_iter().partition(|polygon| polygon.hole_starts().is_empty());
        let shell = |p: &Polygon| Polygon::from_rings(p.rings().take(1).map(<[_]>::to_vec));
        let shells = holed.iter().map(shell).collect::<std::result::Result<_, _>>()?;
        for (label, outlines) in [(file.name.clone(), whole), (file.name + " shells", shells)] {
            let (large, small): (Vec<_>, Vec<_>) =
                outlines.into_iter().partition(|outline| outline.points().len() >= LARGE);
            for group in [&small[..]].into_iter().chain(large.chunks(1)).filter(|g| !g.is_empty()) {
                let totals = Totals::measure(group)
                    .map_err(|fault| format!("polyhew was wrong:\nauto on {label}: {fault}"))?;
                table.row(&label, totals.cells());
            }
        }
    }
    Ok(())
}

#[derive(Default)]
struct Totals {
    outlines: usize,
    proven: usize,
    largest: usize,
    pieces: usize,
    lower_bound: usize,
    seconds: f64,
    peak_bytes: isize,
}

impl Totals {
    fn measure(outlines: &[Polygon]) -> Result<Self> {
        let mut totals = Self { outlines: outlines.len(), ..Self::default() };
        for outline in outlines {
            let start = Instant::now();
            let (result, usage) = memory::measure(|| decompose(outline, Algorithm::Auto));
            totals.seconds += start.elapsed().as_secs_f64();
            let result = result?;
            check_pieces(outline, result.pieces())
                .map_err(|fault| format!("the outline from {}: {fault}", outline.points()[0]))?;
            totals.proven += usize::from(result.is_optimal());
            totals.largest = totals.largest.max(outline.points().len());
            totals.pieces += result.pieces().len();
            totals.lower_bound += result.lower_bound();
            totals.peak_bytes = totals.peak_bytes.max(usage.peak);
        }
        Ok(totals)
    }

    fn cells(&self) -> [String; 7] {
        let bold_unless = |is_met, text| if is_met { text } else { format!("**{text}**") };
        let megabytes = self.peak_bytes as f64 / 1e6;
        let most = if self.largest >= LARGE { MOST_MEGABYTES_IF_LARGE } else { MOST_MEGABYTES };
        [
            self.outlines.to_string(),
            bold_unless(self.proven == self.outlines, self.proven.to_string()),
            self.largest.to_string(),
            self.pieces.to_string(),
            self.lower_bound.to_string(),
            figure(self.seconds),
            bold_unless(megabytes < most, figure(megabytes)),
        ]
    }
}
