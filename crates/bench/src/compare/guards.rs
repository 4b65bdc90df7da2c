//! The guards job: how many fewer guards `reduced` places than `fisk`, and in what time.

use polyhew_bench::race::{Verdict, race_runners, runner};
use polyhew_generate::Recipe;
use polyhew_polygon::Polygon;
use polyhew_testkit::check_guards;
use polyhew_visibility::{GuardAlgorithm, Scene};

use crate::Result;
use crate::options::Options;
use crate::report::{Faults, Reading, print_readings};

const ALGORITHMS: [GuardAlgorithm; 2] = [GuardAlgorithm::Fisk, GuardAlgorithm::Reduced];
const MOST_PERCENT: f64 = 50.0;
const MOST_MILLISECONDS: f64 = 1000.0;

pub(crate) fn run(options: &Options) -> Result<()> {
    let (mut rows, mut faults) = (Vec::new(), Faults::default());
    for (family, sizes) in options.families("guards") {
        for size in sizes {
            for seed in 0..if options.quick { 2 } else { 8 } {
                let polygon = Recipe::new(family, size).seed(seed).generate()?;
                let label = format!("{family} {size} #{seed}");
                let readings = measure(&polygon, &label, &mut faults, options);
                rows.push((label, readings));
            }
        }
    }
    if rows.is_empty() {
        return options.nothing_to_measure();
    }
    let note = format!(
        "Guards placed, for each seed; `reduced` as a share of `fisk` (target: at most \
         {MOST_PERCENT}%); and milliseconds on a prepared scene, best round (target: under \
         {MOST_MILLISECONDS}). Bold misses."
    );
    print_readings("Guards", &note, ["fisk", "reduced", "percent", "fisk ms", "reduced ms"], rows);
    faults.into_result()
}

fn measure(polygon: &Polygon, label: &str, faults: &mut Faults, options: &Options) -> Vec<Reading> {
    let scene = &Scene::new(polygon);
    let enter = |algorithm| {
        let place = move |guards: &mut Vec<u32>, _| *guards = scene.guards(algorithm);
        runner(1, Vec::new(), place, |guards, _| {
            check_guards(polygon.coordinates(), polygon.hole_starts(), guards)
                .map_or_else(Verdict::Wrong, |()| Verdict::Exact)
        })
    };
    let scores = race_runners(ALGORITHMS.map(enter), options.effort(false));
    let [fisk, reduced] = ALGORITHMS.map(|algorithm| scene.guards(algorithm).len() as f64);
    let percent = 100.0 * reduced / fisk;
    let mut readings =
        vec![Some((fisk, true)), Some((reduced, true)), Some((percent, percent <= MOST_PERCENT))];
    for (algorithm, score) in ALGORITHMS.iter().zip(&scores) {
        faults.note(algorithm.name(), label, score);
        let milliseconds = score.seconds_per_case() * 1e3;
        readings.push(Some((milliseconds, milliseconds < MOST_MILLISECONDS)));
    }
    readings
}
