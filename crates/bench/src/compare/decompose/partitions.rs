//! The partitions job: the algorithms that add points or make special shapes, and how many pieces
//! `steiner` saves.

use std::cell::Cell;

use polyhew_bench::partitions::{check_partition, trials};
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_bench::results::Subject;
use polyhew_bench::workload::Workload;
use polyhew_decompose::{Algorithm, Polygon, decompose};
use polyhew_testkit::steiner::count_notches;

use crate::Result;
use crate::log::{Log, Per};
use crate::options::Options;

/// Polygons of files are left out beyond this, where `steiner` may take seconds on each.
const MOST_NOTCHES: usize = 150;
const COUNTED: [Algorithm; 4] =
    [Algorithm::Keil, Algorithm::Steiner, Algorithm::X2, Algorithm::Naive];

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let chosen = options.choose(Algorithm::ALL, |algorithm| algorithm.name())?;
    for trial in trials().iter().filter(|trial| options.wants_seeded(&trial.label(), trial.size)) {
        let algorithms = trial.algorithms.iter().filter(|algorithm| chosen.contains(algorithm));
        let tallies: Vec<_> = algorithms.map(|&algorithm| (algorithm, Cell::new(0))).collect();
        if tallies.is_empty() {
            continue;
        }
        let polygons = &trial.polygons()?;
        let subject = &trial.subject(polygons);
        let teams = tallies.iter().map(|(it, pieces)| (it.name(), enter(polygons, *it, pieces)));
        log.race(subject, Per::Polygon, teams, options.effort(false));
        for (algorithm, pieces) in tallies {
            let mean = pieces.get() as f64 / polygons.len() as f64;
            log.value(subject, algorithm.name(), "pieces", mean, "");
        }
    }
    for file in options.files.iter().filter(|_| chosen.contains(&Algorithm::Steiner)) {
        count_savings(&file.workload, log)?;
    }
    Ok(())
}

/// The runner adds the pieces of each output that is judged to `pieces`.
fn enter<'a>(
    polygons: &'a [Polygon],
    algorithm: Algorithm,
    pieces: &'a Cell<usize>,
) -> Runners<'a> {
    runner(
        polygons.len(),
        None,
        move |output, case| *output = Some(decompose(&polygons[case], algorithm)),
        |output, case| match output.as_ref().expect("a case is run before it is judged") {
            Ok(result) => {
                pieces.set(pieces.get() + result.pieces().len());
                check_partition(&polygons[case], result).into()
            }
            Err(error) => Verdict::Wrong(error.to_string()),
        },
    )
}

fn count_savings(file: &Workload, log: &mut Log) -> Result<()> {
    let simple = file.polygons.iter().filter(|polygon| polygon.hole_starts().is_empty());
    let (mut counts, mut vertices) = (Vec::new(), 0);
    for polygon in simple.filter(|polygon| count_notches(polygon.coordinates()) <= MOST_NOTCHES) {
        counts.push(fewest_pieces(polygon).map_err(|fault| {
            let (name, first) = (&file.name, polygon.points()[0]);
            format!("polyhew was wrong:\non {name}, the polygon from {first}: {fault}")
        })?);
        vertices += polygon.points().len();
    }
    if !counts.is_empty() {
        let subject = &Subject::file(&file.name, vertices);
        for (place, algorithm) in COUNTED.into_iter().enumerate() {
            log.count(subject, algorithm.name(), "pieces", counts.iter().map(|it| it[place]).sum());
        }
        log.count(subject, "steiner", "polygons", counts.len());
        log.count(subject, "steiner", "improved", counts.iter().filter(|it| it[1] < it[0]).count());
    }
    Ok(())
}

/// The checked numbers of pieces of those [`COUNTED`].
fn fewest_pieces(polygon: &Polygon) -> Result<[usize; 4]> {
    let count = |algorithm| -> Result<usize> {
        let result = decompose(polygon, algorithm)?;
        check_partition(polygon, &result)?;
        Ok(result.pieces().len())
    };
    let (keil, steiner) = (count(Algorithm::Keil)?, count(Algorithm::Steiner)?);
    if steiner > keil {
        return Err(format!("steiner made {steiner} pieces, and keil {keil}").into());
    }
    Ok([keil, steiner, count(Algorithm::X2)?, count(Algorithm::Naive)?])
}
