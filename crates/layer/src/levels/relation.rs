//! How two faces with the same axis lie to each other in depth.
//!
//! Heights are measured, so this takes tolerances. It only sorts faces, and moves nothing.

use polyhew_polygon::internal::contact;
use polyhew_polygon::{Bounds, Point};
use polyhew_predicates::{SegmentRelation, crossing_point, segment_relation};

use crate::face::Face;

/// What rounding may do to a coordinate in a few steps, as a share of it.
const ROUNDING: f64 = 1e-12;
/// What saving a slope to a few digits may do to a depth, as a share of its rise.
const DIGITS: f64 = 1e-3;

/// Which faces that agree in depth are joined.
#[derive(Clone, Copy)]
pub(crate) enum Joining {
    /// Those in one plane and those that overlap. So a surface of many faces keeps its shape.
    Overlaps,
    /// All that meet, or come within this distance.
    Within(f64),
}

/// From the closest to the most distant.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Relation {
    Coplanar,
    Joined,
    /// They are on one level only if others join them.
    Beside,
    Above,
}

/// By how much one face is deeper than the other at some point, and how much of that may be error.
struct Gap {
    depth: f64,
    doubt: f64,
}

impl Joining {
    pub(super) fn reach(self) -> f64 {
        if let Self::Within(reach) = self { reach } else { 0.0 }
    }
}

/// There is none (`None`) if they do not come near each other.
pub(super) fn relate(mut faces: [&Face; 2], joining: Joining) -> Option<Relation> {
    faces.sort_by_key(|face| face.depths.len());
    let [small, large] = faces;
    let (slope, extent) = (
        small.plane().slope.length() + large.plane().slope.length(),
        small.polygon.bounds().magnitude(),
    );
    let [low, high] = small
        .depths
        .iter()
        .fold([f64::MAX, f64::MIN], |[low, high], it| [it.min(low), it.max(high)]);
    let rounding = ROUNDING * (high.max(-low) + slope * extent);
    let is_on_plane =
        |(&point, depth): (&Point, &f64)| (depth - large.plane().depth_at(point)).abs() <= rounding;
    if large.plane().deviation <= rounding
        && small.polygon.points().iter().zip(&small.depths).all(is_on_plane)
    {
        return Some(Relation::Coplanar);
    }

    let (met, near) = gaps(faces, ROUNDING * extent, joining.reach(), slope);
    let noise = rounding + DIGITS * (high - low);
    let is_beyond_doubt = |gap: &Gap| gap.depth.abs() > gap.doubt + noise;
    // Ground that was measured twice is now higher, now lower.
    let has_one_sign =
        [1.0, -1.0].iter().any(|sign| met.iter().all(|gap| sign * gap.depth >= -noise));
    let is_joined = match joining {
        _ if met.is_empty() && near.is_empty() => return None,
        _ if has_one_sign && met.iter().any(is_beyond_doubt) => return Some(Relation::Above),
        Joining::Overlaps => contact(&[&small.polygon, &large.polygon]).is_err(),
        Joining::Within(_) => !met.is_empty() || !near.iter().all(is_beyond_doubt),
    };
    Some(if is_joined { Relation::Joined } else { Relation::Beside })
}

/// The gaps at the corners of what the faces have in common, and at the vertices that only come near.
fn gaps([small, large]: [&Face; 2], touch: f64, reach: f64, slope: f64) -> (Vec<Gap>, Vec<Gap>) {
    let (mut met, mut near) = (Vec::new(), Vec::new());
    let roughness = small.plane().deviation + large.plane().deviation;
    small.relief().search(large.polygon.bounds(), |own| {
        large.relief().search(Bounds::of(own.ends), |other| {
            if segment_relation(own.ends, other.ends) == SegmentRelation::Crossing {
                let point = crossing_point(own.ends, other.ends);
                met.push(Gap {
                    depth: own.depth_at(point) - other.depth_at(point),
                    doubt: roughness,
                });
            }
        });
    });
    for (own, other, sign) in [(small, large, 1.0), (large, small, -1.0)] {
        own.relief().search(other.surroundings(touch + reach), |edge| {
            let (point, nearest) = (edge.ends[0], other.relief().nearest(edge.ends[0]));
            let (depth, distance) =
                (sign * (edge.depths[0] - nearest.depth_at(point)), nearest.distance_to(point));
            if distance <= touch || other.relief().surrounds(point) {
                met.push(Gap {
                    depth,
                    doubt: if nearest.ends.contains(&point) { 0.0 } else { roughness },
                });
            } else if distance <= reach {
                near.push(Gap { depth, doubt: roughness + slope * distance });
            }
        });
    }
    (met, near)
}
