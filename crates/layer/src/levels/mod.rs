//! Sorts faces with Z into levels, each of which can be taken as flat.
//!
//! ```text
//!         ────────         level 1: a bridge
//!     ─────╲    ╱─────     level 0: ground, in four faces
//!           ╲__╱
//! ```
//!
//! **Invariant.** Faces of one level have the same axis, and none stands above another. Faces that
//! join are on one level, unless that would break this.

mod relation;

use polyhew_polygon::internal::BoxTree;
use polyhew_polygon::{Limits, OverLimit, Resource};
use polyhew_support::internal::UnionFind;

pub(crate) use self::relation::Joining;
use self::relation::{Relation, relate};
use crate::face::Face;

/// What comparing two faces counts as.
const STEPS_A_PAIR: u64 = 1000;

/// The places of the faces on each level, ascending. All faces have Z, or none.
///
/// It takes time for each pair of faces whose boxes meet, or are within the reach of the joining.
pub(crate) fn levels(
    faces: &[&Face],
    joining: Joining,
    limits: Limits,
) -> Result<Vec<Vec<usize>>, OverLimit> {
    let Some(first) = faces.first() else { return Ok(Vec::new()) };
    let is_level = |face: &&Face| {
        face.view.axis == first.view.axis && face.depths.iter().all(|&it| it == first.depths[0])
    };
    if faces.iter().all(is_level) {
        return Ok(vec![(0..faces.len()).collect()]);
    }
    let mut pairs = relations(faces, joining, limits)?;
    pairs.sort_by_key(|&(relation, _)| relation);
    let mut sets = join(faces.len(), &pairs);

    let mut rivals = vec![Vec::new(); faces.len()];
    for [a, b] in pairs.iter().map(|(_, pair)| pair.map(|face| sets.find(face) as usize)) {
        rivals[a].push(b);
        rivals[b].push(a);
    }
    // Each set takes the first level that no rival has.
    let (mut levels, mut level_of) = (Vec::<Vec<usize>>::new(), vec![None; faces.len()]);
    for (place, face) in faces.iter().enumerate() {
        let set = sets.find(place as u32) as usize;
        let level = level_of[set].unwrap_or_else(|| {
            let mut taken = Vec::from_iter(rivals[set].iter().filter_map(|&rival| level_of[rival]));
            taken.sort_unstable();
            let is_free = |&it: &usize| {
                faces[levels[it][0]].view.axis == face.view.axis
                    && taken.binary_search(&it).is_err()
            };
            (0..levels.len()).find(is_free).unwrap_or(levels.len())
        });
        level_of[set] = Some(level);
        levels.resize(levels.len().max(level + 1), Vec::new());
        levels[level].push(place);
    }
    Ok(levels)
}

fn relations(
    faces: &[&Face],
    joining: Joining,
    limits: Limits,
) -> Result<Vec<(Relation, [u32; 2])>, OverLimit> {
    let tree = BoxTree::new(faces.len(), |face| faces[face as usize].polygon.bounds());
    let mut pairs = Vec::new();
    for (face, own) in faces.iter().zip(0..) {
        let near = face.surroundings(joining.reach());
        tree.search(
            |it| it.meets(near),
            |other| {
                if other < own && face.is_near(faces[other as usize], joining.reach()) {
                    pairs.push([other, own]);
                }
            },
        );
        limits.check(Resource::Work, STEPS_A_PAIR * pairs.len() as u64)?;
    }
    let related =
        |pair: [u32; 2]| Some((relate(pair.map(|it| faces[it as usize]), joining)?, pair));
    Ok(pairs.into_iter().filter_map(related).collect())
}

/// Joins pairs in their order, except where a face would be in a set with one that stands above it.
fn join(count: usize, pairs: &[(Relation, [u32; 2])]) -> UnionFind {
    let (mut sets, mut barred) = (UnionFind::default(), vec![Vec::new(); count]);
    sets.reset(count);
    for &(_, [a, b]) in pairs.iter().filter(|it| it.0 == Relation::Above) {
        barred[a as usize].push(b);
        barred[b as usize].push(a);
    }
    for (_, pair) in pairs.iter().filter(|it| it.0 <= Relation::Joined) {
        let mut roots = pair.map(|face| sets.find(face));
        roots.sort_by_key(|&root| barred[root as usize].len());
        let [small, large] = roots;
        if small != large && !barred[small as usize].iter().any(|&face| sets.find(face) == large) {
            let [mut few, mut all] = roots.map(|root| std::mem::take(&mut barred[root as usize]));
            all.append(&mut few);
            sets.join(small, large);
            barred[sets.find(large) as usize] = all;
        }
    }
    sets
}
