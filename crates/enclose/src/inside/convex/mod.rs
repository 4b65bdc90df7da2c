//! A large convex polygon inside a polygon.
//!
//! 1. Triangles of the polygon are the seeds. From each, a convex [`region`] is [grown](growth).
//! 2. The largest few are grown until they settle, and the best has its cuts [turned](growth::polish).
//! 3. That is rounded, and shrunk until an exact test finds no edge of the polygon inside it.

mod entering;
mod growth;
mod region;

use alloc::vec::Vec;

use polyhew_polygon::{Bounds, Point, Polygon, Polygonal};
use polyhew_predicates::{Orientation, orientation};
use polyhew_triangulate::{Algorithm, triangulate};

use self::entering::{enters, overlap};
use self::growth::{Obstacles, polish};
use self::region::Region;
use crate::enclosure::area;
use crate::vector::{Vector, unit_scale};
use crate::{Hull, InscribedPolygon};

/// How many of the largest triangles are seeds, and how many more are spread over the area.
const SEEDS: usize = 24;
/// How many regions are grown until they settle.
const FINALISTS: usize = 6;
/// A coordinate that is this near to one of a vertex, as a share of the size, is taken for it.
const SNAP: f64 = 1e-9;

/// A large convex polygon that lies inside a polygon. Of several parts, it is in the one where the largest
/// is found, and never across an edge that two share. With no parts, it has no corners.
///
/// This is a heuristic for the *potato-peeling problem*, whose best known exact solution takes O(n⁷) time.
/// **The result need not be the largest.** What it guarantees:
///
/// - It is convex and in the polygon by exact test, as rounded. It may touch the boundary.
/// - A convex polygon is returned whole.
/// - It is no smaller than any triangle of the polygon's constrained Delaunay triangulation.
///
/// Beyond that triangulation, it takes O(n log n) time as a rule.
///
/// Sources: J. S. Chang and C. K. Yap, "A polynomial solution for the potato-peeling problem" (1986), for the
/// problem; R. Deits and R. Tedrake, "Computing large convex regions of obstacle-free space through
/// semidefinite programming" (2015), for growing by ellipses.
///
/// ```
/// use polyhew_enclose::{Point, Polygon, large_convex};
///
/// let ell = Polygon::from_rings([[[0, 0], [9, 0], [9, 2], [1, 2], [1, 4], [0, 4]]])?;
/// assert_eq!(Point::as_arrays(&large_convex(&ell)), [[0.0, 0.0], [9.0, 0.0], [9.0, 2.0], [0.0, 2.0]]);
/// # Ok::<(), polyhew_enclose::PolygonError>(())
/// ```
#[doc(alias = "potato peeling", alias = "convex skull", alias = "IRIS")]
pub fn large_convex(polygons: &impl Polygonal) -> InscribedPolygon {
    largest_in_any(&mut polygons.polygons())
}

fn largest_in_any(polygons: &mut dyn Iterator<Item = &Polygon>) -> InscribedPolygon {
    let mut parts = Vec::from_iter(polygons.map(|polygon| (polygon.area(), polygon)));
    parts.sort_by(|a, b| b.0.total_cmp(&a.0));
    let (mut best, mut best_area) = (Vec::new(), f64::NEG_INFINITY);
    for (room, polygon) in parts {
        if room > best_area {
            let corners = large_in(polygon);
            if area(&corners) > best_area {
                (best_area, best) = (area(&corners), corners);
            }
        }
    }
    InscribedPolygon(best)
}

fn large_in(polygon: &Polygon) -> Vec<Point> {
    let edges = Vec::from_iter(edges(polygon));
    let mut corners = edges.iter().zip(edges.iter().cycle().skip(1));
    let is_reflex = |(&[a, b], &[_, c]): (&[Point; 2], &[Point; 2])| {
        orientation(a, b, c) == Orientation::Clockwise
    };
    if polygon.hole_starts().is_empty() && !corners.any(is_reflex) {
        return Hull::from_polygon(polygon).expect("a polygon has points").points().to_vec();
    }
    let view = View::of(polygon.bounds());
    let triangles = largest_first(polygon, view);
    let obstacles =
        Obstacles::new(edges.iter().map(|ends| ends.map(|end| view.local(end))).collect());
    let seed = |&triangle: &[Point; 3]| Region::with_corners(&triangle.map(|it| view.local(it)));
    let by_area = |a: &Region, b: &Region| b.area().total_cmp(&a.area());

    let mut regions =
        Vec::from_iter(seeds(&triangles, view).map(|it| obstacles.grow(seed(it), 3, 1e-3)));
    regions.sort_by(by_area);
    regions.dedup_by(|a, b| a.area() >= b.area() * (1.0 - 1e-6));
    let finish =
        |region| polish(obstacles.grow(obstacles.grow(region, 12, 1e-3), 1, 1e-6), &obstacles);
    let mut finalists = Vec::from_iter(regions.into_iter().take(FINALISTS).map(finish));
    finalists.sort_by(by_area);

    let is_inside = |corners: &Vec<Point>| is_inside(corners, &edges, &triangles);
    let rounded =
        finalists.iter().find_map(|region| roundings(region, polygon, view).find(is_inside));
    let least = Hull::around(triangles[0]).points().to_vec();
    rounded.filter(|corners| view.area(corners) > view.area(&least)).unwrap_or(least)
}

