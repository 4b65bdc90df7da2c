//! Whether one convex shape can be moved into another.
//!
//! Each side of the container confines the translation to a half-plane, by the corner of the shape
//! that would cross it first. Whether they have a point in common is a linear programme in two
//! unknowns (R. Seidel, "Small-dimensional linear programming and convex hulls made easy", 1991).

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::internal::ShiftedLine;
use polyhew_predicates::{Orientation, Point, direction_turn};
use polyhew_support::internal::shuffle;

use crate::Hull;
use crate::vector::Vector;

impl Hull {
    /// A translation that takes this shape into `container`, if there is one, in expected linear
    /// time. A polygon fits in a convex one exactly when its hull does.
    ///
    /// The answer is exact, also for a fit with no room to spare. The translation is rounded, and
    /// leaves the shape against two sides.
    ///
    /// Source: B. Chazelle, "The polygon containment problem" (1983).
    ///
    /// ```
    /// use polyhew_enclose::Hull;
    ///
    /// let tray = Hull::new(&[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]])?;
    /// let square = |side: f64| Hull::new(&[[0.0, 0.0], [side, 0.0], [side, side], [0.0, side]]);
    /// assert_eq!(square(2.0)?.fit_into(&tray), Some([0.0, 0.0]));
    /// assert_eq!(square(2.0_f64.next_up())?.fit_into(&tray), None);
    /// # Ok::<(), polyhew_enclose::EncloseError>(())
    /// ```
    #[doc(alias = "polygon containment")]
    pub fn fit_into(&self, container: &Self) -> Option<[f64; 2]> {
        let mut limits = self.shift_limits(&sides(container.points()));
        shuffle(&mut limits[2..]);
        // The best translation is the nearest to the first limit, and then to the second.
        let mut vertex = [limits[0], limits[1]];
        let breaks = |[a, b]: [ShiftedLine; 2], limit: ShiftedLine| {
            limit.side_of_crossing(a, b) == Orientation::Clockwise
        };
        let turn = |a: ShiftedLine, b: ShiftedLine| direction_turn(a.line, b.line);
        for (count, &limit) in limits.iter().enumerate() {
            if !breaks(vertex, limit) {
                continue;
            }
            // The new best is on this limit, as far along it as the others allow.
            let earlier = || limits[..count].iter().copied();
            let guide = earlier().find(|&other| turn(limit, other) != Orientation::Collinear)?;
            let stops = earlier().filter(|&other| turn(limit, other) == turn(limit, guide));
            vertex = stops.fold([limit, guide], |vertex, stop| {
                if breaks(vertex, stop) { [limit, stop] } else { vertex }
            });
            if earlier().any(|other| breaks(vertex, other)) {
                return None;
            }
        }
        let [(first, from), (second, to)] = vertex.map(|ShiftedLine { line: [a, b], minus }| {
            (Vector::between(a, b).unit(), Vector::between(minus, a))
        });
        let slide = (to - from).cross(second) / first.cross(second);
        let Vector { x, y } = if slide.is_finite() { from + first * slide } else { from };
        Some([x + 0.0, y + 0.0])
    }

    /// Pairs each of a container's sides with the corner that is farthest out across it.
    fn shift_limits(&self, sides: &[[Point; 2]]) -> Vec<ShiftedLine> {
        let points = self.points();
        let is_farther = |line, from: usize, to: usize| {
            direction_turn(line, [points[from], points[to]]) == Orientation::Clockwise
        };
        let mut corner = (1..points.len())
            .fold(0, |best, other| if is_farther(sides[0], best, other) { other } else { best });
        let limit = |&line: &[Point; 2]| {
            while is_farther(line, corner, (corner + 1) % points.len()) {
                corner = (corner + 1) % points.len();
            }
            ShiftedLine { line, minus: points[corner] }
        };
        sides.iter().map(limit).collect()
    }
}

/// Lines with a hull on their left, each less than half a turn after the last.
fn sides(corners: &[Point]) -> Vec<[Point; 2]> {
    let upward = |point: Point| [point, Point::new(point.x, point.y.next_up())];
    let leftward = |point: Point| [point, Point::new(point.x.next_down(), point.y)];
    let reversed = |[a, b]: [Point; 2]| [b, a];
    match *corners {
        [point] => {
            vec![upward(point), leftward(point), reversed(upward(point)), reversed(leftward(point))]
        }
        [a, b] if a.x < b.x => vec![[a, b], upward(b), [b, a], reversed(upward(a))],
        [a, b] => vec![[a, b], leftward(b), [b, a], reversed(leftward(a))],
        _ => corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&a, &b)| [a, b]).collect(),
    }
}
