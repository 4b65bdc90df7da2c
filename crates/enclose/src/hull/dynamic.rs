//! A hull that grows and shrinks.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use polyhew_predicates::Point;

use super::Hull;
use super::bridge_tree::BridgeTree;
use super::site::Site;
use crate::EncloseError;

/// A convex hull that takes points and gives them up, in O(log² n) time each at worst. It keeps all n
/// points, so where none is ever removed, an [`IncrementalHull`](crate::IncrementalHull) is lighter.
///
/// Source: M. H. Overmars and J. van Leeuwen, "Maintenance of configurations in the plane" (1981).
///
/// ```
/// let mut hull = polyhew_enclose::DynamicHull::new();
/// for point in [[0.0, 0.0], [4.0, 0.0], [0.0, 4.0], [3.0, 3.0]] {
///     hull.insert(point)?;
/// }
/// let far = hull.insert([9.0, 9.0])?;
/// assert_eq!(hull.to_hull()?.indices(), [0, 1, far, 2]);
/// hull.remove(far);
/// assert_eq!(hull.to_hull()?.indices(), [0, 1, 3, 2]);
/// # Ok::<(), polyhew_enclose::EncloseError>(())
/// ```
#[doc(alias = "Overmars-van Leeuwen", alias = "fully dynamic hull")]
#[derive(Clone, Debug, Default)]
pub struct DynamicHull {
    /// Each position once.
    tree: BridgeTree,
    /// The point of each index, and the indices by their points' keys.
    points: Vec<Option<Point>>,
    indices: BTreeSet<(u128, u32)>,
    free: Vec<u32>,
}

impl DynamicHull {
    /// The hull of no points.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a point, and returns its index. Indices count up from 0, but those of removed points are given
    /// out again first. Equal points each have their own.
    ///
    /// # Errors
    /// [`OutOfRange`](EncloseError::OutOfRange) for a coordinate that is NaN, infinite or too
    /// large, and [`TooManyPoints`](EncloseError::TooManyPoints). The hull stays as it was.
    pub fn insert(&mut self, point: impl Into<Point>) -> Result<u32, EncloseError> {
        let (point, index) =
            (point.into(), self.free.last().map_or(self.points.len(), |&it| it as usize));
        EncloseError::check_count(index + 1)?;
        EncloseError::check_point(index, point)?;
        if self.free.pop().is_none() {
            self.points.push(None);
        }
        self.points[index] = Some(point);
        if self.index_at(point).is_none() {
            self.tree.insert(Site { point, index: index as u32 });
        }
        self.indices.insert((point.sort_key(), index as u32));
        Ok(index as u32)
    }

    /// Takes out the point with this index, and returns it if there was one.
    pub fn remove(&mut self, index: u32) -> Option<Point> {
        let point = self.points.get_mut(index as usize)?.take()?;
        self.indices.remove(&(point.sort_key(), index));
        self.free.push(index);
        if self.index_at(point).is_none() {
            self.tree.remove(point);
        }
        Some(point)
    }

    /// How many points there are, inner and equal ones too.
    pub fn len(&self) -> usize {
        self.indices.len()
    }

    /// Whether there are no points.
    pub fn is_empty(&self) -> bool {
        self.indices.is_empty()
    }

    /// Whether a point is in or on the hull, exactly, in O(log n) time.
    pub fn contains(&self, point: impl Into<Point>) -> bool {
        let point = point.into();
        point.is_in_range() && self.tree.contains(point)
    }

    /// The hull as it is now, in O(h log n) time.
    ///
    /// # Errors
    /// [`NoPoints`](EncloseError::NoPoints).
    pub fn to_hull(&self) -> Result<Hull, EncloseError> {
        EncloseError::check_count(self.len())?;
        // The point that brought a position into the tree may have gone since.
        let named = |Site { point, .. }| Some(Site { point, index: self.index_at(point)? });
        Ok(Hull::from_corners(&Vec::from_iter(self.tree.corners().into_iter().filter_map(named))))
    }

    fn index_at(&self, point: Point) -> Option<u32> {
        let key = point.sort_key();
        self.indices.range((key, 0)..=(key, u32::MAX)).next().map(|&(_, index)| index)
    }
}
