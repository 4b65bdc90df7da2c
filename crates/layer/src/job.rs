//! The one interface of all jobs.

use polyhew_polygon::Geometry;

use crate::{Error, Note, Settings, Workers};

/// Something to do with each record of a layer.
pub trait Job: Sync {
    /// The result for one record.
    type Output: Send;

    /// Does it for a record by itself.
    fn run(&self, record: Geometry, settings: &Settings) -> Outcome<Self::Output>;

    /// Whether a record's result depends on its neighbours. If not, records may as well be streamed
    /// through [`run`](Self::run).
    fn needs_neighbours(&self) -> bool {
        false
    }

    /// Does it for a whole layer. The outcomes are in the records' order, and the same for any workers.
    fn run_all(
        &self,
        records: Vec<Geometry>,
        settings: &Settings,
        workers: &Workers,
    ) -> Vec<Outcome<Self::Output>> {
        workers.map(records, Geometry::point_count, |record| self.run(record, settings))
    }
}

/// What came of one record.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Outcome<T> {
    /// The result, or why there is none.
    pub result: Result<T, Error>,
    /// What was changed, lost or chosen on the way.
    pub notes: Vec<Note>,
}

impl<T> Outcome<T> {
    pub(crate) fn of(work: impl FnOnce(&mut Vec<Note>) -> Result<T, Error>) -> Self {
        let mut notes = Vec::new();
        Self { result: work(&mut notes), notes }
    }

    /// Goes on with the result, if there is one.
    pub fn and_then<U>(self, work: impl FnOnce(T) -> Result<U, Error>) -> Outcome<U> {
        Outcome { result: self.result.and_then(work), notes: self.notes }
    }
}
