//! Winding numbers, and the rules that say which are inside.

use core::ops::{Add, Neg, Sub};

use polyhew_polygon::FillRule;

/// The winding numbers of two operands, or a change in them. They are the halves of one integer, so
/// that they add as one. Rings that are no operands count as the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Winding(i64);

/// Which winding numbers are inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// Those of the first operand that a fill rule takes.
    Fill(FillRule),
    /// The fill rule says whether a point is in each operand. The table has the answer for the first
    /// alone, the second alone, and both.
    Boolean(FillRule, [bool; 3]),
}

impl Winding {
    /// Outside everything.
    pub const ZERO: Self = Self(0);
    /// One counter-clockwise turn of the first operand.
    pub const FIRST: Self = Self(1);
    /// One of the second.
    pub const SECOND: Self = Self(1 << 32);

    #[inline(always)]
    pub(crate) fn times(self, factor: i32) -> Self {
        Self(self.0 * i64::from(factor))
    }

    #[inline]
    pub(crate) fn unsigned(self) -> Self {
        Self(self.0.abs())
    }

    #[inline]
    pub(crate) fn is_negative(self) -> bool {
        self.0 < 0
    }

    pub(crate) fn has_second(self) -> bool {
        self.halves()[1] != 0
    }

    /// The same first number, with one for a second that is not zero.
    pub(crate) fn with_second_as_flag(self) -> Self {
        Self(self.halves()[0].into()) + if self.has_second() { Self::SECOND } else { Self::ZERO }
    }

    #[inline(always)]
    fn halves(self) -> [i32; 2] {
        let first = self.0 as i32;
        [first, ((self.0 - i64::from(first)) >> 32) as i32]
    }
}

impl Rule {
    /// What is left of the first operand without the second.
    pub const DIFFERENCE: Self = Self::Boolean(FillRule::Positive, [true, false, false]);
    /// What a boundary encloses that has its interior on the left.
    pub const POSITIVE: Self = Self::Fill(FillRule::Positive);

    #[inline]
    pub(crate) fn filter(self) -> Filter {
        let (rule, [a, b, both]) = match self {
            Self::Fill(rule) => (rule, [true, false, true]),
            Self::Boolean(rule, table) => (rule, table),
        };
        let mask = if rule.fills(2) { u32::MAX } else { 1 };
        let most = if rule.fills(-1) { u32::MAX } else { i32::MAX as u32 };
        Filter { mask, most, table: u32::from(a) << 1 | u32::from(b) << 2 | u32::from(both) << 3 }
    }
}

/// A rule in a form that takes no branch.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Filter {
    /// A number is inside if these bits of it make one from 1 to `most`.
    mask: u32,
    most: u32,
    table: u32,
}

impl Filter {
    #[inline(always)]
    pub(crate) fn fills(self, winding: Winding) -> bool {
        let is_inside =
            |number: i32| u32::from((number as u32 & self.mask).wrapping_sub(1) < self.most);
        let [first, second] = winding.halves().map(is_inside);
        self.table >> (first + 2 * second) & 1 != 0
    }

    /// Whether an edge with this delta makes no difference anywhere.
    #[inline]
    pub(crate) fn ignores(self, delta: Winding) -> bool {
        delta.halves().iter().all(|&half| half as u32 & self.mask == 0)
    }
}

impl Add for Winding {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Winding {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Winding {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}
