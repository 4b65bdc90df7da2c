//! Dropping vertices within a distance, without changing how the rings lie.
//!
//! A *shortcut* replaces the *chain* of edges between two vertices of the [`boundary`]. It *fits* if the
//! whole chain is within the distance of it. [`shortcuts`] finds few that fit, for each ring by itself,
//! and [`conflicts`] then splits those that would cross or pass another part of the boundary.
//!
//! Several polygons, or lines, are first cut at their [`junctions`] into a [`network`] of arcs, which
//! take the place of rings. There a conflict counts only between polygons that are [`apart`].

mod apart;
mod boundary;
mod conflicts;
mod junctions;
mod network;
mod options;
mod shortcuts;

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::Point;

pub use self::boundary::{Boundary, Shortcut, by_ring};
pub use self::options::{BadDistance, Keep, SimplifyOptions};
pub use self::shortcuts::Site;
use crate::{MultiPolygon, Part, Polygon, Polygonal, nearby_groups};

/// The result of [`simplify_together`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SimplifiedLayer {
    /// For each shape, its parts in the same order. Their indices count that shape's points.
    pub shapes: Vec<MultiPolygon>,
    /// For each line, the indices of the points that it keeps, ascending.
    pub lines: Vec<Vec<u32>>,
}

/// Drops as many vertices as it finds that it can, and moves none.
///
/// - The result is valid and has every part and hole, in the same order and winding. No ring has under
///   three vertices, and no point is repeated. The [indices](Part::indices) ascend.
/// - Each dropped vertex is within `distance` of the edge that replaces it, by an exact test. So no
///   point of either polygon, or of its boundary, is farther than that from the other's.
/// - Rings that did not touch do not come to touch. A distance of 0 drops straight vertices alone.
/// - Parts keep their common borders, as in [`simplify_together`].
/// - On request, the result [keeps](Keep) inside the given polygons, or covers them.
///
/// The vertices are few, but need not be the fewest. Most outlines take O(n log n) time. Where many
/// parts of the boundary are within the distance of each other, it can be O(n² log n).
///
/// Sources: D. Douglas and T. Peucker, "Algorithms for the reduction of the number of points
/// required to represent a digitized line or its caricature" (1973), for candidates; H. Imai and
/// M. Iri, "Polygonal approximations of a curve" (1988), for the choice among them; A. Saalfeld,
/// "Topologically consistent line simplification with the Douglas-Peucker algorithm" (1999).
///
/// ```
/// use polyhew_polygon::{Keep, Polygon, SimplifyOptions, simplify};
///
/// let steps = Polygon::from_rings([[[0, 0], [9, 0], [9, 1], [6, 1], [6, 2], [3, 2], [3, 3], [0, 3]]])?;
/// let ramp = simplify(&steps, 1.0)?;
/// assert!(ramp.indices().eq([0, 1, 7]));
/// let cover = simplify(&steps, SimplifyOptions::new(1.0).keep(Keep::Outside))?;
/// assert_eq!([ramp.area(), steps.area(), cover.area()], [13.5, 18.0, 21.0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the distance is negative, NaN or above 1e60.
#[doc(alias = "Douglas-Peucker", alias = "RDP", alias = "generalize", alias = "decimate")]
pub fn simplify(
    shape: &impl Polygonal,
    options: impl Into<SimplifyOptions>,
) -> Result<MultiPolygon, BadDistance> {
    let (options, polygons) = (options.into().checked()?, Vec::from_iter(shape.polygons()));
    Ok(assemble(shape, &mut kept_indices(&polygons, &[], options).into_iter()))
}

