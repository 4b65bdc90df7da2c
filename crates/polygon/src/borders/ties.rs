//! Groups of polygons and lines that run together.
//!
//! Two polygons that share a piece are *tied*: as neighbours if they are on its two sides, and as a
//! state and its county are if on one. But an outline on a grid and a shifted copy of it also share
//! pieces, by chance. They are known by running the same way again and again, with neither in the
//! other's box.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Point};
use polyhew_support::internal::{NONE, UnionFind};

use super::pieces::{Piece, Pieces, Reach};
use super::piles::{find_piled, piled_neighbours};
use crate::Polygon;
use crate::overlap::edges_of;

/// Of the polygons on a piece, each is paired with so many others. Ties are passed on, so few do.
const PARTNERS: usize = 4;
/// Polygons that run the same way in more stretches than this may do so by chance.
const FEW_STRETCHES: usize = 2;

/// Splits polygons into the groups that borders connect, each with its members' places, ascending.
///
/// A border is a stretch with one polygon on each side, up to the rounding of a T-junction. Polygons
/// may overlap, but in a [pile](crate::nearby_groups) only whole edges connect those that do not. It
/// takes O(n log n) time on most inputs.
///
/// ```
/// use polyhew_polygon::{Polygon, neighbour_groups};
///
/// let room = |x: i32, y: i32| Polygon::rectangle([x, y], [x + 4, y + 3]);
/// assert_eq!(neighbour_groups(&[room(0, 0)?, room(1, 2)?, room(4, -2)?]), [vec![0, 2], vec![1]]);
/// # Ok::<(), polyhew_polygon::PolygonError>(())
/// ```
pub fn neighbour_groups<'a>(polygons: impl IntoIterator<Item = &'a Polygon>) -> Vec<Vec<usize>> {
    let polygons = Vec::from_iter(polygons);
    let mut sets = UnionFind::default();
    sets.reset(polygons.len());
    if polygons.len() > 1 {
        let is_piled = find_piled(&polygons);
        for [a, b] in piled_neighbours(&polygons, &is_piled) {
            sets.join(a as u32, b as u32);
        }
        let (mut edges, mut owners) = (Vec::new(), Vec::new());
        for number in (0..polygons.len()).filter(|&number| !is_piled[number]) {
            edges.extend(edges_of(polygons[number]));
            owners.resize(edges.len(), number as u32);
        }
        let cut = Pieces::new(&edges, Reach::Rounding);
        tie_polygons(&polygons, &owners, cut.sorted(), true, &mut sets);
    }
    sets.into_sets()
}

/// The groups that any ties connect. Lines count after the polygons, and are tied to all that they
/// share a node with.
pub(crate) fn tied_groups(polygons: &[&Polygon], lines: &[&[Point]]) -> Vec<Vec<usize>> {
    let (mut edges, mut owners) = (Vec::new(), Vec::new());
    for (polygon, number) in polygons.iter().zip(0..) {
        edges.extend(edges_of(polygon));
        owners.resize(edges.len(), number);
    }
    let ring_edges = edges.len() as u32;
    for (line, number) in lines.iter().zip(polygons.len() as u32..) {
        edges.extend(line.windows(2).map(|ends| [ends[0], ends[1]]));
        owners.resize(edges.len(), number);
    }
    let (mut cut, mut sets) = (Pieces::new(&edges, Reach::Rounding), UnionFind::default());
    sets.reset(polygons.len() + lines.len());
    // Backwards, the lines come first.
    let mut line_at = vec![NONE; cut.nodes.len()];
    for Piece { edge, ends } in cut.pieces.iter().copied().rev() {
        for node in ends {
            let (line, owner) = (&mut line_at[node as usize], owners[edge as usize]);
            if *line != NONE {
                sets.join(*line, owner);
            } else if edge >= ring_edges {
                *line = owner;
            }
        }
    }
    cut.pieces.retain(|piece| piece.edge < ring_edges);
    tie_polygons(polygons, &owners, cut.sorted(), false, &mut sets);
    sets.into_sets()
}

/// A piece that two polygons have.
struct Meeting {
    pair: [u32; 2],
    ends: [u32; 2],
    is_same_way: bool,
    /// Whether there are polygons on both its sides, be it these or others.
    is_border: bool,
}

fn tie_polygons(
    polygons: &[&Polygon],
    owners: &[u32],
    sorted: Vec<Piece>,
    only_borders: bool,
    sets: &mut UnionFind,
) {
    let mut meetings = Vec::new();
    for same in sorted.chunk_by(|a, b| a.key() == b.key()) {
        let is_border = same.iter().any(|piece| piece.ends != same[0].ends);
        for (place, own) in same.iter().enumerate() {
            meetings.extend(same[place + 1..].iter().take(PARTNERS).map(|other| Meeting {
                pair: [own, other].map(|piece| owners[piece.edge as usize]),
                ends: own.ends,
                is_same_way: own.ends == other.ends,
                is_border,
            }));
        }
    }
    meetings.sort_unstable_by_key(|meeting| meeting.pair);
    for shared in meetings.chunk_by(|a, b| a.pair == b.pair) {
        let pair @ [first, second] = shared[0].pair;
        let [a, b] = pair.map(|number| polygons[number as usize].bounds());
        let holds = |outer: Bounds, it: Bounds| outer.contains(it.min) && outer.contains(it.max);
        if (!only_borders || shared.iter().any(|meeting| meeting.is_border))
            && (holds(a, b) || holds(b, a) || same_way_stretches(shared) <= FEW_STRETCHES)
        {
            sets.join(first, second);
        }
    }
}

fn same_way_stretches(shared: &[Meeting]) -> usize {
    let same_way = shared.iter().filter(|meeting| meeting.is_same_way);
    let mut nodes = Vec::from_iter(same_way.clone().flat_map(|meeting| meeting.ends));
    nodes.sort_unstable();
    nodes.dedup();
    // A stretch has one more node than pieces.
    nodes.len().saturating_sub(same_way.count())
}
