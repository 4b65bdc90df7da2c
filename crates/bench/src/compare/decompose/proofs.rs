//! The proofs job: which polygons `auto` solves to proven optimality, in what memory, and how far
//! the others may be from it.

use std::time::Instant;

use polyhew_bench::memory;
use polyhew_bench::pieces::check_pieces;
use polyhew_bench::results::{MEMORY, Subject, TIME};
use polyhew_decompose::{Algorithm, Polygon, decompose};

use crate::Result;
use crate::log::Log;
use crate::options::Options;

/// An outline of this many vertices is a workload of its own.
const LARGE: usize = 12_000;
/// A quick run leaves out larger outlines, which take seconds to reach the work limit.
const MOST_IF_QUICK: usize = 20_000;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    for file in options.files.iter().map(|file| &file.workload) {
        let (whole, holed): (Vec<_>, Vec<_>) =
            file.polygons.iter().cloned().partition(|polygon| polygon.hole_starts().is_empty());
        let shell = |p: &Polygon| Polygon::from_rings(p.rings().take(1).map(<[_]>::to_vec));
        let shells = holed.iter().map(shell).collect::<std::result::Result<_, _>>()?;
        for (name, outlines) in [
            (file.name.clone(), whole),
            (format!("{} shells", file.name), shells),
            (format!("{} with holes", file.name), holed),
        ] {
            let (mut large, small): (Vec<_>, Vec<_>) =
                outlines.into_iter().partition(|outline| outline.points().len() >= LARGE);
            large.retain(|outline| !options.quick || outline.points().len() <= MOST_IF_QUICK);
            for group in [&small[..]].into_iter().chain(large.chunks(1)).filter(|g| !g.is_empty()) {
                measure(&name, group, log)
                    .map_err(|fault| format!("polyhew was wrong:\nauto on {name}: {fault}"))?;
            }
        }
    }
    Ok(())
}

/// Keeps the totals of the outlines, and the most memory that one of them took.
fn measure(name: &str, outlines: &[Polygon], log: &mut Log) -> Result<()> {
    let (mut unproven, mut pieces, mut lower_bound) = (0, 0, 0);
    let (mut seconds, mut peak_bytes) = (0.0, 0);
    for outline in outlines {
        let start = Instant::now();
        let (result, usage) = memory::measure(|| decompose(outline, Algorithm::Auto));
        seconds += start.elapsed().as_secs_f64();
        let result = result?;
        check_pieces(outline, result.pieces())
            .map_err(|fault| format!("the outline from {}: {fault}", outline.points()[0]))?;
        unproven += usize::from(!result.is_optimal());
        pieces += result.pieces().len();
        lower_bound += result.lower_bound();
        peak_bytes = peak_bytes.max(usage.peak);
    }
    let subject = &Subject::file(name, outlines.iter().map(|it| it.points().len()).sum());
    log.count(subject, "auto", "outlines", outlines.len());
    log.count(subject, "auto", "unproven", unproven);
    log.count(subject, "auto", "pieces", pieces);
    log.count(subject, "auto", "lower bound", lower_bound);
    log.value(subject, "auto", TIME, seconds * 1e3, "ms");
    log.value(subject, "auto", MEMORY, peak_bytes as f64 / 1e6, "MB");
    log.show(subject);
    Ok(())
}
