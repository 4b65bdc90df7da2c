//! Extending the edges at all notches at once, by a sweep in each direction.
//!
//! The extensions that head the way of the sweep are *rays*, which grow with the sweep line. A ray
//! ends at the first point or stretch that it meets. Of two rays that meet, one ends and one goes on.
//!
//! ```text
//!     a─────────────●───────┊╌╌>       The ray from b has ended on that from a, and divided it.
//!                 ╱         ┊
//!               b    c──────┊╌╌●       That from c and the wall are neighbours on the sweep
//!                       ____┊─‾        line, so the point where they meet is an event.
//! ```
//!
//! **Invariant.** Behind the sweep line, stretches meet only at their ends. So nothing on the line
//! ever changes places, and each event that is no given point ends a ray: the time is O(n log n).

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;
use core::convert::Infallible;

use polyhew_predicates::ExactPoint;
use polyhew_predicates::Orientation::{Clockwise, Collinear, CounterClockwise};
use polyhew_support::internal::OrderedList;

use super::cuts::Notch;
use super::graph::Side;
use super::points::{Line, PointId, Points};

/// A part of a wall or a cut, with no point inside it. A wall has the polygon on its left.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub(super) side: Side,
    pub(super) is_cut: bool,
}

/// Resolves every notch, and returns the stretches with the new cuts. `notches` is by vertex.
pub(super) fn extend_edges(
    points: &mut Points,
    mut notches: Vec<Option<Notch>>,
    mut given: Vec<Stretch>,
) -> Vec<Stretch> {
    let (stretches, late) = sweep_both_ways(points, notches.clone(), &given);
    if late.is_empty() {
        return stretches;
    }
    // Each of these would have saved a cut, so start again with them.
    for side in late {
        for notch in [side.from, side.to] {
            notches[notch.index()].iter_mut().for_each(|it| it.is_resolved = true);
        }
        given.push(Stretch { side, is_cut: true });
    }
    sweep_both_ways(points, notches, &given).0
}

/// Also returns the *late* cuts: those that would resolve a notch whose own ray came first.
fn sweep_both_ways(
    points: &mut Points,
    mut notches: Vec<Option<Notch>>,
    given: &[Stretch],
) -> (Vec<Stretch>, Vec<Side>) {
    let was_open = Vec::from_iter(notches.iter().map(|it| it.is_some_and(|it| !it.is_resolved)));
    let (mut stretches, mut late) = (given.to_vec(), Vec::new());
    for ascends in [true, false] {
        let has_ray = |it: &Notch| !it.is_resolved && points.ascends(it.arriving) == ascends;
        if notches.iter().flatten().any(has_ray) {
            (stretches, late) = Sweep::new(points, &mut notches, ascends, &stretches).run();
        }
    }
    late.retain(|side| was_open[side.to.index()]);
    (stretches, late)
}

/// A stretch or a ray, directed as the sweep is.
#[derive(Clone, Copy)]
struct Track {
    /// The last point on it that the sweep has passed.
    from: PointId,
    /// A ray has none.
    to: Option<PointId>,
    line: Line,
    is_reversed: bool,
    is_cut: bool,
    /// Its neighbours on the sweep line.
    right: Option<u32>,
    left: Option<u32>,
}

struct Sweep<'a> {
    points: &'a mut Points,
    notches: &'a mut [Option<Notch>],
    ascends: bool,
    /// The given stretches in the order of their starts, and then the rays.
    tracks: Vec<Track>,
    /// The tracks on the sweep line, from right to left.
    status: OrderedList,
    rightmost: Option<u32>,
    /// Where two tracks meet, unless one has ended by then.
    meetings: BTreeSet<(ExactPoint, [u32; 2])>,
    /// The point of the latest meeting, which more rays may come to.
    junction: Option<PointId>,
    done: Vec<Stretch>,
    /// The rays that would resolve the notch that they end at, if it were not already.
    late: Vec<Side>,
}

