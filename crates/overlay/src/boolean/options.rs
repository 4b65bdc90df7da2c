//! Which boolean, and the limit on crossings.

use polyhew_polygon::Limits;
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
    pub(super) fn rule(self) -> Rule {
        Rule::Boolean(match self {
            Self::Union => [true, true, true],
            Self::Intersection => [false, false, true],
            Self::Difference => [true, false, false],
            Self::Xor => [true, true, false],
        })
    }
}

/// An [`Operation`] and limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(super) operation: Operation,
    pub(super) limits: Limits,
}

impl Options {
    /// An operation with the default limits.
    pub const fn new(operation: Operation) -> Self {
        Self { operation, limits: Limits::DEFAULT }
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
