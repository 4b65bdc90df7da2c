//! Polygons that are stacked on each other, as the glyphs of a font are at the origin.
//!
//! Polygons are sorted into *cells* by their size and their middle, on a grid as wide as they are. A
//! map has few in a cell, unless they are thin. A *pile* is a crowded cell in which many pairs overlap,
//! which a sample tells. Copies of one polygon do not count as overlapping, as a map may repeat records.
//!
//! A pile may yet be maps on top of each other. So its polygons keep the plainest of their neighbours:
//! those that have a whole edge in common with them, and do not overlap them.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::internal::unit_scale;
use polyhew_predicates::{Bounds, Point};
use polyhew_support::internal::shuffle;

use crate::Polygon;
use crate::overlap::{contact, edges_of};

/// A cell with more polygons is crowded. So many pairs of it are tried.
const CROWD: usize = 16;
/// So many of those pairs overlap in a pile.
const OVERLAPS: usize = 4;

/// Whether each polygon is in a pile. It takes O(n log n) time.
pub(super) fn find_piled(polygons: &[&Polygon]) -> Vec<bool> {
    let mut is_piled = vec![false; polygons.len()];
    if polygons.len() <= CROWD {
        return is_piled;
    }
    let mut cells = Vec::from_iter(polygons.iter().map(|it| cell(it.bounds())).zip(0_u32..));
    cells.sort_unstable();
    for crowd in cells.chunk_by(|a, b| a.0 == b.0).filter(|it| it.len() > CROWD) {
        let mut members = Vec::from_iter(crowd.iter().map(|it| it.1));
        // Those that follow each other in a file tend to be neighbours.
        shuffle(&mut members);
        let pairs =
            members.windows(2).take(CROWD).map(|it| [0, 1].map(|at| polygons[it[at] as usize]));
        if pairs.filter(|it| it[0] != it[1] && contact(it).is_err()).nth(OVERLAPS - 1).is_some() {
            members.iter().for_each(|&member| is_piled[member as usize] = true);
        }
    }
    is_piled
}

/// The pairs of neighbours of which one or both are in a pile.
pub(super) fn piled_neighbours(polygons: &[&Polygon], is_piled: &[bool]) -> Vec<[usize; 2]> {
    let (mut edges, mut pairs) = (Vec::new(), Vec::new());
    if is_piled.contains(&true) {
        for (number, polygon) in polygons.iter().enumerate() {
            let keys = edges_of(polygon).map(|edge| edge.map(Point::sort_key));
            edges.extend(keys.map(|[a, b]| ([a.min(b), a.max(b)], a < b, number)));
        }
    }
    edges.sort_unstable();
    for same in edges.chunk_by(|a, b| a.0 == b.0) {
        // Where many have the edge, the first on each side go together, and so on.
        let (right, left) = same.split_at(same.partition_point(|it| !it.1));
        pairs.extend(left.iter().zip(right).map(|(a, b)| [a.2.min(b.2), a.2.max(b.2)]));
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs.retain(|pair| {
        pair.iter().any(|&it| is_piled[it]) && contact(&pair.map(|it| polygons[it])).is_ok()
    });
    pairs
}

fn cell(bounds @ Bounds { min, max }: Bounds) -> (u64, [i64; 2]) {
    let scale = unit_scale(bounds.width().max(bounds.height())) / 2.0;
    let middle = [min.x.midpoint(max.x), min.y.midpoint(max.y)];
    (scale.to_bits(), middle.map(|it| libm::floor(it * scale) as i64))
}
