//! A Voronoi diagram against its definition. The tests of `polyhew-enclose` and the fuzz targets share this.

use std::cmp::Ordering;

use polyhew_testkit::{in_circle, orientation};
use polyhew_triangulate::Voronoi;

/// No site may be `forbidden` to a vertex's circle: inside it for the nearest-point diagram.
pub(crate) fn check_diagram(
    points: &[[f64; 2]],
    sites: &[u32],
    diagram: &Voronoi,
    forbidden: Ordering,
) {
    let point = |index: u32| points[index as usize];
    // Euler's formula, with one vertex at infinity.
    let (vertices, edges) = (diagram.vertices(), diagram.edges());
    assert_eq!(vertices.len() + sites.len().max(1), edges.len() + 1, "{points:?}");
    for (vertex, (&center, corners)) in (0..).zip(vertices.iter().zip(diagram.vertex_sites())) {
        let [a, b, c] = corners.map(point);
        let place = |&site: &u32| in_circle(a, b, c, point(site));
        assert!(orientation(a, b, c).is_gt() && sites.iter().all(|site| place(site) != forbidden));
        let at_vertex = Vec::from_iter(edges.iter().filter(|it| it.ends.contains(&Some(vertex))));
        assert_eq!(at_vertex.len(), sites.iter().filter(|site| place(site).is_eq()).count());
        for edge in at_vertex {
            // An edge that arrives has the circle's other sites on the left of the way between its own.
            let [left, right] = edge.sites.map(point);
            let turn =
                if edge.ends[1] == Some(vertex) { Ordering::Less } else { Ordering::Greater };
            assert!(edge.sites.iter().all(|site| place(site).is_eq()), "{points:?}");
            assert!([a, b, c].iter().all(|&it| orientation(left, right, it) != turn), "{points:?}");
            let [x, y] = edge.direction;
            let lean = (right[0] - left[0]) * y - (right[1] - left[1]) * x;
            assert!(lean == 0.0 || (lean > 0.0) == forbidden.is_gt(), "{points:?}");
        }
        let radii = [a, b, c].map(|[x, y]| (x - center.x).hypot(y - center.y));
        let slack = 1e-13 * (radii[0] + center.x.abs() + center.y.abs()) + 1e-320;
        let is_center = radii.iter().all(|radius| (radius - radii[0]).abs() <= slack);
        assert!(is_center || !radii[0].is_finite(), "{center} for {a:?} {b:?} {c:?}");
    }
    let corners = diagram.cells().into_iter().map(|(_, corners)| corners.len());
    assert_eq!(corners.sum::<usize>(), edges.iter().flat_map(|it| it.ends).flatten().count());
}
