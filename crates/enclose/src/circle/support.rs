//! Circles given by the points that they pass through, so that every test is exact.

use polyhew_predicates::internal::circumcenter;
use polyhew_predicates::{Containment, Orientation, Point, direction_turn, in_circle, orientation};
use polyhew_support::internal::shuffle;

/// The points that fix a circle: the ends of a diameter, or three in counter-clockwise order.
#[derive(Clone, Copy)]
pub(super) enum Support {
    Two(Point, Point),
    Three(Point, Point, Point),
}

impl Support {
    /// The smallest circle around some points, by Welzl's algorithm.
    pub(super) fn of(points: &mut [Point]) -> Self {
        shuffle(points);
        // A point outside the circle of the earlier ones is on the circle of them all.
        let mut support = Self::Two(points[0], points[0]);
        for (count, &first) in points.iter().enumerate() {
            if support.holds(first) {
                continue;
            }
            support = Self::Two(first, first);
            for (count, &second) in points[..count].iter().enumerate() {
                if support.holds(second) {
                    continue;
                }
                support = Self::Two(first, second);
                for &third in &points[..count] {
                    if !support.holds(third) {
                        support = Self::three(first, second, third);
                    }
                }
            }
        }
        support
    }

    fn three(a: Point, b: Point, c: Point) -> Self {
        if orientation(a, b, c) == Orientation::Clockwise {
            Self::Three(a, c, b)
        } else {
            Self::Three(a, b, c)
        }
    }

    #[inline]
    pub(super) fn holds(self, point: Point) -> bool {
        match self {
            // A diameter subtends at least a right angle from inside.
            Self::Two(a, b) => {
                let turned = [point, b].map(|Point { x, y }| Point::new(-y, x));
                direction_turn([point, a], turned) != Orientation::CounterClockwise
            }
            Self::Three(a, b, c) => in_circle(a, b, c, point) != Containment::Outside,
        }
    }

    pub(super) fn center(self) -> Point {
        match self {
            Self::Two(a, b) => Point::new(a.x.midpoint(b.x), a.y.midpoint(b.y)),
            Self::Three(a, b, c) => circumcenter(a, b, c),
        }
    }
}
