//! `polyhew decompose`
//!
//! Each part of a repaired polygon gets a [`Solution`], or a `refusal`. `joining` makes one
//! partition of them, with the `added` points and the `hierarchy` of balanced cuts.

mod added;
mod direction;
mod hierarchy;
mod joining;
mod refusal;
mod tally;

use std::sync::{Mutex, PoisonError};

use polyhew_decompose::{
    Algorithm, CutTree, DecomposeError, Decomposition, Options as Settings, Polygon,
    decompose_with_progress,
};
use polyhew_io::Answer;

use self::direction::{Direction, Heading};
use self::tally::Tally;
use crate::amount;
use crate::batch::{Batch, each_polygon, of_polygon};
use crate::choice::one_of;
use crate::flat::View;
use crate::progress::Tasks;
use crate::report::{Level, Report, Stop};
use crate::shape::Shape;
use crate::validity::Validity;

const DETAILS: &str = "\
Convex pieces, cut between vertices:
  auto             The fewest pieces; with holes or over a limit, a heuristic, and a note says so
  hertel-mehlhorn  The fastest, with more pieces
  keil *           The fewest pieces
  keil-reduced *   The fewest pieces; faster where few of many vertices are reflex
  min-ink *        The least total length of cuts
Convex pieces, with added points:
  naive            One cut from each reflex vertex
  x2               The same, but one cut for two of them where it can
  steiner *        The fewest pieces of all
  trapezoid        Trapezoids and triangles, by vertical cuts
Convex pieces for a physics engine, which may overlap:
  approximate      Few and plump, within --deviation of the polygon
For polygons whose edges are parallel to the axes:
  rectangles       The fewest rectangles, with added points
  quads            Convex quadrilaterals, each with a guard
Pieces that need not be convex:
  monotone         Monotone along --direction
  star             Each with a guard, a vertex that sees all of it
  balanced *       One cut that leaves each side at most about two thirds of the vertices
Those with a * refuse holes.

Examples:
  polyhew decompose gear.wkt -o gear.svg
  polyhew decompose sprite.png --algorithm approximate --deviation 2 --max-vertices 8 -o body.json
  polyhew decompose coast.wkt --algorithm keil --work-limit 1e11 --memory-limit 4G
  polyhew decompose tile-map.wkt --algorithm rectangles -o boxes.json
  polyhew decompose field.wkt --algorithm monotone --direction 1,2 -o strips.svg
  polyhew decompose coast.wkt --algorithm balanced --max-vertices 64 -o hierarchy.json";

/// With fewer vertices, a polygon is cut before a person could read how far that has got.
const WORTH_SHOWING: usize = 100;

/// The algorithms that count their steps and their memory.
const LIMITED: &[Algorithm] = &[
    Algorithm::Auto,
    Algorithm::Keil,
    Algorithm::KeilReduced,
    Algorithm::MinInk,
    Algorithm::Naive,
    Algorithm::X2,
    Algorithm::Steiner,
    Algorithm::Rectangles,
    Algorithm::Approximate,
];

/// Cut polygons into few convex pieces, or into pieces of other shapes
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    /// How to cut; see below
    #[arg(long, default_value = "auto", value_parser = one_of(Algorithm::ALL, Algorithm::name))]
    #[arg(hide_possible_values = true)]
    algorithm: Algorithm,

    /// Give each piece at most K corners (Box2D takes 8); not for `monotone` or `star`
    #[arg(long, value_name = "K", value_parser = corner_count)]
    max_vertices: Option<usize>,

    /// For `approximate`: how far pieces may stray, and their shortest edge (Box2D: 0.02 m or more)
    #[arg(long, value_name = "D", allow_negative_numbers = true, value_parser = amount::length)]
    #[arg(required_if_eq("algorithm", "approximate"))]
    deviation: Option<f64>,

    /// For `monotone`: a vector, or `auto` to look for one that needs no cut [default: 1,0]
    #[arg(long, value_name = "X,Y|auto", allow_hyphen_values = true)]
    direction: Option<Direction>,

    /// The most steps that an exact algorithm may take for one polygon [default: 1e10]
    #[arg(long, value_name = "STEPS", value_parser = amount::count)]
    work_limit: Option<u64>,

    /// The most memory for an exact algorithm's tables, in bytes or such as 200M [default: 1.5G]
    #[arg(long, value_name = "SIZE", value_parser = amount::bytes)]
    memory_limit: Option<usize>,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

// The help above spells these out.
const _: () = assert!(Settings::DEFAULT_WORK_LIMIT == 1e10 as u64);
const _: () = assert!(Settings::DEFAULT_MEMORY_LIMIT == 1536 << 20);

