//! Skipping runs in Keil's programme loses no best partition.
//!
//! That takes more reflex vertices than brute force can bear. But the runs are others in the mirror
//! image, from another start and after the reduction, so the counts are held to each other. And each
//! subproblem's count is held to what it is without skipping.

use arbitrary::Arbitrary;
use polyhew_decompose::internal::keil_table;
use polyhew_decompose::{Algorithm, Polygon};
use polyhew_generate::{Family, Recipe};

use super::common::{mirror, pieces};
use crate::inputs::pick;

/// With fewer reflex vertices, no run is skipped.
const FEWEST_REFLEX: usize = 48;

/// A generated ring in which many vertices see each other.
#[derive(Arbitrary, Debug)]
pub(crate) struct RoomyRing {
    family: u8,
    reflex: u8,
    convex: u8,
    seed: u16,
    start: u8,
}

pub(crate) fn check(input: &RoomyRing) {
    let family = pick(&[Family::Notches, Family::ReflexChains], input.family);
    let reflex = FEWEST_REFLEX + usize::from(input.reflex % 32);
    let recipe = Recipe::new(family, reflex + usize::from(input.convex)).reflex(reflex);
    let Ok(polygon) = recipe.seed(input.seed.into()).generate() else { return };
    assert!(keil_table(&polygon, usize::MAX) == keil_table(&polygon, 0), "{polygon:?}");
    let mut ring = mirror(&polygon).coordinates().to_vec();
    ring.rotate_left(usize::from(input.start) % polygon.points().len());
    let other = Polygon::new(&ring, &[]).unwrap();
    let fewest = pieces(&polygon, Algorithm::Keil).len();
    assert_eq!(pieces(&other, Algorithm::KeilReduced).len(), fewest, "{polygon:?}");
}
