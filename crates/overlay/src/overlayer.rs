//! The memory that jobs leave to the next.

use alloc::vec::Vec;

use polyhew_polygon::Point;
use polyhew_winding::Curves;

/// Does booleans and offsets in memory that it keeps, which speeds up small ones. The results are the same.
///
/// ```
/// use polyhew_overlay::{Operation, Overlayer, Polygon};
///
/// let (pond, mut overlayer) = (Polygon::rectangle([1, 1], [3, 2])?, Overlayer::new());
/// for x in [0, 2] {
///     let tile = Polygon::rectangle([x, 0], [x + 2, 2])?;
///     assert_eq!(overlayer.overlay(&pond, &tile, Operation::Intersection)?.area(), 1.0);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Overlayer {
    pub(crate) curves: Curves,
    /// A ring that is being offset, and its raw curve.
    pub(crate) ring: Vec<Point>,
    pub(crate) curve: Vec<Point>,
}

impl Overlayer {
    /// One with no memory yet.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }
}
