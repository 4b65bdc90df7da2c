//! What every refined mesh must satisfy. The fuzz target runs these checks too.

use polyhew_polygon::{Bounds, Limits, MultiPolygon, Resource};
use polyhew_testkit::quality::{angles, area, check_mesh, is_in_sharp_corner};
use polyhew_testkit::region::{distance_to_edges, distance_to_segment, edges_of};
use polyhew_testkit::{Meeting, covers, meeting, on_segment};
use polyhew_triangulate::{
    Domain, HalfEdgeId, Polygon, Quality, RefineError, Refinement, refine, refine_subdivision,
    refine_together,
};

type Xy = [f64; 2];
type Edge = [Xy; 2];

/// These distances are shares of the largest coordinate. Within the first, a point is on an edge.
const TOLERANCE: f64 = 1e-12;
/// With finer details than this, rounding may leave thin triangles.
const FINE: f64 = 1e-9;
/// Without finer details than this share of its size, a small polygon keeps to the point limit.
const COARSE: f64 = 0.01;
const LIMITS: Limits = Limits::DEFAULT.with(Resource::Points, 20_000);

/// Refines to an angle and to one `parts`th of the area, unless that is rightly refused.
pub(crate) fn check_domain(domain: Domain<'_>, min_angle: f64, parts: u8) -> Option<Refinement> {
    let Domain { polygon, inner_points, inner_edges } = domain;
    let max_area = (polygon.area() / f64::from(parts)).max(5e-324);
    let (given, job) = (Given::new(&[domain]), Job::new(&[domain], min_angle, max_area));
    let refined =
        job.accept(refine_subdivision(polygon, inner_points, inner_edges, job.quality()))?;
    for [start, _] in job.check(&given, &refined) {
        assert!(covers(polygon.coordinates(), polygon.hole_starts(), start));
    }
    Some(refined)
}

/// The same for parts, to an area.
pub(crate) fn check_parts(
    parts: &MultiPolygon,
    min_angle: f64,
    max_area: f64,
) -> Option<Refinement> {
    let domains = Vec::from_iter(parts.iter().map(Domain::from));
    let job = Job::new(&domains, min_angle, max_area);
    let refined = job.accept(refine(parts, job.quality()))?;
    let boundary = job.check(&Given::new(&domains), &refined);
    job.check_conformity(&boundary, &boundary);
    Some(refined)
}

