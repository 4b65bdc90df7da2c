//! Indices for points that are known only by their position.

use std::collections::HashMap;

use polyhew_polygon::Point;

/// The index of each position: the first at which it was given, or else one after all those.
#[derive(Debug, Default)]
pub(super) struct Numbers {
    known: HashMap<u128, usize>,
    next: usize,
}

impl Numbers {
    pub(super) fn new(given: impl Iterator<Item = Point>) -> Self {
        let mut numbers = Self::default();
        for point in given {
            numbers.known.entry(point.sort_key()).or_insert(numbers.next);
            numbers.next += 1;
        }
        numbers
    }

    pub(super) fn add(&mut self, point: Point) -> usize {
        *self.known.entry(point.sort_key()).or_insert_with(|| {
            self.next += 1;
            self.next - 1
        })
    }

    /// It must have been added.
    pub(super) fn of(&self, point: Point) -> usize {
        self.known[&point.sort_key()]
    }
}
