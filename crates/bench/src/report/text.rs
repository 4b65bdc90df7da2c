//! Numbers and names as the reader sees them, and Markdown tables.

use crate::results::{Grade, Rows, Subject};

/// A number to three digits, or as a whole number if it has more or is one.
pub fn figure(value: f64) -> String {
    if value >= 99.95 || (value - value.round()).abs() < 1e-9 {
        return count(value.round() as usize);
    }
    let decimals = (2.0 - (value * 1.0005).log10().floor()).min(6.0) as usize;
    format!("{value:.decimals$}")
}

/// A whole number with commas between its thousands.
pub(super) fn count(number: usize) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", count(number / 1000), number % 1000),
    }
}

/// The least and the greatest, or just one if they read the same.
pub(super) fn span(values: impl Iterator<Item = f64>) -> Option<String> {
    let (least, most) = bounds(values)?;
    let (least, most) = (figure(least), figure(most));
    Some(if least == most { least } else { format!("{least} to {most}") })
}

pub(super) fn bounds(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    values.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

/// A workload's name and size, in Markdown.
pub(super) fn label(subject: &Subject) -> String {
    format!("{} ({})", markdown(&subject.name), count(subject.vertices))
}

/// The workloads of some rows in Markdown: files by name, and families with their sizes.
pub(super) fn places(rows: &Rows) -> String {
    let place = |((name, is_file), rows): ((&String, bool), Rows)| {
        let mut sizes: Vec<_> = rows.0.iter().map(|row| row.subject.vertices).collect();
        sizes.sort_unstable();
        sizes.dedup();
        let name = markdown(name);
        match sizes[..] {
            _ if is_file => name,
            [size] => format!("{name} at {}", count(size)),
            [first, last] => format!("{name} at {} and {}", count(first), count(last)),
            [first, .., last] => {
                format!("{name} at {} sizes from {} to {}", sizes.len(), count(first), count(last))
            }
            [] => unreachable!("a group has a row"),
        }
    };
    let workloads = rows.group(|row| (&row.subject.name, row.subject.is_file));
    Vec::from_iter(workloads.into_iter().map(place)).join("; ")
}

/// What goes before a figure whose output was not exact.
pub(super) fn mark(grade: Option<Grade>) -> &'static str {
    match grade {
        None | Some(Grade::Exact) => "",
        Some(Grade::Close) => "≈ ",
        Some(Grade::Wrong | Grade::Panicked) => "✗ ",
    }
}

/// Any text, so that Markdown shows it as it is, on one line and in one cell.
pub(super) fn markdown(text: &str) -> String {
    let (mut escaped, mut last) = (String::new(), ' ');
    for sign in printable(text) {
        // A dot after a word could make a link, and `_` within one makes no emphasis.
        let is_plain = match sign {
            '.' => last != 'w',
            '_' => last.is_alphanumeric(),
            _ => !sign.is_ascii_punctuation() || "-,;=()/".contains(sign),
        };
        escaped.extend((!is_plain).then_some('\\').into_iter().chain([sign]));
        last = sign.to_ascii_lowercase();
    }
    escaped
}

/// Any text, so that XML shows it as it is.
pub(super) fn xml(text: &str) -> String {
    let text: String = printable(text).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn printable(text: &str) -> impl Iterator<Item = char> {
    let is_unfit = |sign: char| sign.is_control() || matches!(sign, '\u{fffe}' | '\u{ffff}');
    text.chars().map(move |sign| if is_unfit(sign) { char::REPLACEMENT_CHARACTER } else { sign })
}

/// A table of cells in Markdown, unless it has no rows. Columns after the first `left` hold numbers.
pub(super) fn table(
    headings: &[impl AsRef<str>],
    left: usize,
    rows: impl IntoIterator<Item = Vec<String>>,
) -> Option<String> {
    let line = |cells: Vec<&str>| format!("| {} |\n", cells.join(" | "));
    let body = rows.into_iter().map(|row| line(row.iter().map(String::as_str).collect()));
    let body: String = body.collect();
    let rules = (0..headings.len()).map(|at| if at < left { "---" } else { "---:" });
    let head = line(headings.iter().map(AsRef::as_ref).collect()) + &line(rules.collect());
    (!body.is_empty()).then(|| head + &body)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_have_three_digits() {
        let values = [0.0, 0.01234, 0.99996, 7.0, 9.996, 12.34, 99.96, 1_234_067.8];
        let expected = ["0", "0.0123", "1.00", "7", "10.0", "12.3", "100", "1,234,068"];
        assert_eq!(values.map(figure), expected);
    }
}