/// The edges of all rings, each with the interior on its left.
fn edges(polygon: &Polygon) -> impl Iterator<Item = [Point; 2]> {
    polygon.boundaries().flat_map(|ring| {
        let ring = ring.map(|vertex| polygon.points()[vertex as usize]);
        ring.clone().zip(ring.cycle().skip(1)).map(|(from, to)| [from, to])
    })
}

/// Coordinates in which the polygon's box spans about 1 each way. Ratios of area stay as they are.
#[derive(Clone, Copy)]
struct View {
    origin: Point,
    scale: Vector,
}

impl View {
    fn of(bounds: Bounds) -> Self {
        let scale = Vector::new(unit_scale(bounds.width()), unit_scale(bounds.height()));
        Self { origin: bounds.min, scale }
    }

    fn local(self, point: Point) -> Vector {
        Vector::new(
            (point.x - self.origin.x) * self.scale.x,
            (point.y - self.origin.y) * self.scale.y,
        )
    }

    fn point(self, local: Vector) -> Point {
        Vector::new(local.x / self.scale.x, local.y / self.scale.y).from(self.origin)
    }

    fn area(self, corners: &[Point]) -> f64 {
        area(&Vec::from_iter(
            corners.iter().map(|&corner| self.local(corner).from(Point::default())),
        ))
    }

    fn triangle_area(self, corners: &[Point; 3]) -> f64 {
        let [a, b, c] = corners.map(|corner| self.local(corner));
        (b - a).cross(c - a).max(0.0) / 2.0
    }
}

fn largest_first(polygon: &Polygon, view: View) -> Vec<[Point; 3]> {
    let corners = |triangle: [u32; 3]| triangle.map(|vertex| polygon.points()[vertex as usize]);
    let mut triangles =
        Vec::from_iter(triangulate(polygon, Algorithm::Delaunay).into_iter().map(corners));
    triangles.sort_by(|a, b| view.triangle_area(b).total_cmp(&view.triangle_area(a)));
    triangles
}

/// The largest triangles, and one of the others wherever their areas have added up to another share.
fn seeds(triangles: &[[Point; 3]], view: View) -> impl Iterator<Item = &[Point; 3]> {
    let (largest, others) = triangles.split_at(SEEDS.min(triangles.len()));
    let share = others.iter().map(|it| view.triangle_area(it)).sum::<f64>() / SEEDS as f64;
    let mut owed = share / 2.0;
    largest.iter().chain(
        others
            .iter()
            .filter(move |triangle| {
                owed += view.triangle_area(triangle);
                let is_due = owed > share;
                owed -= if is_due { share } else { 0.0 };
                is_due
            })
            .take(SEEDS),
    )
}

/// Ever smaller polygons. The first takes each coordinate from a vertex of the polygon, if one all but has it.
fn roundings(region: &Region, polygon: &Polygon, view: View) -> impl Iterator<Item = Vec<Point>> {
    let axes: [fn(Vector) -> f64; 2] = [|it| it.x, |it| it.y];
    let sorted = axes.map(|axis| {
        let mut sorted = Vec::from_iter(polygon.points().iter().map(|&it| (view.local(it), it)));
        sorted.sort_by(|a, b| axis(a.0).total_cmp(&axis(b.0)));
        sorted
    });
    let snapped = |corner: Vector| {
        let near = |axis: usize| {
            let gap = move |it: &(Vector, Point)| axes[axis](it.0 - corner);
            let first = sorted[axis].partition_point(|it| gap(it) <= -SNAP);
            sorted[axis][first..].iter().take_while(move |it| gap(it) < SNAP)
        };
        let own = view.point(corner);
        let both = near(0).find(|it| (it.0 - corner).length() < SNAP);
        let [x, y] = [0, 1].map(|axis| both.or(near(axis).next()).map_or(own, |it| it.1));
        Point::new(x.x, y.y)
    };
    let (first, middle) = (Hull::around(region.corners().map(snapped)), region.centroid());
    let shrunk = move |digits: i32| {
        let share = libm::ldexp(1.0, -digits);
        Hull::around(region.corners().map(|corner| view.point(corner + (middle - corner) * share)))
    };
    [first]
        .into_iter()
        .chain((1..=26).rev().map(move |it| shrunk(2 * it)))
        .map(|hull| hull.points().to_vec())
}

/// A convex polygon is inside if no edge enters it, and it overlaps a triangle.
fn is_inside(corners: &[Point], edges: &[[Point; 2]], triangles: &[[Point; 3]]) -> bool {
    let bounds = Bounds::of(corners.iter().copied());
    let is_near = |it: &[Point]| bounds.meets(Bounds::of(it.iter().copied()));
    let middle = || [0, 1, 2].map(|third| corners[third * corners.len() / 3]);
    corners.len() >= 3
        && !edges.iter().any(|edge| is_near(edge) && enters(*edge, corners))
        && triangles.iter().any(|it| is_near(it) && overlap(it, &middle()))
}
