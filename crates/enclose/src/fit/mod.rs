//! Whether one convex shape fits in another.

mod rotation;
mod translation;

pub use self::rotation::Placement;
