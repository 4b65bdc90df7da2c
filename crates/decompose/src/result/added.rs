//! The points at which cuts end, other than the polygon's own.

use alloc::vec::Vec;

use polyhew_predicates::internal::rational;
use polyhew_predicates::{ExactPoint, Point};

/// Their names count on from the indices of the polygon's points.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct AddedPoints {
    first_name: u32,
    rounded: Vec<Point>,
    /// The exact positions of those that were rounded, by ascending name.
    constructions: Vec<(u32, Construction)>,
}

#[derive(Clone, Debug, PartialEq)]
enum Construction {
    /// Left to be worked out by those who ask, as big integers are slow.
    Crossing([[Point; 2]; 2]),
    Exact(ExactPoint),
}

impl AddedPoints {
    pub(super) fn after(given: usize) -> Self {
        Self { first_name: given as u32, rounded: Vec::new(), constructions: Vec::new() }
    }

    /// Takes over those of a polygon whose given points count on from `first_given`. Returns what
    /// becomes of that polygon's names.
    pub(super) fn append(&mut self, other: Self, first_given: u32) -> impl Fn(u32) -> u32 + use<> {
        let (given, first_added) = (other.first_name, self.name_count() as u32);
        let rename = move |name: u32| match name.checked_sub(given) {
            Some(place) => first_added + place,
            None => first_given + name,
        };
        self.rounded.extend(other.rounded);
        self.constructions.extend(other.constructions.into_iter().map(|it| (rename(it.0), it.1)));
        rename
    }

    /// Adds a point that is exact as it is, and names it.
    pub(crate) fn push(&mut self, point: Point) -> u32 {
        self.rounded.push(point);
        self.name_count() as u32 - 1
    }

    /// Adds the point where two lines cross, and names it.
    pub(crate) fn push_crossing(&mut self, rounded: Point, lines: [[Point; 2]; 2]) -> u32 {
        self.push_construction(rounded, Construction::Crossing(lines))
    }

    /// Adds a rational point, and names it.
    pub(crate) fn push_exact(&mut self, point: ExactPoint) -> u32 {
        self.push_rounded_to(point.rounded(), point)
    }

    /// The same, with a float beside it that need not be the nearest.
    pub(super) fn push_rounded_to(&mut self, rounded: Point, point: ExactPoint) -> u32 {
        self.push_construction(rounded, Construction::Exact(point))
    }

    fn push_construction(&mut self, rounded: Point, construction: Construction) -> u32 {
        let name = self.push(rounded);
        self.constructions.push((name, construction));
        name
    }

    /// How many points there are, given and added.
    pub(super) fn name_count(&self) -> usize {
        self.first_name as usize + self.rounded.len()
    }

    pub(super) fn rounded(&self) -> &[Point] {
        &self.rounded
    }

    /// Where a given or an added point is, as rounded.
    pub(super) fn position(&self, given: &[Point], name: u32) -> Point {
        self.place(name).map_or_else(|| given[name as usize], |place| self.rounded[place])
    }

    /// The same before rounding.
    pub(super) fn exact_position(&self, given: &[Point], name: u32) -> ExactPoint {
        self.place(name).map_or_else(|| given[name as usize].into(), |place| self.exact(place))
    }

    /// The rounded position of a point, unless it is a given one. It may change if it is not exact.
    pub(crate) fn rounded_mut(&mut self, name: u32) -> Option<&mut Point> {
        self.place(name).map(|place| &mut self.rounded[place])
    }

    fn place(&self, name: u32) -> Option<usize> {
        name.checked_sub(self.first_name).map(|place| place as usize)
    }

    /// The point at a place in [`rounded`](Self::rounded), before rounding.
    pub(super) fn exact(&self, place: usize) -> ExactPoint {
        let name = self.first_name + place as u32;
        let found = self.constructions.binary_search_by_key(&name, |&(name, _)| name);
        let exact = found.ok().and_then(|found| match &self.constructions[found].1 {
            Construction::Exact(point) => Some(point.clone()),
            Construction::Crossing(lines) => {
                let [first, second] = lines.map(|line| line.map(ExactPoint::from));
                rational::crossing(first.each_ref(), second.each_ref())
            }
        });
        exact.unwrap_or_else(|| self.rounded[place].into())
    }
}
