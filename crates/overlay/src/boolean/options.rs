//! Which boolean, and the limit on crossings.

use polyhew_polygon::{Bounds, FillRule, Limits};
use polyhew_winding::Rule;

/// Which points of the subject and the clip make the result.
///
#[doc = include_str!("../figures/operations.svg")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Operation {
    /// Those in either.
    #[default]
    Union,
    /// Those in both.
    Intersection,
    /// Those in the subject and not in the clip.
    #[doc(alias = "subtract")]
    Difference,
    /// Those in just one.
    #[doc(alias = "symmetric difference")]
    Xor,
}

polyhew_support::internal::names!(Operation, "operation", {
    Union => "union",
    Intersection => "intersection",
    Difference => "difference",
    Xor => "xor",
});

impl Operation {
    /// For operands with these boxes, the box outside which each cannot count, if there is one.
    pub(super) fn windows(self, [subject, clip]: [Bounds; 2]) -> [Option<Bounds>; 2] {
        match self {
            Self::Intersection => [Some(clip), Some(subject)],
            Self::Difference => [None, Some(subject)],
            Self::Union | Self::Xor => [None, None],
        }
    }

    pub(crate) fn rule(self, fill_rule: FillRule) -> Rule {
        Rule::Boolean(
            fill_rule,
            match self {
                Self::Union => [true, true, true],
                Self::Intersection => [false, false, true],
                Self::Difference => [true, false, false],
                Self::Xor => [true, true, false],
            },
        )
    }
}

/// An [`Operation`], a fill rule and limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(crate) operation: Operation,
    pub(super) fill_rule: FillRule,
    pub(crate) limits: Limits,
}

impl Options {
    /// An operation with the default limits.
    pub const fn new(operation: Operation) -> Self {
        Self { operation, fill_rule: FillRule::EvenOdd, limits: Limits::DEFAULT }
    }

    /// What the rings of each operand enclose in [`overlay_rings`](crate::Overlayer::overlay_rings). The default
    /// is even-odd.
    pub const fn fill_rule(self, fill_rule: FillRule) -> Self {
        Self { fill_rule, ..self }
    }

    /// Bounds the [crossings](crate::Resource::Crossings).
    pub const fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new(Operation::default())
    }
}

impl From<Operation> for Options {
    fn from(operation: Operation) -> Self {
        Self::new(operation)
    }
}
