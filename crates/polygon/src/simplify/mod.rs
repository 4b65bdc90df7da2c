//! Dropping vertices within a distance, without changing how the rings lie.
//!
//! A *shortcut* replaces the *chain* of edges between two vertices of a ring. It *fits* if the whole
//! chain is within the distance of it. [`shortcuts`] finds few that fit, for each ring by itself,
//! and [`conflicts`] then splits those that would cross or pass another part of the boundary.

mod boundary;
mod conflicts;
mod junctions;
mod shortcuts;

use alloc::vec::Vec;
use core::fmt;
use core::slice::from_ref;

use polyhew_predicates::MAX_COORDINATE;

pub use self::boundary::{Boundary, Shortcut, by_ring};
pub use self::shortcuts::Site;
use crate::Polygon;

/// A polygon on some of another's vertices.
#[derive(Clone, Debug, PartialEq)]
pub struct Simplified {
    polygon: Polygon,
    indices: Vec<u32>,
}

/// A distance is negative, NaN or above [`MAX_COORDINATE`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BadDistance(pub f64);

impl fmt::Display for BadDistance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the distance {:?} is not from 0 to {MAX_COORDINATE:e}", self.0)
    }
}

impl core::error::Error for BadDistance {}

/// Drops as many vertices as it finds that it can, and moves none.
///
/// - The result is valid and has every hole, in the same order. No ring has under three vertices.
/// - Each dropped vertex is within `distance` of the edge that replaces it, by an exact test. So no
///   point of either polygon, or of its boundary, is farther than that from the other's.
/// - Rings that did not touch do not come to touch. A distance of 0 drops straight vertices alone.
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
/// use polyhew_polygon::{Polygon, simplify};
///
/// let steps = [[0, 0], [9, 0], [9, 1], [6, 1], [6, 2], [3, 2], [3, 3], [0, 3]];
/// let ramp = simplify(&Polygon::from_rings([steps])?, 1.0)?;
/// assert_eq!(ramp.indices(), [0, 1, 7]);
/// assert_eq!(ramp.polygon().area(), 13.5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the distance is negative, NaN or above 1e60.
#[doc(alias = "Douglas-Peucker", alias = "RDP", alias = "generalize", alias = "decimate")]
pub fn simplify(polygon: &Polygon, distance: f64) -> Result<Simplified, BadDistance> {
    simplify_together(from_ref(polygon), distance).map(|mut all| all.swap_remove(0))
}

/// As [`simplify`], for the parts of a multipolygon or the regions of a map.
///
/// Polygons that did not overlap do not come to, and an island stays in its lake. Where neighbours
/// share a border, both keep its ends and the same vertices between, so no gap opens.
///
/// ```
/// use polyhew_polygon::{Polygon, simplify_together};
///
/// let west = Polygon::from_rings([[[0, 0], [20, 0], [21, 5], [20, 20], [0, 20]]])?;
/// let east = Polygon::from_rings([[[40, 0], [40, 20], [20, 20], [21, 5], [20, 0]]])?;
/// let fields = simplify_together([&west, &east], 1.0)?;
/// assert!(fields.iter().all(|field| field.polygon().area() == 400.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`simplify`].
pub fn simplify_together<'a>(
    polygons: impl IntoIterator<Item = &'a Polygon>,
    distance: f64,
) -> Result<Vec<Simplified>, BadDistance> {
    if !(0.0..=MAX_COORDINATE).contains(&distance) {
        return Err(BadDistance(distance));
    }
    let polygons = Vec::from_iter(polygons);
    let boundary = Boundary::new(&polygons, distance);
    let shortcuts = boundary.shortcuts();

    let mut rings = by_ring(&shortcuts);
    let assemble = |polygon: &Polygon| {
        let (mut kept, mut hole_starts) = (Vec::new(), Vec::new());
        for ring in rings.by_ref().take(polygon.rings().len()) {
            hole_starts.extend(Some(kept.len() as u32).filter(|&start| start > 0));
            kept.extend(ring.iter().map(|&[from, _]| boundary.indices[from]));
        }
        kept.sort_unstable();
        let points = kept.iter().map(|&index| polygon.points()[index as usize]).collect();
        Simplified { polygon: Polygon::from_valid_parts(points, hole_starts), indices: kept }
    };
    Ok(polygons.into_iter().map(assemble).collect())
}

impl Simplified {
    /// The polygon. Its rings wind as the given ones do, and no point is repeated.
    pub fn polygon(&self) -> &Polygon {
        &self.polygon
    }

    /// The polygon alone.
    pub fn into_polygon(self) -> Polygon {
        self.polygon
    }

    /// The index that each of its points has in the given polygon. They ascend.
    pub fn indices(&self) -> &[u32] {
        &self.indices
    }
}
