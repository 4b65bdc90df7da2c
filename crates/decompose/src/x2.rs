//! X2 patterns, and then naive cuts: the heuristic that the epilogue of B. Chazelle, "Approximation and
//! decomposition of shapes" (1987), suggests.
//!
//! ```text
//!    \             /      An X2 is one cut that resolves two notches, as each lies between the
//!     a-----------b       extensions of the other's edges. It saves a piece over two naive cuts.
//!    /             \
//! ```
//!
//! Two X2s exclude each other if they share a notch or cross. They are taken greedily: first those whose
//! notches have few other partners, and of those the short ones, which cross the fewest.
//! A notch looks for partners only within its *cone*, between those extensions.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use polyhew_polygon::Polygon;
use polyhew_predicates::Orientation::Clockwise;
use polyhew_predicates::internal::Vector;
use polyhew_predicates::{Point, angular_order, orientation};
use polyhew_triangulate::{Algorithm, Mesh};
use polyhew_visibility::internal::{NavMesh, Sightline, WedgeId};

use crate::diagonals::is_in_cone;
use crate::drawing::PointId;
use crate::request::Budget;
use crate::result::Cutting;
use crate::{DecomposeError, naive};

/// The notches share this many triangles to look through, but each has at least the second number.
const TRIANGLES_IN_ALL: u64 = 1 << 22;
const TRIANGLES_EACH: u64 = 256;
/// What looking through one costs, in steps of the work limit.
const STEPS_A_TRIANGLE: u64 = 4;
/// A notch keeps only its nearest partners.
const PARTNERS: usize = 8;

pub(crate) fn cut(polygon: &Polygon, budget: &mut Budget) -> Result<Cutting, DecomposeError> {
    // Rays cross fewer Delaunay triangles than others.
    naive::cut_after(polygon, Algorithm::Delaunay, budget, |mesh, cuts, budget| {
        for ends in candidates(mesh, budget)? {
            cuts.join_if_clear(ends.map(PointId::new), budget)?;
        }
        Ok(())
    })
}

/// The ends of X2s, the most promising first.
fn candidates(mesh: &Mesh, budget: &mut Budget) -> Result<Vec<[u32; 2]>, DecomposeError> {
    let nav = NavMesh::new(mesh);
    let notches = Vec::from_iter(nav.wedge_ids().filter(|&id| nav.wedge(id).is_reflex()));
    let limit = TRIANGLES_EACH.max(TRIANGLES_IN_ALL / notches.len().max(1) as u64);
    let facing = Facing::new(notches.iter().map(|&notch| cone(&nav, notch)));
    let (mut found, mut cones, mut partners) = (Vec::new(), Vec::new(), Vec::new());
    for (done, &notch) in notches.iter().enumerate() {
        budget.progress.tell(done, notches.len());
        let own = nav.wedge(notch);
        let Some([first, last]) = facing.narrowed(cone(&nav, notch)) else { continue };
        let is_of_use = |rays: [Point; 2]| {
            let rays = rays.map(|it| Vector::between(own.point, it));
            rays.iter().any(|&it| may_turn_left(first, it))
                && rays.iter().any(|&it| may_turn_left(it, last))
        };
        let entered =
            nav.visible_wedges_where(notch, limit, is_of_use, &mut cones, |id: WedgeId, line| {
                let other = nav.wedge(id);
                let is_partner = line == Sightline::Clear
                    && other.is_reflex()
                    && is_in_cone(&nav, own, other)
                    && is_in_cone(&nav, other, own);
                if is_partner {
                    let length = Vector::between(own.point, other.point).length().to_bits();
                    partners.push((
                        length,
                        [own.vertex.min(other.vertex), own.vertex.max(other.vertex)],
                    ));
                }
            });
        budget.spend(STEPS_A_TRIANGLE * entered)?;
        partners.sort_unstable();
        partners.truncate(PARTNERS);
        budget.reserve(&mut found, partners.len())?;
        found.append(&mut partners);
    }
    found.sort_unstable();
    found.dedup();
    let mut counts = vec![0_u32; mesh.points().len()];
    found.iter().flat_map(|it| it.1).for_each(|vertex| counts[vertex as usize] += 1);
    found.sort_by_key(|&(_, [a, b])| counts[a as usize].min(counts[b as usize]));
    Ok(found.into_iter().map(|(_, ends)| ends).collect())
}

/// The first and the last direction, counter-clockwise, in which one cut resolves a notch.
fn cone(nav: &NavMesh, notch: WedgeId) -> [Vector; 2] {
    let own = nav.wedge(notch);
    [own.before, own.after].map(|end| Vector::between(nav.wedge(end).point, own.point).moderate())
}

/// It allows for the rounding of both.
fn may_turn_left(from: Vector, to: Vector) -> bool {
    let (left, right) = (from.x * to.y, from.y * to.x);
    left - right > -4.0 * f64::EPSILON * (left.abs() + right.abs())
}

/// The directions that lead against some notch's cone. Only those can lead to a partner, so on a
/// staircase, whose notches all face one way, nothing is searched.
struct Facing {
    /// The bounds of the reversed cones, each in [`order`].
    firsts: Vec<Vector>,
    lasts: Vec<Vector>,
    /// How many of them span the place where that order starts.
    wrapping: usize,
}

impl Facing {
    fn new(cones: impl Iterator<Item = [Vector; 2]>) -> Self {
        let (mut firsts, mut lasts): (Vec<_>, Vec<_>) =
            cones.map(|[first, last]| (first * -1.0, last * -1.0)).unzip();
        let wrapping = firsts.iter().zip(&lasts).filter(|(a, b)| order(a, b).is_gt()).count();
        firsts.sort_unstable_by(order);
        lasts.sort_unstable_by(order);
        Self { firsts, lasts, wrapping }
    }

    /// The least cone around those of a cone's directions, if it has any.
    fn narrowed(&self, [first, last]: [Vector; 2]) -> Option<[Vector; 2]> {
        // How many have begun and ended by a direction, and whether any holds it.
        let count = |at: &Vector| {
            let begun = self.firsts.partition_point(|it| order(it, at).is_le());
            let ended = self.lasts.partition_point(|it| order(it, at).is_lt());
            (begun, ended, self.wrapping + begun > ended)
        };
        let ((begun, _, holds_first), (_, ended, holds_last)) = (count(&first), count(&last));
        let all = self.firsts.len();
        let from = if holds_first { first } else { self.firsts[begun % all] };
        let to = if holds_last { last } else { self.lasts[(ended + all - 1) % all] };
        (precedes(first, from) && precedes(from, last)).then_some([from, to])
    }
}

fn order(a: &Vector, b: &Vector) -> Ordering {
    angular_order(Point::default(), Point::new(a.x, a.y), Point::new(b.x, b.y))
}

/// Whether it is less than half a turn, counter-clockwise, from one direction to another.
fn precedes(a: Vector, b: Vector) -> bool {
    orientation(Point::default(), Point::new(a.x, a.y), Point::new(b.x, b.y)) != Clockwise
}
