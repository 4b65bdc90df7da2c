//! The lazy plane sweep, which validates polygons and drives the fastest triangulator.
//!
//! # Terms
//!
//! Points are swept by x and then y, as if the sweep line leant a little, so a vertical edge is
//! no special case. A *turn* is a vertex whose neighbours in its ring both come after it (it
//! *opens*: a start or split vertex) or both before it (it *closes*: an end or merge vertex). The
//! turns cut the rings into monotone *chains*. Between neighbouring chains lie *intervals*. From
//! the bottom they alternate between *out-intervals* and *in-intervals*, which are the interior.
//! The *list* holds the chains that the sweep line meets, and their intervals, in that order.
//!
//! ```text
//!                                          out
//!          ______________________________________________________
//!         /        in      ______________       in               \
//!  start o          split o     out      o merge                  o end
//!         \        in      ‾‾‾‾‾‾‾‾‾‾‾‾‾‾       in               /
//!          ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾
//!                                          out
//! ```
//!
//! # The idea
//!
//! Only the turns are sorted, and only they are events. An opening turn cuts one interval in
//! three, and a closing turn joins three in one. Between events an interval *lags* behind the
//! sweep line. It remembers the edge that it has reached on each of its two chains, and *advances*
//! only when an event needs it, by merging the chains' vertices as one merges sorted lists. Each
//! chain is walked twice, by the intervals below and above it, so n vertices with t turns take
//! O(n + t log t) time. Judging k touches adds O(k log k).
//!
//! # Why lagging misses no crossing
//!
//! The invariant is each interval's own, and says nothing of how far the others have come:
//!
//! > From the event that made two chains neighbours, as far as their interval has advanced, the
//! > lower chain is nowhere above the upper, and they meet at single points at most.
//!
//! The two last edges into a closing turn may also overlap. [`contacts`] catches that spike.
//!
//! 1. *It holds at first.* An event puts its turn between the chains below and above it.
//! 2. *Advancing keeps it.* Each vertex passed is tested against the edge across the interval.
//!    From one such vertex to the next both chains are straight, so if they are in order at both,
//!    they are in order in between.
//! 3. *No stretch is skipped.* Two chains stop being neighbours only at an event on or between
//!    them, and that event first advances their interval up to itself. All chains end, so by the
//!    last event every pair of neighbours has been tested for as long as it was one.
//!
//! So if the sweep ends without a fault, then at every position of the sweep line each chain was
//! on or below the next in the list. The list was thus the true order all along, and nothing
//! crosses. This is Shamos and Hoey's argument that only neighbours need testing, except that a
//! crossing is found late, and the one reported need not be the first. Until it is found, the list
//! is out of order; [`pass`] says why events are safe on such a list.
//!
//! Rings cannot cross at a turn either. That would need another chain between the turn's two, but
//! they are neighbours when it opens, and must be when it closes. And a fault is always real: two
//! chains that were in order at one exact test, and are not at the next, have crossed.
//!
//! # Where to read on
//!
//! | Module | Answers |
//! | --- | --- |
//! | [`axis`] | When does it pay to sweep along y instead? |
//! | [`chains`] | What are the events, and in which order do those at one point come? |
//! | [`interval`], [`walker`] | What does an interval remember, and how does it advance? |
//! | [`pass`] | What does an event do, and what may its search assume? |
//! | [`contacts`] | How are touches, the places of holes and a disconnected interior decided? |
//! | [`visitor`] | What may a triangulator rely on? Ours is `auto/fronts.rs` in `polyhew-triangulate` |
//!
//! # Sources
//!
//! The lazy intervals are from S. Hertel and K. Mehlhorn, "Fast triangulation of simple polygons"
//! (1983), who assume a simple polygon. We add holes, rings that touch, and the tests of M. I.
//! Shamos and D. Hoey, "Geometric intersection problems" (1976), so that one pass both validates
//! and triangulates. The kinds of vertex are named as in M. de Berg and others, *Computational
//! Geometry: Algorithms and Applications*, section 3.2, whose sweep runs downward.

mod axis;
mod chains;
mod contacts;
mod interval;
mod pass;
mod visitor;
mod walker;

use alloc::vec::Vec;

use polyhew_predicates::Point;

use self::chains::Chains;
use self::contacts::Contacts;
use self::interval::Status;
pub use self::visitor::{Front, Visitor};
use crate::PolygonError;
use crate::rings_ref::RingsRef;
use crate::small_ring::is_certainly_simple;

/// The lazy sweep's buffers, kept between polygons.
#[derive(Clone, Debug, Default)]
pub struct Sweep {
    chains: Chains,
    status: Status,
    contacts: Contacts,
    /// The points, if the sweep runs along the other [`axis`].
    turned: Vec<Point>,
}

impl Sweep {
    /// Only checks the rings.
    ///
    /// # Errors
    ///
    /// If they are not a valid polygon.
    pub fn validate(&mut self, rings: RingsRef) -> Result<(), PolygonError> {
        if is_certainly_simple(rings) {
            return Ok(());
        }
        self.along_best_axis(rings, |sweep, rings| sweep.run::<true, ()>(rings, &mut ()))
    }

    /// Sweeps the rings, and shows the interior to `visitor`. Without `VALIDATE`, no vertex is
    /// tested and out-intervals never advance.
    ///
    /// # Errors
    ///
    /// With `VALIDATE`, if the rings are not a valid polygon. Without it, only if a fault happens
    /// to stop the sweep.
    #[inline]
    pub fn run<const VALIDATE: bool, V: Visitor>(
        &mut self,
        rings: RingsRef,
        visitor: &mut V,
    ) -> Result<(), PolygonError> {
        let Self { chains, status, contacts, .. } = self;
        chains.build(rings)?;
        match pass::run::<VALIDATE, V>(rings, chains, status, contacts, visitor) {
            // Only a validating pass can say what is wrong.
            Err(error) if !VALIDATE => self.validate(rings).and(Err(error)),
            result => result,
        }
    }
}
