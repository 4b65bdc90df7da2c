//! The reduction job: `keil` against `keil-reduced` over a grid of n and r, and how well `auto`
//! chooses between them.

use polyhew_bench::grid::{Node, crossover, fit_exponents, nodes};
use polyhew_bench::race::{Runners, Score, Verdict, race_runners, runner};
use polyhew_bench::table::{Table, figure};
use polyhew_decompose::{Algorithm, Decomposition, Polygon, decompose};
use polyhew_generate::Family;
use polyhew_testkit::check_triangulation;
use polyhew_triangulate::Mesh;

use super::ours_exact;
use crate::Result;
use crate::options::Options;
use crate::report::{Faults, print_readings};

const ALGORITHMS: [Algorithm; 2] = [Algorithm::Keil, Algorithm::KeilReduced];

/// A bound on the ratio of two times, at the sizes of a section of `bench-data/workloads.txt`.
struct Target {
    section: &'static str,
    r: usize,
    note: &'static str,
    /// The numerator and the denominator.
    entrants: [Entrant; 2],
    is_met: fn(f64) -> bool,
}

#[derive(Clone, Copy)]
enum Entrant {
    Exact(Algorithm),
    Mesh,
}

const TARGETS: &[Target] = &[
    Target {
        section: "reduction-speedup",
        r: 32,
        note: "at least 10",
        entrants: [Entrant::Exact(Algorithm::Keil), Entrant::Exact(Algorithm::KeilReduced)],
        is_met: |ratio| ratio >= 10.0,
    },
    Target {
        section: "reduction-overhead",
        r: 16,
        note: "at most 5",
        entrants: [Entrant::Exact(Algorithm::KeilReduced), Entrant::Mesh],
        is_met: |ratio| ratio <= 5.0,
    },
];

pub(crate) fn run(options: &Options) -> Result<()> {
    let grids = options.families("reduction");
    if grids.is_empty() && TARGETS.iter().all(|target| options.families(target.section).is_empty())
    {
        return options.nothing_to_measure();
    }
    let mut faults = Faults::default();
    for (family, sizes) in grids {
        let samples = measure_grid(family, &sizes, &mut faults, options)?;
        print_times(family, &samples);
        print_exponents(family, &samples);
        print_crossovers(family, &samples);
    }
    for target in TARGETS {
        target.measure(&mut faults, options)?;
    }
    faults.into_result()
}

/// The polygons of one node, and what `auto` makes of them.
struct Batch {
    node: Node,
    label: String,
    polygons: Vec<Polygon>,
    by_auto: Vec<Decomposition>,
}

impl Batch {
    fn new(family: Family, node: Node) -> Result<Self> {
        let polygons = node.generate(family)?;
        let by_auto = polygons.iter().map(|polygon| decompose(polygon, Algorithm::Auto));
        let by_auto = by_auto.collect::<std::result::Result<_, _>>()?;
        Ok(Self { node, label: format!("{family} n={} r={}", node.n, node.r), polygons, by_auto })
    }
}

/// The measurements at one node.
struct Sample {
    node: Node,
    /// For one polygon, by each of [`ALGORITHMS`].
    seconds: [f64; 2],
    choice: Algorithm,
}

/// The whole grid runs in one race, so that a drift in the machine's speed does not bend the fit.
fn measure_grid(
    family: Family,
    sizes: &[usize],
    faults: &mut Faults,
    options: &Options,
) -> Result<Vec<Sample>> {
    let batches = nodes(sizes).into_iter().map(|node| Batch::new(family, node));
    let batches = batches.collect::<Result<Vec<_>>>()?;
    let teams = batches.iter().flat_map(|batch| ALGORITHMS.map(|a| Entrant::Exact(a).enter(batch)));
    let scores = race_runners(teams, options.even_effort());
    let sample = |(batch, scores): (&Batch, &[Score; 2])| {
        for (algorithm, score) in ALGORITHMS.iter().zip(scores) {
            faults.note(algorithm.name(), &batch.label, score);
        }
        let seconds = scores.each_ref().map(Score::seconds_per_case);
        Sample { node: batch.node, seconds, choice: batch.by_auto[0].algorithm() }
    };
    Ok(batches.iter().zip(scores.as_chunks().0).map(sample).collect())
}

fn print_times(family: Family, samples: &[Sample]) {
    let note = "Microseconds a polygon, best round; the ratio of the two; what `auto` runs; and \
        that algorithm's time as a multiple of the faster one's.";
    let headings = ["keil", "keil-reduced", "ratio", "auto's choice", "its cost"];
    let table = Table::start(&format!("Reduction on {family}"), note, "Grid", &headings);
    for &Sample { node, seconds: [plain, reduced], choice } in samples {
        let chosen = ALGORITHMS.iter().zip([plain, reduced]).find(|(a, _)| **a == choice);
        let cost = chosen.map(|(_, seconds)| seconds / plain.min(reduced));
        let times = [plain * 1e6, reduced * 1e6, plain / reduced].map(figure);
        let choice = [choice.name().to_owned(), cost.map_or("-".to_owned(), figure)];
        table.row(&format!("n={} r={}", node.n, node.r), times.into_iter().chain(choice));
    }
}

