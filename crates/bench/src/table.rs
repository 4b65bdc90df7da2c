//! Markdown tables that are printed a row at a time and line up in a terminal too.

/// A table whose heading has been printed.
#[derive(Debug)]
pub struct Table {
    widths: Vec<usize>,
}

const LABEL_WIDTH: usize = 23;
const CELL_WIDTH: usize = 7;

impl Table {
    /// Prints the title, a note on how to read the table, and the column headings.
    pub fn start(title: &str, note: &str, label: &str, headings: &[&str]) -> Self {
        println!("\n## {title}\n\n{note}\n");
        let table = Self { widths: headings.iter().map(|h| h.len().max(CELL_WIDTH)).collect() };
        table.row(label, headings.iter().map(|heading| heading.to_string()));
        let rules = table.widths.iter().map(|width| "-".repeat(width - 1) + ":");
        table.row(&"-".repeat(LABEL_WIDTH), rules);
        table
    }

    /// Prints one row.
    pub fn row(&self, label: &str, cells: impl IntoIterator<Item = String>) {
        print!("| {:LABEL_WIDTH$} |", label.replace('|', "\\|"));
        for (cell, &width) in cells.into_iter().zip(&self.widths) {
            print!(" {cell:>width$} |");
        }
        println!();
    }
}

/// A positive number to three digits, or as a whole number if it has more.
pub fn figure(value: f64) -> String {
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.decimals$}")
}
