//! Where an agent stops on its route.
//!
//! A position is all that it takes into the next frame, so the position must tell which side of
//! each wall it is on. A point of the route may not: it can lie on a wall, or be rounded across one.
//! Every stop is therefore a *footing*: a point at which the agent fits, which has one side, and
//! whose side is the route's.

use std::iter::{once, successors};

use polyhew_polygon::Point;
use polyhew_visibility::Scratch;
use polyhew_visibility::internal::distance;

use crate::Route;
use crate::island::{Island, STRAY, ulp};
use crate::room::Room;

/// The steps to a point of a lattice and its neighbours, the nearest first.
const AROUND: [[i8; 2]; 9] =
    [[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, 1], [1, -1], [-1, -1]];

/// The share by which lengths of paths may be off.
const LENGTH_ERROR: f64 = 1e-12;

/// A passage that is narrower than this share of a stride is an accident of rounding.
const HAIRLINE: f64 = 1e-3;

impl Route {
    /// The point that is reached after some distance, or the end if the route is shorter. It is fit
    /// to be the next start: the navigator takes it as inside, and it is on the route's side of every
    /// wall, never on one of no thickness. For that it may lie some ulps off the route.
    ///
    /// A game may keep its positions in `f32`. If the start that was asked for is such a point, the
    /// result keeps its side when it is rounded too, for which it may lie an ulp of `f32` off a route
    /// that passes as near to a wall. [`path_toward`](crate::Navigator::path_toward) takes it from there.
    /// A dead end that is thinner than that is entered only as far as `f32` has points in it.
    pub fn point_after(&self, walked: f64) -> Point {
        if walked <= 0.0 && !self.is_start_moved() {
            return self.points[0];
        }
        let walked = walked.min(self.length()).max(0.0);
        let footing = self.footing(walked);
        match self.asked[0] == single(self.asked[0]) {
            true => self.footing_in_single(walked, footing),
            false => footing,
        }
    }

    /// The footing that is nearest to a place on the route. It is farther than some ulps only where
    /// the floor is thinner than that.
    fn footing(&self, walked: f64) -> Point {
        let (step, length) = (ulp(self.island().polygon.bounds()), self.length());
        let shifts = doubling(step, length).flat_map(|by| [walked - by, walked + by]);
        // To give up more than half of a stride could hold the agent at the mouth of a crack.
        let mut places =
            once(walked).chain(shifts.filter(|it| (walked / 2.0..=length).contains(it)));
        let beside = |walked: f64| {
            let (leg, at) = self.place(walked);
            let around = |by: f64| {
                AROUND.map(|[x, y]| Point::new(at.x + f64::from(x) * by, at.y + f64::from(y) * by))
            };
            let mut near = around(step).into_iter().chain(around(2.0 * STRAY * step));
            near.find(|&it| self.is_footing(it, leg, walked, distance(at, it) + STRAY * step))
        };
        places.find_map(beside).unwrap_or(self.points[0])
    }

    /// The leg that some distance leads to, and the point on it, rounded to any side.
    fn place(&self, walked: f64) -> ([Point; 2], Point) {
        let (mut leg, mut before) = ([self.points[0]; 2], 0.0);
        for ends in self.points.windows(2) {
            let (from, to, length) = (ends[0], ends[1], distance(ends[0], ends[1]));
            leg = [from, to];
            if walked < before + length {
                let share = (walked - before) / length;
                let along = |from: f64, to: f64| from + share * (to - from);
                return (leg, Point::new(along(from.x, to.x), along(from.y, to.y)));
            }
            before += length;
        }
        (leg, leg[1])
    }

    /// For a point that is less than `off` from the place on a leg that `walked` leads to.
    fn is_footing(&self, point: Point, leg: [Point; 2], walked: f64, off: f64) -> bool {
        if self.island().radius > 0.0 {
            return self.fits(point);
        }
        let room = self.room();
        let is_plainly_seen = |&end: &Point| room.sees(point, end) && room.scene.has_one_side(end);
        // A point that is on the wrong side of a wall has a detour to one of the route's ends.
        let is_on_the_way = || {
            let (length, scratch) = (self.length(), &mut Scratch::new());
            let ends =
                [(self.points[0], walked), (self.points[self.points.len() - 1], length - walked)];
            ends.into_iter().all(|(end, expected)| {
                let most = expected + off + LENGTH_ERROR * length;
                room.path([point, end], scratch).is_ok_and(|it| it.length() <= most)
            })
        };
        room.holds(point)
            && self.map.has_one_side(point)
            && (leg.iter().all(is_plainly_seen)
                || room.is_clear([point; 2], off)
                || is_on_the_way())
    }