impl<'a> Sweep<'a> {
    fn new(
        points: &'a mut Points,
        notches: &'a mut [Option<Notch>],
        ascends: bool,
        stretches: &[Stretch],
    ) -> Self {
        let track = |&Stretch { side, is_cut }: &Stretch| {
            let is_reversed = points.ascends(side.line) != ascends;
            let Side { from, to, line } = if is_reversed { side.reversed() } else { side };
            Track { from, to: Some(to), line, is_reversed, is_cut, right: None, left: None }
        };
        let mut tracks = Vec::from_iter(stretches.iter().map(track));
        tracks.sort_by_key(|track| track.from);
        let mut status = OrderedList::default();
        status.reset(tracks.len());
        let (meetings, done) = (BTreeSet::new(), Vec::with_capacity(tracks.len()));
        Self {
            points,
            notches,
            ascends,
            tracks,
            status,
            rightmost: None,
            meetings,
            junction: None,
            done,
            late: Vec::new(),
        }
    }

    fn run(mut self) -> (Vec<Stretch>, Vec<Side>) {
        // For each point, the tracks that start there, and one that ends there.
        let mut ends = vec![(0..0, None); self.points.len()];
        for (track, number) in self.tracks.iter().zip(0..) {
            let starting = &mut ends[track.from.index()].0;
            *starting = number - starting.len() as u32..number + 1;
            track.to.inspect(|to| ends[to.index()].1 = Some(number));
        }
        let is_end = |id: &PointId| ends[id.index()] != (0..0, None);
        let mut order = Vec::from_iter((0..ends.len() as u32).map(PointId::new).filter(is_end));
        order.sort_by_key(|&id| &self.points[id]);
        if !self.ascends {
            order.reverse();
        }
        let mut leaving = Vec::new();
        for point in order {
            while let Some((at, pair)) = self.meeting_before(point) {
                self.meet(at, pair);
            }
            let (starting, ending) = ends[point.index()].clone();
            let right = self.arrive(point, ending);
            leaving.extend(starting.chain(self.new_ray(point)));
            self.leave(right, &mut leaving);
        }
        (self.done, self.late)
    }

    /// A point wins a tie, so that no position gets a second number.
    fn meeting_before(&mut self, point: PointId) -> Option<(ExactPoint, [u32; 2])> {
        let point = &self.points[point];
        match self.ascends {
            true => (self.meetings.first()?.0 < *point).then(|| self.meetings.pop_first())?,
            false => (self.meetings.last()?.0 > *point).then(|| self.meetings.pop_last())?,
        }
    }

    /// Ends a ray on another track. Of two rays, that of the first notch goes on.
    fn meet(&mut self, at: ExactPoint, mut pair: [u32; 2]) {
        if !pair.iter().all(|&number| self.status.contains(number)) {
            return;
        }
        let known = self.junction.filter(|&junction| self.points[junction] == at);
        let junction = *self.junction.insert(known.unwrap_or_else(|| self.points.push(at)));
        pair.sort_by_key(|&number| (self.track(number).to.is_none(), self.track(number).line[1]));
        pair.iter().for_each(|&number| self.draw(number, junction));
        let Track { right, left, .. } = self.remove(pair[1]);
        self.foresee(right, left);
    }

