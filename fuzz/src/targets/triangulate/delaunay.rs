//! Curves that take too many flips make `delaunay` start again, and the result is still Delaunay.
//!
//! Such polygons are large. To try many, this leaves out the other algorithms, and trusts validation.

use arbitrary::Arbitrary;
use polyhew_polygon::Polygon;
use polyhew_testkit::quality::check_mesh;
use polyhew_testkit::{check_delaunay, check_subdivision};
use polyhew_triangulate::{
    Algorithm, HalfEdgeId, Quality, refine_subdivision, triangulate, triangulate_subdivision,
};

use super::starts;
use crate::Xy;
use crate::inputs::{BentRings, Curves, Distortion, halfway, pick};

/// Enough for a curve to pass every budget of flips.
const MOST_STEPS: u32 = 256;

#[derive(Arbitrary, Debug)]
pub(crate) struct CurvedRings {
    /// Two vertices, halfway between which to add a point.
    inner: Option<[u8; 2]>,
    shape: Shape,
    distortion: Option<Distortion>,
}

#[derive(Arbitrary, Debug)]
enum Shape {
    Bent(BentRings),
    Ovals(Curves),
}

pub(crate) fn check(input: &CurvedRings) {
    let polygon = match &input.shape {
        Shape::Bent(bent) => bent.polygon(MOST_STEPS),
        Shape::Ovals(ovals) => Polygon::from_rings(ovals.rings().iter().map(<[Xy]>::to_vec)).ok(),
    };
    let Some(polygon) = polygon else { return };
    let (mut points, holes) = (polygon.coordinates().to_vec(), polygon.hole_starts());
    if let Some(ends) = input.inner {
        let [a, b] = ends.map(|end| pick(&points, end));
        check_with_point(&polygon, halfway(a, b));
    }
    if let Some(distortion) = &input.distortion {
        distortion.apply(&mut points);
    }
    let Ok(distorted) = Polygon::new(&points, holes) else { return };
    let triangles = triangulate(&distorted, Algorithm::Delaunay);
    assert_eq!(check_delaunay(&points, holes, triangles.as_flattened()), Ok(()), "{distorted:?}");
    starts::check_polygon(&distorted);
}

/// Refinement begins by flipping a subdivision, and that too may start again.
fn check_with_point(polygon: &Polygon, point: Xy) {
    if triangulate_subdivision(polygon, &[point], &[]).is_err() {
        return;
    }
    let refined =
        refine_subdivision(polygon, &[point], &[], Quality::new().min_angle(0.0)).unwrap();
    let points = Vec::from_iter(refined.mesh().points().iter().map(|&point| Xy::from(point)));
    let triangles = Vec::from_iter(refined.mesh().triangles());
    let is_fixed = |edge: usize| refined.segment(HalfEdgeId::new(edge as u32)).is_some();
    check_mesh(&points, &triangles, is_fixed).unwrap();
    // Rounding moves the boundary where points are added.
    if refined.added_points().is_empty() {
        let (given, holes) = (polygon.coordinates(), polygon.hole_starts());
        let outcome = check_subdivision(given, holes, &[point], &[], triangles.as_flattened());
        assert_eq!(outcome, Ok(()), "{point:?} in {polygon:?}");
    }
}
