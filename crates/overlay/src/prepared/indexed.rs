//! One polygon, with trees over its holes and its long rings.

use alloc::boxed::Box;
use alloc::vec::Vec;

use polyhew_polygon::{Bounds, Point, Polygon};

use super::boxes::{Boxes, Probe};
use super::earned::Earned;
use super::ring::{Place, Ring, Runs, SMALL};
use super::slabs::Slabs;

/// A point test that looks at more runs and holes than this would have been faster with slabs.
const FAIR_STEPS: usize = 24;

/// What sorting into slabs costs for each vertex, in such steps.
const STEPS_TO_SORT: usize = 16;

#[derive(Debug)]
pub(super) struct Index {
    /// For each ring.
    runs: Vec<Option<Box<Runs>>>,
    holes: Option<Boxes>,
    slabs: Earned<Slabs>,
}

impl Index {
    /// A small polygon has none.
    #[inline]
    pub(super) fn of(polygon: &Polygon) -> Option<Box<Self>> {
        (polygon.points().len() > SMALL).then(|| Box::new(Self::new(polygon)))
    }

    fn new(polygon: &Polygon) -> Self {
        let bounds_of = |hole: &[Point]| Bounds::of(hole.iter().copied());
        let holes = Vec::from_iter(polygon.rings().skip(1).map(bounds_of));
        let frames = core::iter::once(polygon.bounds()).chain(holes.iter().copied());
        let runs = |(ring, frame): (&[Point], Bounds)| {
            (ring.len() > SMALL).then(|| Box::new(Runs::new(ring, frame)))
        };
        Self {
            runs: polygon.rings().zip(frames).map(runs).collect(),
            holes: (!holes.is_empty()).then(|| Boxes::new(holes.len(), |hole| holes[hole])),
            slabs: Earned::at(polygon.points().len().saturating_mul(STEPS_TO_SORT)),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Indexed<'a> {
    pub(super) polygon: &'a Polygon,
    index: Option<&'a Index>,
}

impl<'a> Indexed<'a> {
    #[inline]
    pub(super) fn new(polygon: &'a Polygon, index: Option<&'a Index>) -> Self {
        Self { polygon, index }
    }

    #[inline]
    pub(super) fn bounds(self) -> Bounds {
        self.polygon.bounds()
    }

    pub(super) fn locate(self, point: Point) -> Place {
        if let Some(slabs) = self.index.and_then(|index| index.slabs.get()) {
            return slabs.locate(point);
        }
        let mut steps = 0;
        let mut place = self.ring(0).locate(point, &mut steps);
        if place == Place::Inside {
            self.holes(Probe::at(point), |hole| {
                steps += 1;
                place = match hole.locate(point, &mut steps) {
                    Place::Outside => return Some(()),
                    Place::Boundary => Place::Boundary,
                    Place::Inside => Place::Outside,
                };
                None
            });
        }
        if let Some(index) = self.index.filter(|_| steps > FAIR_STEPS) {
            index.slabs.pay(steps, || Slabs::new(self.polygon));
        }
        place
    }

    /// Visits at least the edges that a probe meets, with the interior on their left.
    #[inline]
    pub(super) fn edges(
        self,
        probe: Probe,
        mut visit: impl FnMut([Point; 2]) -> Option<()>,
    ) -> Option<()> {
        self.rings(probe, |ring| ring.edges(probe, &mut visit))
    }

    /// Visits the shell, and at least the holes whose boxes a probe meets.
    #[inline]
    pub(super) fn rings(
        self,
        probe: Probe,
        mut visit: impl FnMut(Ring<'a>) -> Option<()>,
    ) -> Option<()> {
        visit(self.ring(0))?;
        self.holes(probe, visit)
    }

    #[inline]
    fn holes(self, probe: Probe, mut visit: impl FnMut(Ring<'a>) -> Option<()>) -> Option<()> {
        let mut visit = |hole: usize| visit(self.ring(hole + 1));
        match self.index.and_then(|index| index.holes.as_ref()) {
            Some(holes) => holes.search(probe, &mut visit),
            None => (0..self.polygon.hole_starts().len()).try_for_each(visit),
        }
    }

    #[inline]
    pub(super) fn ring(self, number: usize) -> Ring<'a> {
        let polygon = self.polygon.as_rings();
        let runs = self.index.and_then(|index| index.runs[number].as_deref());
        Ring { polygon, number, points: &polygon.points[polygon.range(number)], runs }
    }
}
