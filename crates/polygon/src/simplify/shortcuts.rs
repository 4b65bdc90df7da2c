//! Few shortcuts that fit, for one arc.
//!
//! Douglas and Peucker split a chain at its farthest vertex until each part fits. That halves an
//! arc, so it may take twice the shortcuts needed. Here each of their parts is split a few times
//! more, and the result is the shortest path through those *candidates*:
//!
//! ```text
//!   Douglas-Peucker   ●───────────●───────────●───────────●───────────●
//!   candidates        ●  ·  ·  ·  ●  ·  ·  ·  ●  ·  ·  ·  ●  ·  ·  ·  ●
//!   shortest path     ●──────────────●─────────────────●──────────────●
//! ```
//!
//! Floats pick the vertices, but only the exact test says that a shortcut fits.
//!
//! To keep inside a polygon, a shortcut must also have no vertex of its chain on its left. The two then
//! wind round no point clockwise, as the chain is simple, so area is only taken away. Keeping outside
//! is the mirror image.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::internal::in_capsule;
use polyhew_predicates::{Orientation, Point, orientation};

use super::boundary::{Boundary, Shortcut, squared_distance};

/// How often a part that fits is halved again, for candidates.
const FINER_LEVELS: u32 = 3;
/// The most candidates that a shortcut of the path passes: about three parts.
const WINDOW: usize = 3 << FINER_LEVELS;

/// Where a shortcut may end: at a vertex, or at a point within the distance that stands for it.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    /// The vertex's place in the boundary.
    pub place: usize,
    /// The position.
    pub point: Point,
}

/// The best path to a site: the fewest shortcuts, and then the closest.
#[derive(Clone, Copy)]
struct Path {
    shortcuts: usize,
    squared_errors: f64,
    previous: usize,
}

impl Boundary {
    /// Adds shortcuts that fit, in order, for a whole arc.
    pub(super) fn add_few_shortcuts(&self, whole: Shortcut, shortcuts: &mut Vec<Shortcut>) {
        let mut sites = Vec::with_capacity(whole[1] - whole[0] + 1);
        sites.push(self.site(whole[0]));
        self.split_to_fit(whole, |part| self.add_candidates(part, FINER_LEVELS, &mut sites));
        for ends in self.shortest_path(&sites).unwrap_or(sites).windows(2) {
            self.split_to_fit([ends[0].place, ends[1].place], |part| shortcuts.push(part));
        }
    }

    /// The vertex at a place.
    pub fn site(&self, place: usize) -> Site {
        Site { place, point: self.points[place] }
    }

    /// Adds the last vertex of each part that is left after `levels` rounds of splitting.
    pub fn add_candidates(&self, part @ [from, to]: Shortcut, levels: u32, sites: &mut Vec<Site>) {
        match (levels > 0).then(|| self.farthest(part)).flatten() {
            Some(middle) => {
                self.add_candidates([from, middle], levels - 1, sites);
                self.add_candidates([middle, to], levels - 1, sites);
            }
            None => sites.push(self.site(to)),
        }
    }

    /// Few of some sites, which are in order, from the first to the last. The shortcuts between them
    /// fit, up to rounding.
    pub fn shortest_path(&self, sites: &[Site]) -> Option<Vec<Site>> {
        let mut paths = Vec::with_capacity(sites.len());
        paths.push(Some(Path { shortcuts: 0, squared_errors: 0.0, previous: 0 }));
        for (last, &to) in sites.iter().enumerate().skip(1) {
            let mut best: Option<Path> = None;
            for previous in last.saturating_sub(WINDOW)..last {
                let (from, likely) = (sites[previous], sites[previous.midpoint(last)].place);
                if let Some(path) = paths[previous]
                    && best.is_none_or(|best| path.shortcuts < best.shortcuts)
                    && let Some(error) = self.error([from, to], likely)
                    && self.on_barred_side([from.place, to.place]).is_none()
                {
                    let squared_errors = path.squared_errors + error;
                    let longer = Path { shortcuts: path.shortcuts + 1, squared_errors, previous };
                    best = best.filter(|best| best.cost() <= longer.cost()).or(Some(longer));
                }
            }
            paths.push(best);
        }

        let mut last = sites.len() - 1;
        let mut path = vec![sites[last]];
        while last > 0 {
            last = paths[last]?.previous;
            path.push(sites[last]);
        }
        path.reverse();
        Some(path)
    }

