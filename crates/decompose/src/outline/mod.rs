//! A simple polygon as the exact algorithms want it, and how to shrink it for them.

mod core_shooter;
#[cfg(feature = "fuzzing")]
mod kept_vertices;
mod ray_shooter;
pub(crate) mod reduction;
mod ring;

#[cfg(feature = "fuzzing")]
pub use self::kept_vertices::kept_vertices;
pub(crate) use self::ray_shooter::RayShooter;
pub(crate) use self::ring::Outline;
