//! What counts as inside, and the limit on crossings.

/// Which points some rings enclose. The names are SVG's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FillRule {
    /// Those from which a ray crosses the rings an odd number of times. Winding does not matter.
    #[default]
    EvenOdd,
    /// Those that the rings wind around, clockwise turns cancelling counter-clockwise ones. Fonts
    /// use this rule.
    NonZero,
}

impl FillRule {
    /// Every rule.
    pub const ALL: &[Self] = &[Self::EvenOdd, Self::NonZero];

    /// The name that the command line uses.
    pub const fn name(self) -> &'static str {
        match self {
            Self::EvenOdd => "even-odd",
            Self::NonZero => "non-zero",
        }
    }

    #[inline]
    pub(crate) fn fills(self, winding: i32) -> bool {
        winding & if self == Self::EvenOdd { 1 } else { !0 } != 0
    }
}

/// A [`FillRule`] and a limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(crate) rule: FillRule,
    pub(crate) crossing_limit: usize,
}

impl Options {
    /// The default [`crossing_limit`](Self::crossing_limit).
    pub const DEFAULT_CROSSING_LIMIT: usize = 2_000_000;

    /// A rule with the default limit.
    pub const fn new(rule: FillRule) -> Self {
        Self { rule, crossing_limit: Self::DEFAULT_CROSSING_LIMIT }
    }

    /// The most pairs of edges that may cross, up to 2²⁷. Each takes about 200 bytes.
    pub const fn crossing_limit(self, count: usize) -> Self {
        Self { crossing_limit: if count < 1 << 27 { count } else { 1 << 27 }, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new(FillRule::default())
    }
}

impl From<FillRule> for Options {
    fn from(rule: FillRule) -> Self {
        Self::new(rule)
    }
}
