//! Exact geometric predicates: every decision polyhew takes about coordinates.
//!
//! Each predicate answers for the `f64` values as given, as if computed with real numbers. A
//! floating-point filter answers first; exact arithmetic runs only when rounding could change the
//! answer. That holds for all finite input, also where products underflow. With NaN or infinity
//! the answer is unspecified, but nothing panics.
//!
//! ```
//! use polyhew_predicates::{Orientation, Point, orientation};
//!
//! let [a, b] = [Point::new(0.5, 0.5), Point::new(12.0, 12.0)];
//! assert_eq!(orientation(a, b, Point::new(24.0, 24.0)), Orientation::Collinear);
//! let one_ulp_above = Point::new(24.0, 24.0_f64.next_up());
//! assert_eq!(orientation(a, b, one_ulp_above), Orientation::CounterClockwise);
//! ```
//!
//! Source: J. R. Shewchuk, "Adaptive precision floating-point arithmetic and fast robust geometric
//! predicates", Discrete & Computational Geometry 18 (1997).

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "rational")]
extern crate alloc;

mod bounds;
mod capsule;
mod circle;
#[cfg(feature = "libm")]
mod circumcenter;
mod convert;
mod crossing;
mod double_double;
mod exact;
mod orientation;
mod point;
#[cfg(feature = "rational")]
mod rational;
mod rounding;
mod segment;
mod shifted;
#[cfg(feature = "libm")]
mod vector;

pub use bounds::Bounds;
pub use circle::{Containment, in_circle, in_disk};
pub use crossing::{crossing_point, crossing_side};
pub use orientation::{Orientation, angular_order, collinear, direction_turn, orientation};
pub use point::{MAX_COORDINATE, Point};
#[cfg(feature = "rational")]
pub use rational::{ExactPoint, Fraction};
pub use segment::{SegmentRelation, on_segment, segment_relation};

/// Machinery shared with the crates above. It is no part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::capsule::{in_capsule, in_open_capsule};
    pub use crate::circle::in_circle_sign;
    #[cfg(feature = "libm")]
    pub use crate::circumcenter::circumcenter;
    pub use crate::crossing::crossing_share;
    pub use crate::orientation::OrientationFilter;
    #[cfg(feature = "rational")]
    pub use crate::rational::decisions as rational;
    pub use crate::rounding::{nearest_to_crossing, unit_scale};
    pub use crate::shifted::ShiftedLine;
    #[cfg(feature = "libm")]
    pub use crate::vector::{Segment, Vector};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;
