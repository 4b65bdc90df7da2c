//! The guards that were placed, and how few there could be.

use alloc::vec::{self, Vec};
use core::cell::OnceCell;
use core::ops::Deref;
use core::{fmt, slice};

use super::bound;
use crate::scene::Scene;

/// The result of [`Scene::guards`]: a slice of vertices, in ascending order.
///
/// It borrows the scene for its [lower bound](Self::lower_bound). `to_vec` gives the vertices alone.
#[derive(Clone)]
pub struct GuardSet<'a> {
    scene: &'a Scene,
    guards: Vec<u32>,
    /// For each of some witnesses, all the vertices that see it.
    needs: Vec<Vec<u32>>,
    lower_bound: OnceCell<usize>,
}

impl<'a> GuardSet<'a> {
    pub(super) fn new(scene: &'a Scene, guards: Vec<u32>, needs: Vec<Vec<u32>>) -> Self {
        Self { scene, guards, needs, lower_bound: OnceCell::new() }
    }

    /// No fewer vertices see the whole polygon, or each part by its own. Guards that may stand anywhere
    /// can be fewer. It is worked out when it is first asked for.
    ///
    /// The bound is on the vertices that it takes to see some *witnesses*: the regions that the search
    /// of [`Reduced`](crate::GuardAlgorithm::Reduced) has found unseen, or without that, or where it is
    /// capped, the convex corners. That is a set cover, which is bounded by branching, within an effort
    /// that is linear in its size.
    ///
    /// Source: M. Couto, P. de Rezende and C. de Souza, "An exact algorithm for minimizing vertex guards on
    /// art galleries" (2011).
    ///
    /// ```
    /// use polyhew_visibility::{GuardAlgorithm, Polygon, Scene};
    ///
    /// let room = Polygon::from_rings([[[0, 0], [9, 0], [9, 9], [0, 9]], [[3, 3], [6, 3], [6, 6], [3, 6]]])?;
    /// let scene = Scene::new(&room);
    /// let guards = scene.guards(GuardAlgorithm::Reduced);
    /// assert!(guards.lower_bound() == 2 && guards.is_optimal());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn lower_bound(&self) -> usize {
        *self.lower_bound.get_or_init(|| {
            let (scene, rooms) = (self.scene, self.scene.rooms.len());
            if self.len() == rooms {
                return rooms;
            }
            let needs =
                if self.needs.is_empty() { scene.seers_of_corners() } else { self.needs.clone() };
            bound::fewest(needs, self.len()).max(rooms)
        })
    }

    /// Whether they are as few as the [lower bound](Self::lower_bound). If not, they still may be the fewest.
    pub fn is_optimal(&self) -> bool {
        self.len() == self.lower_bound()
    }
}

impl Deref for GuardSet<'_> {
    type Target = [u32];

    fn deref(&self) -> &[u32] {
        &self.guards
    }
}

impl IntoIterator for GuardSet<'_> {
    type Item = u32;
    type IntoIter = vec::IntoIter<u32>;

    fn into_iter(self) -> Self::IntoIter {
        self.guards.into_iter()
    }
}

impl<'a> IntoIterator for &'a GuardSet<'_> {
    type Item = &'a u32;
    type IntoIter = slice::Iter<'a, u32>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Debug for GuardSet<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.guards.fmt(f)
    }
}