    /// A footing near the given one that keeps its side in `f32`.
    fn footing_in_single(&self, walked: f64, footing: Point) -> Point {
        let step = spacing(footing.x).max(spacing(footing.y)).max(ulp(self.room().bounds));
        if self.island().radius > 2.0 * step || !step.is_finite() {
            return footing;
        }
        let at = |walked: f64| self.beside_in_single(self.footing(walked));
        let back = || doubling(step, walked / 2.0).find_map(|by| at(walked - by));
        if let Some(near) = self.beside_in_single(footing).or_else(back) {
            return near;
        }
        // The way is too thin for `f32`, which is no reason to stop. From within an obstacle,
        // `nearest` finds the way back. From behind a wall it cannot, so a hairline is skipped.
        let (left, is_hairline) = (self.length() - walked, step < HAIRLINE * walked);
        if left > 0.0 && self.map.bare_rooms(single(footing)).is_ok_and(|it| it.is_empty()) {
            return footing;
        }
        let ahead = doubling(step, left).chain([left.max(0.0)]).map(|by| walked + by);
        // Near enough to the start, a footing is rounded to that.
        let shorter = (1..f64::MANTISSA_DIGITS as i32).map(|it| walked / 2_f64.powi(it));
        ahead.filter(|_| is_hairline).chain(shorter).find_map(at).unwrap_or(self.points[0])
    }

    /// The nearest point to a footing that it sees, also as rounded to `f32`.
    fn beside_in_single(&self, footing: Point) -> Option<Point> {
        let room = self.island().bare().ok()?.iter().find(|it| it.holds(footing))?;
        let keeps_side = |it: Point| room.sees(footing, it) && self.map.has_one_side(it);
        if keeps_side(single(footing)) {
            return Some(footing);
        }
        let least = ulp(room.bounds);
        let cells = AROUND[1..]
            .iter()
            .map(|&[x, y]| [cell(footing.x, x, least), cell(footing.y, y, least)]);
        let guesses = cells.flat_map(|[x, y]| [0, 1].map(|at| Point::new(x[at], y[at])));
        let good = guesses.filter(|&it| keeps_side(single(it)) && keeps_side(it) && self.fits(it));
        good.min_by(|&a, &b| distance(footing, a).total_cmp(&distance(footing, b)))
    }

    fn fits(&self, point: Point) -> bool {
        let entrances = self.island().entrances(point).unwrap_or_default();
        entrances.iter().any(|it| std::ptr::eq(it.room, self.room()))
    }

    fn island(&self) -> &Island {
        &self.map.islands[self.part]
    }

    fn room(&self) -> &Room {
        &self.island().clear().expect("the route was found in it")[self.room]
    }
}

fn doubling(first: f64, most: f64) -> impl Iterator<Item = f64> {
    successors(Some(first), |it| Some(2.0 * it)).take_while(move |&it| it <= most)
}

/// The point as a game keeps it in `f32`.
fn single(point: Point) -> Point {
    Point::new(f64::from(point.x as f32), f64::from(point.y as f32))
}

/// The ulp of `f32` at a value.
fn spacing(value: f64) -> f64 {
    let size = value.abs() as f32;
    f64::from(size.next_up() - size)
}

/// The `f32` that is a step from a value's own, after a nearer value that is rounded to it. Floats
/// crowd around zero, so a step is no shorter than `least`.
fn cell(value: f64, step: i8, least: f64) -> [f64; 2] {
    let (own, sign) = (f64::from(value as f32), f64::from(step));
    let next = (own + sign * spacing(value).max(least)) as f32;
    let before = if step > 0 { next.next_down() } else { next.next_up() };
    let [before, next] = [before, next].map(f64::from);
    [if step == 0 { value } else { before + 0.501 * (next - before) }, next]
}
