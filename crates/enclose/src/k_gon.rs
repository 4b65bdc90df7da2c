//! The smallest enclosing polygon with a given number of sides.
//!
//! All its sides but one can be taken to lie on edges of the hull. The last does too, unless its
//! neighbours draw apart; then the hull touches it at its midpoint.

use alloc::vec::Vec;

use crate::frame::Frame;
use crate::monge::Paths;
use crate::vector::Vector;
use crate::{EncloseError, Enclosure, Hull};

impl Hull {
    /// The polygon of least area with at most this many sides, in O(kh² log h) time for k sides.
    ///
    /// Source: A. Aggarwal, J. S. Chang and C. K. Yap, "Minimum area circumscribing polygons"
    /// (1985).
    ///
    /// ```
    /// let chipped = [[0.0, 0.0], [9.0, 0.0], [9.0, 8.0], [8.0, 9.0], [0.0, 9.0]];
    /// let quad = polyhew_enclose::Hull::new(&chipped)?.smallest_polygon(4)?;
    /// assert!((quad.area() - 81.0).abs() < 1e-9);
    /// # Ok::<(), polyhew_enclose::EncloseError>(())
    /// ```
    ///
    /// # Errors
    /// [`BadParameter`](EncloseError::BadParameter) for fewer than three sides, and
    /// [`OverLimit`](EncloseError::OverLimit) if its tables, of 16kh bytes, would pass the
    /// [limits](Self::limits).
    #[doc(alias = "k-gon")]
    pub fn smallest_polygon(&self, sides: usize) -> Result<Enclosure, EncloseError> {
        EncloseError::require(sides >= 3, "the number of sides", sides as f64, "3 or more")?;
        if sides >= self.points().len() {
            return Ok(Enclosure { points: self.points().to_vec() });
        } else if sides == 3 {
            return Ok(self.smallest_triangle());
        }
        Paths::check_size(sides, self)?;
        let (frame, outline) = Frame::with_outline(self);
        if sides >= outline.len() {
            return Ok(frame.enclose(&outline, self));
        }
        Ok(frame.enclose(&Edges(&outline).smallest(sides), self))
    }
}

/// An outline's edges, numbered round and round.
struct Edges<'a>(&'a [Vector]);

impl Edges<'_> {
    fn smallest(&self, sides: usize) -> Vec<Vector> {
        let (count, mut best) = (self.0.len(), (f64::INFINITY, self.0.to_vec()));
        let cost = |from, to| {
            self.meeting(from, to).map_or(f64::INFINITY, |corner| self.area(from, &[corner], to))
        };
        for start in 0..count {
            let ranges =
                (1..sides - 1).map(|layer| start + layer..=start + count - (sides - layer));
            let paths = Paths::new(start, ranges, cost);
            for (end, so_far) in paths.ends().filter(|(_, cost)| cost.is_finite()) {
                let Some(closing) = self.closing_side(end, start + count) else { continue };
                let area = so_far + self.area(end, &closing, start + count);
                if area < best.0 {
                    let stops = paths.stops_to(end);
                    let corners =
                        stops.windows(2).filter_map(|pair| self.meeting(pair[0], pair[1]));
                    best = (area, corners.chain(closing).collect());
                }
            }
        }
        best.1
    }

    fn start(&self, edge: usize) -> Vector {
        self.0[edge % self.0.len()]
    }

    fn step(&self, edge: usize) -> Vector {
        self.start(edge + 1) - self.start(edge)
    }

    /// Where the lines of two edges meet, if the second is less than half a turn on.
    fn meeting(&self, from: usize, to: usize) -> Option<Vector> {
        let (end, along) = (self.start(from + 1), self.step(from));
        let turn = along.cross(self.step(to));
        if to == from + 1 {
            return Some(end);
        }
        (turn > 0.0)
            .then(|| end + along * ((self.start(to) - end).cross(self.step(to)) / turn).max(0.0))
    }

    /// Twice the area between the origin and the boundary from one edge's start to another's.
    fn area(&self, from: usize, corners: &[Vector], to: usize) -> f64 {
        let mut at = self.start(from);
        let path = corners.iter().copied().chain([self.start(to)]);
        path.map(|next| core::mem::replace(&mut at, next).cross(next)).sum()
    }

    /// The ends of the best side between the lines of two edges. Unless those draw apart, it lies on
    /// an edge.
    fn closing_side(&self, from: usize, to: usize) -> Option<[Vector; 2]> {
        let flush = |edge: usize| Some([self.meeting(from, edge)?, self.meeting(edge, to)?]);
        let midpoint_is_before = |edge: usize, corner: usize| match flush(edge) {
            Some([a, b]) => ((a + b) * 0.5 - self.start(corner)).dot(self.step(edge)) <= 0.0,
            None => self.meeting(from, edge).is_none(),
        };
        let (mut low, mut high) = (from + 1, to - 1);
        while low < high {
            let middle = low.midpoint(high);
            (low, high) = if midpoint_is_before(middle, middle + 1) {
                (low, middle)
            } else {
                (middle + 1, high)
            };
        }
        let (first, second) = (self.step(from), self.step(to));
        if first.cross(second) >= 0.0 || low == from + 1 || !midpoint_is_before(low, low) {
            return flush(low);
        }
        let (end, pivot) = (self.start(from + 1), self.start(low));
        let reach = (pivot * 2.0 - end - self.start(to)).cross(second) / first.cross(second);
        let start = end + first * reach;
        Some([start, pivot * 2.0 - start])
    }
}
