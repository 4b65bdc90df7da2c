//! The largest polygon on some of a hull's corners.

use alloc::vec;
use alloc::vec::Vec;

use crate::monge::Paths;
use crate::vector::{Vector, unit_scale};
use crate::{EncloseError, Hull};

/// What makes a polygon large.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Measure {
    /// Its area.
    Area,
    /// The length of its boundary.
    Perimeter,
}

polyhew_support::internal::names!(Measure, "measure", { Area => "area", Perimeter => "perimeter" });

impl Hull {
    /// The caller's indices of the `corners` corners that span the largest polygon, counter-clockwise.
    /// A hull that has no more gives all.
    ///
    /// The best polygons through two corners interleave, which confines the search to
    /// O(kh log h + h log² h) time for k corners.
    ///
    /// Source: J. E. Boyce, D. P. Dobkin, R. L. Drysdale and L. J. Guibas, "Finding extremal
    /// polygons" (1985).
    ///
    /// ```
    /// use polyhew_enclose::{Hull, Measure};
    ///
    /// let hull = Hull::new(&[[0.0, 0.0], [9.0, 0.0], [5.0, 5.0], [0.0, 9.0]])?;
    /// assert_eq!(hull.largest_inscribed(3, Measure::Area)?, [0, 1, 3]);
    /// # Ok::<(), polyhew_enclose::EncloseError>(())
    /// ```
    ///
    /// # Errors
    /// [`BadParameter`](EncloseError::BadParameter) for fewer than three corners, and
    /// [`OverLimit`](EncloseError::OverLimit) if its tables, of 16kh bytes, would pass the
    /// [limits](Self::limits).
    pub fn largest_inscribed(
        &self,
        corners: usize,
        measure: Measure,
    ) -> Result<Vec<u32>, EncloseError> {
        EncloseError::require(corners >= 3, "the number of corners", corners as f64, "3 or more")?;
        let (count, bounds) = (self.points().len(), self.bounds());
        if corners >= count {
            return Ok(self.indices().to_vec());
        }
        Paths::check_size(corners, self)?;
        let scale = unit_scale(bounds.width().max(bounds.height()));
        let at =
            |stop: usize| Vector::between(self.points()[0], self.points()[stop % count]) * scale;
        let cost = |from: usize, to: usize| match measure {
            Measure::Area => at(to).cross(at(from)),
            Measure::Perimeter => -(at(to) - at(from)).length(),
        };
        // The best cycle from `start` whose stops lie between those of two others, and its cost.
        let cycle = |start: usize, low: &[usize], high: &[usize]| {
            let range =
                |layer: usize| low[layer]..=high[layer].min(start + count - (corners - layer));
            let paths = Paths::new(
                start,
                (1..corners).map(range).chain([start + count..=start + count]),
                cost,
            );
            (paths.ends().map(|(_, cost)| cost).sum::<f64>(), paths.stops_to(start + count))
        };
        let mut best = cycle(0, &vec![0; corners], &vec![count; corners]);
        // The best of all has a corner in every stretch of this one, so also in the shortest.
        let shortest =
            (0..corners).min_by_key(|&layer| best.1[layer + 1] - best.1[layer]).unwrap_or(0);
        let rotated = |by: usize| {
            (by..=by + corners)
                .map(|layer| best.1[layer % corners] + layer / corners * count)
                .collect::<Vec<_>>()
        };
        let mut tasks = vec![(rotated(shortest), rotated(shortest + 1))];
        while let Some((low, high)) = tasks.pop() {
            if high[0] > low[0] + 1 {
                let middle = cycle(low[0].midpoint(high[0]), &low, &high);
                tasks.extend([(low, middle.1.clone()), (middle.1.clone(), high)]);
                best = if middle.0 < best.0 { middle } else { best };
            } else if high[0] > low[0] {
                let ends = [cycle(low[0], &low, &high), cycle(high[0], &low, &high)];
                best = ends
                    .into_iter()
                    .fold(best, |best, end| if end.0 < best.0 { end } else { best });
            }
        }
        let mut places: Vec<usize> = best.1[..corners].iter().map(|stop| stop % count).collect();
        places.sort_unstable();
        Ok(places.into_iter().map(|place| self.indices()[place]).collect())
    }
}