fn print_exponents(family: Family, samples: &[Sample]) {
    let note = "The exponents of n and r in time = c nᵃ rᵇ, by least squares on logarithms. A sum \
        such as n + r⁴ follows no single power law, so the grid's two sides are also fitted apart.";
    let headings = ["keil n", "keil r", "keil-reduced n", "keil-reduced r"];
    let table = Table::start(&format!("Reduction on {family}: exponents"), note, "Grid", &headings);
    for (label, side) in [("all", None), ("n < 10 r²", Some(false)), ("n ≥ 10 r²", Some(true))]
    {
        let is_on_side = |Node { n, r }| side.is_none_or(|is_long| is_long == (n >= 10 * r * r));
        let cells = [0, 1].into_iter().flat_map(|column| {
            let part = samples.iter().filter(|sample| is_on_side(sample.node));
            let times: Vec<_> = part.map(|sample| (sample.node, sample.seconds[column])).collect();
            fit_exponents(&times).map_or(["-"; 2].map(String::from), |fit| fit.map(figure))
        });
        table.row(label, cells);
    }
}

fn print_crossovers(family: Family, samples: &[Sample]) {
    let note = "The n from which `keil-reduced` stays the faster, interpolated between grid points, \
        and the grid points between which `auto` switches to it.";
    let title = format!("Reduction on {family}: crossover");
    let table = Table::start(&title, note, "Grid", &["measured", "auto's switch"]);
    for row in samples.chunk_by(|a, b| a.node.r == b.node.r) {
        let ratios: Vec<_> = row.iter().map(|s| (s.node.n, s.seconds[0] / s.seconds[1])).collect();
        let ((least, _), (greatest, last_ratio)) = (ratios[0], ratios[ratios.len() - 1]);
        let measured = match crossover(&ratios) {
            Some(n) => format!("{n:.0}"),
            None if last_ratio < 1.0 => format!("> {greatest}"),
            None => format!("≤ {least}"),
        };
        let switch = match row.iter().position(|sample| sample.choice == Algorithm::KeilReduced) {
            Some(0) => format!("≤ {least}"),
            Some(at) => format!("{} to {}", row[at - 1].node.n, row[at].node.n),
            None => format!("> {greatest}"),
        };
        table.row(&format!("r={}", row[0].node.r), [measured, switch]);
    }
}

impl Target {
    fn measure(&self, faults: &mut Faults, options: &Options) -> Result<()> {
        let (mut rows, names) = (Vec::new(), self.entrants.map(Entrant::name));
        for (family, sizes) in options.families(self.section) {
            for n in sizes {
                let batch = Batch::new(family, Node { n, r: self.r })?;
                let teams = self.entrants.map(|entrant| entrant.enter(&batch));
                let scores = race_runners(teams, options.even_effort());
                let [first, second] = [0, 1].map(|at| {
                    faults.note(names[at], &batch.label, &scores[at]);
                    scores[at].seconds_per_case() * 1e3
                });
                let ratio = (first / second, (self.is_met)(first / second));
                rows.push((batch.label, [(first, true), (second, true), ratio].map(Some).to_vec()));
            }
        }
        let [first, second] = names;
        let note = format!(
            "Milliseconds, best round, and their ratio (target: {}). Bold misses.",
            self.note
        );
        print_readings(&format!("{first} against {second}"), &note, [first, second, "ratio"], rows);
        Ok(())
    }
}

impl Entrant {
    fn name(self) -> &'static str {
        match self {
            Self::Exact(algorithm) => algorithm.name(),
            Self::Mesh => "Mesh::new",
        }
    }

    fn enter(self, batch: &Batch) -> Runners<'_> {
        match self {
            Self::Exact(algorithm) => ours_exact(&batch.polygons, algorithm, &batch.by_auto),
            Self::Mesh => mesh(&batch.polygons),
        }
    }
}

fn mesh(polygons: &[Polygon]) -> Runners<'_> {
    runner(
        polygons.len(),
        None,
        |mesh, case| *mesh = Some(Mesh::new(&polygons[case], polyhew_triangulate::Algorithm::Auto)),
        |mesh, case| {
            let indices: Vec<u32> = mesh.iter().flat_map(Mesh::triangles).flatten().collect();
            check_triangulation(polygons[case].coordinates(), &[], &indices)
                .map_or_else(Verdict::Wrong, |()| Verdict::Exact)
        },
    )
}
