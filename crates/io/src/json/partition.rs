//! Writes partitions as JSON: arrays that all polygons share, then each polygon's ranges in them.

use std::io::{self, Write};

use super::{ARRAY, write_points, write_ring_ranges};
use crate::text::list;
use crate::{Diagonal, Partition};

/// How many of each thing the earlier polygons have.
#[derive(Clone, Copy, Default)]
struct Offsets {
    vertices: usize,
    pieces: usize,
    diagonals: usize,
}

pub(super) fn write(out: &mut impl Write, parts: &[Partition]) -> io::Result<()> {
    write!(out, r#"{{"vertices":"#)?;
    write_points(out, parts.iter().flat_map(|part| &part.polygon.points))?;

    write!(out, r#","pieces":"#)?;
    let pieces = with_offsets(parts)
        .flat_map(|(part, before)| part.pieces.iter().map(move |corners| (corners, before)));
    list(out, ARRAY, pieces, |out, (corners, before)| {
        list(out, ARRAY, corners, |out, &i| write!(out, "{}", before.vertices + i as usize))
    })?;

    write!(out, r#","diagonals":"#)?;
    let diagonals = with_offsets(parts)
        .flat_map(|(part, before)| part.diagonals.iter().map(move |&cut| (cut, before)));
    list(out, ARRAY, diagonals, |out, (Diagonal { ends, pieces }, before)| {
        let [from, to] = ends.map(|i| before.vertices + i as usize);
        let [left, right] = pieces.map(|piece| before.pieces + piece);
        write!(out, r#"{{"ends":[{from},{to}],"pieces":[{left},{right}]}}"#)
    })?;

    write!(out, r#","neighbours":"#)?;
    let neighbours = with_offsets(parts)
        .flat_map(|(part, before)| part.neighbours().into_iter().map(move |list| (list, before)));
    list(out, ARRAY, neighbours, |out, (others, before)| {
        list(out, ARRAY, others, |out, piece| write!(out, "{}", before.pieces + piece))
    })?;

    write!(out, r#","polygons":"#)?;
    list(out, ARRAY, with_offsets(parts), |out, (part, before)| write_share(out, part, before))?;
    write!(out, "}}")
}

fn write_share(out: &mut impl Write, part: &Partition, before: Offsets) -> io::Result<()> {
    let after = before.past(part);
    write!(out, r#"{{"rings":"#)?;
    write_ring_ranges(out, &part.polygon, before.vertices)?;
    write!(out, r#","pieces":[{},{}]"#, before.pieces, after.pieces)?;
    write!(out, r#","diagonals":[{},{}]"#, before.diagonals, after.diagonals)?;
    write!(out, r#","algorithm":{}"#, serde_json::to_string(&part.algorithm)?)?;
    write!(out, r#","optimal":{},"lower_bound":{}}}"#, part.is_optimal, part.lower_bound)
}

fn with_offsets(parts: &[Partition]) -> impl Iterator<Item = (&Partition, Offsets)> {
    parts.iter().scan(Offsets::default(), |offsets, part| {
        let before = *offsets;
        *offsets = before.past(part);
        Some((part, before))
    })
}

impl Offsets {
    fn past(self, part: &Partition) -> Self {
        Self {
            vertices: self.vertices + part.polygon.points.len(),
            pieces: self.pieces + part.pieces.len(),
            diagonals: self.diagonals + part.diagonals.len(),
        }
    }
}
