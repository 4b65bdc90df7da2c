//! Refusing a search before it starts, if it would pass the work limit only near its end.
//!
//! X4s are tried on long runs, which come last. So the search is rehearsed on a few notches, evenly
//! spread, with the others as mere walls. With s times as many notches there are s³ times as many
//! triples to try, and s⁴ times as many pairs of forks.

use polyhew_visibility::Scene;

use super::notches::Notches;
use super::search;
use crate::DecomposeError;
use crate::drawing::Cuts;
use crate::outline::Outline;
use crate::request::Budget;

const SAMPLE: usize = 96;
/// With fewer notches the search itself takes only seconds.
const FEWEST_NOTCHES: usize = 4 * SAMPLE;

pub(super) fn check(
    outline: &Outline,
    scene: &Scene,
    budget: &Budget,
) -> Result<(), DecomposeError> {
    let count = outline.reflex.len();
    if count < FEWEST_NOTCHES {
        return Ok(());
    }
    let (mut cuts, mut rehearsal) = (Cuts::new(scene.mesh()), budget.quietly());
    let sample: [u32; SAMPLE] = core::array::from_fn(|it| outline.reflex[it * count / SAMPLE]);
    let notches = Notches::new(outline, &sample, scene, &cuts.points);
    let for_x4s = search::fill_tables(&notches, &mut cuts, &mut rehearsal)?.steps_for_x4s;
    let for_the_rest = rehearsal.steps() - budget.steps() - for_x4s;
    let scale = count as f64 / SAMPLE as f64;
    let forecast = (for_the_rest as f64 + for_x4s as f64 * scale) * scale * scale * scale;
    budget.foresee(forecast)
}
