//! What counts as inside, and the limit on crossings.

use crate::FillRule;
use crate::resolve::MAX_CROSSINGS;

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

/// A [`FillRule`], a [`Method`] and a limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(crate) rule: FillRule,
    pub(crate) method: Method,
    pub(crate) crossing_limit: usize,
}

impl Options {
    /// The default [`crossing_limit`](Self::crossing_limit).
    pub const DEFAULT_CROSSING_LIMIT: usize = 2_000_000;

    /// A rule for the [winding](Method::Winding) of all rings, with the default limit.
    pub const fn new(rule: FillRule) -> Self {
        Self { rule, method: Method::Winding, crossing_limit: Self::DEFAULT_CROSSING_LIMIT }
    }

    /// How the rings are read.
    pub const fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// The most pairs of edges that may cross, up to 2²⁷. Each takes about 200 bytes.
    pub const fn crossing_limit(self, count: usize) -> Self {
        Self { crossing_limit: if count < MAX_CROSSINGS { count } else { MAX_CROSSINGS }, ..self }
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
