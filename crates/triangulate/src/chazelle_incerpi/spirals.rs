//! Cutting a boundary into zigzags and spirals.
//!
//! Where the boundary turns back in x, it makes a half turn to the left or to the right. In a
//! *zigzag* the two alternate, so it climbs steadily, or descends. It ends at the second of two like
//! half turns. In a *spiral*, all such pairs are to the same side.
//!
//! ```text
//!      ,------               ,---------.
//!      `----.                |  ,---.  |
//!     ,-----'                |  `-  |  |
//!     `--------              `------'  |
//!      a zigzag               a spiral
//! ```

use alloc::vec::Vec;

use polyhew_polygon::Polygon;
use polyhew_polygon::internal::RingsRef;
use polyhew_predicates::{Orientation, Point, orientation};

/// How often the boundary changes between winding up and unwinding: the s in the O(n log s) of
/// [`Algorithm::ChazelleIncerpi`](crate::Algorithm::ChazelleIncerpi). O(n) time.
///
/// Wherever the boundary turns back in x, it makes a half turn to the left or to the right. A *spiral*
/// never makes two in a row to the right, or never two to the left. The sinuosity is the number of
/// spirals that a ring falls into, when each is made as long as it can be, counter-clockwise from the
/// leftmost vertex. It is 1 for a convex or monotone polygon and 2 for a coiled band, however many
/// vertices they have. With holes, it is the sum over all rings.
///
/// Source: B. Chazelle and J. Incerpi, "Triangulation and shape-complexity", ACM Transactions on
/// Graphics 3 (1984).
///
/// ```
/// use polyhew_triangulate::{Polygon, sinuosity};
///
/// let arrow = Polygon::from_rings([[[0.0, 0.0], [4.0, 2.0], [0.0, 4.0], [1.0, 2.0]]])?;
/// assert_eq!(sinuosity(&arrow), 1);
/// # Ok::<(), polyhew_triangulate::PolygonError>(())
/// ```
#[doc(alias = "shape complexity")]
pub fn sinuosity(polygon: &Polygon) -> usize {
    let (rings, mut names) = (polygon.as_rings(), Vec::new());
    let spirals = |ring| {
        counter_clockwise_from_the_left(rings, ring, &mut names);
        let points = Vec::from_iter(names.iter().map(|&name| rings.point(name)));
        let mut zigzags = zigzags(0, points.len() as u32 - 1);
        core::iter::from_fn(|| zigzags.next(&points)).filter(|it| it.starts_spiral).count()
    };
    (0..rings.ranges().len()).map(spirals).sum()
}

/// Lists a ring from its leftmost vertex, and ends with that one again.
pub(super) fn counter_clockwise_from_the_left(rings: RingsRef, ring: usize, names: &mut Vec<u32>) {
    names.clear();
    names.extend(rings.vertices(ring));
    if !rings.is_counter_clockwise(ring) {
        names.reverse();
    }
    if let Some(leftmost) = (0..names.len()).min_by_key(|&at| rings.point(names[at]).sort_key()) {
        names.rotate_left(leftmost);
        names.push(names[0]);
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Zigzag {
    pub(super) start: u32,
    pub(super) end: u32,
    /// Whether each run lies above the one before.
    pub(super) climbs: bool,
    pub(super) starts_spiral: bool,
}

/// The zigzags between two vertices. It borrows no points, so that their owner may change meanwhile.
pub(super) struct Zigzags {
    start: u32,
    last: u32,
    starts_spiral: bool,
    /// The side of the current spiral's pairs of half turns, once it has had one.
    sense: Option<Orientation>,
}

pub(super) fn zigzags(first: u32, last: u32) -> Zigzags {
    Zigzags { start: first, last, starts_spiral: true, sense: None }
}

impl Zigzags {
    pub(super) fn next(&mut self, points: &[Point]) -> Option<Zigzag> {
        let Self { start, last, starts_spiral, .. } = *self;
        if start == last {
            return None;
        }
        let mut zigzag = Zigzag { start, end: last, climbs: true, starts_spiral };
        let mut previous = None;
        for (corner, vertex) in points[start as usize..=last as usize].windows(3).zip(start + 1..) {
            let heads_right = corner[0].precedes(corner[1]);
            if heads_right == corner[1].precedes(corner[2]) {
                continue;
            }
            let turn = orientation(corner[0], corner[1], corner[2]);
            if previous.replace(turn) == Some(turn) {
                self.starts_spiral = self.sense == Some(turn.reversed());
                self.sense = (!self.starts_spiral).then_some(turn);
                zigzag.end = vertex;
                break;
            }
            zigzag.climbs = heads_right == (turn == Orientation::CounterClockwise);
        }
        self.start = zigzag.end;
        Some(zigzag)
    }
}
