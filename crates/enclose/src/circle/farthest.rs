//! The farthest-point Voronoi diagram, and the smallest circle from it.

use polyhew_predicates::Point;
use polyhew_triangulate::Voronoi;

use super::support::Support;
use crate::Hull;

impl Hull {
    /// The plane cut by which point is the farthest, in expected O(h) time. Only corners have cells, all
    /// unbounded, and the edges form a tree. Sites are named by the caller's indices.
    ///
    /// Sources: M. I. Shamos and D. Hoey, "Closest-point problems" (1975); L. P. Chew, "Building Voronoi
    /// diagrams for convex polygons in linear expected time" (1990).
    ///
    /// ```
    /// use polyhew_enclose::{Hull, Point};
    ///
    /// let diagram = Hull::new(&[[0.0, 0.0], [1.0, 1.0], [4.0, 0.0], [0.0, 6.0]])?.farthest_voronoi();
    /// assert_eq!(diagram.vertices(), [Point::new(2.0, 3.0)]);
    /// assert!(diagram.edges().iter().all(|edge| !edge.sites.contains(&1)));
    /// # Ok::<(), polyhew_enclose::EncloseError>(())
    /// ```
    #[doc(alias = "furthest-site Voronoi diagram")]
    pub fn farthest_voronoi(&self) -> Voronoi {
        Voronoi::farthest(self.points(), |corner| self.indices()[corner as usize])
    }
}

/// The distance to the farthest point is convex, and least on the diagram: at a vertex that lies among
/// its sites, or where an edge passes between its own two.
pub(super) fn support(corners: &[Point]) -> Support {
    let diagram = Voronoi::farthest(corners, |corner| corner);
    let corner = |site: u32| corners[site as usize];
    let sites_of = |vertex: u32| diagram.vertex_sites()[vertex as usize];
    let on_edge = diagram.edges().iter().find_map(|edge| {
        let support = Support::Two(corner(edge.sites[0]), corner(edge.sites[1]));
        let mut beside = edge.ends.into_iter().flatten().flat_map(sites_of);
        beside.all(|site| support.holds(corner(site))).then_some(support)
    });
    // The rounded vertices cannot tell which is best. But all edges lead down to that one, so it is the
    // only one that no edge leads down from. An edge does if its diameter holds that vertex's sites.
    let at_vertex = || {
        let mut is_least = alloc::vec![true; diagram.vertices().len()];
        for edge in diagram.edges() {
            let support = Support::Two(corner(edge.sites[0]), corner(edge.sites[1]));
            for vertex in edge.ends.into_iter().flatten() {
                let leads_down = sites_of(vertex).iter().all(|&site| support.holds(corner(site)));
                is_least[vertex as usize] &= !leads_down;
            }
        }
        let [a, b, c] = sites_of(is_least.iter().position(|&it| it)? as u32).map(corner);
        Some(Support::Three(a, b, c))
    };
    on_edge.or_else(at_vertex).unwrap_or(Support::Two(corners[0], corners[0]))
}
