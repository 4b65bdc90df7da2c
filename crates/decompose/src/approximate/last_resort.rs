//! Fit pieces around any triangle, all within reach of that triangle alone.
//!
//! A triangle that is unfit is thin or small, and gets a rectangle on its longest side. No corner of
//! that is farther from the triangle than the triangle is high, or than ¾ of the deviation.
//! Each piece is then widened, so that it [covers](super::cover) its triangle after rounding too.

use alloc::vec::Vec;

use polyhew_predicates::Point;

use super::convex::{along, area, edges, hull, length, run};
use super::cover::moved_out;
use super::growth::{longest_edge, rectangle};
use super::rule::Rule;

/// The greatest height for a rectangle, as a share of the deviation.
const HIGHEST: f64 = 0.9;

pub(super) fn cover(triangle: [Point; 3], rule: Rule, pieces: &mut Vec<Vec<Point>>) {
    let ring = hull(triangle);
    if ring.len() == 3 && rule.faults(&ring) == 0 {
        let wider = Vec::from_iter((0..3).map(|place| moved_out(&ring, place, rule)));
        let is_near = |place: usize| length([ring[place], wider[place]]) <= rule.reach();
        if (0..3).all(is_near) && rule.faults(&wider) == 0 {
            return pieces.push(wider);
        }
        // A sharp tip would move too far, so each side gets a rectangle instead.
        edges(&ring).for_each(|[from, to]| cover([from, to, to], rule, pieces));
        return pieces.push(ring);
    }
    let base = longest_edge(&ring);
    let height = if ring.len() == 3 { 2.0 * area(&ring) / length(base) } else { 0.0 };
    if height > HIGHEST * rule.deviation {
        // Its fault is a side just under the deviation. Halving that makes two thin triangles.
        let side = |first: usize| length(run(&ring, first));
        let shortest = (0..3).min_by(|&a, &b| side(a).total_cmp(&side(b))).unwrap_or(0);
        let [a, b, tip] = run(&ring, shortest);
        let middle = along([a, b], 0.5);
        cover([a, middle, tip], rule, pieces);
        return cover([middle, b, tip], rule, pieces);
    }
    // The base is about in the middle, unless the triangle is too high for that.
    let lack = rule.fair_length() - height;
    let share = (rule.fair_length() / 2.0 / lack).min(1.0);
    let tight = rectangle(&ring, base, share, rule);
    let [a, b, c, d] = [0, 1, 2, 3].map(|place| moved_out(&tight, place, rule));
    match rule.max_vertices {
        3 => pieces.extend([[a, b, c], [a, c, d]].map(Vec::from)),
        _ => pieces.push([a, b, c, d].into()),
    }
}

#[cfg(test)]
mod tests {
    use polyhew_predicates::Bounds;
    use polyhew_testkit::colliders::check_fit;
    use polyhew_testkit::covers;
    use polyhew_testkit::region::distance_to_edges;

    use super::*;
    use crate::approximate::rule::rounded;

    /// Few polygons get this far, so it is tried directly, where `f32` is as coarse as it may be.
    #[test]
    fn rounded_pieces_hold_all_that_is_within_rounding_of_the_triangle() {
        let sizes = [0.0, 0.01, 0.45, 0.6, 0.89, 0.95, 1.0, 1.1, 3.0, 40.0, 900.0];
        let shapes = sizes.iter().flat_map(|&base| sizes.map(|height| (base, height)));
        for ((base, height), case) in shapes.cycle().zip(0..121 * 6) {
            let turn = |[x, y]: [f64; 2]| [0.8 * x - 0.6 * y + 65_600.1, 0.6 * x + 0.8 * y + 7e4];
            let apex = [base * [0.0, 0.3, 2.0][case % 3], height];
            let corners = [[0.0, 0.0], [base, 0.0], apex].map(turn);
            let bounds = Bounds::of([Point::new(131_000.0, 0.0)]);
            let rule = Rule::new(bounds, 1.0, 3 + case % 2).unwrap();
            let (triangle, mut pieces) = (corners.map(Point::from), Vec::new());
            cover(triangle, rule, &mut pieces);

            let sides = [0, 1, 2].map(|first| run(&corners, first));
            for piece in &mut pieces {
                assert_eq!(check_fit(Point::as_arrays(piece), 1.0, rule.max_vertices), Ok(()));
                piece.iter_mut().for_each(|corner| *corner = rounded(*corner));
                assert!(piece.iter().all(|&it| distance_to_edges(it.into(), &sides) <= 1.0));
            }
            let by = rule.rounding();
            let probes =
                edges(&triangle).flat_map(|it| [0.0, 0.1, 0.5, 0.9].map(|at| along(it, at)));
            for Point { x, y } in probes {
                for probe in
                    [[x - by, y - by], [x + by, y - by], [x + by, y + by], [x - by, y + by]]
                {
                    let holds = |piece: &Vec<Point>| covers(Point::as_arrays(piece), &[], probe);
                    assert!(pieces.iter().any(holds), "{probe:?} beside {corners:?}");
                }
            }
        }
    }
}
