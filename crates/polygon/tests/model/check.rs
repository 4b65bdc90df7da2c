//! The contract of `MultiPolygon` and `contains`. The fuzz target shares it.

use polyhew_polygon::internal::{Contact, contact};
use polyhew_polygon::{MultiPolygon, Polygon};
use polyhew_testkit::region::{depth, edges_of, probes};
use polyhew_testkit::{Meeting, meeting};

/// `places` are tried beside the vertices and the usual probes.
pub(crate) fn check_model(
    polygons: &[Polygon],
    places: &[[f64; 2]],
) -> Result<Contact, [usize; 2]> {
    let rings = Vec::from_iter(polygons.iter().map(|it| (it.coordinates(), it.hole_starts())));
    let vertices = Vec::from_iter(rings.iter().flat_map(|it| it.0).copied());
    let mut is_covered_twice = false;
    for point in [&vertices, places, &probes(&vertices, 40)].concat() {
        for (polygon, &own) in polygons.iter().zip(&rings) {
            assert_eq!(
                polygon.contains(point),
                depth(&[own], point) != Some(0),
                "{point:?} {own:?}"
            );
        }
        is_covered_twice |= depth(&rings, point) > Some(1);
    }
    let edges = Vec::from_iter(rings.iter().flat_map(|&it| edges_of(it)).filter(|[a, b]| a != b));
    let any = |kind| {
        (0..edges.len()).any(|at| edges[..at].iter().any(|&it| meeting(it, edges[at]) == kind))
    };

    let verdict = contact(&Vec::from_iter(polygons)).map_err(|overlap| overlap.polygons);
    assert_eq!(MultiPolygon::new(polygons.to_vec()).is_ok(), verdict.is_ok());
    match verdict {
        Ok(contact) => {
            assert!(!is_covered_twice && !any(Meeting::Cross), "{rings:?}");
            assert_eq!(contact == Contact::SharedEdge, any(Meeting::Overlap), "{rings:?}");
        }
        Err([a, b]) => {
            assert!(a < b && contact(&[&polygons[a], &polygons[b]]).is_err(), "{rings:?}")
        }
    }
    verdict
}
