//! Shortcuts for one small ring, where setting up a sweep would cost more than the work.

use alloc::vec::Vec;

use polyhew_polygon::internal::Rings;
use polyhew_predicates::{OrientationFilter, Point};

/// Ear clipping is quadratic, and loses to the sweep above this size.
const LIMIT: usize = 16;

/// What a shortcut has learnt about a ring.
pub(super) enum Shape {
    /// Strictly convex, and so valid.
    Convex,
    Unchecked,
}

/// Triangulates a single ring, or leaves `indices` empty if no shortcut applies.
#[inline]
pub(super) fn triangulate(rings: Rings, indices: &mut Vec<u32>) -> Option<Shape> {
    if rings.points.len() > LIMIT + 1 {
        return None;
    }
    let points = &rings.points[rings.trimmed(0..rings.points.len())];
    let (&[first, _, _, ..], &[.., last]) = (points, points) else { return None };
    let filter = rings.filter();

    // Bit i of a mask speaks of vertex i.
    let (mut left, mut right, mut ascending, mut repeats) = (0_u32, 0_u32, 0_u32, false);
    let mut before = last;
    for (index, &point) in points.iter().enumerate() {
        let after = points.get(index + 1).copied().unwrap_or(first);
        let turn = filter.sign(before, point, after);
        left |= u32::from(turn > 0.0) << index;
        right |= u32::from(turn < 0.0) << index;
        ascending |= u32::from(point.precedes(after)) << index;
        repeats |= (point.x == after.x) & (point.y == after.y);
        before = point;
    }
    let count = points.len() as u32;
    let all = (1 << count) - 1;
    let reversals = (ascending ^ (ascending << 1 | ascending >> (count - 1))) & all;
    if (left == all || right == all) && reversals.count_ones() == 2 {
        let flip = u32::from(right == all);
        (1..count - 1).for_each(|i| indices.extend_from_slice(&[0, i + flip, i + 1 - flip]));
        return Some(Shape::Convex);
    }
    if repeats {
        return None;
    }
    // Where a simple ring reverses in x, it turns the way it winds two times more than the other way.
    let clockwise = (right & reversals).count_ones() > (left & reversals).count_ones();
    let convex = if clockwise { right } else { left };
    let done = Ring { points, filter, clockwise, alive: all }.clip_ears(convex, indices);
    if done.is_none() {
        indices.clear();
    }
    done.map(|()| Shape::Unchecked)
}

struct Ring<'a> {
    points: &'a [Point],
    filter: OrientationFilter,
    clockwise: bool,
    alive: u32,
}

impl Ring<'_> {
    #[inline]
    fn clip_ears(mut self, mut convex: u32, indices: &mut Vec<u32>) -> Option<()> {
        let mut untried = convex;
        for _ in 3..self.points.len() {
            let triangle = loop {
                let tip = members(untried).next()?;
                untried &= untried - 1;
                let triangle @ [a, _, c] = self.corner(tip);
                if self.is_empty(triangle, self.alive & !(convex | 1 << a | 1 << c)) {
                    break triangle;
                }
            };
            indices.extend_from_slice(&triangle);
            let [a, tip, c] = triangle;
            self.alive &= !(1 << tip);
            for neighbour in [a, c] {
                let [p, q, r] = self.corner(neighbour).map(|vertex| self.points[vertex as usize]);
                convex |= u32::from(self.filter.sign(p, q, r) > 0.0) << neighbour;
            }
            untried |= convex & (1 << a | 1 << c);
        }
        indices.extend_from_slice(&self.corner(self.alive.trailing_zeros()));
        Some(())
    }

    /// A vertex between its neighbours, with the interior on the left.
    #[inline(always)]
    fn corner(&self, vertex: u32) -> [u32; 3] {
        let others = (self.alive & !(1 << vertex)).rotate_right(vertex);
        let after = (vertex + others.trailing_zeros()) % 32;
        let before = (vertex + 31 - others.leading_zeros()) % 32;
        if self.clockwise { [after, vertex, before] } else { [before, vertex, after] }
    }

    #[inline(always)]
    fn is_empty(&self, triangle: [u32; 3], suspects: u32) -> bool {
        let [a, b, c] = triangle.map(|vertex| self.points[vertex as usize]);
        members(suspects).all(|vertex| {
            let point = self.points[vertex as usize];
            let is_right_of = |p, q| self.filter.sign(p, q, point) < 0.0;
            is_right_of(c, a) | is_right_of(a, b) | is_right_of(b, c)
        })
    }
}

#[inline(always)]
fn members(mut mask: u32) -> impl Iterator<Item = u32> {
    core::iter::from_fn(move || {
        let member = (mask != 0).then(|| mask.trailing_zeros())?;
        mask &= mask - 1;
        Some(member)
    })
}
