//! Refining meshes that have subsegments in common.
//!
//! **Invariant.** All the meshes in the circle of a [`Seam`](super::growing_mesh::Seam) have a boundary
//! edge between the same two points. So it is split in all of them at one point, or in none.
//!
//! The meshes take turns. A split may spoil triangles of a neighbour, which then gets another turn.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use polyhew_polygon::{Limits, OverLimit, Point, Resource};

use super::growing_mesh::GrowingMesh;
use super::refiner::{Refiner, fewest_points};
use super::{Domain, DomainError, Quality, RefineError, Refinement, near_misses, seams};

/// The points that a group may add for each of its domains, beyond the limit for one. So a map of many
/// small ones passes, and many fine ones are refused before they fill the memory.
const ALLOWANCE: u64 = 1000;

/// The other meshes of a group, as the one whose turn it is sees them. By default there are none.
#[derive(Default)]
pub(super) struct Neighbours<'a> {
    before: &'a mut [Refiner],
    after: &'a mut [Refiner],
    /// The meshes that may have bad triangles.
    waiting: BTreeSet<u32>,
    /// The points that have been added to the others, and the limit for all.
    budget: Option<(u64, Limits)>,
}

/// A mesh's number, and a half-edge in it.
type Half = (u32, u32);

pub(super) fn refine(
    domains: &[Domain<'_>],
    quality: Quality,
) -> Result<Vec<Refinement>, DomainError> {
    let at = |domain: usize| move |error: RefineError| DomainError { domain, error };
    if let [alone] = domains {
        let refined = alone.refiner(quality).and_then(|it| it.run_alone(quality));
        return Ok(alloc::vec![refined.map_err(at(0))?]);
    }
    let most = quality.limits.of(Resource::Points).max(Limits::DEFAULT.of(Resource::Points));
    let most = most.saturating_add(ALLOWANCE * domains.len() as u64);
    let limits = quality.limits.with(Resource::Points, most);

    let (mut refiners, mut fewest) = (Vec::with_capacity(domains.len()), 0.0);
    for (number, domain) in domains.iter().enumerate() {
        let mut refiner = domain.refiner(quality).map_err(at(number))?;
        fewest += fewest_points(&refiner.mesh, domain.polygon.area(), quality).max(0.0);
        limits.check(Resource::Points, fewest as u64).map_err(|it| at(number)(it.into()))?;
        // Inner points that miss a border by rounding are to be on it, with bounds or without.
        if !quality.has_bounds() {
            refiner.mesh = near_misses::close(refiner.mesh, &refiner.measures);
        }
        refiners.push(refiner);
    }
    seams::sew(&mut refiners);
    refiners.iter_mut().for_each(Refiner::consider_all);

    let added = |refiner: &Refiner| refiner.mesh.births.len() as u64;
    let mut total: u64 = refiners.iter().map(added).sum();
    let mut waiting = BTreeSet::from_iter(0..refiners.len() as u32);
    while let Some(turn) = waiting.pop_first() {
        let (before, rest) = refiners.split_at_mut(turn as usize);
        let (own, after) = rest.split_first_mut().expect("it is one of them");
        let budget = Some((total - added(own), limits));
        let mut neighbours = Neighbours { before, after, waiting, budget };
        own.run(&mut neighbours).map_err(|it| at(turn as usize)(it.into()))?;
        total = neighbours.budget.map_or(0, |it| it.0) + added(own);
        waiting = neighbours.waiting;
    }
    let finish = |(number, it): (usize, Refiner)| it.finish(quality).map_err(at(number));
    refiners.into_iter().enumerate().map(finish).collect()
}

impl Neighbours<'_> {
    #[inline]
    pub(super) fn check_limit(&self, own: &GrowingMesh) -> Result<(), OverLimit> {
        let Some((others, limits)) = self.budget else { return Ok(()) };
        limits.check(Resource::Points, others + own.births.len() as u64)
    }

    /// The others' half-edges along a subsegment.
    #[inline]
    pub(super) fn along(&self, own: &GrowingMesh, edge: u32) -> Vec<Half> {
        let mut halves = Vec::new();
        let mut across = own.seams.get(own.along[edge as usize] as usize).and_then(|it| it.across);
        while let Some([number, segment]) = across.filter(|it| it[0] != self.turn()) {
            let seam = self.get(number).mesh.seams[segment as usize];
            halves.push((number, seam.half));
            across = seam.across;
        }
        halves
    }

    pub(super) fn halves(
        &self,
        halves: &[Half],
    ) -> impl Iterator<Item = (&GrowingMesh, u32)> + Clone {
        halves.iter().map(|&(number, half)| (&self.get(number).mesh, half))
    }

    /// Finds the cavities of a point that is to split these half-edges, if it has one for each.
    pub(super) fn dig(&mut self, halves: &[Half], point: Point) -> Option<()> {
        halves.iter().try_for_each(|&(number, half)| {
            let Refiner { mesh, cavity, .. } = self.get_mut(number);
            cavity.dig_along(mesh, half, point)
        })
    }

    /// Fills those cavities, and links the parts with those of the own half-edge, which ran from `start`.
    pub(super) fn split(
        &mut self,
        halves: &[Half],
        [start, point]: [Point; 2],
        own: &mut GrowingMesh,
        own_parts: [u32; 2],
    ) {
        if halves.is_empty() {
            return;
        }
        let mut last = own_parts.map(|part| [self.turn(), part]);
        for &(number, half) in halves {
            let refiner = self.get_mut(number);
            let is_reversed = refiner.mesh.start(half) != start;
            let mut parts = refiner.cavity.split(&mut refiner.mesh, half, point);
            parts.rotate_left(usize::from(is_reversed));
            link(&mut refiner.mesh, parts, last);
            last = parts.map(|part| [number, part]);
            refiner.consider_fan();
            self.waiting.insert(number);
        }
        link(own, own_parts, last);
        self.budget.iter_mut().for_each(|it| it.0 += halves.len() as u64);
    }

    fn turn(&self) -> u32 {
        self.before.len() as u32
    }

    fn get(&self, number: u32) -> &Refiner {
        match number.checked_sub(self.turn() + 1) {
            Some(place) => &self.after[place as usize],
            None => &self.before[number as usize],
        }
    }

    fn get_mut(&mut self, number: u32) -> &mut Refiner {
        match number.checked_sub(self.turn() + 1) {
            Some(place) => &mut self.after[place as usize],
            None => &mut self.before[number as usize],
        }
    }
}

fn link(mesh: &mut GrowingMesh, parts: [u32; 2], across: [[u32; 2]; 2]) {
    for (part, across) in parts.into_iter().zip(across) {
        mesh.seams[part as usize].across = Some(across);
    }
}
