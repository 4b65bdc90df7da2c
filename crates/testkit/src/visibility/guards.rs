//! An exact proof that guards see the whole polygon.
//!
//! What the guards see is a union of closed triangles. If it misses anything it misses an open
//! region, whose border runs along a wall or along the outside of a triangle's ray. So it is enough
//! to follow each wall and ray, and check that the strip just beside it is seen from end to end.

use std::ops::Range;

use super::fan::Sector;
use super::fraction::Fraction;
use super::{Line, Room};
use crate::rings::{edges, look_up};
use crate::{Point, orientation};

/// Checks that every point of the polygon is seen from one of the vertices `guards`.
///
/// Tries each strip against the triangles of all guards, until it is covered.
pub fn check_guards(points: &[Point], hole_starts: &[u32], guards: &[u32]) -> Result<(), String> {
    let room = Room::new(points, hole_starts);
    let fans: Vec<_> = look_up(points, guards)?.into_iter().map(|guard| room.fan(guard)).collect();
    let sectors: Vec<Sector> = fans.iter().flatten().flatten().copied().collect();

    let along_walls = room.walls.iter().copied().map(Strip::along_wall);
    let along_rays = fans.iter().flat_map(|fan| edges(fan)).flat_map(Strip::between_sectors);
    for strip in along_walls.chain(along_rays) {
        let seen = sectors.iter().filter_map(|sector| strip.part_in(sector));
        let settled = strip.parts_outside(&room.walls).into_iter().chain(seen);
        if let Some(gap) = first_gap(&strip.span, settled) {
            let [from, to] = [gap.start, gap.end].map(|end| end.point_on(strip.line));
            return Err(format!("no guard sees just left of the way from {from:?} to {to:?}"));
        }
    }
    Ok(())
}

/// The infinitely thin strip on the left of a part of a line.
struct Strip {
    line: Line,
    span: Range<Fraction>,
    /// A triangle around the span, which rules most sectors out without fractions.
    hull: [Point; 3],
}

impl Strip {
    fn along_wall([a, b]: Line) -> Self {
        Self { line: [a, b], span: Fraction::whole(0)..Fraction::whole(1), hull: [a, b, b] }
    }

    /// The strips outside two neighbouring sectors along their common ray, unless their walls join
    /// there, so that each sector covers the other's strip.
    fn between_sectors([right, left]: [Option<Sector>; 2]) -> Vec<Self> {
        if right.zip(left).is_some_and(|(right, left)| right.joins(&left)) {
            return Vec::new();
        }
        let at_wall = |line, wall| Fraction::crossing(line, wall).expect("rays cross the wall").0;
        let outwards = right.map(|sector| {
            let line = sector.rays[1];
            Self { line, span: Fraction::whole(0)..at_wall(line, sector.wall), hull: sector.hull() }
        });
        let inwards = left.map(|sector| {
            let line = reversed(sector.rays[0]);
            Self { line, span: at_wall(line, sector.wall)..Fraction::whole(1), hull: sector.hull() }
        });
        outwards.into_iter().chain(inwards).collect()
    }

    /// Where the strip is behind a wall, and so needs no guard.
    fn parts_outside(&self, walls: &[Line]) -> Vec<Range<Fraction>> {
        let position = |point| Fraction::of_point(self.line, point);
        let opposed = walls.iter().filter(|&&wall| runs_along(reversed(wall), self.line));
        opposed.map(|&[from, to]| position(to)..position(from)).collect()
    }

    fn part_in(&self, sector: &Sector) -> Option<Range<Fraction>> {
        let sides = [sector.rays[0], sector.wall, reversed(sector.rays[1])];
        let is_right_of = |[a, b]: Line, hull: [Point; 3]| {
            hull.iter().all(|&corner| orientation(a, b, corner).is_lt())
        };
        if sides.iter().any(|&side| is_right_of(side, self.hull))
            || is_right_of(self.line, sector.hull())
            || is_right_of(reversed(self.line), sector.hull())
        {
            return None;
        }
        let mut part = self.span.clone();
        for side in sides {
            let holds_line = || orientation(side[0], side[1], self.line[0]).is_gt();
            match Fraction::crossing(self.line, side) {
                Some((entry, true)) => part.start = part.start.max(entry),
                Some((exit, false)) => part.end = part.end.min(exit),
                None if holds_line() || runs_along(side, self.line) => {}
                None => return None,
            }
        }
        (!part.is_empty()).then_some(part)
    }
}

impl Sector {
    fn hull(&self) -> [Point; 3] {
        [self.rays[0][0], self.wall[0], self.wall[1]]
    }

    /// Whether the wall ends on the last ray, just where the next sector's wall begins.
    fn joins(&self, next: &Self) -> bool {
        let [eye, through] = self.rays[1];
        self.wall[1] == next.wall[0] && orientation(eye, through, self.wall[1]).is_eq()
    }
}

/// The first stretch of `span` that none of the parts covers.
fn first_gap(
    span: &Range<Fraction>,
    parts: impl Iterator<Item = Range<Fraction>>,
) -> Option<Range<Fraction>> {
    let mut gaps = vec![span.clone()];
    for part in parts {
        let either_side = |Range { start, end }: Range<Fraction>| {
            [start.clone()..end.clone().min(part.start.clone()), start.max(part.end.clone())..end]
        };
        gaps = gaps.into_iter().flat_map(either_side).filter(|gap| !gap.is_empty()).collect();
        if gaps.is_empty() {
            break;
        }
    }
    gaps.into_iter().next()
}

/// Whether two lines are the same, direction included.
fn runs_along([a, b]: Line, [c, d]: Line) -> bool {
    (a < b) == (c < d) && orientation(a, b, c).is_eq() && orientation(a, b, d).is_eq()
}

fn reversed([from, to]: Line) -> Line {
    [to, from]
}