    /// Ends the tracks that come to a point, and returns the one that is then on its right.
    fn arrive(&mut self, point: PointId, ending: Option<u32>) -> Option<u32> {
        let side = |sweep: &Self, number| {
            sweep.points.side(sweep.track(number).line, &sweep.points[point])
        };
        let arrives = |sweep: &Self, number| match sweep.track(number).to {
            Some(to) => to == point,
            None => side(sweep, number) == Collinear,
        };
        let mut leftmost = ending.or_else(|| {
            let is_right = |number| Ok::<_, Infallible>(side(self, number) != Clockwise);
            let Ok((found, _)) = self.status.search(None, is_right);
            found
        });
        while let Some(left) = self.track(leftmost?).left.filter(|&left| arrives(self, left)) {
            leftmost = Some(left);
        }
        while let Some(number) = leftmost.filter(|&number| arrives(self, number)) {
            self.draw(number, point);
            let Track { to, line, right, .. } = self.remove(number);
            // A ray resolves the notch that it ends at too, if neither side turns right there.
            if let (None, Some(Some(notch))) = (to, self.notches.get_mut(point.index()))
                && [notch.arriving, notch.leaving]
                    .iter()
                    .all(|&it| self.points.turn(line, it) != Clockwise)
                && core::mem::replace(&mut notch.is_resolved, true)
            {
                self.late.push(Side { from: line[1], to: point, line });
            }
            leftmost = right;
        }
        leftmost
    }

    fn new_ray(&mut self, from: PointId) -> Option<u32> {
        let notch = self.notches.get_mut(from.index())?.as_mut()?;
        let line = notch.arriving;
        if notch.is_resolved || self.points.ascends(line) != self.ascends {
            return None;
        }
        notch.is_resolved = true;
        let (right, left) = (None, None);
        self.tracks.push(Track {
            from,
            to: None,
            line,
            is_reversed: false,
            is_cut: true,
            right,
            left,
        });
        self.status.allow_one_more();
        Some(self.tracks.len() as u32 - 1)
    }

    /// Puts the tracks that leave a point on the sweep line, left of the track `right`.
    fn leave(&mut self, right: Option<u32>, leaving: &mut Vec<u32>) {
        let turn = |a: u32, b: u32| self.points.turn(self.track(a).line, self.track(b).line);
        leaving
            .sort_unstable_by(|&a, &b| (turn(a, b) == Clockwise).cmp(&(turn(b, a) == Clockwise)));
        let left = right.map_or(self.rightmost, |right| self.track(right).left);
        let mut last = right;
        for &number in &*leaving {
            self.status.insert(self.status.after(last), number);
            self.link(last, Some(number));
            last = Some(number);
        }
        self.link(last, left);
        self.foresee(right, leaving.first().copied());
        self.foresee(last, left);
        leaving.clear();
    }

    /// Notes where two neighbours meet, if that is inside both.
    fn foresee(&mut self, right: Option<u32>, left: Option<u32>) {
        let Some(pair) = right.zip(left).map(<[u32; 2]>::from) else { return };
        let ([right, left], points) = (pair.map(|number| self.track(number)), &self.points);
        let do_meet = match (right.to, left.to) {
            (Some(_), Some(_)) => false,
            (Some(end), None) => points.side(left.line, &points[end]) == CounterClockwise,
            (None, Some(end)) => points.side(right.line, &points[end]) == Clockwise,
            (None, None) => points.turn(right.line, left.line) == Clockwise,
        };
        if do_meet && let Some(at) = points.crossing(right.line, left.line) {
            self.meetings.insert((at, pair));
        }
    }

    /// Finishes the stretch of a track up to a point on it.
    fn draw(&mut self, number: u32, to: PointId) {
        let track = &mut self.tracks[number as usize];
        let side = Side { from: core::mem::replace(&mut track.from, to), to, line: track.line };
        if side.from != to {
            let side = if track.is_reversed { side.reversed() } else { side };
            self.done.push(Stretch { side, is_cut: track.is_cut });
        }
    }

    fn remove(&mut self, number: u32) -> Track {
        let track = *self.track(number);
        self.status.remove(number);
        self.link(track.right, track.left);
        track
    }

    fn link(&mut self, right: Option<u32>, left: Option<u32>) {
        *right.map_or(&mut self.rightmost, |right| &mut self.tracks[right as usize].left) = left;
        left.inspect(|&left| self.tracks[left as usize].right = right);
    }

    fn track(&self, number: u32) -> &Track {
        &self.tracks[number as usize]
    }
}
