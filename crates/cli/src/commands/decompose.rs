//! `polyhew decompose`

use std::sync::{Mutex, PoisonError};

use polyhew_decompose::{Algorithm, DecomposeError, Decomposition, Options as Settings, decompose};
use polyhew_io::{Answer, Diagonal, Partition};

use crate::amount;
use crate::batch::{Batch, each_polygon};
use crate::choice::one_of;
use crate::input::Input;
use crate::report::{Level, Report, Stop};
use crate::shape::{Shape, Validity};

const DETAILS: &str = "\
Algorithms:
  auto             The fewest pieces; with holes or over a limit, a heuristic, and a note says so
  hertel-mehlhorn  The fastest, with more pieces; takes holes
  keil             The fewest pieces
  keil-reduced     The fewest pieces; faster where few of many vertices are reflex
  min-ink          The least total length of cuts
The last three refuse holes, and polygons over a limit.

Examples:
  polyhew decompose gear.wkt -o gear.svg
  polyhew decompose island.wkt --max-vertices 8 -o colliders.json
  polyhew decompose coast.wkt --algorithm keil --work-limit 1e11 --memory-limit 4G";

/// What JSON calls the heuristic of `auto`, which the library reports as `auto` itself.
const HEURISTIC: &str = "heuristic";

/// Cut polygons into few convex pieces
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    /// How to cut; see below
    #[arg(long, default_value = "auto", value_parser = one_of(Algorithm::ALL, Algorithm::name))]
    algorithm: Algorithm,

    /// Give each piece at most K corners, all strictly convex (Box2D takes 8)
    #[arg(long, value_name = "K", value_parser = corner_count)]
    max_vertices: Option<usize>,

    /// The most steps that an exact algorithm may take for one polygon, such as 1e9
    #[arg(long, value_name = "STEPS", value_parser = amount::count)]
    #[arg(default_value_t = Settings::DEFAULT_WORK_LIMIT)]
    work_limit: u64,

    /// The most memory for an exact algorithm's tables, in bytes or such as 200M or 4G
    #[arg(long, value_name = "SIZE", value_parser = amount::bytes)]
    #[arg(default_value_t = Settings::DEFAULT_MEMORY_LIMIT)]
    memory_limit: usize,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        let tally = Mutex::new(Tally::default());
        self.batch.each_record(report, |content, reply| {
            let shapes = self.validity.shapes(content, reply).unwrap_or_default();
            let results =
                reply.check(each_polygon(&shapes, |shape| self.cut(shape))).unwrap_or_default();
            let partitions = shapes.into_iter().zip(results).map(|(shape, results)| {
                tally.lock().unwrap_or_else(PoisonError::into_inner).count(&shape, &results);
                self.partition(shape, &results)
            });
            reply.answer(&Answer::Pieces(partitions.collect()));
        })?;
        tally
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner)
            .sum_up(&self.batch.input, report);
        Ok(())
    }

    /// One result for each part.
    fn cut(&self, shape: &Shape) -> Result<Vec<Decomposition>, String> {
        let parts = shape.repaired.parts().iter();
        let results = parts.map(|part| decompose(part.polygon(), self.settings()));
        results.collect::<Result<_, _>>().map_err(|error| self.refusal(error))
    }

    /// Joins the results for a shape's parts, and names their corners by the input's indices.
    fn partition(&self, shape: Shape, results: &[Decomposition]) -> Partition {
        let mut algorithms = results.iter().map(Decomposition::algorithm);
        let name = if algorithms.clone().any(|algorithm| algorithm == Algorithm::Auto) {
            HEURISTIC
        } else {
            algorithms.next().unwrap_or(self.algorithm).name()
        };
        let mut partition = Partition::new(shape.rings, Vec::new(), name);
        for (part, result) in shape.repaired.parts().iter().zip(results) {
            let (index, earlier) =
                (|corner: u32| part.indices()[corner as usize], partition.pieces.len());
            partition
                .pieces
                .extend(result.pieces().map(|piece| piece.iter().copied().map(index).collect()));
            partition.diagonals.extend(result.diagonals().map(|cut| {
                let ([a, b], [left, right]) =
                    (cut.ends.map(index), cut.pieces.map(|piece| earlier + piece));
                Diagonal {
                    ends: [a.min(b), a.max(b)],
                    pieces: if a < b { [left, right] } else { [right, left] },
                }
            }));
        }
        partition.is_optimal = results.iter().all(Decomposition::is_optimal);
        partition.lower_bound = results.iter().map(Decomposition::lower_bound).sum();
        partition
    }

    fn settings(&self) -> Settings {
        let settings = Settings::new(self.algorithm)
            .work_limit(self.work_limit)
            .memory_limit(self.memory_limit);
        self.max_vertices.map_or(settings, |count| settings.max_vertices(count))
    }

    /// Says why a polygon is refused, and which option would help.
    fn refusal(&self, error: DecomposeError) -> String {
        let advice = match error {
            DecomposeError::HasHoles { .. } => "use --algorithm auto or hertel-mehlhorn",
            DecomposeError::TooMuchWork { .. } => "raise --work-limit, or use --algorithm auto",
            // A limit below the one given is the library's own cap, which no option lifts.
            DecomposeError::TooLarge { limit, .. } if limit == self.memory_limit => {
                "raise --memory-limit, or use --algorithm auto"
            }
            _ => "use --algorithm auto",
        };
        format!("{error}; {advice}")
    }
}

fn corner_count(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|&count| count >= 3).ok_or("expected a whole number, 3 or more")
}

/// How often `auto` used its heuristic, and how well that did.
#[derive(Default)]
struct Tally {
    polygons: usize,
    with_holes: usize,
    over_a_limit: usize,
    /// These two count only the heuristic's polygons.
    pieces: usize,
    lower_bound: usize,
}

impl Tally {
    fn count(&mut self, shape: &Shape, results: &[Decomposition]) {
        for (part, result) in shape.repaired.parts().iter().zip(results) {
            self.polygons += 1;
            if result.algorithm() == Algorithm::Auto {
                let has_holes = !part.polygon().hole_starts().is_empty();
                self.with_holes += usize::from(has_holes);
                self.over_a_limit += usize::from(!has_holes);
                self.pieces += result.pieces().len();
                self.lower_bound += result.lower_bound();
            }
        }
    }

    fn sum_up(self, input: &Input, report: &mut Report) {
        let Self { polygons, with_holes, over_a_limit, pieces, lower_bound } = self;
        let holes = format!("{with_holes} with holes");
        let limits = format!("{over_a_limit} over --work-limit or --memory-limit");
        let reasons = match (with_holes, over_a_limit) {
            (0, 0) => return,
            (_, 0) => holes,
            (0, _) => limits,
            _ => format!("{holes}, {limits}"),
        };
        let quality = if pieces == lower_bound {
            "which is the fewest possible".to_owned()
        } else {
            format!("where at least {lower_bound} are needed")
        };
        report.say(
            Level::Note,
            format_args!(
                "{input}: `auto` used its heuristic for {} of {polygons} polygons ({reasons}), \
             making {pieces} pieces, {quality}",
                with_holes + over_a_limit
            ),
        );
    }
}
