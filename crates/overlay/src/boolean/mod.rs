//! Booleans of two sets of polygons.
//!
//! Every polygon is made to wind once around its interior. The winding sweep then counts
//! how many polygons of each set cover a point, and an operation is a rule about the two counts.

mod options;

use alloc::vec::Vec;

use polyhew_polygon::{Bounds, MultiPolygon, Polygon};
use polyhew_winding::{Curves, Winding};

pub use self::options::{Operation, Options};
use crate::OverlayError;

/// The union, intersection, difference or xor of two sets of polygons. Those of one set may overlap
/// each other, and count as their union. `options` may be just an [`Operation`].
///
/// - Which points are in the result is decided exactly. What has no area is left out, such as the
///   edge along which two polygons meet.
/// - Given vertices keep their coordinates, straight ones too, and can be
///   [traced](MultiPolygon::origin). Only crossings are new, each rounded to the nearest `f64`.
/// - The result is valid as rounded. Where rounding would make edges cross, one is led through a
///   vertex beside it, nearly always within two units in the last place.
///
/// It takes O((n + k) log n) time for n vertices and k crossings.
///
/// Source: J. L. Bentley and T. Ottmann, "Algorithms for reporting and counting geometric
/// intersections" (1979), with winding numbers.
///
/// ```
/// use polyhew_overlay::{Operation, Polygon, overlay};
///
/// let a = Polygon::from_rings([[[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0]]])?;
/// let b = Polygon::from_rings([[[1.0, 1.0], [3.0, 1.0], [3.0, 3.0], [1.0, 3.0]]])?;
/// let both = overlay(&a, &b, Operation::Intersection)?;
/// assert_eq!(both[0].coordinates(), [[1.0, 1.0], [2.0, 1.0], [2.0, 2.0], [1.0, 2.0]]);
/// let corner = both.origin(both.parts()[0].indices()[0]).unwrap();
/// assert_eq!((corner.polygon, corner.vertex), (1, 0));
/// assert_eq!(overlay(&a, &both, Operation::Xor)?.area(), 3.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the edges cross more often than the [limits](Options::limits) allow, or the polygons have
/// over 2²⁹ points in all.
#[doc(alias = "boolean", alias = "clip", alias = "intersection", alias = "difference")]
pub fn overlay<'a>(
    subject: impl IntoIterator<Item = &'a Polygon>,
    clip: impl IntoIterator<Item = &'a Polygon>,
    options: impl Into<Options>,
) -> Result<MultiPolygon, OverlayError> {
    let mut polygons = Vec::from_iter(subject);
    let subject_count = polygons.len();
    polygons.extend(clip);
    combine(&polygons, subject_count, options.into())
}

/// The union of any number of polygons, in one sweep: their [`overlay`] with nothing.
///
/// ```
/// use polyhew_overlay::{Polygon, union};
///
/// let room = |x: f64| Polygon::from_rings([[[x, 0.0], [x + 4.0, 0.0], [x + 4.0, 3.0], [x, 3.0]]]);
/// let flat = union(&[room(0.0)?, room(4.0)?, room(6.0)?])?;
/// assert_eq!((flat.len(), flat[0].area()), (1, 30.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Those of [`overlay`].
#[doc(alias = "unary_union", alias = "merge", alias = "dissolve")]
pub fn union<'a>(
    polygons: impl IntoIterator<Item = &'a Polygon>,
) -> Result<MultiPolygon, OverlayError> {
    overlay(polygons, [], Operation::Union)
}

fn combine(
    polygons: &[&Polygon],
    subject_count: usize,
    Options { operation, limits }: Options,
) -> Result<MultiPolygon, OverlayError> {
    // Some polygons count only where the other operand is.
    let (subject, clip) = polygons.split_at(subject_count);
    let matters = |&(index, polygon): &(usize, &&Polygon), [subject, clip]: [Bounds; 2]| match (
        operation,
        index < subject_count,
    ) {
        (Operation::Intersection, true) => polygon.bounds().meets(clip),
        (Operation::Intersection | Operation::Difference, false) => polygon.bounds().meets(subject),
        _ => true,
    };
    let boxes = [subject, clip].map(bounds_of);
    let sizes = polygons.iter().map(|polygon| polygon.points().len());
    let (mut curves, mut first) = (Curves::of_sources(sizes).limits(limits), 0_u32);
    curves.reserve(
        polygons
            .iter()
            .enumerate()
            .filter(|it| matters(it, boxes))
            .map(|it| it.1.points().len())
            .sum(),
    );
    for entry @ (index, polygon) in polygons.iter().enumerate() {
        if matters(&entry, boxes) {
            let operand = if index < subject_count { Winding::FIRST } else { Winding::SECOND };
            curves.add_polygon(polygon, Some(first), operand);
        }
        first = first.saturating_add(polygon.points().len() as u32);
    }
    Ok(curves.fill(operation.rule())?)
}

fn bounds_of(polygons: &[&Polygon]) -> Bounds {
    Bounds::of(polygons.iter().map(|polygon| polygon.bounds()).flat_map(|it| [it.min, it.max]))
}
