//! Which columns of a table of vertices part its polygons and its rings.

use std::collections::HashSet;

use super::columns::{Column, Columns};
use super::names;
use super::rows::Row;
use super::sample::{MIN_RING, Sample};

#[derive(Debug)]
pub(super) struct Grouping {
    pub(super) given: Columns,
    /// The dividers that part records, and the others. The surest come first.
    pub(super) keys: Vec<Divider>,
    pub(super) others: Vec<Divider>,
    pub(super) is_by_gaps: bool,
    /// The label of an id that parts no rows, though it has each value often enough for a ring.
    pub(super) scattered: Option<String>,
}

impl Grouping {
    /// `taken` are the columns of the coordinates, x first.
    pub(super) fn new(sample: &Sample, taken: &[usize]) -> Result<Self, String> {
        let (given, dividers) = (sample.given.clone(), dividers(sample, taken)?);
        let is_scattered = |column: &usize| {
            let values = Vec::from_iter(sample.values(*column));
            let distinct = HashSet::<_>::from_iter(&values).len();
            (2..=values.len() / MIN_RING).contains(&distinct)
                && dividers.iter().all(|it| it.column != *column && it.starts != Start::Record)
        };
        let mut ids = sample.columns().filter(|it| sample.is_key(*it) && !taken.contains(it));
        let scattered = ids.find(is_scattered).map(|column| sample.label(column));
        let (keys, others) = dividers.into_iter().partition(|it| it.starts == Start::Record);
        let is_by_gaps = [&given.polygon, &given.ring].contains(&&Some(Column::Gap));
        Ok(Self { given, keys, others, is_by_gaps, scattered })
    }

    /// Whether shells that no key parts are the parts of one record.
    pub(super) fn is_one_record(&self) -> bool {
        !self.keys.is_empty() || self.given.polygon == Some(Column::None)
    }

    /// Whether a value that parts the rows has lost letters, so that another may look the same.
    pub(super) fn is_garbled(&self) -> bool {
        let mut dividers =
            self.keys.iter().chain(&self.others).filter(|it| it.starts < Start::Unknown);
        dividers.any(|it| it.value.contains(char::REPLACEMENT_CHARACTER))
    }

    /// The fault of a row, if it hides which record or ring that is of.
    pub(super) fn hiding_fault(&self, row: &Row) -> Option<&'static str> {
        let is_hidden = |it: &Divider| it.starts < Start::Unknown && it.column >= row.len();
        row.fault.filter(|_| self.keys.iter().chain(&self.others).any(is_hidden))
    }
}

/// What a new value in a column starts, from the surest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Start {
    Record,
    Hole,
    /// A hole or a further part, by where it lies.
    Ring,
    /// No name tells.
    Unknown,
}

/// A column whose values come in runs.
#[derive(Debug)]
pub(super) struct Divider {
    pub(super) column: usize,
    pub(super) starts: Start,
    pub(super) label: String,
    /// That of the current run.
    pub(super) value: String,
    /// Whether only a run's first row has the value, as with merged cells.
    is_sparse: bool,
}

impl Divider {
    pub(super) fn changes(&self, row: &Row) -> bool {
        row.known(self.column)
            .is_ok_and(|it| it != self.value && !(self.is_sparse && it.is_empty()))
    }

    /// Makes a row's run the current one, and tells whether that is new.
    pub(super) fn follow(&mut self, row: &Row) -> bool {
        let changes = self.changes(row);
        if changes {
            row.cell(self.column).clone_into(&mut self.value);
        }
        changes
    }
}

fn dividers(sample: &Sample, taken: &[usize]) -> Result<Vec<Divider>, String> {
    let (given, header) = (&sample.given, &sample.names);
    let named = |given: &Option<Column>, list| match given {
        Some(column) => sample.find(Some(column)),
        None => Ok(names::exactly(header, list).into_iter().find(|it| !taken.contains(it))),
    };
    let (polygon, ring) =
        (named(&given.polygon, names::POLYGON)?, named(&given.ring, names::RING)?);
    let levels = names::exactly(header, names::LEVELS);
    let polygon = polygon.or(levels.first().copied().filter(|_| given.polygon.is_none()));
    // An id rivals a column such as `shape` only by telling more polygons apart.
    let told_apart = polygon.map_or(0, |column| sample.runs(column).len());
    let mut found = Vec::new();
    for column in sample.columns() {
        let runs = sample.runs(column);
        let is_part = levels.contains(&column)
            || header.get(column).is_some_and(|name| names::mentions(name, names::PART));
        let is_key = sample.is_key(column) || (header.is_empty() && column < taken[0]);
        // A few runs may be short, or one bad polygon would merge all the others.
        let long = || runs.iter().filter(|&&run| run >= MIN_RING);
        let has_runs = 3 * long().count() >= 2 * runs.len()
            || (is_key && 2 * long().sum::<usize>() > runs.iter().sum());
        let starts = match Some(column) {
            it if it == polygon => Start::Record,
            it if it == ring => Start::Hole,
            _ if taken.contains(&column) || !has_runs || sample.values(column).count() == 0 => {
                continue;
            }
            _ if is_key && !is_part && given.polygon.is_none() && runs.len() > told_apart => {
                Start::Record
            }
            _ if is_part && given.ring != Some(Column::None) => Start::Ring,
            _ => Start::Unknown,
        };
        let mut are_empty = sample.iter().map(|row| row.cell(column).is_empty());
        let is_sparse = [are_empty.next(), are_empty.next()] == [Some(false), Some(true)];
        let (label, value) = (sample.label(column), String::new());
        found.push((runs, Divider { column, starts, label, value, is_sparse }));
    }
    found.sort_by_key(|(runs, divider)| (divider.starts, usize::MAX - runs.len()));
    let mut keys = found.iter().filter(|(runs, it)| it.starts == Start::Record && runs.len() > 1);
    if let Some((runs, first)) = keys.next()
        && let Some((_, second)) = keys.find(|(others, _)| others != runs)
    {
        let columns = [first.column, second.column];
        let options = columns.map(|it| given.option(&format!("polygon={}", it + 1)));
        return Err(sample.either(columns, "tell polygons apart", options));
    }
    Ok(found.into_iter().map(|(_, divider)| divider).collect())
}
