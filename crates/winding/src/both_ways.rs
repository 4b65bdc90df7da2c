//! The walk and the sweep on the same curves, for tests that hold each against the other.

use alloc::vec::Vec;

use polyhew_polygon::Part;

use crate::{Curves, FillError, Rule};

/// What the walk finds unless it gives up, and what the sweep does.
///
/// # Errors
/// Those of [`Curves::fill`].
pub fn fill(curves: &Curves, rule: Rule) -> Result<(Option<Vec<Part>>, Vec<Part>), FillError> {
    let (swept, _) = curves.clone().sweep(rule, 0.0)?;
    Ok((curves.clone().walk(rule, 0.0), swept))
}

#[cfg(test)]
mod tests {
    use polyhew_polygon::{FillRule, Point, Polygon};
    use polyhew_testkit::region::check_parts;

    use super::*;
    use crate::Winding;

    #[test]
    fn a_rectangle_cuts_what_the_sweep_does() {
        let (mut random, mut cut) = (fastrand::Rng::with_seed(1), 0);
        for case in 0..60_000 {
            let (side, count, scale) =
                (random.u32(4..200), random.u32(3..10), [1.0, 0.1][case % 2]);
            let mut point = || [(); 2].map(|()| scale * f64::from(random.u32(..side)));
            let window = Polygon::rectangle(point(), point());
            let (Ok(window), Ok(polygon)) =
                (window, Polygon::from_rings([(0..count).map(|_| point())]))
            else {
                continue;
            };
            let mut curves = Curves::of_sources([100]);
            curves.add_polygon(&window, Some(50), Winding::SECOND);
            curves.within(window.bounds());
            curves.add_polygon(&polygon, Some(0), Winding::FIRST);
            let rule = Rule::Boolean(FillRule::Positive, [false, false, true]);
            let (Some(parts), swept) = fill(&curves, rule).unwrap() else { continue };
            assert_eq!(parts, swept, "{case}");
            cut += u32::from(parts.len() > 1);
        }
        assert!(cut > 100, "{cut}");
    }

    #[test]
    fn the_walk_finds_what_the_sweep_does() {
        let (mut random, mut walked) = (fastrand::Rng::with_seed(1), [0; 4]);
        let places: [fn(f64, f64) -> Point; 4] = [
            Point::new,
            |x, y| Point::new(0.1 * x + 7.3, 0.1 * y),
            |x, y| Point::new(0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y),
            |x, y| Point::new(1e13 + x, 1e13 + y),
        ];
        for case in 0..24_000 {
            let (side, count) = (random.u32(3..40), 1 + random.u32(..3).pow(3) + random.u32(..3));
            let (mut curves, mut first) = (Curves::of_sources([100]), 0);
            for _ in 0..count {
                let (size, corner) = (random.u32(2..=side), [(); 2].map(|()| random.u32(..side)));
                let length = random.u32(3..7);
                let point = |_| {
                    let [x, y] = corner.map(|start| f64::from(start + random.u32(..size)));
                    places[case % 4](x, y)
                };
                let ring = Vec::from_iter((0..length).map(point));
                let turn = if random.bool() { Winding::FIRST } else { Winding::SECOND };
                curves.add_ring(&ring, Some(first), turn);
                first += length;
            }
            let fill_rule = FillRule::ALL[random.usize(..3)];
            let rule = Rule::Boolean(fill_rule, [(); 3].map(|()| random.u8(..3) > 0));
            let (Some(parts), swept) = fill(&curves, rule).unwrap() else { continue };
            let polygons = parts.iter().map(Part::polygon);
            let rings = Vec::from_iter(polygons.map(|it| (it.coordinates(), it.hole_starts())));
            assert_eq!(check_parts(&rings), Ok(()), "{case}");
            assert_eq!(parts.len(), swept.len(), "{case}");
            parts.iter().zip(&swept).for_each(|(a, b)| assert_eq!(a, b, "{case}"));
            walked[case % 4] += 1;
        }
        assert!(walked.iter().all(|&count| count > 1000), "{walked:?}");
    }
}
