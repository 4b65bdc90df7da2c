//! Selecting rows, and deriving ratios from them.

use super::{NANOSECONDS_A_VERTEX, Row, Subject, TIME};

/// Some rows, in the order in which they were measured.
#[derive(Clone, Debug)]
pub struct Rows<'a>(pub Vec<&'a Row>);

impl<'a> Rows<'a> {
    /// Those that pass a test.
    pub fn filter(&self, keep: impl Fn(&Row) -> bool) -> Self {
        Self(self.0.iter().copied().filter(|row| keep(row)).collect())
    }

    /// Those of a job.
    pub fn job(&self, job: &str) -> Self {
        self.filter(|row| row.job == job)
    }

    /// Those of a measure.
    pub fn measure(&self, measure: &str) -> Self {
        self.filter(|row| row.measure == measure)
    }

    /// Those of any of the contenders.
    pub fn by(&self, contenders: &[&str]) -> Self {
        self.filter(|row| contenders.contains(&row.contender.as_str()))
    }

    /// Those on the workloads that pass a test.
    pub fn on(&self, keep: impl Fn(&Subject) -> bool) -> Self {
        self.filter(|row| keep(&row.subject))
    }

    /// Those from files, or all if there are none.
    pub fn preferring_files(&self) -> Self {
        let files = self.on(|subject| subject.is_file);
        if files.0.is_empty() { self.clone() } else { files }
    }

    /// The rows of each key, in the order in which the keys first appear.
    pub fn group<K: PartialEq>(&self, key: impl Fn(&'a Row) -> K) -> Vec<(K, Self)> {
        let mut groups: Vec<(K, Self)> = Vec::new();
        for &row in &self.0 {
            let key = key(row);
            match groups.iter_mut().rfind(|group| group.0 == key) {
                Some((_, rows)) => rows.0.push(row),
                None => groups.push((key, Self(vec![row]))),
            }
        }
        groups
    }

    /// Each value, with its row.
    pub fn values(&self) -> impl Iterator<Item = (&'a Row, f64)> {
        self.0.iter().filter_map(|&row| Some((row, row.value?)))
    }

    /// Those of the workloads on which the most contenders have a value, so that means compare.
    pub fn comparable(&self) -> Self {
        let workloads = self.filter(|row| row.value.is_some()).group(|row| &row.subject);
        let most = workloads.iter().map(|(_, rows)| rows.0.len()).max();
        let complete = workloads.into_iter().filter(|(_, rows)| Some(rows.0.len()) == most);
        Self(complete.flat_map(|(_, rows)| rows.0).collect())
    }

    /// On each workload, how many times as fast `ours` was as the fastest of its `rivals`.
    pub fn speedups(&self, ours: &str, rivals: &[&str]) -> Vec<(&'a Row, f64)> {
        self.measure(TIME).ratios(ours, rivals)
    }

    /// On each workload, the least value of the `rivals` over `ours`, for rows of one measure.
    pub fn ratios(&self, ours: &str, rivals: &[&str]) -> Vec<(&'a Row, f64)> {
        let ratio = |(_, rows): (_, Self)| {
            let (row, own) = rows.by(&[ours]).values().next()?;
            Some((row, rows.by(rivals).values().map(|rival| rival.1).reduce(f64::min)? / own))
        };
        self.group(|row| &row.subject).into_iter().filter_map(ratio).collect()
    }

    /// Each time on a family, as a multiple of the same contender's on a tenth of the vertices.
    pub fn growths(&self) -> Vec<(&'a Row, f64)> {
        let times = self.measure(TIME).on(|subject| !subject.is_file);
        let mut growths = Vec::new();
        for (_, ladder) in times.group(|row| (&row.subject.name, &row.contender)) {
            for (row, time) in ladder.values() {
                let tenth =
                    ladder.on(|it| it.vertices.checked_mul(10) == Some(row.subject.vertices));
                let scale = if row.unit == NANOSECONDS_A_VERTEX { 10.0 } else { 1.0 };
                growths.extend(tenth.values().map(|(_, small)| (row, scale * time / small)));
            }
        }
        growths
    }
}

/// The geometric mean of the values that are positive, if any is. A zero would swallow it.
pub fn geometric_mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let logs = Vec::from_iter(values.filter(|&value| value > 0.0).map(f64::ln));
    (!logs.is_empty()).then(|| (logs.iter().sum::<f64>() / logs.len() as f64).exp())
}
