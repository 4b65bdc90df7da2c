//! A job at a glance: each contender's time, memory, growth and share of right output.

use super::plot::{self, Bar, Column, Paint};
use super::text::figure;
use crate::results::{Grade, MEMORY, Row, Rows, TIME, geometric_mean, is_peer};

/// Up to this size, fixed costs and switches between algorithms hide growth.
const SMALLEST_GROWN: usize = 300;

/// The plot for the rows of one job.
pub(super) fn draw(title: &str, rows: &Rows) -> Option<String> {
    let times = rows.measure(TIME);
    let contenders = times.group(|row| row.contender.as_str());
    let names: Vec<&str> = contenders.iter().map(|contender| contender.0).collect();
    let means = |heading: &str, note: String, readings: &[(&Row, f64)]| {
        let bars = names.iter().map(|name| mean_bar(name, readings)).collect();
        (!readings.is_empty()).then(|| Column { heading: heading.to_owned(), note, bars })
    };
    let column = |heading: &str, measure| {
        let rows = rows.measure(measure).comparable().preferring_files();
        let (first, count) = (rows.0.first()?, rows.group(|row| &row.subject).len());
        let kind = if count == 1 { "workload" } else { "workloads" };
        let note = format!("{}, {count} {kind}", first.unit);
        means(heading, note, &rows.values().collect::<Vec<_>>())
    };
    let mut growths = times.growths();
    growths.retain(|growth| growth.0.subject.vertices >= SMALLEST_GROWN);
    let columns = [
        Some(column("Time", TIME)?),
        column("Peak memory", MEMORY),
        means("Growth", "time, for 10 × n".to_owned(), &growths),
        Some(Column {
            heading: "Output".to_owned(),
            note: "workloads, by their worst".to_owned(),
            bars: contenders.iter().map(|(_, rows)| grades_bar(rows)).collect(),
        }),
    ];
    Some(plot::bars(title, &names, &columns.into_iter().flatten().collect::<Vec<_>>()))
}

/// The geometric mean of a contender's readings.
fn mean_bar(contender: &str, readings: &[(&Row, f64)]) -> Bar {
    let own: Vec<f64> =
        readings.iter().filter(|it| it.0.contender == contender).map(|it| it.1).collect();
    if own.is_empty() {
        return Bar { parts: Vec::new(), label: "not measured".to_owned() };
    }
    let mean = geometric_mean(own.into_iter()).unwrap_or(0.0);
    let paint = if is_peer(contender) { Paint::Peer } else { Paint::Ours };
    Bar { parts: vec![(mean, paint)], label: figure(mean) }
}

fn grades_bar(times: &Rows) -> Bar {
    let grades: Vec<_> = times.0.iter().filter_map(|row| row.grade).collect();
    let (mut parts, mut words) = (Vec::new(), Vec::new());
    for (grade, paint) in
        [(Grade::Exact, Paint::Exact), (Grade::Close, Paint::Close), (Grade::Wrong, Paint::Wrong)]
    {
        let count = grades.iter().filter(|&&other| other.min(Grade::Wrong) == grade).count();
        if count > 0 {
            parts.push((count as f64 / grades.len() as f64, paint));
            words.push(format!("{count} {}", grade.name()));
        }
    }
    Bar { parts, label: words.join(", ") }
}
