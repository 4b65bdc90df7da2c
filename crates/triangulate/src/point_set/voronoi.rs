//! Voronoi diagrams, as the duals of triangulations.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::internal::{Vector, circumcenter};
use polyhew_predicates::{Containment, Point, in_circle};
use polyhew_support::internal::{NONE, UnionFind};

use super::{Delaunay, PointSetError};

/// The plane cut into *cells*, one for each of some points, the *sites*. A cell has the places to which
/// its site is the nearest, or in a farthest-point diagram the farthest.
///
/// Which cells meet is exact. So is the number of vertices: sites on one circle have one, and no edge is
/// without length before rounding. It takes O(n) time beyond the [`Delaunay`] triangulation.
///
/// `voronoi_cells` in `polyhew-overlay` clips the cells to a polygon, and `Hull::farthest_voronoi` in
/// `polyhew-enclose` gives the farthest-point diagram.
///
/// Source: M. I. Shamos and D. Hoey, "Closest-point problems" (1975).
///
/// ```
/// use polyhew_triangulate::{Point, Voronoi};
///
/// let voronoi = Voronoi::new(&[[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [0.0, 2.0]])?;
/// assert_eq!((voronoi.vertices(), voronoi.edges().len()), (&[Point::new(2.0, 1.0)][..], 4));
/// # Ok::<(), polyhew_triangulate::PointSetError>(())
/// ```
#[doc(alias = "Thiessen polygons", alias = "Dirichlet tessellation")]
#[derive(Clone, Debug, PartialEq)]
pub struct Voronoi {
    vertices: Vec<Point>,
    edges: Vec<VoronoiEdge>,
    /// A triangle of sites for each vertex.
    triangles: Vec<[u32; 3]>,
}

/// Where two cells meet: a segment, a ray or a line, on the bisector of their sites.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct VoronoiEdge {
    /// The sites of the cells on its left and on its right. Of equal points, the first is the site.
    pub sites: [u32; 2],
    /// The vertices at which it starts and ends. `None` is infinity.
    pub ends: [Option<u32>; 2],
    /// The way that it runs, as a rounded unit vector.
    pub direction: [f64; 2],
}

impl Voronoi {
    /// The nearest-point diagram.
    ///
    /// # Errors
    /// Those of [`Delaunay::new`].
    pub fn new(sites: &[[f64; 2]]) -> Result<Self, PointSetError> {
        Ok(Self::dual(Point::from_arrays(sites), &Delaunay::new(sites)?))
    }

    /// The farthest-point diagram of a strictly convex, counter-clockwise polygon.
    #[doc(hidden)]
    pub fn farthest(corners: &[Point], name: impl Fn(u32) -> u32) -> Self {
        let mut diagram = Self::dual(corners, &Delaunay::farthest(corners));
        for edge in &mut diagram.edges {
            edge.sites = edge.sites.map(&name);
            edge.direction = edge.direction.map(|value| 0.0 - value);
        }
        diagram.triangles.iter_mut().for_each(|sites| *sites = sites.map(&name));
        diagram
    }

    fn dual(points: &[Point], delaunay: &Delaunay) -> Self {
        let Delaunay { triangles, neighbours, hull } = delaunay;
        let point = |site: u32| points[site as usize];
        // Each edge once, with the triangles on its right and on its left.
        let sides =
            triangles.iter().zip(neighbours).zip(0..).flat_map(|((corners, others), own)| {
                let side = move |k: usize| ([corners[k], corners[(k + 1) % 3]], [others[k], own]);
                (0..3).map(side).filter(|&(_, [other, own])| other > own)
            });
        let mut circles = UnionFind::default();
        circles.reset(triangles.len());
        for (ends, [other, own]) in sides.clone().filter(|&(_, [other, _])| other != NONE) {
            let [a, b, c] = triangles[own as usize].map(point);
            let mut apexes = triangles[other as usize].iter().filter(|it| !ends.contains(it));
            if apexes.any(|&apex| in_circle(a, b, c, point(apex)) == Containment::Boundary) {
                circles.join(own, other);
            }
        }

        let (mut numbers, mut distinct) = (vec![NONE; triangles.len()], Vec::new());
        for (&corners, own) in
            triangles.iter().zip(0..).filter(|&(_, own)| circles.find(own) == own)
        {
            numbers[own as usize] = distinct.len() as u32;
            distinct.push(corners);
        }
        let mut vertex = |at: u32| (at != NONE).then(|| numbers[circles.find(at) as usize]);
        let edge = |sites: [u32; 2], ends| {
            let Vector { x, y } = Vector::between(point(sites[0]), point(sites[1])).unit().left();
            VoronoiEdge { sites, ends, direction: [x + 0.0, y + 0.0] }
        };
        let edges = if triangles.is_empty() {
            hull.windows(2).map(|pair| edge([pair[0], pair[1]], [None; 2])).collect()
        } else {
            let sides = sides.map(|(sites, beside)| (sites, beside.map(&mut vertex)));
            sides
                .filter(|(_, [from, to])| from != to)
                .map(|(sites, ends)| edge(sites, ends))
                .collect()
        };
        let center = |&[a, b, c]: &[u32; 3]| circumcenter(point(a), point(b), point(c));
        Self { vertices: distinct.iter().map(center).collect(), edges, triangles: distinct }
    }

    /// The points where three cells or more meet, rounded. One whose sites are all but in a line is far
    /// away, and may be out of range or infinite.
    pub fn vertices(&self) -> &[Point] {
        &self.vertices
    }

    /// For each vertex, three of the sites whose cells meet there, counter-clockwise. It is the centre of
    /// the circle through them.
    pub fn vertex_sites(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// Every edge, once.
    pub fn edges(&self) -> &[VoronoiEdge] {
        &self.edges
    }

    /// Each site that has vertices, in ascending order, with those counter-clockwise around its cell. An
    /// unbounded cell starts where its boundary comes from infinity. O(n log n) time.
    pub fn cells(&self) -> Vec<(u32, Vec<u32>)> {
        let both_ways = |&VoronoiEdge { sites: [left, right], ends: [from, to], .. }: &_| {
            [(left, from, to), (right, to, from)]
        };
        let mut sides = Vec::from_iter(self.edges.iter().flat_map(both_ways));
        sides.sort_unstable();
        let cell = |sides: &[(u32, Option<u32>, Option<u32>)]| {
            let (site, _, first) = sides[0];
            let next = |&from: &u32| sides[sides.partition_point(|it| it.1 < Some(from))].2;
            first.map(|_| (site, core::iter::successors(first, next).take(sides.len()).collect()))
        };
        sides.chunk_by(|a, b| a.0 == b.0).filter_map(cell).collect()
    }
}
