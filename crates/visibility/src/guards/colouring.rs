//! Fisk's 3-colouring.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_dcel::internal::next_in_triangle as next;

use crate::floor_plan::FloorPlan;

/// The vertices of the colour that fewest have, ascending.
///
/// Colours spread along a spanning tree of the triangles. The doors outside it count as cut, so
/// with holes a vertex may get one colour on each side of a cut.
pub(super) fn rarest_colour(plan: &FloorPlan) -> Vec<u32> {
    let mut classes = [0, 1, 2].map(|edge| vec![plan.corner(plan.origin(edge)).vertex]);
    let mut is_coloured = vec![false; plan.triangle_count()];
    is_coloured[0] = true;
    // A half-edge, and the colours of its right and left ends.
    let mut doors: Vec<_> =
        (0..3).map(|edge| (edge, [edge as usize, next(edge) as usize])).collect();
    while let Some((edge, [right, left])) = doors.pop() {
        let door = plan.door(edge);
        if !door.is_wall() && !core::mem::replace(&mut is_coloured[door.left as usize / 3], true) {
            let third = 3 - right - left;
            classes[third].push(plan.corner(door.apex).vertex);
            doors.extend([(door.right, [right, third]), (door.left, [third, left])]);
        }
    }
    for class in &mut classes {
        let mut is_listed = vec![false; class.iter().max().map_or(0, |&last| last as usize + 1)];
        class.iter().for_each(|&vertex| is_listed[vertex as usize] = true);
        *class =
            (0..).zip(is_listed).filter_map(|(vertex, listed)| listed.then_some(vertex)).collect();
    }
    classes.into_iter().min_by_key(Vec::len).unwrap_or_default()
}
