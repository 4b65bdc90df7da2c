//! The Delaunay triangulation and the Voronoi diagram of a set of points.

mod bowyer_watson;
mod hilbert;
mod voronoi;

use alloc::vec::Vec;

use polyhew_polygon::MAX_VERTICES;
use polyhew_predicates::{Point, collinear};
use polyhew_support::internal::{Kernel, Lanes, NONE, vectorize};

use self::bowyer_watson::Builder;
use self::hilbert::insertion_order;
pub use self::voronoi::{Voronoi, VoronoiEdge};

/// What is wrong with a set of points.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum PointSetError {
    /// There are more points than indices are allowed for.
    #[error("there are over {MAX_VERTICES} points")]
    TooManyPoints,
    /// A coordinate is NaN, infinite or too large.
    #[error("point {index} {point} has a coordinate that is NaN, infinite or beyond ±1e60")]
    #[non_exhaustive]
    OutOfRange {
        /// The point's index.
        index: usize,
        /// Its coordinates.
        point: Point,
    },
}

/// The triangles on a set of points whose circles have no point inside. They fill the convex hull.
///
/// Every distinct point is used, and named by its first index. Triangles are counter-clockwise, and
/// none has zero area, so points in a line have none. Where four points are on a circle, either diagonal
/// may result. For a polygon, see [`Algorithm::Delaunay`](crate::Algorithm::Delaunay).
///
/// Points are inserted in random rounds, and along a curve within each. That makes O(n) changes in
/// expectation, and takes O(n log n) time unless the walks between points grow long.
///
/// Sources: A. Bowyer, "Computing Dirichlet tessellations" (1981); D. F. Watson, "Computing the
/// n-dimensional Delaunay tessellation with application to Voronoi polytopes" (1981).
///
/// ```
/// use polyhew_triangulate::Delaunay;
///
/// let delaunay = Delaunay::new(&[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0], [1.0, 1.0]])?;
/// assert_eq!((delaunay.triangles().len(), delaunay.hull().len()), (3, 3));
/// assert_eq!(delaunay.neighbours(0).iter().flatten().count(), 2);
/// # Ok::<(), polyhew_triangulate::PointSetError>(())
/// ```
#[doc(alias = "delaunator", alias = "point cloud", alias = "Bowyer-Watson")]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Delaunay {
    triangles: Vec<[u32; 3]>,
    neighbours: Vec<[u32; 3]>,
    hull: Vec<u32>,
}

impl Delaunay {
    /// Triangulates any number of points.
    ///
    /// # Errors
    /// If a coordinate is NaN, infinite or beyond ±1e60, or there are too many points.
    pub fn new(points: &[[f64; 2]]) -> Result<Self, PointSetError> {
        let points = Point::from_arrays(points);
        if points.len() > MAX_VERTICES {
            return Err(PointSetError::TooManyPoints);
        } else if let Some(index) = points.iter().position(|point| !point.is_in_range()) {
            return Err(PointSetError::OutOfRange { index, point: points[index] });
        }
        let mut names = insertion_order(points);
        if !start_with_a_triangle(points, &mut names) {
            return Ok(Self::of_line(points, names));
        }
        // In this order, points that are near each other are near in memory too.
        let ordered = Vec::from_iter(names.iter().map(|&name| points[name as usize]));
        let mut builder = Builder::<false>::new(&ordered);
        vectorize(Insertions { builder: &mut builder, names: &mut names });
        Ok(builder.finish(&names))
    }

    /// The triangles whose circles hold all of a strictly convex, counter-clockwise polygon.
    ///
    /// Corners are taken out in random order, and put back between the neighbours that they had. That
    /// needs no search, so the expected time is linear (L. P. Chew, "Building Voronoi diagrams for convex
    /// polygons in linear expected time", 1990).
    fn farthest(corners: &[Point]) -> Self {
        let mut names = Vec::from_iter(0..corners.len() as u32);
        if names.len() < 3 {
            return Self::of_line(corners, names);
        }
        polyhew_support::internal::shuffle(&mut names);
        let count = names.len();
        let mut ring = alloc::vec![[0; 2]; count];
        let mut ranks = alloc::vec![0; count];
        names.iter().zip(0..).for_each(|(&name, rank)| ranks[name as usize] = rank);
        for (at, &rank) in ranks.iter().enumerate() {
            ring[rank] = [ranks[(at + count - 1) % count], ranks[(at + 1) % count]];
        }
        for vertex in (3..count).rev() {
            let [before, after] = ring[vertex];
            (ring[before][1], ring[after][0]) = (after, before);
        }
        let ordered = Vec::from_iter(names.iter().map(|&name| corners[name as usize]));
        let mut builder = Builder::<true>::new(&ordered);
        builder.insert_corners(ring.iter().map(|&[before, _]| before as u32));
        builder.finish(&names)
    }

    fn of_line(points: &[Point], mut hull: Vec<u32>) -> Self {
        hull.sort_unstable_by_key(|&name| (points[name as usize].sort_key(), name));
        hull.dedup_by_key(|&mut name| points[name as usize]);
        Self { hull, ..Self::default() }
    }

    /// The corners of each triangle.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// The triangles across the edges that start at each of a triangle's corners.
    ///
    /// # Panics
    /// If there is no such triangle.
    pub fn neighbours(&self, triangle: usize) -> [Option<usize>; 3] {
        self.neighbours[triangle].map(|other| (other != NONE).then_some(other as usize))
    }

    /// The points on the convex hull, counter-clockwise, with those inside its edges. Points in a line
    /// are listed once, in their order.
    pub fn hull(&self) -> &[u32] {
        &self.hull
    }
}

/// Inserts all points but the first three. It uses no lanes, but the instructions that come with them do the
/// same sums in fewer steps.
struct Insertions<'a, 'b> {
    builder: &'a mut Builder<'b, false>,
    names: &'a mut [u32],
}

impl Kernel for Insertions<'_, '_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self { builder, names } = self;
        for vertex in 3..names.len() {
            if let Err(equal) = builder.insert(vertex as u32) {
                names[equal as usize] = names[equal as usize].min(names[vertex]);
            }
        }
    }
}

/// Moves three points that are not in a line to the front, if there are any.
fn start_with_a_triangle(points: &[Point], names: &mut [u32]) -> bool {
    let point = |name: u32| points[name as usize];
    let Some(second) = names.iter().position(|&name| point(name) != point(names[0])) else {
        return false;
    };
    names.swap(1, second);
    let [a, b] = [names[0], names[1]].map(point);
    let third = names.iter().position(|&name| !collinear(a, b, point(name)));
    third.inspect(|&third| names.swap(2, third)).is_some()
}
