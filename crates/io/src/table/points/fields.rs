//! Splits text into rows and fields. Only the leading ones count, so others may hold anything.

use super::numbers::is_number;
use crate::table::cells::MARKS;

/// The rows that are not blank, each with the number of its first line.
pub(super) fn rows(mut text: &str) -> Vec<(usize, &str)> {
    let (mut rows, mut line) = (Vec::new(), 1);
    while !text.is_empty() {
        let (row, rest) = text.split_at(row_length(text));
        if !is_blank(row) {
            rows.push((line, row.trim_end_matches('\n')));
        }
        line += row.matches('\n').count();
        text = rest;
    }
    rows
}

/// A row is one line, unless a field is in quotes from end to end. So a stray quote, as in
/// `12" pipe`, swallows no rows.
fn row_length(text: &str) -> usize {
    let is_boundary = |c| c == '\n' || MARKS.contains(&c);
    let mut at = 0;
    loop {
        at += quoted_length(&text[at..])
            .filter(|length| text[at + length..].chars().next().is_none_or(is_boundary))
            .unwrap_or(0);
        let Some(boundary) = text[at..].find(is_boundary) else { return text.len() };
        at += boundary + 1;
        if text[..at].ends_with('\n') {
            return at;
        }
    }
}

/// The length of the quoted text at the start, in which a doubled quote stands for one.
fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix('"')?.split_once('"')?.1;
    while let Some(more) = rest.strip_prefix('"') {
        rest = more.split_once('"')?.1;
    }
    Some(text.len() - rest.len())
}

/// The fields of a row that should be its coordinates.
pub(super) struct Fields<'a> {
    pub(super) separator: char,
    pub(super) leading: Vec<&'a str>,
}

impl<'a> Fields<'a> {
    /// Splits at the first separator that leaves a number in front, as `;` does in `1,5;2,5`.
    pub(super) fn of(row: &'a str, columns: usize) -> Self {
        let follows_number = |&separator: &char| {
            let mut fields = split(row, separator);
            fields.next().is_some_and(is_number) && fields.next().is_some()
        };
        let separator = MARKS.into_iter().find(follows_number);
        let separator = separator.unwrap_or_else(|| after_first_word(row));
        Self { separator, leading: split(row, separator).take(columns).collect() }
    }
}

/// The fields, without padding and quotes. Only spaces may repeat without making an empty field.
pub(super) fn split(row: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut in_quotes = false;
    let fields = row.split(move |c| {
        in_quotes ^= c == '"';
        c == separator && !in_quotes
    });
    let fields = fields.map(str::trim).filter(move |field| separator != ' ' || !field.is_empty());
    fields.map(|field| unquoted(field).unwrap_or(field).trim())
}

/// Spreadsheets save an empty row as its separators.
fn is_blank(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || c == '"' || MARKS.contains(&c))
}

fn after_first_word(row: &str) -> char {
    let in_word = |c| c != ' ' && !MARKS.contains(&c);
    let rest = row.trim_start_matches(' ').trim_start_matches(in_word).trim_start_matches(' ');
    rest.chars().next().filter(|c| MARKS.contains(c)).unwrap_or(' ')
}

fn unquoted(field: &str) -> Option<&str> {
    field.strip_prefix('"')?.strip_suffix('"')
}
