//! What counts as inside, and the limit on crossings.

use polyhew_polygon::{FillRule, Limits};

/// How rings that are no valid polygon are read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// All rings alike, under the fill rule. Where two holes overlap is inside, under either of
    /// SVG's rules, and so is a hole outside the shell.
    Winding,
    /// The shell less the union of the holes, as a floor and its obstacles are meant. Each ring is
    /// first filled by itself, under the fill rule.
    Structure,
    /// As [`Structure`](Self::Structure) among rings that cross or coincide. Those that only nest or
    /// lie apart are sorted by their nesting: a ring beside the shell is another polygon, and one
    /// within a hole is an island.
    ///
    /// Of rings that cross away from the shell, those that wind against the first are its holes,
    /// and within another ring all count as their union. A copy of a shell that winds as it does
    /// is no hole.
    #[default]
    Nesting,
}

polyhew_support::internal::names!(Method, "method", { Nesting => "nesting", Winding => "winding", Structure => "structure" });

/// A [`FillRule`], a [`Method`] and limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(crate) rule: FillRule,
    pub(crate) method: Method,
    pub(crate) limits: Limits,
}

impl Options {
    /// A rule for the [winding](Method::Winding) of all rings, with the default limits.
    pub const fn new(rule: FillRule) -> Self {
        Self { rule, method: Method::Winding, limits: Limits::DEFAULT }
    }

    /// How the rings are read.
    pub const fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Bounds the [crossings](crate::Resource::Crossings).
    pub const fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Method::default().into()
    }
}

/// A method with the rule that suits it: even-odd for winding, and otherwise non-zero, as an
/// obstacle that overlaps itself is still an obstacle.
impl From<Method> for Options {
    fn from(method: Method) -> Self {
        let rule = if method == Method::Winding { FillRule::EvenOdd } else { FillRule::NonZero };
        Self::new(rule).method(method)
    }
}

impl From<FillRule> for Options {
    fn from(rule: FillRule) -> Self {
        Self::new(rule)
    }
}
