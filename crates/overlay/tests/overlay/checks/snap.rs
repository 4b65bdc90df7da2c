//! Snapping gives valid polygons, and changes nothing beyond its distance.

use std::slice::from_ref;

use polyhew_overlay::{Polygon, snap};
use polyhew_testkit::region::{check_parts, depth, distance_to_edges, probes};

use super::{edges, rings, slack};

pub(crate) fn check_snap(polygons: &[Polygon], distance: f64) -> Vec<Vec<Polygon>> {
    let snapped =
        Vec::from_iter(snap(polygons, distance).unwrap().into_iter().map(|it| it.into_polygons()));
    let case = || format!("by {distance:?}: {:?}", rings(polygons));
    assert_eq!(snapped.len(), polygons.len());
    for (before, after) in polygons.iter().map(from_ref).zip(&snapped) {
        assert_eq!(check_parts(&rings(after)), Ok(()), "{}", case());
        let boundary = edges(before);
        let Some(slack) = slack(&boundary, distance) else { continue };
        let is_near = |point| distance_to_edges(point, &boundary) <= distance + slack;
        for [a, b] in edges(after) {
            let along = |share: f64| [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]));
            assert!(
                [0.0, 0.2, 0.5, 0.8].map(along).into_iter().all(is_near),
                "{a:?} {b:?} {}",
                case()
            );
        }
        for probe in probes(boundary.as_flattened(), 40).into_iter().filter(|&it| !is_near(it)) {
            assert_eq!(
                depth(&rings(after), probe),
                depth(&rings(before), probe),
                "{probe:?} {}",
                case()
            );
        }
    }
    snapped
}