    /// Douglas and Peucker's algorithm. It hands over the parts in order.
    pub(super) fn split_to_fit(&self, whole: Shortcut, mut take: impl FnMut(Shortcut)) {
        // A zigzag can be split next to its end each time. Halving from this depth on bounds that.
        let deepest = 2 * (whole[1] - whole[0]).ilog2() + 8;
        let (mut next, mut pending) = (Some((whole, 0)), Vec::new());
        while let Some((part @ [from, to], depth)) = next.take().or_else(|| pending.pop()) {
            let too_far = self.farthest(part).filter(|&farthest| !self.is_near(part, farthest));
            match too_far.or_else(|| self.on_barred_side(part)) {
                Some(worst) => {
                    let middle = if depth < deepest { worst } else { from.midpoint(to) };
                    pending.push(([middle, to], depth + 1));
                    next = Some(([from, middle], depth + 1));
                }
                None => take(part),
            }
        }
    }

    /// The place of the vertex between a shortcut's ends that is about the farthest from it.
    pub(super) fn farthest(&self, shortcut @ [from, to]: Shortcut) -> Option<usize> {
        self.farthest_of(shortcut, from + 1..to)
    }

    fn farthest_of(
        &self,
        shortcut: Shortcut,
        places: impl Iterator<Item = usize>,
    ) -> Option<usize> {
        let measure = squared_distance(self.ends(shortcut), self.scale);
        let measured = places.map(|place| (measure(self.points[place]), place));
        measured.reduce(|most, it| if it.0 > most.0 { it } else { most }).map(|(_, place)| place)
    }

    /// The farthest vertex of a chain that is on a side of its shortcut where none may be.
    #[inline]
    fn on_barred_side(&self, shortcut: Shortcut) -> Option<usize> {
        if self.barred.is_empty() { None } else { self.farthest_barred(shortcut) }
    }

    #[inline(never)]
    fn farthest_barred(&self, shortcut @ [from, to]: Shortcut) -> Option<usize> {
        let ([left, right], [start, end]) = (self.barred[self.arc_at(from)], self.ends(shortcut));
        let is_barred = |&place: &usize| match orientation(start, end, self.points[place]) {
            Orientation::CounterClockwise => left,
            Orientation::Clockwise => right,
            Orientation::Collinear => false,
        };
        self.farthest_of(shortcut, (from + 1..to).filter(is_barred))
    }

    /// Whether a chain is within the distance of its shortcut. The vertex at `likely` is tried first.
    fn is_near(&self, shortcut @ [from, to]: Shortcut, likely: usize) -> bool {
        let ends @ [start, end] = self.ends(shortcut);
        let is_near = |&point: &Point| in_capsule(ends, self.distance, point);
        start != end
            && is_near(&self.points[likely])
            && self.points[from + 1..to].iter().all(is_near)
    }

    /// The greatest squared distance of a chain from its shortcut, unless that seems not to fit.
    fn error(&self, [from, to]: [Site; 2], likely: usize) -> Option<f64> {
        let measure = squared_distance([from.point, to.point], self.scale);
        let scaled = self.distance * self.scale;
        // A tie is for the exact test to settle.
        let limit = scaled * scaled * (1.0 + 64.0 * f64::EPSILON);
        if from.place == to.place || from.point == to.point || measure(self.points[likely]) > limit
        {
            return None;
        }
        let mut errors = self.chain([from.place, to.place]).iter().map(|&point| measure(point));
        // `f64::max` would mind NaN, and hold up each step for that.
        errors.try_fold(0.0, |most, error| {
            (error <= limit).then_some(if error > most { error } else { most })
        })
    }
}

impl Path {
    fn cost(self) -> (usize, f64) {
        (self.shortcuts, self.squared_errors)
    }
}
