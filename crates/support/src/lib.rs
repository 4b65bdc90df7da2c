//! Containers and macros that the polyhew crates share. It knows no geometry, and has no stable API.

#![no_std]

extern crate alloc;

mod handle;
mod lanes;
mod memory;
mod names;
mod ordered_list;
mod random;
mod union_find;

/// Machinery shared with the crates above. It is no part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::handle::NONE;
    pub use crate::lanes::{Baseline, Kernel, LANES, Lanes, vectorize};
    pub use crate::memory::{OUTGROWS_CACHE, grow, prefetch};
    pub use crate::ordered_list::{OrderedList, Place};
    pub use crate::random::{Lcg, shuffle};
    pub use crate::union_find::UnionFind;
    pub use crate::{__handle as handle, __names as names};
}