/// How one connected part of a polygon was cut.
struct Solution {
    result: Decomposition,
    /// Only `monotone` has one.
    heading: Option<Heading>,
    /// Only `balanced` has one. Its upper cuts are the result's diagonals.
    tree: Option<CutTree>,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        self.batch.expectations.add_distance("--deviation", self.deviation);
        self.batch.expectations.add_distance("--snap", self.validity.repair.snap);
        self.refuse_idle_options()?;
        let (tally, tasks) = (Mutex::new(Tally::default()), report.progress.tasks.clone());
        self.batch.each_record(report, |content, reply| {
            // Engines are flat, and a distance would be distorted in a slanted plane's coordinates.
            let content =
                if self.deviation.is_some() { content.seen_from_above() } else { content };
            let shapes = self.validity.shapes(content, reply).unwrap_or_default();
            let solved =
                reply.check(each_polygon(&shapes, |shape| self.solve_parts(shape, &tasks)));
            let (count, mut partitions) = (shapes.len(), Vec::new());
            for (index, (shape, solutions)) in
                shapes.into_iter().zip(solved.unwrap_or_default()).enumerate()
            {
                tally.lock().unwrap_or_else(PoisonError::into_inner).count(&shape, &solutions);
                for note in solutions.iter().filter_map(|solution| solution.heading?.note()) {
                    reply.say(Level::Note, of_polygon(index, count, note));
                }
                partitions.push(joining::join(shape, &solutions, self.algorithm));
            }
            reply.answer(&Answer::Pieces(partitions));
        })?;
        tally
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner)
            .sum_up(&self.batch.input, report);
        Ok(())
    }

    /// An option that the algorithm would ignore is more likely a mistake than a wish.
    fn refuse_idle_options(&self) -> Result<(), Stop> {
        type Applies = fn(&Algorithm) -> bool;
        let is_limited: Applies = |algorithm| LIMITED.contains(algorithm);
        let options: [(&str, bool, Applies); 5] = [
            ("--deviation", self.deviation.is_some(), |&other| other == Algorithm::Approximate),
            ("--direction", self.direction.is_some(), |&other| other == Algorithm::Monotone),
            ("--max-vertices", self.max_vertices.is_some(), |other| {
                !matches!(other, Algorithm::Monotone | Algorithm::Star)
            }),
            ("--work-limit", self.work_limit.is_some(), is_limited),
            ("--memory-limit", self.memory_limit.is_some(), is_limited),
        ];
        for (option, is_given, applies) in options {
            if is_given && !applies(&self.algorithm) {
                let takers = Algorithm::ALL.iter().copied().filter(applies).map(Algorithm::name);
                return Err(Stop::Usage(format!(
                    "{option} does not apply to --algorithm {}, only to {}",
                    self.algorithm.name(),
                    Vec::from_iter(takers).join(", ")
                )));
            }
        }
        Ok(())
    }

    fn solve_parts(&self, shape: &Shape, tasks: &Tasks) -> Result<Vec<Solution>, String> {
        let solutions = shape.repaired.parts().iter().map(|part| {
            self.solve(part.polygon(), shape.view(), tasks)
                .map_err(|error| refusal::explain(error, self, shape, part))
        });
        solutions.collect()
    }

    fn solve(
        &self,
        polygon: &Polygon,
        view: View,
        tasks: &Tasks,
    ) -> Result<Solution, DecomposeError> {
        let mut settings = Settings::new(self.algorithm)
            .work_limit(self.work_limit.unwrap_or(Settings::DEFAULT_WORK_LIMIT))
            .memory_limit(self.memory_limit());
        if let Some(count) = self.max_vertices {
            settings = settings.max_vertices(count);
        }
        if let Some(deviation) = self.deviation {
            settings = settings.deviation(deviation);
        }
        let heading = (self.algorithm == Algorithm::Monotone)
            .then(|| self.direction.unwrap_or_default().heading(polygon, view));
        if let Some(heading) = heading {
            settings = settings.direction(view.mirror(heading.vector));
        }
        let task = (polygon.points().len() >= WORTH_SHOWING).then(|| tasks.start());
        let result = decompose_with_progress(polygon, settings, |share| {
            task.iter().for_each(|it| it(share))
        })?;
        let tree = (self.algorithm == Algorithm::Balanced).then(|| CutTree::new(polygon));
        Ok(Solution { result, heading, tree: tree.transpose()? })
    }

    fn memory_limit(&self) -> usize {
        self.memory_limit.unwrap_or(Settings::DEFAULT_MEMORY_LIMIT)
    }
}

fn corner_count(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|&count| count >= 3).ok_or("expected a whole number, 3 or more")
}
