//! The jobs on sets of points, and on shapes inside polygons.

pub(crate) mod hull;
pub(crate) mod inscribe;
pub(crate) mod points;
pub(crate) mod rectangle;

use polyhew_bench::cloud::Cloud;
use polyhew_bench::queries::Random;
use polyhew_bench::race::Runners;
use polyhew_bench::results::Subject;

use crate::Result;
use crate::log::{Log, Per};
use crate::options::Options;

/// How far a close area may be from the right one. A cloud is about 1 across.
const TOLERANCE: f64 = 1e-9;

/// A name, and what converts the clouds for it outside the clock.
type Entrant = (&'static str, for<'a> fn(&'a [Cloud]) -> Runners<'a>);

/// Small clouds come in a batch of different ones, so that a branch predictor cannot learn them.
fn measure(section: &str, all: &[Entrant], options: &Options, log: &mut Log) -> Result<()> {
    let entrants = options.choose(all, |entrant| entrant.0)?;
    for (spread, sizes) in options.spreads(section) {
        for size in sizes {
            let (count, mut random) = ((options.batch_vertices() / size).max(1), Random::default());
            let clouds: Vec<_> =
                (0..count).map(|_| Cloud::draw(spread, size, &mut random)).collect();
            let teams = entrants.iter().map(|&(name, prepare)| (name, prepare(&clouds)));
            let per = Per::Vertex { all: count * size, largest: size };
            log.race(&Subject::seeded(spread.name(), size), per, teams, options.effort(true));
        }
    }
    Ok(())
}
