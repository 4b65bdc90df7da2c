//! Writes partitions as JSON: arrays that all polygons share, then each polygon's ranges in them.

use std::io::{self, Write};

use super::{ARRAY, Share};
use crate::text::list;
use crate::{Diagonal, Partition};

/// How many of each thing the earlier polygons have.
#[derive(Clone, Copy)]
struct Offsets<'a> {
    vertices: Share<'a>,
    pieces: usize,
    diagonals: usize,
}

pub(super) fn write(
    out: &mut impl Write,
    parts: &[Partition],
    shares: &[Share<'_>],
) -> io::Result<()> {
    write!(out, r#","pieces":"#)?;
    let pieces = with_offsets(parts, shares)
        .flat_map(|(part, before)| part.pieces.iter().map(move |corners| (corners, before)));
    list(out, ARRAY, pieces, |out, (corners, before)| {
        list(out, ARRAY, corners, |out, &i| write!(out, "{}", before.vertices.index(i)))
    })?;

    write!(out, r#","diagonals":"#)?;
    let diagonals = with_offsets(parts, shares)
        .flat_map(|(part, before)| part.diagonals.iter().map(move |&cut| (cut, before)));
    list(out, ARRAY, diagonals, |out, (Diagonal { ends, pieces }, before)| {
        let [from, to] = ends.map(|i| before.vertices.index(i));
        let [left, right] = pieces.map(|piece| before.pieces + piece);
        write!(out, r#"{{"ends":[{from},{to}],"pieces":[{left},{right}]}}"#)
    })?;

    write!(out, r#","neighbours":"#)?;
    let neighbours = with_offsets(parts, shares)
        .flat_map(|(part, before)| part.neighbours().into_iter().map(move |list| (list, before)));
    list(out, ARRAY, neighbours, |out, (others, before)| {
        list(out, ARRAY, others, |out, piece| write!(out, "{}", before.pieces + piece))
    })?;

    write!(out, r#","polygons":"#)?;
    list(out, ARRAY, with_offsets(parts, shares), |out, (part, before)| {
        write_share(out, part, before)
    })
}

fn write_share(out: &mut impl Write, part: &Partition, before: Offsets<'_>) -> io::Result<()> {
    let Offsets { vertices, pieces, diagonals } = before;
    vertices.write_rings(out)?;
    write!(out, r#","pieces":[{pieces},{}]"#, pieces + part.pieces.len())?;
    write!(out, r#","diagonals":[{diagonals},{}]"#, diagonals + part.diagonals.len())?;
    write!(out, r#","algorithm":{}"#, serde_json::to_string(&part.algorithm)?)?;
    write!(out, r#","optimal":{},"lower_bound":{}}}"#, part.is_optimal, part.lower_bound)
}

fn with_offsets<'a>(
    parts: &'a [Partition],
    shares: &[Share<'a>],
) -> impl Iterator<Item = (&'a Partition, Offsets<'a>)> {
    parts.iter().zip(shares).scan((0, 0), |(pieces, diagonals), (part, &vertices)| {
        let before = Offsets { vertices, pieces: *pieces, diagonals: *diagonals };
        *pieces += part.pieces.len();
        *diagonals += part.diagonals.len();
        Some((part, before))
    })
}
