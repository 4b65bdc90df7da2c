//! Shooting rays from many reflex vertices, in O(log² r + log n) time each.
//!
//! The *core* is the outline without its caps, which has O(r) vertices: see
//! [`reduction`](super::reduction). A ray is shot in the core's [`RayIndex`]. If it leaves by the chord of a
//! cap, it crosses the cap's convex chain once, and bisection finds where.

use alloc::vec::Vec;

use polyhew_predicates::Orientation::Clockwise;
use polyhew_predicates::orientation;
use polyhew_visibility::internal::{Cone, Contact, Sightline, WedgeId};
use polyhew_visibility::{RayIndex, Scene};

use super::ring::Outline;

pub(super) struct CoreShooter<'a> {
    outline: &'a Outline,
    /// It names its vertices by their positions in the outline.
    core: &'a Outline,
    scene: &'a Scene,
    index: RayIndex<'a>,
}

impl<'a> CoreShooter<'a> {
    /// `scene` is of the core.
    pub(super) fn new(outline: &'a Outline, core: &'a Outline, scene: &'a Scene) -> Self {
        Self { outline, core, scene, index: RayIndex::new(scene).expect("an outline has no holes") }
    }

    pub(super) fn reflex_wedges(&self) -> impl Iterator<Item = WedgeId> {
        let nav = self.scene.nav_mesh();
        nav.wedge_ids().filter(|&id| nav.wedge(id).is_reflex())
    }

    pub(super) fn position(&self, wedge: WedgeId) -> u32 {
        self.core.names[self.scene.nav_mesh().wedge(wedge).vertex as usize]
    }

    /// Visits the positions of the reflex vertices to which one has a diagonal, in O(r) time. Returns how many
    /// triangles it has looked through.
    pub(super) fn look_from(
        &self,
        eye: WedgeId,
        cones: &mut Vec<Cone>,
        mut visit: impl FnMut(u32),
    ) -> u64 {
        let nav = self.scene.nav_mesh();
        let neighbours = [nav.wedge(eye).before, nav.wedge(eye).after];
        nav.visible_wedges(eye, u64::MAX, cones, |other, line| {
            if line == Sightline::Clear
                && nav.wedge(other).is_reflex()
                && !neighbours.contains(&other)
            {
                visit(self.position(other));
            }
        })
    }

    /// As [`RayShooter::extend`](super::RayShooter::extend).
    pub(super) fn extend(&self, behind: u32, from: WedgeId) -> Option<u32> {
        let (outline, eye) = (self.outline, self.position(from));
        let line @ [tail, head] = [behind, eye].map(|position| outline.point(position));
        if !outline.leads_inside(eye, line) {
            return None;
        }
        match self.index.first_contact(line, from)? {
            Contact::Vertex(met) if self.core.is_reflex(met) => None,
            Contact::Vertex(met) => Some(outline.neighbours(self.core.names[met as usize])[0]),
            Contact::Wall(start) => {
                // Position 0 is in the core, so only the last chord ends at a lower one.
                let end = self.core.names.get(start as usize + 1).copied().unwrap_or(outline.len());
                let is_right =
                    |position| orientation(tail, head, outline.point(position)) == Clockwise;
                Some(last_where(self.core.names[start as usize], end, is_right))
            }
        }
    }
}

/// The last position that `holds` accepts, given that it accepts `low` and would refuse `high`.
#[inline(always)]
pub(super) fn last_where(mut low: u32, mut high: u32, holds: impl Fn(u32) -> bool) -> u32 {
    while high - low > 1 {
        let middle = low.midpoint(high);
        (low, high) = if holds(middle) { (middle, high) } else { (low, middle) };
    }
    low
}
