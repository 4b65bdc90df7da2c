//! Large shapes inside a polygon.

mod circle;
#[cfg(feature = "triangulate")]
mod convex;
mod polygon;

pub use self::circle::{InscribedCircle, largest_circle};
#[cfg(feature = "triangulate")]
pub use self::convex::large_convex;
pub use self::polygon::InscribedPolygon;