/// The same for domains that are no pile.
pub(crate) fn check_together(
    domains: &[Domain<'_>],
    min_angle: f64,
    max_area: f64,
) -> Option<Vec<Refinement>> {
    let job = Job::new(domains, min_angle, max_area);
    let meshes = job.accept(refine_together(domains, job.quality()).map_err(|it| it.error))?;
    assert_eq!(meshes.len(), domains.len());
    let check = |(&domain, mesh)| job.check(&Given::new(&[domain]), mesh);
    let boundaries = Vec::from_iter(domains.iter().zip(&meshes).map(check));
    for (a, b) in (0..domains.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
        if MultiPolygon::new([a, b].map(|it| domains[it].polygon.clone())).is_ok() {
            job.check_conformity(&boundaries[a], &boundaries[b]);
        }
    }
    Some(meshes)
}

/// What one mesh is made of.
#[derive(Default)]
struct Given {
    points: Vec<Xy>,
    rings: Vec<Edge>,
    /// Those of the rings, the inner ones, and one of no length at each point.
    edges: Vec<Edge>,
}

impl Given {
    fn new(domains: &[Domain<'_>]) -> Self {
        let mut given = Self::default();
        for &Domain { polygon, inner_points, inner_edges } in domains {
            let points = [polygon.coordinates(), inner_points].concat();
            given.rings.extend(ring_edges(polygon));
            given.edges.extend(ring_edges(polygon));
            given.edges.extend(inner_edges.iter().map(|it| it.map(|end| points[end as usize])));
            given.edges.extend(points.iter().map(|&point| [point; 2]));
            given.points.extend(points);
        }
        given
    }
}

struct Job {
    min_angle: f64,
    max_area: f64,
    /// A power of two, so that no square underflows. The lengths below are scaled by it.
    scale: f64,
    size: f64,
    /// The least distance from a point to another, or to an edge that it is not exactly on.
    detail: f64,
}

impl Job {
    fn new(domains: &[Domain<'_>], min_angle: f64, max_area: f64) -> Self {
        let Given { points, edges, .. } = &Given::new(domains);
        let bounds = Bounds::of(points.iter().map(|&point| point.into()));
        let scale = 0.5_f64.powi(bounds.magnitude().log2().ceil().max(-1000.0) as i32);
        let size = bounds.width().max(bounds.height()) * scale;
        let mut job = Self { min_angle, max_area, scale, size, detail: f64::INFINITY };
        for (&edge, &point) in edges.iter().flat_map(|edge| points.iter().map(move |it| (edge, it)))
        {
            let distance = distance_to_segment(job.scaled([point])[0], job.scaled(edge));
            if distance < job.detail && !on_segment(point, edge) {
                job.detail = distance;
            }
        }
        job
    }

    fn quality(&self) -> Quality {
        Quality::new().min_angle(self.min_angle).max_area(self.max_area).limits(LIMITS)
    }

    fn scaled<const N: usize>(&self, points: [Xy; N]) -> [Xy; N] {
        points.map(|point| point.map(|value| value * self.scale))
    }

    fn accept<T>(&self, result: Result<T, RefineError>) -> Option<T> {
        let is_fine = self.detail < (COARSE * self.size).max(FINE);
        match result {
            Err(RefineError::OverLimit(_) | RefineError::AreaTooSmall(_)) if is_fine => None,
            result => Some(result.unwrap()),
        }
    }

    /// Returns the mesh's boundary.
    fn check(&self, given: &Given, refined: &Refinement) -> Vec<Edge> {
        let [rings, edges] = [&given.rings, &given.edges]
            .map(|it| Vec::from_iter(it.iter().map(|&edge| self.scaled(edge))));
        let mesh = refined.mesh();
        let points = Vec::from_iter(mesh.points().iter().map(|&point| Xy::from(point)));
        let triangles = Vec::from_iter(mesh.triangles());
        assert_eq!(points[..given.points.len()], given.points);
        assert_eq!(refined.added_points(), &mesh.points()[given.points.len()..]);
        let used = || triangles.as_flattened().iter().map(|&index| points[index as usize]);
        assert!(
            given.points.iter().all(|&point| used().any(|it| it == point)),
            "a point is unused"
        );
        let segment = |number: usize| refined.segment(HalfEdgeId::new(number as u32));
        let boundary = check_mesh(&points, &triangles, |it| segment(it).is_some()).unwrap();
        let boundary = Vec::from_iter(boundary.iter().map(|it| it.map(|end| points[end as usize])));
        for &ends in &boundary {
            assert!(distance_to_edges(middle(self.scaled(ends)), &rings) <= TOLERANCE, "{ends:?}");
        }

        let corners =
            |triangle: &[u32; 3]| self.scaled(triangle.map(|index| points[index as usize]));
        let sides = triangles.iter().map(corners).flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]);
        let mut fixed = Vec::new();
        for (side, ends) in sides.enumerate().filter_map(|(it, side)| Some((side, segment(it)?))) {
            let ends = self.scaled(ends.map(|end| given.points[end as usize]));
            assert!(distance_to_segment(middle(side), ends) <= TOLERANCE);
            assert!(distance_to_edges(middle(side), &edges) <= TOLERANCE);
            fixed.push(side);
        }
        for &[a, b] in &edges {
            let along = |share: f64| [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]));
            let is_followed = |share| distance_to_edges(along(share), &fixed) <= TOLERANCE;
            assert!(
                a == b || [0.1, 0.45, 0.8].into_iter().all(is_followed),
                "{a:?} to {b:?} is lost"
            );
        }

        let Self { min_angle, max_area, scale, .. } = *self;
        for (triangle, number) in triangles.iter().map(corners).zip(0..) {
            let is_reported = refined.thin_triangles().binary_search(&number).is_ok();
            let least = angles(triangle)[0];
            assert!(area(triangle) <= max_area * scale * scale + 1e-15, "{triangle:?} is large");
            if self.detail >= FINE {
                assert!(is_reported == (least < min_angle) || (least - min_angle).abs() < 1e-6);
                assert!(
                    !is_reported || is_in_sharp_corner(triangle, &edges, TOLERANCE),
                    "{triangle:?}"
                );
            }
        }
        boundary
    }

    /// Edges of two boundaries that run along each other have the same ends.
    fn check_conformity(&self, own: &[Edge], others: &[Edge]) {
        for &edge in own.iter().filter(|_| self.detail >= FINE) {
            let centre = middle(self.scaled(edge));
            let is_near = |&&it: &&Edge| distance_to_segment(centre, self.scaled(it)) <= TOLERANCE;
            for &other in others.iter().filter(is_near).filter(|&&it| it != edge) {
                let is_on = |end| distance_to_segment(end, self.scaled(edge)) <= TOLERANCE;
                let runs_along = self.scaled(other).into_iter().all(is_on)
                    || meeting(edge, other) == Meeting::Overlap;
                assert!(!runs_along || other == [edge[1], edge[0]], "{edge:?} and {other:?}");
            }
        }
    }
}

fn ring_edges(polygon: &Polygon) -> impl Iterator<Item = Edge> {
    edges_of((polygon.coordinates(), polygon.hole_starts()))
}

fn middle([a, b]: Edge) -> Xy {
    [a[0].midpoint(b[0]), a[1].midpoint(b[1])]
}
