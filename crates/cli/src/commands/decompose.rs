//! `polyhew decompose`

use polyhew_decompose::{Algorithm, DecomposeError, Decomposition, Options as Settings, decompose};
use polyhew_io::{Answer, Diagonal, Partition, Rings};
use polyhew_polygon::Polygon;

use crate::amount;
use crate::batch::{self, Job, each_polygon};
use crate::choice::one_of;
use crate::input::{Input, Validity};
use crate::output::Output;
use crate::report::{Report, Stop};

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
    #[command(flatten)]
    input: Input,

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
    output: Output,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        let mut tally = Tally::default();
        let job = Decomposer { options: &self, tally: &mut tally };
        batch::run(job, &self.input, &self.output, report)?;
        tally.sum_up(&self.input, report);
        Ok(())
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

struct Decomposer<'a> {
    options: &'a Options,
    tally: &'a mut Tally,
}

impl Job for Decomposer<'_> {
    fn answer(&mut self, polygons: Vec<Rings>) -> Result<Answer, String> {
        // Validating every part first wastes no search on a record that is refused anyway.
        let valid =
            each_polygon(&polygons, |rings| Polygon::new(&rings.points, &rings.hole_starts))?;
        let options = self.options;
        let results = each_polygon(valid, |polygon| {
            decompose(&polygon, options.settings()).map_err(|error| options.refusal(error))
        })?;
        let parts = polygons.into_iter().zip(results).map(|(rings, result)| {
            self.tally.count(&rings, &result);
            partition(rings, &result)
        });
        Ok(Answer::Pieces(parts.collect()))
    }

    fn placeholder(&self, _reason: Option<String>) -> Answer {
        Answer::Pieces(Vec::new())
    }
}

fn partition(rings: Rings, result: &Decomposition) -> Partition {
    let name = match result.algorithm() {
        Algorithm::Auto => HEURISTIC,
        other => other.name(),
    };
    let mut partition = Partition::new(rings, result.pieces().map(<[u32]>::to_vec).collect(), name);
    partition.diagonals =
        result.diagonals().map(|cut| Diagonal { ends: cut.ends, pieces: cut.pieces }).collect();
    partition.is_optimal = result.is_optimal();
    partition.lower_bound = result.lower_bound();
    partition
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
    fn count(&mut self, rings: &Rings, result: &Decomposition) {
        self.polygons += 1;
        if result.algorithm() == Algorithm::Auto {
            let has_holes = rings.iter().nth(1).is_some();
            self.with_holes += usize::from(has_holes);
            self.over_a_limit += usize::from(!has_holes);
            self.pieces += result.pieces().len();
            self.lower_bound += result.lower_bound();
        }
    }

    fn sum_up(self, input: &Input, report: &Report) {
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
        report.note(format_args!(
            "{input}: `auto` used its heuristic for {} of {polygons} polygons ({reasons}), \
             making {pieces} pieces, {quality}",
            with_holes + over_a_limit
        ));
    }
}
