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

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::Polygon;
use polyhew_predicates::internal::Vector;
use polyhew_triangulate::Mesh;
use polyhew_visibility::internal::{NavMesh, Sightline, WedgeId};

use crate::diagonals::is_in_cone;
use crate::drawing::PointId;
use crate::request::Budget;
use crate::result::Cutting;
use crate::{DecomposeError, naive};

/// The notches share this many triangles to look through, but each has at least the second number.
const TRIANGLES_IN_ALL: u64 = 1 << 24;
const TRIANGLES_EACH: u64 = 256;
/// A notch keeps only its nearest partners.
const PARTNERS: usize = 8;

pub(crate) fn cut(polygon: &Polygon, budget: &mut Budget) -> Result<Cutting, DecomposeError> {
    naive::cut_after(polygon, budget, |mesh, cuts, budget| {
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
    let (mut found, mut cones, mut partners) = (Vec::new(), Vec::new(), Vec::new());
    for (done, &notch) in notches.iter().enumerate() {
        budget.progress.tell(done, notches.len());
        let own = nav.wedge(notch);
        let entered = nav.visible_wedges(notch, limit, &mut cones, |id: WedgeId, line| {
            let other = nav.wedge(id);
            let is_partner = line == Sightline::Clear
                && other.is_reflex()
                && is_in_cone(&nav, own, other)
                && is_in_cone(&nav, other, own);
            if is_partner {
                let length = Vector::between(own.point, other.point).length().to_bits();
                partners
                    .push((length, [own.vertex.min(other.vertex), own.vertex.max(other.vertex)]));
            }
        });
        budget.spend(entered)?;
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
