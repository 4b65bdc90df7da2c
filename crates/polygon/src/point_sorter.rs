//! Sorting points into sweep order through plain integer keys.

use alloc::vec::Vec;
use core::cmp::Ordering;

use polyhew_predicates::{Bounds, Point};

/// Sorts numbered points by x, then y.
///
/// Each point's rounded position and its number are packed in one `u64`, which sorts several times
/// faster than the points would. A last pass repairs the few runs that rounding left out of order.
#[derive(Clone, Debug, Default)]
pub struct PointSorter {
    keys: Vec<u64>,
    number_mask: u64,
}

impl PointSorter {
    /// Sorts `numbers`, all below `limit`, by their `point`, all within `bounds`. Equal points are
    /// put in the order of `tie`, at the least cost where that agrees with their numbers.
    ///
    /// The points must be finite, as [`Point::lead`] is a total order only on those, and a sort may panic
    /// on any other. So check their range first.
    #[inline]
    pub fn sort(
        &mut self,
        numbers: impl Iterator<Item = u32>,
        limit: usize,
        bounds: Bounds,
        point: impl Fn(u32) -> Point,
        tie: impl Fn(u32, u32) -> Ordering,
    ) {
        // A key is the column, the row and the number. x gets more bits, since it decides more.
        let number_bits = (usize::BITS - limit.leading_zeros()).max(8);
        let y_bits = (64 - number_bits) * 3 / 8;
        let x_shift = number_bits + y_bits;
        let column = Grid::new(bounds.min.x, bounds.width(), 64 - x_shift);
        let row = Grid::new(bounds.min.y, bounds.height(), y_bits);
        self.number_mask = (1 << number_bits) - 1;
        self.keys.clear();
        self.keys.reserve_exact(numbers.size_hint().1.unwrap_or(0));
        self.keys.extend(numbers.map(|number| {
            let Point { x, y } = point(number);
            debug_assert!(x.is_finite() && y.is_finite(), "only finite points have an order");
            column.cell(x) << x_shift | row.cell(y) << number_bits | u64::from(number)
        }));
        self.keys.sort_unstable();

        // Rounding never reverses two values, so only points in one column can be out of order.
        let (keys, mask) = (&mut self.keys[..], self.number_mask);
        let exact_order = |a: &u64, b: &u64| {
            let (a, b) = ((a & mask) as u32, (b & mask) as u32);
            match point(a).lead(point(b)) {
                0.0 => tie(a, b),
                lead if lead > 0.0 => Ordering::Less,
                _ => Ordering::Greater,
            }
        };
        let mut index = 1;
        while index < keys.len() {
            let (before, key) = (keys[index - 1], keys[index]);
            let same_column = |other: &&u64| (*other ^ key) >> x_shift == 0;
            if same_column(&&before) && exact_order(&before, &key).is_gt() {
                let start = index - keys[..index].iter().rev().take_while(same_column).count();
                index += keys[index..].iter().take_while(same_column).count();
                keys[start..index].sort_unstable_by(exact_order);
            }
            index += 1;
        }
    }

    /// The numbers in sorted order.
    #[inline]
    pub fn sorted(&self) -> impl ExactSizeIterator<Item = u32> + Clone {
        let mask = self.number_mask;
        self.keys.iter().map(move |key| (key & mask) as u32)
    }

    /// The number at one place of the sorted order.
    #[inline]
    pub fn get(&self, index: usize) -> Option<u32> {
        self.keys.get(index).map(|key| (key & self.number_mask) as u32)
    }
}

/// Rounds one coordinate to a few bits, never reversing the order of two values.
struct Grid {
    origin: f64,
    scale: f64,
}

impl Grid {
    #[inline]
    fn new(origin: f64, extent: f64, bits: u32) -> Self {
        // Two cells are spare for rounding, and the addend keeps the scale finite.
        Self { origin, scale: ((1_i64 << bits) - 2) as f64 / (extent + 1e-290) }
    }

    #[inline]
    fn cell(&self, value: f64) -> u64 {
        // Adding 2⁵² leaves the rounded value in the low bits, without a cast's range checks.
        const SHIFTER: f64 = (1_u64 << 52) as f64;
        ((value - self.origin) * self.scale + SHIFTER).to_bits() - SHIFTER.to_bits()
    }
}
