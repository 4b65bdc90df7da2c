//! How far to offset, how to go round corners, and the limits.

use polyhew_polygon::Limits;

/// How an offset goes round the outside of a corner.
///
#[doc = include_str!("../figures/joins.svg")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Join {
    /// On an arc, within the [tolerance](OffsetOptions::tolerance) and never nearer than the distance.
    #[default]
    Round,
    /// Straight on until the two sides meet, or up to the [limit](OffsetOptions::mitre).
    #[doc(alias = "miter")]
    Mitre,
    /// Straight across. This alone comes nearer to the corner than the distance.
    #[doc(alias = "chamfer")]
    Bevel,
}

polyhew_support::internal::names!(Join, "join", { Round => "round", Mitre => "mitre", Bevel => "bevel" });

/// How a thickened line ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cap {
    /// In half a disk.
    #[default]
    Round,
    /// In half a square.
    Square,
    /// At its last point.
    #[doc(alias = "butt")]
    Flat,
}

polyhew_support::internal::names!(Cap, "cap", { Round => "round", Square => "square", Flat => "flat" });

/// A distance, the shape of corners and ends, and limits.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct OffsetOptions {
    pub(super) distance: f64,
    pub(super) join: Join,
    pub(super) cap: Cap,
    pub(super) tolerance: Option<f64>,
    pub(super) mitre_limit: f64,
    pub(super) limits: Limits,
}

impl OffsetOptions {
    /// The limit of [`Join::Mitre`] alone, which cuts off corners sharper than 29°.
    pub const DEFAULT_MITRE_LIMIT: f64 = 4.0;

    /// A distance, which shrinks if it is negative, with round joins and caps.
    pub const fn new(distance: f64) -> Self {
        Self {
            distance,
            join: Join::Round,
            cap: Cap::Round,
            tolerance: None,
            mitre_limit: Self::DEFAULT_MITRE_LIMIT,
            limits: Limits::DEFAULT,
        }
    }

    /// The distance that was given.
    pub const fn distance(&self) -> f64 {
        self.distance
    }

    /// The shape of corners.
    pub const fn join(self, join: Join) -> Self {
        Self { join, ..self }
    }

    /// The shape of the ends of lines.
    pub const fn cap(self, cap: Cap) -> Self {
        Self { cap, ..self }
    }

    /// By how much an arc, or the offset of a narrow dent, may be farther out than the distance. The
    /// default is 0.5% of that, which gives a circle 32 sides. A quarter of the tolerance doubles them.
    pub fn tolerance(self, tolerance: impl Into<Option<f64>>) -> Self {
        Self { tolerance: tolerance.into(), ..self }
    }

    /// Mitres the corners, and cuts a mitre off `limit` times the distance from its corner.
    pub const fn mitre(self, limit: f64) -> Self {
        Self { join: Join::Mitre, mitre_limit: limit, ..self }
    }

    /// Bounds the [points](crate::Resource::Points) of all arcs, and the [crossings](crate::Resource::Crossings).
    pub const fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}

impl From<f64> for OffsetOptions {
    fn from(distance: f64) -> Self {
        Self::new(distance)
    }
}
