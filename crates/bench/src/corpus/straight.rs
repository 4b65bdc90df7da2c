//! Small outlines with many straight vertices, as densifying, noding and tracing leave them.
//!
//! The packages have next to none, because their makers simplified them. So we put such vertices
//! into real outlines, by halving their long edges. That is exact for a tile's whole coordinates.

use std::ops::RangeInclusive;

use crate::{Outline, distance};

const VERTICES: RangeInclusive<usize> = 10..=50;

/// Those outlines without holes that come to 10 to 50 vertices, a third or more of them new.
pub(crate) fn outlines(tiles: &[Outline]) -> Vec<Outline> {
    let densify = |outline: &Outline| {
        let [shell] = &outline[..] else { return None };
        let edges = Vec::from_iter(shell.windows(2).filter(|edge| edge[0] != edge[1]));
        let mean =
            edges.iter().map(|edge| distance(edge[0], edge[1])).sum::<f64>() / edges.len() as f64;
        let ring = Vec::from_iter(edges.iter().flat_map(|edge| halve(edge, mean)));
        let added = ring.len() - edges.len();
        (VERTICES.contains(&ring.len()) && 3 * added >= ring.len()).then(|| vec![ring])
    };
    tiles.iter().filter_map(densify).collect()
}

/// Where each piece of an edge starts, once halving has made them no longer than `most`.
fn halve(edge: &[[f64; 2]], most: f64) -> impl Iterator<Item = [f64; 2]> {
    let pieces = ((distance(edge[0], edge[1]) / most).ceil() as u32).next_power_of_two();
    let shares = (0..pieces).map(move |piece| f64::from(piece) / f64::from(pieces));
    shares.map(|share| [0, 1].map(|axis| edge[0][axis] + share * (edge[1][axis] - edge[0][axis])))
}
