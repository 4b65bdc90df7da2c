//! Covering disks against the smallest circles of all subsets.

use polyhew_enclose::{cover_count, cover_most, smallest_circle};

use crate::inputs::{grid, square};

#[test]
fn covering_disks_are_best() {
    for points in (0..120).flat_map(|seed| [grid(8, seed), square(7, seed)]) {
        let mut radii = vec![f64::INFINITY; points.len() + 1];
        for mask in 1_u32..1 << points.len() {
            let subset: Vec<_> = (0..points.len())
                .filter(|bit| mask >> bit & 1 == 1)
                .map(|bit| points[bit])
                .collect();
            radii[subset.len()] = radii[subset.len()].min(smallest_circle(&subset).unwrap().radius);
        }
        for (count, &radius) in radii.iter().enumerate().skip(1) {
            for covering in
                [cover_count(&points, count).unwrap(), cover_most(&points, radius).unwrap()]
            {
                assert!(
                    covering.indices.len() >= count
                        && covering.circle.radius <= radius * (1.0 + 1e-10),
                    "{count} {covering:?} {points:?}"
                );
                assert!(
                    covering
                        .indices
                        .iter()
                        .all(|&index| covering.circle.contains(points[index as usize]))
                );
            }
            let smaller = cover_most(&points, radius * 0.999_999).unwrap();
            assert!(radius == 0.0 || smaller.indices.len() < count, "{count} {points:?}");
        }
    }
}
