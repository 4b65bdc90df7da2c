//! What every refined mesh must satisfy. The fuzz target runs this check too.

use polyhew_testkit::quality::{angles, area, check_mesh, is_in_sharp_corner};
use polyhew_testkit::region::{distance_to_edges, distance_to_segment, edges_of};
use polyhew_testkit::{covers, on_segment};
use polyhew_triangulate::{
    HalfEdgeId, Polygon, Quality, RefineError, Refinement, refine, refine_subdivision,
};

type Xy = [f64; 2];

/// These distances are shares of the largest coordinate. Within the first, a point is on an edge.
const TOLERANCE: f64 = 1e-12;
/// With finer details than this, rounding may leave thin triangles.
const FINE: f64 = 1e-9;
/// Without finer details than this share of its size, a small polygon keeps to the point limit.
const COARSE: f64 = 0.01;
const POINT_LIMIT: usize = 20_000;

/// A polygon, perhaps with points and edges inside.
#[derive(Debug)]
pub(crate) struct Domain<'a> {
    pub(crate) polygon: &'a Polygon,
    pub(crate) points: &'a [Xy],
    pub(crate) edges: &'a [[u32; 2]],
}

impl Domain<'_> {
    /// Refines to an angle and to one `parts`th of the area, unless that is rightly refused.
    pub(crate) fn check(&self, min_angle: f64, parts: u8) -> Option<Refinement> {
        let bounds = self.polygon.bounds();
        let max_area = (self.polygon.area() / f64::from(parts)).max(5e-324);
        let quality =
            Quality::new().min_angle(min_angle).max_area(max_area).point_limit(POINT_LIMIT);
        let result = match self.points.len() + self.edges.len() {
            0 => refine(self.polygon, quality),
            _ => refine_subdivision(self.polygon, self.points, self.edges, quality),
        };

        // A power of two, so that no square underflows.
        let scale = 0.5_f64.powi(bounds.magnitude().log2().ceil().max(-1000.0) as i32);
        let scaled = |point: Xy| point.map(|value| value * scale);
        let given = [self.polygon.coordinates(), self.points].concat();
        let rings = edges_of((self.polygon.coordinates(), self.polygon.hole_starts()));
        let rings = Vec::from_iter(rings.map(|edge| edge.map(scaled)));
        let inner = self.edges.iter().map(|ends| ends.map(|end| scaled(given[end as usize])));
        let dots = given.iter().map(|&point| [scaled(point); 2]);
        let edges = Vec::from_iter(rings.iter().copied().chain(inner).chain(dots));
        let detail = finest_detail(&given, self, scale);
        let refined = match result {
            Ok(refined) => refined,
            Err(RefineError::TooManyPoints { .. } | RefineError::AreaTooSmall(_)) => {
                let size = bounds.width().max(bounds.height()) * scale;
                assert!(detail < (COARSE * size).max(FINE), "{result:?} for {quality:?}");
                return None;
            }
            Err(error) => panic!("{error}"),
        };

        let mesh = refined.mesh();
        let points = Vec::from_iter(mesh.points().iter().map(|&point| Xy::from(point)));
        let triangles = Vec::from_iter(mesh.triangles());
        assert_eq!(points[..given.len()], given);
        assert_eq!(refined.added_points(), &mesh.points()[given.len()..]);
        let used = || triangles.as_flattened().iter().map(|&index| points[index as usize]);
        assert!(
            given.iter().all(|&point| used().any(|corner| corner == point)),
            "a point is unused"
        );
        let segment = |number: usize| refined.segment(HalfEdgeId::new(number as u32));
        let boundary = check_mesh(&points, &triangles, |it| segment(it).is_some()).unwrap();
        for ends in boundary.iter().map(|ends| ends.map(|end| points[end as usize])) {
            assert!(covers(self.polygon.coordinates(), self.polygon.hole_starts(), ends[0]));
            assert!(distance_to_edges(middle(ends.map(scaled)), &rings) <= TOLERANCE, "{ends:?}");
        }

        let corners = |triangle: &[u32; 3]| triangle.map(|index| scaled(points[index as usize]));
        let sides = triangles.iter().map(corners).flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]);
        let fixed =
            Vec::from_iter(sides.enumerate().filter_map(|(it, side)| segment(it).map(|_| side)));
        for &[a, b] in &edges {
            let along = |share: f64| [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]));
            let is_followed = |share| distance_to_edges(along(share), &fixed) <= TOLERANCE;
            assert!(
                a == b || [0.1, 0.45, 0.8].into_iter().all(is_followed),
                "{a:?} to {b:?} is lost"
            );
        }
        assert!(fixed.iter().all(|&side| distance_to_edges(middle(side), &edges) <= TOLERANCE));

        for (triangle, number) in triangles.iter().map(corners).zip(0..) {
            let is_reported = refined.thin_triangles().binary_search(&number).is_ok();
            let least = angles(triangle)[0];
            assert!(area(triangle) <= max_area * scale * scale + 1e-15, "{triangle:?} is large");
            if detail >= FINE {
                assert!(is_reported == (least < min_angle) || (least - min_angle).abs() < 1e-6);
                assert!(
                    !is_reported || is_in_sharp_corner(triangle, &edges, TOLERANCE),
                    "{triangle:?}"
                );
            }
        }
        Some(refined)
    }
}

fn middle([a, b]: [Xy; 2]) -> Xy {
    [a[0].midpoint(b[0]), a[1].midpoint(b[1])]
}

/// The least distance from a point to another, or to an edge that it is not exactly on, after scaling.
fn finest_detail(given: &[Xy], domain: &Domain<'_>, scale: f64) -> f64 {
    let rings = edges_of((domain.polygon.coordinates(), domain.polygon.hole_starts()));
    let inner = domain.edges.iter().map(|ends| ends.map(|end| given[end as usize]));
    let scaled = |point: Xy| point.map(|value| value * scale);
    let distances = rings.chain(inner).chain(given.iter().map(|&it| [it; 2])).flat_map(|edge| {
        let off = given.iter().filter(move |&&it| !on_segment(it, edge));
        off.map(move |&point| distance_to_segment(scaled(point), edge.map(scaled)))
    });
    distances.fold(f64::INFINITY, f64::min)
}
