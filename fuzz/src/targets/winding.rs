//! The walk finds just what the sweep does, unless it gives up.

use arbitrary::Arbitrary;
use polyhew_testkit::region::check_parts;
use polyhew_winding::{Bounds, Curves, FillRule, Point, Polygon, Rule, Winding, both_ways};

use crate::inputs::{PolygonSet, pick};

#[derive(Arbitrary, Debug)]
pub(super) struct Operands {
    fill_rule: u8,
    table: [bool; 3],
    drops_shared_edges: bool,
    set: PolygonSet,
}

pub(super) fn check(Operands { fill_rule, table, drops_shared_edges, set }: &Operands) {
    let (rings, mut curves) = (set.lines(), Curves::of_sources([1 << 20]));
    for (ring, number) in rings.iter().zip(0..) {
        let turn = [Winding::FIRST, Winding::SECOND, -Winding::FIRST][number as usize % 3];
        curves.add_ring(Point::from_arrays(ring), Some(number << 10), turn);
    }
    if *drops_shared_edges {
        curves.drop_shared_edges();
    }
    compare(&curves, Rule::Boolean(pick(FillRule::ALL, *fill_rule), *table));

    let Bounds { min, max } = Bounds::of(rings.last().into_iter().flatten().map(Point::from));
    if let (Ok(window), Some(polygon)) = (Polygon::rectangle(min, max), set.polygons().first()) {
        let mut curves = Curves::of_sources([1 << 20]);
        curves.add_polygon(&window, Some(0), Winding::FIRST);
        curves.within(window.bounds());
        curves.add_polygon(polygon, Some(4), Winding::SECOND);
        compare(&curves, Rule::Boolean(FillRule::Positive, [false, false, true]));
    }
}

fn compare(curves: &Curves, rule: Rule) {
    if let Ok((Some(walked), swept)) = both_ways::fill(curves, rule) {
        let polygons = walked.iter().map(|part| part.polygon());
        let rings = Vec::from_iter(polygons.map(|it| (it.coordinates(), it.hole_starts())));
        assert_eq!(check_parts(&rings), Ok(()));
        assert_eq!(walked.len(), swept.len());
        for (walked, swept) in walked.iter().zip(&swept) {
            let [own, other] = [walked, swept].map(|part| part.polygon());
            assert_eq!(
                (walked.indices(), own.hole_starts()),
                (swept.indices(), other.hole_starts())
            );
            // A crossing that is all but halfway between two floats may be rounded either way.
            let is_beside = |(a, b): (&f64, &f64)| (a.next_down()..=a.next_up()).contains(b);
            assert!(
                own.coordinates()
                    .as_flattened()
                    .iter()
                    .zip(other.coordinates().as_flattened())
                    .all(is_beside)
            );
        }
    }
}
