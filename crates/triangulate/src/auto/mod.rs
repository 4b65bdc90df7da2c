//! The tuned path: the shortcuts of [`small`] for small polygons, and for everything else the lazy
//! sweep of `polyhew-polygon`, with [`fronts`] as its visitor.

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
    filler: Filler,
}

/// The buffers of the visitor.
#[derive(Clone, Debug, Default)]
struct Filler {
    links: Vec<[u32; 2]>,
    coincident: Vec<[u32; 2]>,
    positions: UnionFind,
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
        let Self { sweep, filler } = self;
        sweep.along_best_axis(RingsRef::new(points, hole_starts)?, |sweep, rings| {
            if rings.hole_starts.is_empty() {
                filler.fill_fronts::<VALIDATE, false>(sweep, rings, indices)
            } else {
                filler.fill_fronts::<VALIDATE, true>(sweep, rings, indices)
            }
        })
    }
}

impl Filler {
    #[inline(never)]
    fn fill_fronts<const VALIDATE: bool, const MAY_TOUCH: bool>(
        &mut self,
        sweep: &mut Sweep,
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
        sweep.run::<VALIDATE, _>(rings, &mut fronts)?;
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

#[cfg(test)]
mod tests {
    use polyhew_generate::{Family, Recipe};
    use polyhew_polygon::Validator;
    use polyhew_testkit::check_triangulation;

    use super::*;
    use crate::Triangulator;

    #[test]
    fn a_turned_sweep_tiles_or_finds_the_validators_fault() {
        // A hole in the spine, which touches the root of a tooth.
        let mut points =
            Recipe::new(Family::Comb, 3_000).generate().unwrap().coordinates().to_vec();
        let [x, y] = points[30];
        points.extend([[x, y], [x - 9.0, y], [x - 9.0, y + 9.0]]);
        let (mut triangulator, mut indices, holes) = (Triangulator::new(), Vec::new(), [3_000]);
        let is_turned = |_: &mut _, rings: RingsRef| {
            assert_ne!(rings.point(30), [x, y].into());
            Ok(())
        };
        Sweep::default()
            .along_best_axis(RingsRef::new(&points, &holes).unwrap(), is_turned)
            .unwrap();
        triangulator.triangulate(&points, &holes, &mut indices).unwrap();
        assert_eq!(check_triangulation(&points, &holes, &indices), Ok(()));
        for tip in [2_500, 1_501, 100] {
            points.swap(tip, tip + 3);
            let fault = Validator::new().validate(&points, &holes).unwrap_err();
            assert_eq!(triangulator.triangulate(&points, &holes, &mut indices), Err(fault));
        }
    }
}
