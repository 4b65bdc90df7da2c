//! The vertical decomposition by divide and conquer on the boundary, with no sorting and no tree.
//!
//! Any stretch of the boundary has a vertical decomposition of its own, a [`map`] of the whole
//! plane. Two neighbouring stretches [`merge`] in time proportional to the parts that see each
//! other. The boundary is cut up as [`spirals`] describes, and put together in three steps:
//!
//! 1. The map of each [`zigzag`] is made directly.
//! 2. The zigzags of a spiral are merged one by one.
//! 3. The s spirals are merged in pairs, in log s rounds of O(n) each.
//!
//! # Why a spiral takes linear time
//!
//! A wall between two points of a stretch closes a simple curve with it, and such a curve turns
//! once at most. So a point sees only points at nearly its own count of half turns. In a spiral
//! that count grows with every zigzag or two, so each takes part in O(1) merges.

mod map;
mod merge;
mod spirals;
mod zigzag;

use alloc::vec::Vec;

use polyhew_polygon::internal::RingsRef;

use self::map::Map;
pub use self::spirals::sinuosity;
use self::spirals::{Zigzag, counter_clockwise_from_the_left, zigzags};
use self::zigzag::Skyline;
use crate::monotone::Finisher;
use crate::stuck::Stuck;

#[derive(Clone, Debug, Default)]
pub(crate) struct ChazelleIncerpi {
    /// The caller's index for each point of the map.
    names: Vec<u32>,
    map: Map,
    skyline: Skyline,
    /// The vertices at which the stretches that are yet to be merged start, and the last one ends.
    bounds: Vec<u32>,
    half_edges: Vec<[u32; 2]>,
    finisher: Finisher,
}

impl ChazelleIncerpi {
    /// There must be no holes.
    pub(crate) fn triangulate(
        &mut self,
        rings: RingsRef,
        indices: &mut Vec<u32>,
    ) -> Result<(), Stuck> {
        counter_clockwise_from_the_left(rings, 0, &mut self.names);
        if self.names.len() < 4 {
            return Err(Stuck);
        }
        self.map.reset(self.names.iter().map(|&name| rings.point(name)), rings.filter());
        self.decompose()?;

        let Self { names, map, half_edges, finisher, .. } = self;
        half_edges.clear();
        half_edges.extend(names.windows(2).map(|edge| [edge[0], edge[1]]));
        for diagonal in map.interior().filter_map(|trapezoid| trapezoid.diagonal()) {
            let [left, right] = diagonal.map(|vertex| names[vertex as usize]);
            half_edges.extend([[left, right], [right, left]]);
        }
        finisher.triangulate(rings.points, rings.filter(), half_edges.iter().copied(), indices);
        Ok(())
    }

    /// The ring is cut at its leftmost and its rightmost vertex. So no stretch is closed before the
    /// last merge, which walks through the interior from one of them to the other.
    fn decompose(&mut self) -> Result<(), Stuck> {
        let points = self.map.points();
        let last = points.len() as u32 - 1;
        let rightmost = (1..last).max_by_key(|&at| points[at as usize].sort_key()).ok_or(Stuck)?;
        self.map_stretch(0, rightmost)?;
        self.map_stretch(rightmost, last)?;
        self.map.merge([0, rightmost, last])
    }

    fn map_stretch(&mut self, first: u32, last: u32) -> Result<(), Stuck> {
        let Self { map, skyline, bounds, .. } = self;
        bounds.clear();
        let mut zigzags = zigzags(first, last);
        while let Some(zigzag @ Zigzag { start, end, .. }) = zigzags.next(map.points()) {
            skyline.draw(zigzag, map);
            match bounds.last() {
                Some(&spiral) if !zigzag.starts_spiral => map.merge([spiral, start, end])?,
                _ => bounds.push(start),
            }
        }
        let count = bounds.len();
        bounds.push(last);
        let mut width = 1;
        while width < count {
            for joint in (width..count).step_by(2 * width) {
                map.merge([joint - width, joint, count.min(joint + width)].map(|at| bounds[at]))?;
            }
            width *= 2;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use polyhew_generate::{Family, Recipe};

    use super::*;

    /// Steps are counted, so this is no test of time.
    #[test]
    fn merging_takes_n_log_s_steps() {
        for &family in Family::ALL {
            let polygon = Recipe::new(family, 20_000).generate().unwrap();
            if !polygon.hole_starts().is_empty() {
                continue;
            }
            let mut triangulator = ChazelleIncerpi::default();
            assert!(triangulator.triangulate(polygon.as_rings(), &mut Vec::new()).is_ok());
            let rounds = 2 + sinuosity(&polygon).ilog2() as usize;
            let steps = triangulator.map.steps;
            assert!(steps <= 4 * 20_000 * rounds, "{family:?}: {steps} steps in {rounds} rounds");
        }
    }
}