/// As [`simplify`], for the shapes and lines of a map. They may overlap.
///
/// - What runs together stays together, in either direction and whichever side has a vertex: the border
///   of neighbours, a state and its counties, a road along a field. Its ends are kept, so no gap opens.
///   That holds too where a T-junction is off by rounding.
/// - Polygons that did not overlap do not come to, and an island stays in its lake.
/// - Polygons that overlap are not in each other's way. If they run the same way in over two stretches
///   and neither is in the other's box, as with a shifted copy on a grid, that is taken for chance.
/// - A shape in a [pile](nearby_groups) heeds only the neighbours that it shares whole edges with.
/// - A line keeps its ends, and each vertex at which it meets something. A closed one stays a ring, and
///   a simple one stays simple. It may come to cross other lines and polygons.
/// - A line with a point that is NaN or out of range is left as it is.
///
/// It takes the time of [`simplify`] for all the vertices, where one counts again for each edge that
/// it lies within. [`nearby_groups`] splits the work for threads.
///
/// ```
/// use polyhew_polygon::{Point, Polygon, simplify_together};
///
/// let west = Polygon::from_rings([[[0, 0], [20, 0], [21, 5], [20, 20], [0, 20]]])?;
/// let east = Polygon::from_rings([[[40, 0], [40, 20], [20, 20], [21, 5], [20, 0]]])?;
/// let hedge = [[20, 0], [21, 5], [20, 20]].map(Point::from);
/// let map = simplify_together(&[west, east], &[hedge], 1.0)?;
/// assert!(map.shapes.iter().all(|field| field.area() == 400.0));
/// assert_eq!(map.lines, [[0, 2]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`simplify`].
#[doc(alias = "coverage", alias = "topology")]
pub fn simplify_together(
    shapes: &[impl Polygonal],
    lines: &[impl AsRef<[Point]>],
    options: impl Into<SimplifyOptions>,
) -> Result<SimplifiedLayer, BadDistance> {
    let options = options.into().checked()?;
    let mut layer = SimplifiedLayer {
        shapes: vec![MultiPolygon::default(); shapes.len()],
        lines: vec![Vec::new(); lines.len()],
    };
    for group in nearby_groups(shapes, lines) {
        let (own_shapes, rest) = group.split_at(group.partition_point(|&it| it < shapes.len()));
        let mut own_lines = Vec::new();
        for number in rest.iter().map(|member| member - shapes.len()) {
            let line = lines[number].as_ref();
            if line.iter().all(|it| it.is_in_range()) && line.iter().any(|&it| it != line[0]) {
                own_lines.push((number, line));
            } else {
                layer.lines[number].extend(0..line.len() as u32);
            }
        }
        let polygons = Vec::from_iter(own_shapes.iter().flat_map(|&it| shapes[it].polygons()));
        let points = Vec::from_iter(own_lines.iter().map(|it| it.1));
        let mut kept = kept_indices(&polygons, &points, options).into_iter();
        for &number in own_shapes {
            layer.shapes[number] = assemble(&shapes[number], &mut kept);
        }
        for ((number, line), mut indices) in own_lines.into_iter().zip(kept) {
            // The last point may repeat those before it.
            indices.pop();
            indices.push(line.len() as u32 - 1);
            layer.lines[number] = indices;
        }
    }
    Ok(layer)
}

/// The indices that each polygon and then each line keeps, ascending.
fn kept_indices(
    polygons: &[&Polygon],
    lines: &[&[Point]],
    options: SimplifyOptions,
) -> Vec<Vec<u32>> {
    let mut kept = match (polygons, lines) {
        ([], []) => Vec::new(),
        ([polygon], []) => {
            let (boundary, indices) = Boundary::with_indices(polygon, options);
            vec![boundary.shortcuts().iter().map(|&[from, _]| indices[from]).collect()]
        }
        _ => {
            // Copies would multiply the pairs that are tested for overlap.
            let (distinct, places) = without_copies(polygons);
            let mut kept = network::kept_indices(&distinct, lines, options);
            let of_lines = kept.split_off(distinct.len());
            places.into_iter().map(|place| kept[place].clone()).chain(of_lines).collect()
        }
    };
    for indices in &mut kept {
        indices.sort_unstable();
        indices.dedup();
    }
    kept
}

/// The distinct polygons, and the place of each given one among them.
fn without_copies<'a>(polygons: &[&'a Polygon]) -> (Vec<&'a Polygon>, Vec<usize>) {
    let keys = |number: usize| polygons[number].points().iter().map(|point| point.sort_key());
    let mut order = Vec::from_iter(0..polygons.len());
    order.sort_by(|&a, &b| keys(a).cmp(keys(b)));
    let (mut distinct, mut places) = (Vec::new(), vec![0; polygons.len()]);
    for copies in order.chunk_by(|&a, &b| polygons[a] == polygons[b]) {
        copies.iter().for_each(|&copy| places[copy] = distinct.len());
        distinct.push(polygons[copies[0]]);
    }
    (distinct, places)
}

/// Takes the next indices for each polygon of a shape.
fn assemble(shape: &impl Polygonal, kept: &mut impl Iterator<Item = Vec<u32>>) -> MultiPolygon {
    let (mut parts, mut source_ends) = (Vec::new(), Vec::new());
    for (polygon, mut indices) in shape.polygons().zip(kept) {
        let points = indices.iter().map(|&index| polygon.points()[index as usize]).collect();
        let kept_before = |start: &u32| indices.partition_point(|index| index < start) as u32;
        let hole_starts = polygon.hole_starts().iter().map(kept_before).collect();
        let first = source_ends.last().copied().unwrap_or(0);
        indices.iter_mut().for_each(|index| *index += first);
        source_ends.push(first + polygon.points().len() as u32);
        parts.push(Part::new(Polygon::from_valid_parts(points, hole_starts), indices));
    }
    MultiPolygon::from_valid_parts(parts, source_ends)
}
