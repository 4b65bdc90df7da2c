//! A place on an edge where a span starts.

use polyhew_polygon::MAX_VERTICES;

/// The units of an edge's length. They are finer than any blur.
const UNITS: f64 = (1_u64 << 56) as f64;
const START: u32 = u32::MAX;
/// Is added to the point of a touch. It is above the numbers of all points and transits.
const TOUCH: u32 = 2 * MAX_VERTICES as u32;

/// Stops sort along their rings. They are packed, as there may be millions.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Stop {
    /// How many units along the edge it is, and in the lowest byte the logarithm of those of its blur.
    pub(super) place: u64,
    pub(super) edge: u32,
    kind: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    /// The first vertex of a ring, which touches nothing.
    Start,
    /// This point is there: the edge's tail, another's vertex, or a rounded crossing of three or more.
    Touch(u32),
    /// The edge's [transit](super::stops::Transit) through a crossing has this number.
    Crossing(u32),
}

impl Stop {
    /// At a share of the edge's length, give or take another.
    #[inline(always)]
    pub(super) fn new(edge: u32, [share, blur]: [f64; 2], kind: Kind) -> Self {
        let blur = ((blur * UNITS).to_bits() >> 52).saturating_sub(1022);
        Self { place: ((share * UNITS) as i64 as u64) << 8 | blur, edge, kind: 0 }.of_kind(kind)
    }

    #[inline(always)]
    pub(super) fn of_kind(self, kind: Kind) -> Self {
        let kind = match kind {
            Kind::Start => START,
            Kind::Touch(vertex) => TOUCH + vertex,
            Kind::Crossing(transit) => transit,
        };
        Self { kind, ..self }
    }

    #[inline(always)]
    pub(super) fn kind(&self) -> Kind {
        match self.kind {
            START => Kind::Start,
            TOUCH.. => Kind::Touch(self.kind - TOUCH),
            transit => Kind::Crossing(transit),
        }
    }

    /// The point that is there, unless it is a crossing of two.
    #[inline(always)]
    pub(super) fn vertex(&self) -> Option<u32> {
        match self.kind() {
            Kind::Start => Some(self.edge),
            Kind::Touch(vertex) => Some(vertex),
            Kind::Crossing(_) => None,
        }
    }

    #[inline(always)]
    pub(super) fn is_at_tail(&self) -> bool {
        self.place == 0
    }

    /// Whether a later stop is on another edge, or clear of this one.
    #[inline(always)]
    pub(super) fn is_apart(&self, later: &Self) -> bool {
        let gap = (later.place >> 8).wrapping_sub(self.place >> 8);
        (later.edge != self.edge) | (gap > self.blur() + later.blur())
    }

    /// It is rounded up to a power of two.
    #[inline(always)]
    pub(super) fn blur(&self) -> u64 {
        1 << (self.place & 63)
    }
}
