//! Large shapes inside a polygon.

mod circle;
#[cfg(feature = "triangulate")]
mod convex;

use polyhew_polygon::{Point, Polygon};

pub use self::circle::{InscribedCircle, largest_circle};
#[cfg(feature = "triangulate")]
pub use self::convex::large_convex;

/// The edges of all rings, each with the interior on its left.
fn edges(polygon: &Polygon) -> impl Iterator<Item = [Point; 2]> {
    polygon.boundaries().flat_map(|ring| {
        let ring = ring.map(|vertex| polygon.points()[vertex as usize]);
        ring.clone().zip(ring.cycle().skip(1)).map(|(from, to)| [from, to])
    })
}
