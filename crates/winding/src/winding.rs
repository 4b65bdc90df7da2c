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

    #[inline(always)]
    pub(crate) fn fills(self, winding: Winding) -> bool {
        let [first, second] = winding.halves();
        match self {
            Self::Fill(rule) => rule.fills(first),
            Self::Boolean(rule, [a, b, both]) => [false, a, b, both]
                [usize::from(rule.fills(first)) + 2 * usize::from(rule.fills(second))],
        }
    }

    /// Whether an edge with this delta makes no difference anywhere.
    #[inline]
    pub(crate) fn ignores(self, delta: Winding) -> bool {
        delta == Winding::ZERO || (self == Self::Fill(FillRule::EvenOdd) && delta.0 % 2 == 0)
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
