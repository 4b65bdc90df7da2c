//! How many diagonals any convex partition needs, with holes too.
//!
//! A reflex wedge needs two diagonals, or one in its *cone*: between its edges' extensions. So r wedges
//! need r diagonals, less what they save by sharing. Only a wedge with a single diagonal saves
//! anything: a half, if the other end is reflex too. There are two ways to that:
//!
//! ```text
//!     ╲             ╱          ╲               ╲╱
//!      ●───────────●            ●──────────────●╌╌╌╌╌    v points to w, which needs a second
//!     ╱  a couple   ╲          ╱ v             w          diagonal, and so has two pointers at most
//! ```
//!
//! Give each wedge a *price* y, such that y(u) + y(v) ≥ 1 for each couple that there could be, and
//! y(v) + y(w) / 2 ≥ 1/2 for each pointer. Then no partition saves more than the sum of all prices.
//!
//! Setting each price in turn to the least that keeps its rules keeps all, whatever the prices were. A
//! good start is a least vertex cover of who could serve whom, which comes of a maximum matching.
//! That diagonals must not cross is left out, so the bound is weakest where wedges see far.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Orientation, orientation};
use polyhew_support::internal::NONE;
use polyhew_triangulate::Mesh;
use polyhew_visibility::internal::{NavMesh, Sightline, Wedge, WedgeId};

use crate::matching::Graph;
use crate::request::Budget;
use crate::{DecomposeError, Options};

/// Prices count such parts of a diagonal.
const WHOLE: u32 = 64;
/// A wedge that looks through more triangles than this is *open*. It keeps the price of a half, which
/// suits any other that is open too. So the looks take linear time.
const MOST_TRIANGLES: u64 = 128;

/// A diagonal from one reflex wedge to another, and whether it is in the cone of each.
#[derive(Clone, Copy)]
struct Link {
    other: u32,
    serves: [bool; 2],
}

/// Takes a mesh of the polygon, which had best be Delaunay's.
pub(super) fn diagonals_needed(mesh: &Mesh) -> usize {
    let links = links(&NavMesh::new(mesh));
    let mut prices = first_prices(&links).unwrap_or_else(|_| vec![WHOLE / 2; links.len()]);
    for (wedge, links) in links.iter().enumerate() {
        let needed = |&Link { other, serves }: &Link| match (serves, prices[other as usize]) {
            ([true, true], paid) => WHOLE - paid,
            ([true, false], paid) => (WHOLE - paid).div_ceil(2),
            (_, paid) => WHOLE.saturating_sub(2 * paid),
        };
        if let Some(links) = links {
            prices[wedge] = links.iter().map(needed).max().unwrap_or(0);
        }
    }
    let saved = prices.into_iter().map(u64::from).sum::<u64>() / u64::from(WHOLE);
    (links.len() - saved as usize).max(links.len().div_ceil(2))
}

/// For each reflex wedge its couples and pointers, either way, unless it is open.
fn links(nav: &NavMesh) -> Vec<Option<Vec<Link>>> {
    let reflex = Vec::from_iter(nav.wedge_ids().filter(|&id| nav.wedge(id).is_reflex()));
    let mut numbers = vec![NONE; nav.wedge_ids().len()];
    reflex.iter().zip(0..).for_each(|(id, number)| numbers[id.index()] = number);
    let (mut cones, mut seen, mut found) = (Vec::new(), Vec::new(), Vec::new());
    let look_from = |&eye: &WedgeId| {
        seen.clear();
        let entered = nav.visible_wedges(eye, MOST_TRIANGLES, &mut cones, |id, line| {
            seen.extend((line == Sightline::Clear && numbers[id.index()] != NONE).then_some(id));
        });
        let link = |&id: &WedgeId| {
            let [own, other] = [eye, id].map(|id| nav.wedge(id));
            let serves = [is_in_cone(nav, own, other), is_in_cone(nav, other, own)];
            serves.contains(&true).then_some(Link { other: numbers[id.index()], serves })
        };
        (entered <= MOST_TRIANGLES).then(|| {
            found.clear();
            found.extend(seen.iter().filter_map(link));
            found.clone()
        })
    };
    reflex.iter().map(look_from).collect()
}

/// Whether a cut from a reflex wedge to another resolves it.
pub(crate) fn is_in_cone(nav: &NavMesh, tip: &Wedge, end: &Wedge) -> bool {
    let [before, after] = [tip.before, tip.after].map(|id| nav.wedge(id).point);
    orientation(before, tip.point, end.point) != Orientation::Clockwise
        && orientation(end.point, tip.point, after) != Orientation::Clockwise
}

/// Half a diagonal for each side on which a wedge is in the cover, unless the matching takes too long.
fn first_prices(links: &[Option<Vec<Link>>]) -> Result<Vec<u32>, DecomposeError> {
    // Each wedge is a node on either side. In place of an open partner it has itself, which makes it
    // pay at least a half.
    let partners = |wedge: usize| {
        let serving = links[wedge].iter().flatten().filter(|link| link.serves[0]);
        serving.map(move |link| {
            links[link.other as usize].as_ref().map_or(wedge as u32, |_| link.other)
        })
    };
    let (mut graph, budget) =
        (Graph::new(links.len()), &mut Budget::new(Options::default().into()));
    (0..links.len()).try_for_each(|wedge| graph.add_left(partners(wedge), budget))?;
    let is_independent = graph.independent_rights(budget)?;
    let price = |wedge: usize| {
        let in_cover =
            [partners(wedge).any(|it| is_independent[it as usize]), !is_independent[wedge]];
        let halves = links[wedge].as_ref().map_or(1, |_| in_cover.map(u32::from).iter().sum());
        halves * WHOLE / 2
    };
    Ok((0..links.len()).map(price).collect())
}
