//! The tuned path: the shortcuts of [`small`] for small polygons, and for everything else the lazy
//! sweep of `polyhew-polygon`, with [`fronts`] as its visitor.

mod axis;
mod fronts;
mod small;

use alloc::vec::Vec;

use polyhew_polygon::PolygonError;
use polyhew_polygon::internal::{RingsRef, Sweep};
use polyhew_support::internal::{UnionFind, grow};

use self::fronts::Fronts;
pub(crate) use self::small::shortcut;

#[derive(Clone, Debug, Default)]
pub(crate) struct Auto {
    pub(crate) sweep: Sweep,
    links: Vec<[u32; 2]>,
    coincident: Vec<[u32; 2]>,
    positions: UnionFind,
    /// The points, if the sweep runs along the other [`axis`].
    turned: Vec<[f64; 2]>,
}

impl Auto {
    #[inline]
    pub(crate) fn triangulate<const VALIDATE: bool>(
        &mut self,
        points: &[[f64; 2]],
        hole_starts: &[u32],
        indices: &mut Vec<u32>,
    ) -> Result<(), PolygonError> {
        if shortcut(points, hole_starts, VALIDATE, indices) {
            return Ok(());
        }
        self.run_sweep::<VALIDATE>(points, hole_starts, indices)
    }

    /// [`triangulate`](Self::triangulate) without the shortcuts.
    #[inline]
    pub(crate) fn run_sweep<const VALIDATE: bool>(
        &mut self,
        points: &[[f64; 2]],
        hole_starts: &[u32],
        indices: &mut Vec<u32>,
    ) -> Result<(), PolygonError> {
        let rings = RingsRef::new(points, hole_starts)?;
        if axis::prefers_y(rings) && self.sweep_along_y::<VALIDATE>(points, hole_starts, indices) {
            return Ok(());
        }
        self.sweep_along_x::<VALIDATE>(rings, indices)
    }

    /// Returns whether it has succeeded. Errors are left to the usual sweep, so that they name the same
    /// fault as the validator.
    #[inline(never)]
    fn sweep_along_y<const VALIDATE: bool>(
        &mut self,
        points: &[[f64; 2]],
        hole_starts: &[u32],
        indices: &mut Vec<u32>,
    ) -> bool {
        let mut turned = core::mem::take(&mut self.turned);
        turned.clear();
        turned.extend(points.iter().map(axis::quarter_turn));
        let outcome = RingsRef::new(&turned, hole_starts)
            .and_then(|rings| self.sweep_along_x::<VALIDATE>(rings, indices));
        self.turned = turned;
        outcome.inspect_err(|_| indices.clear()).is_ok()
    }

    #[inline]
    fn sweep_along_x<const VALIDATE: bool>(
        &mut self,
        rings: RingsRef,
        indices: &mut Vec<u32>,
    ) -> Result<(), PolygonError> {
        if rings.hole_starts.is_empty() {
            self.fill_fronts::<VALIDATE, false>(rings, indices)
        } else {
            self.fill_fronts::<VALIDATE, true>(rings, indices)
        }
    }

    #[inline(never)]
    fn fill_fronts<const VALIDATE: bool, const MAY_TOUCH: bool>(
        &mut self,
        rings: RingsRef,
        indices: &mut Vec<u32>,
    ) -> Result<(), PolygonError> {
        // Saying so lets the compiler drop the loops over holes.
        let rings = if MAY_TOUCH { rings } else { RingsRef { hole_starts: &[], ..rings } };
        indices.reserve(3 * rings.max_triangles());
        grow(&mut self.links, rings.points.len());
        self.coincident.clear();
        let mut fronts = Fronts::<MAY_TOUCH> {
            points: rings.points,
            filter: rings.filter(),
            links: &mut self.links,
            coincident: &mut self.coincident,
            indices,
        };
        self.sweep.run::<VALIDATE, _>(rings, &mut fronts)?;
        if !self.coincident.is_empty() {
            self.name_positions_once(rings.points.len(), indices);
        }
        Ok(())
    }

    /// Where rings share a vertex, makes all triangles use its first index.
    fn name_positions_once(&mut self, point_count: usize, indices: &mut [u32]) {
        self.positions.reset(point_count);
        for &[a, b] in &self.coincident {
            self.positions.join(a, b);
        }
        let names = self.positions.flatten(self.coincident.as_flattened());
        for index in indices {
            *index = names[*index as usize];
        }
    }
}
