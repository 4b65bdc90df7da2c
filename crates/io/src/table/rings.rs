//! Cuts the rows of one key into rings, and makes polygons of those.

use polyhew_polygon::internal::shells_by_place;

use super::columns::Column;
use super::grouping::{Grouping, Start};
use super::names;
use super::rows::Row;
use super::sample::MIN_RING;
use crate::{Rings, SyntaxError};

#[derive(Default)]
pub(super) struct Ring {
    pub(super) line: usize,
    /// Its value in the first divider that is no key.
    pub(super) value: Option<String>,
    pub(super) vertices: Rings,
    /// Why it starts, or `None` if only because the ring above has closed.
    start: Option<Start>,
    /// Where it might have ended: the divider that changes or else a gap, the vertex, and its line.
    signs: Vec<(Option<usize>, usize, usize)>,
}

impl Ring {
    fn is_closed(&self) -> bool {
        matches!(self.vertices.points[..], [first, _, .., before, last] if first == last && before != last)
    }
}

impl Grouping {
    /// Starts a ring if this row does. A gap is a blank line or a comment.
    pub(super) fn cut(&mut self, row: &Row, follows_gap: bool, rings: &mut Vec<Ring>) {
        let mut changed = None;
        for (index, divider) in self.others.iter_mut().enumerate() {
            changed = changed.or(divider.follow(row).then_some(index));
        }
        let value = self.others.first().map(|divider| &divider.value);
        let start = match changed.map(|it| self.others[it].starts) {
            _ if rings.is_empty() => Some(Start::Record),
            // Each part of a multi-polygon counts its rings anew.
            Some(Start::Hole) if rings[0].value.as_ref() == value => Some(Start::Ring),
            start => start.or(follows_gap.then_some(Start::Unknown)),
        };
        let is_told =
            start.is_some_and(|it| it < Start::Unknown) || (follows_gap && self.is_by_gaps);
        let may_close = self.given.ring.is_none() || self.is_by_gaps;
        match rings.last_mut().filter(|ring| !(is_told || (may_close && ring.is_closed()))) {
            Some(Ring { signs, vertices, .. }) => {
                signs.extend(changed.map(|it| (Some(it), vertices.points.len(), row.line)));
                signs.extend(follows_gap.then_some((None, vertices.points.len(), row.line)));
            }
            None => {
                rings.push(Ring { line: row.line, value: value.cloned(), start, ..Ring::default() })
            }
        }
    }

    /// Leaves only the shells, each with its holes.
    pub(super) fn assemble(&self, rings: &mut Vec<Ring>) -> Result<(), SyntaxError> {
        // A closing point may be repeated.
        rings.dedup_by(|ring, above| {
            ring.start.is_none()
                && ring.vertices.points.iter().all(|it| *it == above.vertices.points[0])
        });
        if self.given.ring.is_none() && !self.is_by_gaps {
            rings
                .iter_mut()
                .filter(|ring| !ring.is_closed())
                .try_for_each(|ring| self.check(ring))?;
        }
        let is_hole = |ring: &Ring| ring.start == Some(Start::Hole);
        let mut shells = vec![None; rings.len()];
        if !rings[1..].iter().all(is_hole) && self.given.polygon != Some(Column::Gap) {
            let points = Vec::from_iter(rings.iter().map(|ring| &ring.vertices.points[..]));
            let message = "the rings are too many to tell holes from shells; \
                           add a column `polygon`, or without holes use polygon=gap in --columns";
            shells = shells_by_place(&points).ok_or(SyntaxError::new(rings[0].line, 0, message))?;
        }
        let has_holes = self.is_one_record()
            || self.given.ring.is_some()
            || self.others.iter().any(|it| names::mentions(&it.label, "ring hole"));
        let mut latest = 0;
        for (index, ring) in rings.iter().enumerate() {
            match shells[index] {
                _ if is_hole(ring) => shells[index] = Some(latest),
                None => latest = index,
                Some(_) if has_holes => {}
                Some(_) => {
                    let sign = "this ring lies within another, and may be a hole";
                    return Err(self.doubt(ring.line, sign, ["ring=gap", "polygon=gap"]));
                }
            }
        }
        for (hole, shell) in shells.iter().enumerate().filter_map(|(hole, it)| Some((hole, (*it)?)))
        {
            let vertices = std::mem::take(&mut rings[hole].vertices);
            rings[shells[shell].unwrap_or(shell)].vertices.append(vertices);
        }
        rings.retain(|ring| !ring.vertices.points.is_empty());
        Ok(())
    }

    /// Refuses an open ring with a sign of its start or its end that no name backs.
    fn check(&self, ring: &mut Ring) -> Result<(), SyntaxError> {
        let holes = self.others.iter().find(|it| it.starts == Start::Hole);
        let as_named = holes.map_or("ring=none".into(), |it| format!("ring={}", it.column + 1));
        if ring.start.is_none() {
            let sign = "the ring above has closed, so an open one may start here";
            return Err(self.doubt(ring.line, sign, ["ring=gap", &as_named]));
        } else if self.given.polygon == Some(Column::None) {
            return Ok(());
        } else if let Some(id) = &self.scattered {
            let message = format!(
                "the table is ambiguous: the values of {id} recur, so it may hold several polygons; \
                 sort its rows by polygon if so, or use {} if not",
                self.given.option("polygon=none")
            );
            return Err(SyntaxError::new(ring.line, 0, message));
        }
        let (role, no) =
            if self.keys.is_empty() { ("polygon", "polygon=none") } else { ("ring", &*as_named) };
        ring.signs.retain(|sign| sign.0.is_some() || holes.is_none());
        ring.signs.sort_unstable();
        for signs in ring.signs.chunk_by(|a, b| a.0 == b.0) {
            for (index, &(divider, at, line)) in signs.iter().enumerate() {
                let before = index.checked_sub(1).map_or(0, |it| signs[it].1);
                let after = signs.get(index + 1).map_or(ring.vertices.points.len(), |it| it.1);
                if (at - before).min(after - at) >= MIN_RING {
                    let (sign, yes) = match divider.map(|it| &self.others[it]) {
                        Some(it) => {
                            (format!("{} changes", it.label), format!("{role}={}", it.column + 1))
                        }
                        None => {
                            ("a blank line or a comment is above".into(), format!("{role}=gap"))
                        }
                    };
                    return Err(self.doubt(
                        line,
                        &format!("{sign}, so a {role} may start here"),
                        [&yes, no],
                    ));
                }
            }
        }
        Ok(())
    }

    fn doubt(&self, line: usize, sign: &str, answers: [&str; 2]) -> SyntaxError {
        let [yes, no] = answers.map(|it| self.given.option(it));
        SyntaxError::new(
            line,
            0,
            format!("the table is ambiguous: {sign}; use {yes} if so, or {no} if not"),
        )
    }
}
