//! Numbers with a decimal point or a decimal comma. `1,234` may be either, so the table decides.

use polyhew_predicates::MAX_COORDINATE;

use super::fields::Fields;
use crate::error::quoted;
use crate::table::cells::{MARKS, number};

/// What a table shows of how it writes numbers.
#[derive(Clone, Copy, Default)]
pub(super) struct Notation {
    has_decimal_points: bool,
    has_decimal_commas: bool,
}

impl Notation {
    pub(super) fn of<'a>(rows: impl Iterator<Item = Fields<'a>>) -> Self {
        let mut notation = Self::default();
        for Fields { separator, leading } in rows {
            for field in leading.into_iter().filter(|field| is_number(field)) {
                notation.has_decimal_points |= field.contains('.') && !may_be_grouped(field, '.');
                // Semicolons are what spreadsheets use where the comma is taken.
                notation.has_decimal_commas |=
                    field.contains(',') && (separator == ';' || !may_be_grouped(field, ','));
            }
        }
        notation
    }

    pub(super) fn read(self, field: &str) -> Result<f64, String> {
        let commas_are_decimal = self.has_decimal_commas && !self.has_decimal_points;
        if may_be_grouped(field, ',') && !commas_are_decimal
            || may_be_grouped(field, '.') && self.has_decimal_commas
        {
            return Err(format!(
                "{} is ambiguous: its mark may set off thousands or decimals; \
                 use decimal points throughout, and no thousands separators",
                quoted(field)
            ));
        }
        parse_coordinate(field)
    }
}

/// Parses a number within ±1e60, with a decimal point or a decimal comma.
///
/// # Errors
/// A message that quotes the text.
pub fn parse_coordinate(text: &str) -> Result<f64, String> {
    match value(text) {
        Some(value) if value.abs() <= MAX_COORDINATE => Ok(value),
        Some(_) => Err(format!("{} is not a number within ±{MAX_COORDINATE:e}", quoted(text))),
        None if text.is_empty() => Err("expected a number, found nothing".into()),
        None if text.contains(MARKS) || text.contains(char::is_whitespace) => Err(format!(
            "{} is ambiguous: use one kind of separator between columns, and none in thousands",
            quoted(text)
        )),
        None => Err(format!("expected a number, found {}", quoted(text))),
    }
}

pub(super) fn is_number(text: &str) -> bool {
    value(text).is_some()
}

fn value(text: &str) -> Option<f64> {
    // A comma at either end is a separator, as in `8,<tab>0`.
    number(text).filter(|_| text.trim_matches(',') == text)
}

/// Whether `mark` stands where a thousands separator would, as in `-12,345`.
fn may_be_grouped(number: &str, mark: char) -> bool {
    let digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    number.trim_start_matches(['+', '-', '−']).split_once(mark).is_some_and(|(high, low)| {
        let fits = (1..=3).contains(&high.len()) && low.len() == 3 && !high.starts_with('0');
        fits && digits(high) && digits(low)
    })
}
