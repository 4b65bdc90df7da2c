//! The `vertices` array that all polygons of an answer share.

use std::io::{self, Write};

use crate::digits::{write_tuples, write_vectors};
use crate::{Answer, Rings};

/// Where a polygon's points are in the array. The given points of all polygons come first, so
/// that their indices are the input's whatever was added.
#[derive(Clone, Copy)]
pub(super) struct Share<'a> {
    polygon: &'a Rings,
    first_given: usize,
    first_added: usize,
}

/// Writes the `vertices` member, and returns each polygon's share of it.
pub(super) fn write_vertices<'a>(
    out: &mut impl Write,
    answer: &'a Answer,
) -> io::Result<Vec<Share<'a>>> {
    let has_z = answer.has_z();
    let given = answer.polygons().flat_map(|part| (0..part.given()).map(move |i| (part, i)));
    let added = answer
        .polygons()
        .flat_map(|part| (part.given()..part.points.len()).map(move |i| (part, i)));
    write!(out, r#""vertices":"#)?;
    write_vectors(out, given.chain(added).map(|(part, i)| part.position(i)), has_z)?;

    let (mut first_given, mut first_added) = (0, answer.polygons().map(Rings::given).sum());
    let share = |polygon| {
        let share = Share { polygon, first_given, first_added };
        first_given += polygon.given();
        first_added += polygon.added;
        share
    };
    Ok(answer.polygons().map(share).collect())
}

impl Share<'_> {
    /// Turns an index into the polygon's points into one into the array.
    pub(super) fn index(self, index: u32) -> usize {
        match (index as usize).checked_sub(self.polygon.given()) {
            Some(added) => self.first_added + added,
            None => self.first_given + index as usize,
        }
    }

    /// Opens the polygon's object, and writes the range of each ring into it.
    pub(super) fn write_rings(self, out: &mut impl Write) -> io::Result<()> {
        write!(out, r#"{{"rings":"#)?;
        let ends = self.polygon.ranges().map(|ring| [ring.start, ring.end]);
        write_tuples(out, ends.map(|ends| ends.map(|end| self.first_given + end)))
    }
}
