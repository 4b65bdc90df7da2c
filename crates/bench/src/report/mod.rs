//! The pages of benchmarks and their plots, as a function of the results.
//!
//! The prose is in the templates. A line that is only `{{name}}` stands for a table or a plot.

mod choices;
mod figures;
mod folder;
mod losses;
mod plot;
mod readme;
mod reduction;
mod scopes;
mod scorecard;
mod sweep;
mod tables;
mod targets;
mod text;

use self::figures::Figure;
pub use self::folder::Folder;
pub use self::readme::update_readme;
pub use self::targets::targets_table;
pub use self::text::figure;
use crate::results::{Results, Rows};

const PAGE: &str = "benchmarks.md";
/// The folder beside the page that holds the plots, the CSV and the page of targets.
const ASSETS: &str = "benchmarks";
const NOT_MEASURED: &str = "*Not measured.*\n";

/// The two pages and then the plots, each as a relative path and the file's text.
pub fn render(results: &Results) -> Vec<(String, String)> {
    let (rows, mut plots) = (results.rows(), Vec::new());
    let pages = [
        (PAGE.to_owned(), include_str!("template.md")),
        (format!("{ASSETS}/targets.md"), include_str!("template-targets.md")),
    ];
    let pages = pages.map(|(path, template)| (path, fill(template, &rows, &mut plots)));
    pages.into_iter().chain(plots).collect()
}

/// The text of a page. The plots that it shows are added to `plots`.
fn fill(template: &str, rows: &Rows, plots: &mut Vec<(String, String)>) -> String {
    let mut page = String::new();
    for line in template.lines() {
        let Some(name) = line.strip_prefix("{{").and_then(|rest| rest.strip_suffix("}}")) else {
            page += &format!("{line}\n");
            continue;
        };
        match figures::draw(name, rows) {
            Some(Figure::Markdown(text)) => page += &text,
            Some(Figure::Plot { title, svg }) => {
                let path = format!("{ASSETS}/{name}.svg");
                page += &format!("![{title}]({path})\n");
                plots.push((path, svg));
            }
            // Figures that are missing one after another share a remark.
            None if page.ends_with(&format!("{NOT_MEASURED}\n")) => page.truncate(page.len() - 1),
            None => page += NOT_MEASURED,
        }
    }
    page
}
