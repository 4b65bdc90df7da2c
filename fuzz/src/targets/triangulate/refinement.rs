//! Refined meshes are valid as rounded, and meet their bounds but in sharp corners.

use arbitrary::Arbitrary;
use polyhew_polygon::{MultiPolygon, Polygon};
use polyhew_triangulate::{Domain, triangulate_subdivision};

use crate::inputs::{NearPolygon, pick};
use crate::refinement_checks::{check_domain, check_parts, check_together};

/// The checks are quadratic.
const MAX_VERTICES: usize = 100;

#[derive(Arbitrary, Debug)]
pub(crate) struct Request {
    angle: u8,
    parts: u8,
    inner_count: u8,
    /// Each step adds a point between two others, and an edge from it to a third, if they fit.
    steps: [[u8; 4]; 8],
    shape: NearPolygon,
}

pub(crate) fn check(input: &Request) {
    let rings = Some(input.shape.rings()).filter(|rings| rings.points.len() <= MAX_VERTICES);
    let Some(polygon) = &rings.and_then(|it| Polygon::new(&it.points, &it.hole_starts).ok()) else {
        return;
    };
    let (mut points, mut edges) = (Vec::new(), Vec::new());
    for &[from, to, share, end] in input.steps.iter().take(usize::from(input.inner_count % 9)) {
        let all = [polygon.coordinates(), &points].concat();
        let ([a, b], share) = ([from, to].map(|it| pick(&all, it)), pick(&[0.5, 0.0, 0.3], share));
        points.push([0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis])));
        if triangulate_subdivision(polygon, &points, &edges).is_err() {
            points.pop();
            continue;
        }
        edges.push([all.len(), usize::from(end) % all.len()].map(|index| index as u32));
        if triangulate_subdivision(polygon, &points, &edges).is_err() {
            edges.pop();
        }
    }
    let min_angle = pick(&[30.0, 33.0, 25.0, 10.0, 0.0], input.angle);
    let domain = Domain { polygon, inner_points: &points, inner_edges: &edges };
    check_domain(domain, min_angle, pick(&[0, 0, 10, 100], input.parts));

    // A copy that is turned about the middle of an edge is a neighbour, and may overlap elsewhere.
    let [a, b] = [0, 1].map(|index| polygon.points()[index]);
    if let Ok(turned) = polygon.transform(|it| [a.x + b.x - it.x, a.y + b.y - it.y]) {
        check_together(&[domain, Domain::from(&turned)], min_angle, f64::INFINITY);
        if let Ok(parts) = MultiPolygon::new([polygon.clone(), turned]) {
            check_parts(&parts, min_angle, f64::INFINITY);
        }
    }
}
