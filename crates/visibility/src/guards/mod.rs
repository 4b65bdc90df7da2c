//! Vertex guards that together see a whole polygon.
//!
//! [`colouring`] gives a set of a guaranteed size. The search for a smaller one takes turns between
//! two steps. [`views`] finds *witnesses*: convex cells that no guard sees. [`cover`] then chooses
//! guards so that every witness so far is seen whole by one. When no witness is left, that is an exact
//! proof of coverage, however well or badly the guards were chosen. Any guards must see every witness,
//! so a [`bound`] on that smaller problem is one on the whole.

mod bound;
mod cell;
mod colouring;
mod cover;
mod set;
mod views;

use alloc::vec::Vec;

pub use self::colouring::colour_corners;
use self::cover::Cover;
pub use self::set::GuardSet;
use self::views::Views;
use crate::scene::Scene;

/// Each search for a smaller cover leads to another pass over all views. Together the searches may
/// cost passes over about this many, within the limits below.
const EFFORT: usize = 1 << 23;
const FEWEST_SEARCHES: usize = 2;
const MOST_SEARCHES: usize = 40;

/// How to choose guards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GuardAlgorithm {
    /// The rarest colour of a 3-colouring of the mesh, in O(n) time. That is at most ⌊n / 3⌋ guards,
    /// or ⌊(n + 2h) / 3⌋ with h holes.
    ///
    /// S. Fisk, "A short proof of Chvátal's watchman theorem" (1978); for holes, J. O'Rourke, *Art
    /// Gallery Theorems and Algorithms*, Theorem 5.1.
    Fisk,
    /// A search for a much smaller set, never larger than Fisk's. Its coverage is proven exactly. To
    /// find the smallest is NP-hard, but [`GuardSet::is_optimal`] can often prove that it is.
    ///
    /// It covers a growing list of witness regions by local search, and adds a witness wherever the
    /// guards leave a part unseen, until there is none. The work is about proportional to the part of the
    /// mesh that all vertices see, and is capped where that would be quadratic.
    ///
    /// M. Couto, P. de Rezende and C. de Souza, "An exact algorithm for minimizing vertex guards on
    /// art galleries" (2011), with a heuristic in place of their integer programme.
    #[default]
    Reduced,
}

polyhew_support::internal::names!(GuardAlgorithm, "algorithm", {
    Fisk => "fisk",
    Reduced => "reduced",
});

impl Scene {
    /// Vertices, in ascending order, from which every point of the polygon is seen. Each of several parts
    /// gets guards of its own. Each [`GuardAlgorithm`] gives its time.
    ///
    #[doc = include_str!("../figures/guards.svg")]
    ///
    /// ```
    /// use polyhew_visibility::{GuardAlgorithm, Polygon, Scene};
    ///
    /// let ell = [[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [2.0, 2.0], [2.0, 4.0], [0.0, 4.0]];
    /// let scene = Scene::new(&Polygon::from_rings([ell])?);
    /// assert_eq!(scene.guards(GuardAlgorithm::Reduced).len(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "art gallery", alias = "watchman", alias = "camera placement")]
    pub fn guards(&self, algorithm: GuardAlgorithm) -> GuardSet<'_> {
        let mut guards = colouring::rarest_colours(self.mesh().dcel(), &self.rooms);
        let mut needs = Vec::new();
        if algorithm == GuardAlgorithm::Reduced && guards.len() > self.rooms.len() {
            let views = Views::new(self);
            let (chosen, found) = self.search_guards(&views).into_chosen_and_needs();
            guards = core::cmp::min_by_key(guards, chosen, Vec::len);
            needs = if views.are_all() { found } else { needs };
        }
        guards.sort_unstable();
        GuardSet::new(self, guards, needs)
    }

    /// A guard that sees some area at a corner is seen from there. Corners that see too far are left out.
    fn seers_of_corners(&self) -> Vec<Vec<u32>> {
        let (nav, mut cones) = (&self.nav, Vec::new());
        let limit = (EFFORT / nav.wedge_count()).max(64) as u64;
        let seers = |corner| {
            let mut seers = alloc::vec![nav.wedge(corner).vertex];
            let entered = nav.visible_wedges(corner, limit, &mut cones, |it, _| {
                seers.push(nav.wedge(it).vertex)
            });
            (entered <= limit).then_some(seers)
        };
        nav.wedge_ids().filter(|&id| !nav.wedge(id).is_reflex()).filter_map(seers).collect()
    }

    fn search_guards(&self, views: &Views) -> Cover {
        let mut cover = Cover::new(self.mesh().points().len());
        let mut searches_left = (EFFORT / views.len()).clamp(FEWEST_SEARCHES, MOST_SEARCHES);
        // Once the searches are used up guards are only added, so this ends.
        loop {
            let witnesses = views.witnesses(|vertex| cover.contains(vertex));
            if witnesses.is_empty() {
                return cover;
            }
            witnesses.into_iter().for_each(|seers| cover.require_one_of(seers));
            cover.complete();
            if searches_left > 0 {
                searches_left -= 1;
                cover.shrink();
            }
        }
    }
}
