//! Flattens a shape's curves into closed contours.
//!
//! Curves are cut at evenly spaced parameters, as many as Wang's bound on the second derivative
//! asks for. That guarantees the tolerance, and tells the number of points before any is made.

use kurbo::{Line, ParamCurveNearest, PathEl, Point, QuadBez, Rect};

use super::shapes::Shape;
use crate::{FillRule, Rings};

/// The gap that still closes an outline, as a share of its shape's size: the rounding of `f32`.
const CLOSING_GAP: f64 = 1e-6;

/// A flattened shape.
pub(super) struct Contours {
    pub(super) rings: Rings,
    /// How many of its paths were left out. A fill closes them all.
    pub(super) open_paths: usize,
}

/// The shape's contours, or nothing if they take more points than there is `room` for.
///
/// Without a fill, an outline inside another is a hole whichever way it runs.
pub(super) fn flatten(shape: &Shape, tolerance: f64, room: &mut usize) -> Option<Contours> {
    let fill = Some(shape.fill.unwrap_or(FillRule::EvenOdd));
    let mut contours = Contours { rings: Rings { fill, ..Rings::default() }, open_paths: 0 };
    let mut contour: Vec<Point> = Vec::new();
    for segment in shape.path.iter() {
        let from = contour.last().copied().unwrap_or_default();
        let curve = match segment {
            // A move follows each close.
            PathEl::ClosePath => {
                finish(&mut contour, &mut contours.rings);
                continue;
            }
            PathEl::MoveTo(to) => {
                finish_unclosed(&mut contour, shape, &mut contours);
                [to; 4]
            }
            PathEl::LineTo(to) => [from, from, to, to],
            PathEl::QuadTo(control, to) => {
                let cubic = QuadBez::new(from, control, to).raise();
                [from, cubic.p1, cubic.p2, to]
            }
            PathEl::CurveTo(a, b, to) => [from, a, b, to],
        };
        let steps = steps(curve, tolerance);
        *room = room.checked_sub(steps)?;
        contour.extend((1..steps).map(|step| point_on(curve, step, steps)));
        contour.push(curve[3]);
    }
    finish_unclosed(&mut contour, shape, &mut contours);
    Some(contours)
}

/// Ends a contour that no command closes. An outline must come back to its start by itself.
fn finish_unclosed(contour: &mut Vec<Point>, shape: &Shape, contours: &mut Contours) {
    if let (None, &[first, .., last]) = (shape.fill, &contour[..]) {
        contour.pop();
        if first.distance(last) > CLOSING_GAP * shape.bounds.size().max_side() {
            contours.open_paths += 1;
            contour.clear();
        }
    }
    finish(contour, &mut contours.rings);
}

/// Moves a contour to the rings, unless it has too few points to enclose anything.
fn finish(contour: &mut Vec<Point>, rings: &mut Rings) {
    contour.dedup();
    if contour.first() == contour.last() {
        contour.pop();
    }
    if contour.len() >= 3 {
        if !rings.points.is_empty() {
            rings.hole_starts.push(rings.points.len() as u32);
        }
        // Adding zero turns negative zero into zero.
        rings.points.extend(contour.iter().map(|point| [point.x + 0.0, point.y + 0.0]));
    }
    contour.clear();
}

/// How many chords keep within the tolerance of a cubic curve.
fn steps([a, b, c, d]: [Point; 4], tolerance: f64) -> usize {
    let near_chord = |control: Point| {
        control == a
            || control == d
            || Line::new(a, d).nearest(control, 0.0).distance_sq <= tolerance * tolerance
    };
    if near_chord(b) && near_chord(c) {
        return 1;
    }
    let bend = f64::max(((a - b) + (c - b)).hypot(), ((b - c) + (d - c)).hypot());
    ((0.75 * bend / tolerance).sqrt().ceil() as usize).max(1)
}

/// Rounds alike from either end, so shapes that share a curve get the same points along it.
fn point_on([a, b, c, d]: [Point; 4], step: usize, steps: usize) -> Point {
    let [s, t] = [steps - step, step].map(|share| share as f64 / steps as f64);
    let ends = a.to_vec2() * (s * s * s) + d.to_vec2() * (t * t * t);
    let point = ends + (b.to_vec2() * s + c.to_vec2() * t) * (3.0 * (s * t));
    // Rounding must not push a curve off a level line, or past its control points.
    let hull = Rect::from_points(a, b).union_pt(c).union_pt(d);
    Point::new(point.x.max(hull.x0).min(hull.x1), point.y.max(hull.y0).min(hull.y1))
}
