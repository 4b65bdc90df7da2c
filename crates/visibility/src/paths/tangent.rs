//! Which corners a shortest path can bend around.

use polyhew_predicates::Point;

use crate::floor_plan::FloorPlan;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Bend {
    Left,
    Right,
}

impl FloorPlan {
    /// The way that a path from `from` can bend at a corner. It can only where both walls are on
    /// one side of it.
    #[inline]
    pub(super) fn bend_at(&self, from: Point, corner: u32) -> Option<Bend> {
        let corner = self.corner(corner);
        if !corner.is_reflex() {
            return None;
        }
        let side = |wall_end| self.filter.sign(from, corner.point, self.point(wall_end));
        let (before, after) = (side(corner.before), side(corner.after));
        if (before >= 0.0) & (after >= 0.0) {
            Some(Bend::Left)
        } else {
            ((before <= 0.0) & (after <= 0.0)).then_some(Bend::Right)
        }
    }
}
