//! The guards job: how many fewer guards `reduced` places than `fisk`, in what time, and how often
//! they meet their lower bound.

use polyhew_bench::race::{Verdict, runner};
use polyhew_bench::results::Subject;
use polyhew_generate::{Family, Recipe};
use polyhew_polygon::Polygon;
use polyhew_testkit::check_guards;
use polyhew_visibility::{GuardAlgorithm, Scene};

use crate::Result;
use crate::log::{Log, Per};
use crate::options::Options;

const ALGORITHMS: [GuardAlgorithm; 2] = [GuardAlgorithm::Fisk, GuardAlgorithm::Reduced];

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    for (family, sizes) in options.families("guards") {
        for size in sizes {
            for seed in 0..if options.quick { 1 } else { 3 } {
                let polygon = Recipe::new(family, size).seed(seed).generate()?;
                let subject = Subject::seeded(format!("{family}, seed {seed}"), size);
                measure(&polygon, &subject, options, log);
            }
            count_proofs(family, size, options, log)?;
        }
    }
    Ok(())
}

fn count_proofs(family: Family, size: usize, options: &Options, log: &mut Log) -> Result<()> {
    let place = |seed| -> Result<_> {
        let polygon = Recipe::new(family, size).seed(seed).generate()?;
        let scene = Scene::new(&polygon);
        let guards = scene.guards(GuardAlgorithm::Reduced);
        Ok((guards.len(), guards.lower_bound()))
    };
    let found = (0..if options.quick { 2 } else { 50 }).map(place).collect::<Result<Vec<_>>>()?;
    let subject = &Subject::seeded(family, size);
    log.count(subject, "all", "polygons", found.len());
    log.count(subject, "all", "proven optimal", found.iter().filter(|it| it.0 == it.1).count());
    log.count(subject, "all", "guards", found.iter().map(|it| it.0).sum());
    log.count(subject, "all", "lower bound", found.iter().map(|it| it.1).sum());
    Ok(())
}

fn measure(polygon: &Polygon, subject: &Subject, options: &Options, log: &mut Log) {
    let scene = &Scene::new(polygon);
    let enter = |algorithm: GuardAlgorithm| {
        let place =
            move |guards: &mut Vec<u32>, _| *guards = scene.guards(algorithm).into_iter().collect();
        let judge = |guards: &Vec<u32>, _| {
            check_guards(polygon.coordinates(), polygon.hole_starts(), guards).into()
        };
        (algorithm.name(), runner(1, Vec::new(), place, judge))
    };
    let bound = |guards: &mut _, _| {
        let found = scene.guards(GuardAlgorithm::Reduced);
        std::hint::black_box(found.lower_bound());
        *guards = found.into_iter().collect();
    };
    let is_same = |guards: &Vec<u32>, _| {
        Verdict::require(*guards == *scene.guards(GuardAlgorithm::Reduced), "they are other guards")
    };
    let bounded = ("with-bound", runner(1, Vec::new(), bound, is_same));
    let teams = ALGORITHMS.map(enter).into_iter().chain([bounded]);
    log.race(subject, Per::Polygon, teams, options.effort(false));
    let [fisk, reduced] = ALGORITHMS.map(|algorithm| {
        let count = scene.guards(algorithm).len();
        log.count(subject, algorithm.name(), "guards", count);
        count as f64
    });
    log.value(subject, GuardAlgorithm::Reduced.name(), "share", 100.0 * reduced / fisk, "%");
}
