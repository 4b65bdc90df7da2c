//! Convex hulls of wedges, which tell in O(log n) time whether a line has them all on its left.

use alloc::vec::Vec;

use polyhew_predicates::Orientation::{Clockwise, CounterClockwise};
use polyhew_predicates::{Point, direction_turn, orientation};

use crate::ids::WedgeId;
use crate::nav_mesh::NavMesh;

/// Where its lower chain starts among all corners, where its upper one starts, and where that ends. Both run
/// counter-clockwise, and have both extreme corners.
pub(super) type Hull = [usize; 3];

#[derive(Clone, Debug, Default)]
pub(super) struct Hulls {
    corners: Vec<WedgeId>,
    sorted: Vec<WedgeId>,
}

impl Hulls {
    pub(super) fn add(&mut self, nav: &NavMesh, wedges: impl Iterator<Item = WedgeId>) -> Hull {
        self.sorted.clear();
        self.sorted.extend(wedges);
        self.scan(nav)
    }

    pub(super) fn merge(&mut self, nav: &NavMesh, hulls: [Hull; 2]) -> Hull {
        self.sorted.clear();
        self.sorted.extend(hulls.iter().flat_map(|&[start, _, end]| &self.corners[start..end]));
        self.scan(nav)
    }

    fn scan(&mut self, nav: &NavMesh) -> Hull {
        let Self { corners, sorted } = self;
        // This sort merges the four chains of two hulls in linear time.
        sorted.sort_by_key(|&wedge| nav.point(wedge).sort_key());
        let first = corners.len();
        let chain_end = |_| {
            let start = corners.len();
            for &wedge in &*sorted {
                while let [.., a, b] = corners[start..]
                    && orientation(nav.point(a), nav.point(b), nav.point(wedge)) != CounterClockwise
                {
                    corners.pop();
                }
                corners.push(wedge);
            }
            sorted.reverse();
            corners.len()
        };
        let [middle, end] = [(); 2].map(chain_end);
        [first, middle, end]
    }

    /// Strictly. The corner that is farthest right is the one where the hull comes to run along the line.
    pub(super) fn is_left_of(
        &self,
        nav: &NavMesh,
        hull: Hull,
        line @ [from, to]: [Point; 2],
    ) -> bool {
        let chain = usize::from(!from.precedes(to));
        let (mut low, mut high) = (hull[chain], hull[chain + 1] - 1);
        let point = |place: usize| nav.point(self.corners[place]);
        while low < high {
            let middle = low.midpoint(high);
            let goes_right = direction_turn(line, [point(middle), point(middle + 1)]) == Clockwise;
            (low, high) = if goes_right { (middle + 1, high) } else { (low, middle) };
        }
        orientation(from, to, point(low)) == CounterClockwise
    }
}
