//! What the sweep over all commands found.

use super::text::{self, count, figure, markdown};
use crate::results::{GROWTH, Row, Rows, STEEP_GROWTH};

/// A tally, and a table of the commands that outgrow their bounds with the shapes on which they do.
pub(super) fn table(rows: &Rows) -> Option<String> {
    let steep = rows.measure(STEEP_GROWTH);
    let line = |(command, rows): (&str, Rows)| {
        let cell = |(row, growth)| format!("{} {}", markdown(names(row).1), figure(growth));
        vec![format!("`{command}`"), Vec::from_iter(rows.values().map(cell)).join(", ")]
    };
    let lines = steep.group(|row| names(row).0).into_iter().map(line);
    let table = text::table(&["Command", "Shapes, with the growth on each"], 2, lines);
    let (all, steep) = (rows.measure(GROWTH).0.len() + steep.0.len(), steep.0.len());
    let tally =
        format!("Of {} pairs of a command and a shape, {steep} grow too fast.\n", count(all));
    (all > 0).then(|| tally + &table.map(|it| format!("\n{it}")).unwrap_or_default())
}

/// The command and the shape.
fn names(row: &Row) -> (&str, &str) {
    row.subject.name.split_once(", ").unwrap_or((&row.subject.name, ""))
}
