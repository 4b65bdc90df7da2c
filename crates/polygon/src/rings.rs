//! Rings as people have them.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use polyhew_predicates::{Orientation, Point};

use crate::rings_ref::turn_at_first_vertex;
use crate::{FillRule, Polygon, PolygonError};

/// A shell and its holes as a file has them: unchecked, with closing and repeated points, and perhaps Z.
///
/// ```
/// use polyhew_polygon::Rings;
///
/// let mut roof = Rings::new(vec![[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]], vec![]);
/// roof.z = vec![7.0, 7.0, 9.0];
/// assert_eq!((roof.position(2), roof.to_polygon()?.area()), ([0.0, 3.0, 9.0], 6.0));
/// # Ok::<(), polyhew_polygon::PolygonError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rings {
    /// The points of all rings, shell first.
    pub points: Vec<[f64; 2]>,
    /// Where each hole starts in `points`, ascending.
    pub hole_starts: Vec<u32>,
    /// The Z of each point, or nothing for a flat polygon.
    pub z: Vec<f64>,
    /// If set, the rings are unlabelled contours rather than a shell and its holes, and this rule
    /// tells what they enclose.
    pub fill: Option<FillRule>,
    /// What the rings enclose counts only within each of these, as under SVG's clip paths. Each is
    /// the union of its members. The jobs of `polyhew-layer` apply them, and writers refuse them.
    pub clips: Vec<Arc<[Rings]>>,
}

impl Rings {
    /// A flat shell and its holes.
    pub fn new(points: Vec<[f64; 2]>, hole_starts: Vec<u32>) -> Self {
        Self { points, hole_starts, ..Self::default() }
    }

    /// Adds the rings of another as holes. They must have Z if these do, and under 2³² points in all.
    pub fn append(&mut self, other: Self) {
        let first = self.points.len() as u32;
        self.hole_starts.extend((first > 0).then_some(first));
        self.hole_starts.extend(other.hole_starts.iter().map(|start| first + start));
        self.points.extend(other.points);
        self.z.extend(other.z);
    }

    /// Validates the rings as a shell and its holes, seen from above. Invalid rings, and contours
    /// with a [`fill`](Self::fill), are a job for `polyhew-repair`, and [`clips`](Self::clips) one
    /// for `polyhew-layer`.
    ///
    /// # Errors
    /// Those of [`Polygon::new`].
    pub fn to_polygon(&self) -> Result<Polygon, PolygonError> {
        Polygon::new(&self.points, &self.hole_starts)
    }

    /// The points of each ring, shell first.
    pub fn iter(&self) -> impl Iterator<Item = &[[f64; 2]]> + Clone {
        self.ranges().map(|range| &self.points[range])
    }

    /// Where each ring lies in `points`. Hole starts that delimit no points give no ring.
    pub fn ranges(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        let count = self.points.len();
        let cuts = self.hole_starts.iter().map(move |&start| count.min(start as usize));
        let starts = iter::once(0).chain(cuts.clone());
        let ends = cuts.chain([count]);
        starts.zip(ends).map(|(start, end)| start..end).filter(|range| !range.is_empty())
    }

    /// A point in space. A flat polygon lies at Z = 0. Panics if there is no such point.
    #[inline]
    pub fn position(&self, index: usize) -> [f64; 3] {
        let [x, y] = self.points[index];
        [x, y, self.z.get(index).copied().unwrap_or(0.0)]
    }

    /// How the ring in one of the [`ranges`](Self::ranges) turns at its leftmost vertex, seen from
    /// above. For a simple ring that is how it winds.
    pub fn winding(&self, ring: Range<usize>) -> Orientation {
        turn_at_first_vertex(Point::from_arrays(&self.points[ring]))
    }
}

impl From<&Polygon> for Rings {
    fn from(polygon: &Polygon) -> Self {
        Self::new(polygon.coordinates().to_vec(), polygon.hole_starts().to_vec())
    }
}
