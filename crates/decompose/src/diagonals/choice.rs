//! Which variant of Keil's programme is faster on an outline of n vertices, r of them reflex.
//!
//! That depends on how much the reflex vertices see. The reduction shoots from r rays in a
//! corridor to r² in a hall, and the plain programme takes from n steps to nr². So unless n and r
//! settle it, a few reflex vertices are sampled: with rays first where those may save building the mesh, and
//! through the mesh otherwise. What is built for a sample serves the variant that is chosen, and
//! the rays are given up as soon as they have cost more than they could save.
//!
//! Costs are in the steps of the work limit, with weights fitted to timings.

use super::sight::{Sight, needs_delaunay};
use super::variant::Variant;
use crate::outline::{Outline, RayShooter, reduction};

/// About how many vertices the reduction keeps for a reflex one: itself, its two neighbours, and
/// some ends of the edges that its rays meet.
const KEPT_A_REFLEX: u64 = 6;
/// With fewer vertices than this for each reflex one, the reduction would drop too few.
const FEWEST_A_REFLEX: u64 = KEPT_A_REFLEX + 2;
/// From one vertex for this many of r³, a mesh costs more than the rays ever do.
const CUBES_A_VERTEX: u64 = 4;
/// The rays take at least this many steps times r², and the second for each sighting.
const LEAST_A_PAIR: u64 = 15;
const LEAST_A_SIGHTING: u64 = 20;

/// What the plain programme spends on any vertex: for the mesh, of either kind, and after it.
const MESH_A_VERTEX: u64 = 45;
const DELAUNAY_A_VERTEX: u64 = 135;
const TABLES_A_VERTEX: u64 = 15;
/// What it spends on a chord, beside the search for it and the chords that it is combined with.
const STEPS_A_CHORD: u64 = 7;
/// A chord from a reflex vertex takes one step more for this many other reflex ones in sight.
const SIGHTINGS_A_STEP: u64 = 3;

/// One in this many reflex vertices is sampled, but at least one, and no more than the second.
const REFLEX_A_SAMPLE: usize = 24;
const MOST_SAMPLES: usize = 3;

pub(crate) fn faster_variant(outline: &Outline) -> Variant<'_> {
    let [n, r] = [outline.points.len(), outline.reflex.len()].map(|count| count as u64);
    let fewest = reduction::OVERHEAD_IN_VERTICES + r.min(FEWEST_A_REFLEX) * r;
    if n < fewest || !reduction::is_worth_trying(outline) {
        return Variant::Plain(None);
    }
    if n >= r.pow(3) / CUBES_A_VERTEX {
        return Variant::Reduced(None);
    }

    // The reduction saves the plain programme's work on the vertices that it drops.
    let dropped = n - likely_kept(outline);
    let mesh = if needs_delaunay(outline) { DELAUNAY_A_VERTEX } else { MESH_A_VERTEX };
    let mut rays = Rays { outline, shooter: None, least_steps: LEAST_A_PAIR * r * r };
    // The more reflex vertices one sees, the more chords there are to each vertex.
    let saving = |sightings| dropped * (mesh + TABLES_A_VERTEX + STEPS_A_CHORD * sightings / r);
    if rays.least_steps < dropped * mesh && rays.pay_off(saving) {
        return Variant::Reduced(rays.shooter);
    }

    // From here on the mesh is paid for, whichever variant runs.
    let mut sight = Sight::new(outline);
    let (mut programme, mut sightings) = (0, 0);
    for eye in samples(outline) {
        let (mut chords, mut to_reflex) = (0, 0);
        let looks = sight.look_from(eye, |other, _| {
            chords += 1;
            to_reflex += u64::from(outline.is_reflex(other));
        });
        programme += looks + chords * (STEPS_A_CHORD + to_reflex / SIGHTINGS_A_STEP);
        sightings += to_reflex;
    }
    let [programme, sightings] = [programme, sightings].map(|sum| scale_up(outline, sum));
    let saving = dropped * (TABLES_A_VERTEX + programme / n);
    let least_steps = LEAST_A_PAIR * r * r + LEAST_A_SIGHTING * sightings;
    if rays.least_steps.max(least_steps) < saving && rays.pay_off(|_| saving) {
        return Variant::Reduced(rays.shooter);
    }
    Variant::Plain(Some(sight))
}

/// Where two reflex vertices are neighbours, each has one neighbour less to keep.
fn likely_kept(outline: &Outline) -> u64 {
    let neighbours = outline.reflex.windows(2).filter(|pair| pair[0] + 1 == pair[1]).count();
    KEPT_A_REFLEX * outline.reflex.len() as u64 - 2 * neighbours as u64
}

/// What is known of the reduction's work.
struct Rays<'a> {
    outline: &'a Outline,
    shooter: Option<RayShooter<'a>>,
    /// It is expected to take at least this.
    least_steps: u64,
}

impl Rays<'_> {
    /// Samples the rays for as long as they cost less than they save, and says whether that is to
    /// the end. `saving` is told how often one reflex vertex has been found to see another.
    fn pay_off(&mut self, saving: impl Fn(u64) -> u64) -> bool {
        let outline = self.outline;
        let shooter = &*self.shooter.get_or_insert_with(|| RayShooter::new(outline));
        let (mut steps, mut sightings) = (0, 0);
        let mut instalments =
            samples(outline).flat_map(|eye| reduction::sample(outline, shooter, eye));
        let pays_off = instalments.all(|[more_steps, seen]| {
            (steps, sightings) = (steps + more_steps, sightings + seen);
            scale_up(outline, steps) < saving(scale_up(outline, sightings))
        });
        shooter.reset();
        self.least_steps = self.least_steps.max(scale_up(outline, steps));
        pays_off
    }
}

/// A few reflex vertices, evenly spread.
fn samples(outline: &Outline) -> impl ExactSizeIterator<Item = u32> {
    let all = outline.reflex.len();
    let count = (all / REFLEX_A_SAMPLE).clamp(1, MOST_SAMPLES);
    (0..count).map(move |sample| outline.reflex[(2 * sample + 1) * all / (2 * count)])
}

/// From a sum over the samples to an estimate of that over all reflex vertices.
fn scale_up(outline: &Outline, sum: u64) -> u64 {
    sum.saturating_mul(outline.reflex.len() as u64) / samples(outline).len() as u64
}
