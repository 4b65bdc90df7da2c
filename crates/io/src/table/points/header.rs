//! Tells a title and a header from rows. In doubt a line is a row, however bad: skipping it would
//! drop a query in silence.

use super::fields::{Fields, split};
use super::numbers::is_number;
use crate::SyntaxError;
use crate::error::quoted;
use crate::table::cells::MARKS;
use crate::table::header::axis_of;

/// What stands above the rows.
pub(super) struct Heading {
    /// How many lines it takes.
    pub(super) lines: usize,
    /// How many columns the header names, if there is one.
    pub(super) width: Option<usize>,
}

impl Heading {
    /// Finds the header among numbered lines. Whatever is above it is a title.
    pub(super) fn of(lines: &[(usize, &str)], columns: usize) -> Result<Self, SyntaxError> {
        let above_rows = lines.iter().take_while(|(_, text)| !starts_as_row(text, columns));
        let candidates = above_rows.map(|(_, text)| names(text)).enumerate();
        let candidates = candidates.filter(|(_, names)| are_words(names, columns));
        let likeness = |names: &[&str]| {
            let axes = names.iter().filter(|name| axis_of(name).is_some()).count();
            let filled = names.iter().filter(|name| !name.is_empty()).count();
            (axes >= 2, filled >= columns)
        };
        // Of equals the first is the header, as the others may be bad rows.
        let best = candidates.min_by_key(|(_, names)| std::cmp::Reverse(likeness(names)));
        match best {
            Some((index, names)) if index == 0 || likeness(&names) != (false, false) => {
                check_order(&names, columns)
                    .map_err(|doubt| SyntaxError::new(lines[index].0, 0, doubt))?;
                Ok(Self { lines: index + 1, width: Some(names.len()) })
            }
            _ => Ok(Self { lines: 0, width: None }),
        }
    }
}

/// One number is enough, but for a title such as `2024 survey`.
fn starts_as_row(line: &str, columns: usize) -> bool {
    let Fields { separator, leading } = Fields::of(line, columns);
    let numbers = leading.iter().take_while(|field| is_number(field)).count();
    numbers > usize::from(separator == ' ')
}

/// The fields of a header, whose names may contain spaces. It may be written as a comment.
fn names(header: &str) -> Vec<&str> {
    let separator = MARKS.into_iter().find(|&c| split(header, c).nth(1).is_some());
    split(header.trim_start_matches('#'), separator.unwrap_or(' ')).collect()
}

/// Whether there is no trace of a number where the coordinates would be.
fn are_words(names: &[&str], columns: usize) -> bool {
    let is_numeric = |word: &str| word.starts_with(char::is_numeric) || is_number(word);
    let words = |name: &str| name.split(|c: char| !c.is_alphanumeric() && c != '_').any(is_numeric);
    !names.iter().copied().take(columns).any(words)
}

/// Refuses a header by which the coordinates are elsewhere, as in `id,x,y` or `lat,lon`.
fn check_order(names: &[&str], columns: usize) -> Result<(), String> {
    let leading_are_named = names.iter().take(columns).all(|name| axis_of(name).is_some());
    let is_misplaced = |column: usize| match axis_of(names[column]) {
        Some(axis) if column < columns => axis != column % 2,
        Some(_) => !leading_are_named,
        None => false,
    };
    match (0..names.len()).find(|&column| is_misplaced(column)) {
        None => Ok(()),
        Some(column) => Err(format!(
            "the header is ambiguous: column {} is {}, but the first columns are read as {}; \
             reorder the columns, or remove the header",
            column + 1,
            quoted(names[column]),
            vec!["x, y"; columns / 2].join(", "),
        )),
    }
}
