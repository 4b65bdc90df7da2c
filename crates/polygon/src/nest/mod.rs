//! Giving each hole to its shell, where only their winding tells them apart.

pub(crate) mod by_place;
mod probes;

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::Point;

use self::probes::{Outline, edges, locate};
use crate::{FillRule, Rings};

/// How many times an edge may meet a probe. Only contrived shapes come near it.
const MAX_STEPS: usize = 1 << 28;

/// Why [`nest`] could not go by the winding alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NestingGuess {
    /// A ring winds as a hole but lies in no shell. It became a shell.
    StrayHole,
    /// A ring with Z stands upright, as a wall of a solid does. Each ring became a polygon.
    Upright,
    /// Matching would take over 2²⁸ steps. All rings became the contours of one polygon.
    TooMany,
}

/// The polygons that single rings make, in the order of their shells.
///
/// The rings come in any order, as in a shapefile. Shells wind as the outermost large ring does, and a
/// hole belongs to the innermost shell around it. Nothing is validated. On maps it takes O(n log n) time.
///
/// ```
/// use polyhew_polygon::{Rings, nest};
///
/// let hole = Rings::new(vec![[1.0, 1.0], [2.0, 1.0], [1.0, 2.0]], vec![]);
/// let shell = Rings::new(vec![[0.0, 0.0], [0.0, 9.0], [9.0, 0.0]], vec![]);
/// let (polygons, guess) = nest(vec![hole, shell]);
/// assert_eq!((polygons[0].to_polygon()?.area(), guess), (40.0, None));
/// # Ok::<(), polyhew_polygon::PolygonError>(())
/// ```
pub fn nest(mut rings: Vec<Rings>) -> (Vec<Rings>, Option<NestingGuess>) {
    let mut guess = None;
    rings.retain(|ring| !ring.points.is_empty());
    (nest_within(MAX_STEPS, rings, &mut guess), guess)
}

fn nest_within(steps: usize, rings: Vec<Rings>, guess: &mut Option<NestingGuess>) -> Vec<Rings> {
    // Predicates are not exact beyond that, and validation refuses such a ring by name.
    let is_huge = |ring: &Rings| !ring.points.iter().all(|it| Point::from(it).is_in_range());
    if rings.len() < 2 || rings.iter().any(is_huge) {
        return rings;
    }
    let mut outlines: Vec<_> = rings.iter().map(|ring| Outline::of(&ring.points)).collect();
    // Seen from above, the floor of a solid would pass for a hole in its roof.
    let is_upright = |ring: &Rings| ring.z.iter().any(|&z| z != ring.z[0]);
    if rings.iter().zip(&outlines).any(|(ring, outline)| outline.is_collapsed() && is_upright(ring))
    {
        *guess = Some(NestingGuess::Upright);
        return rings;
    }
    let is_reversed = is_reversed(&rings, &outlines);
    let (shells, holes): (Vec<_>, Vec<_>) =
        (0..rings.len()).partition(|&ring| outlines[ring].is_clockwise != is_reversed);
    let Some(owners) = place_holes(&rings, &mut outlines, &shells, &holes, steps) else {
        *guess = Some(NestingGuess::TooMany);
        let mut contours = Rings { fill: Some(FillRule::EvenOdd), ..Rings::default() };
        rings.into_iter().for_each(|ring| contours.append(ring));
        return vec![contours];
    };
    let mut polygons = rings;
    for hole in holes {
        match owners[hole] {
            Some(shell) => {
                let ring = core::mem::take(&mut polygons[hole]);
                polygons[shell].append(ring);
            }
            None => *guess = Some(NestingGuess::StrayHole),
        }
    }
    polygons.retain(|polygon| !polygon.points.is_empty());
    polygons
}

/// Whether the writer has the windings the other way round: the largest ring winds as a hole, and
/// lies in no shell. Areas alone do not tell, as they are rounded.
fn is_reversed(rings: &[Rings], outlines: &[Outline]) -> bool {
    let by_area = |&a: &usize, &b: &usize| outlines[a].area.total_cmp(&outlines[b].area);
    let largest = (0..rings.len()).rev().max_by(by_area).unwrap_or(0);
    let clockwise = (0..rings.len()).filter(|&ring| outlines[ring].is_clockwise).collect();
    !outlines[largest].is_clockwise
        && locate(rings, outlines, clockwise, vec![largest], usize::MAX)
            .is_some_and(|owners| owners[largest].is_none())
}

/// For each ring, the shell whose hole it is. `None` if that takes more than `steps`.
fn place_holes(
    rings: &[Rings],
    outlines: &mut Vec<Outline>,
    shells: &[usize],
    holes: &[usize],
    steps: usize,
) -> Option<Vec<Option<usize>>> {
    let mut owners = locate(rings, outlines, shells.to_vec(), holes.to_vec(), steps)?;
    // A hole that sticks out of its shell is still its hole, for validation to find. So the rest
    // are tried again, with a probe at the middle of each edge.
    let mut strays = Vec::new();
    for &hole in holes.iter().filter(|&&hole| owners[hole].is_none()) {
        for [a, b] in edges(&rings[hole].points).filter(|[a, b]| a != b) {
            outlines.push(Outline::of(&[[a[0].midpoint(b[0]), a[1].midpoint(b[1])]]));
            strays.push(hole);
        }
    }
    if !strays.is_empty() {
        let probes = Vec::from_iter(rings.len()..outlines.len());
        let found = locate(rings, outlines, shells.to_vec(), probes, steps)?;
        for (hole, &shell) in strays.into_iter().zip(&found[rings.len()..]) {
            owners[hole] = owners[hole].or(shell);
        }
    }
    Some(owners)
}

#[test]
fn rings_beyond_the_steps_become_contours() {
    let shell = Rings::new(vec![[0.0, 0.0], [0.0, 9.0], [9.0, 0.0]], Vec::new());
    let hole = Rings::new(vec![[1.0, 1.0], [2.0, 1.0], [1.0, 2.0]], Vec::new());
    for (steps, told, fill) in
        [(2, None, None), (1, Some(NestingGuess::TooMany), Some(FillRule::EvenOdd))]
    {
        let mut guess = None;
        let polygons = nest_within(steps, vec![shell.clone(), hole.clone()], &mut guess);
        let points = [&shell.points[..], &hole.points].concat();
        assert_eq!((polygons, guess), (vec![Rings { fill, ..Rings::new(points, vec![3]) }], told));
    }
}
