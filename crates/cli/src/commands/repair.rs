//! `polyhew repair`

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use polyhew_layer::{self as layer, NoteKind, Outcome};

use crate::batch::Batch;
use crate::records::Ignored;
use crate::repairing::Repair;
use crate::report::{Level, Report, Stop};
use crate::task::Task;

const DETAILS: &str = "\
Writes one valid multi-polygon for each geometry. Given vertices keep their coordinates, and only
crossings are new. Polygons that overlap or share an edge are merged. Notes on standard error tell
what was wrong and what changed. Points and lines pass as they are.

Examples:
  polyhew repair parcels.geojson -o valid.geojson
  polyhew repair glyphs.wkt --fill-rule non-zero -o glyphs.svg
  echo 'POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))' | polyhew repair";

/// Make valid polygons of any rings, and report what changed
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    #[command(flatten)]
    repair: Repair,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        let (records, repairs) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let watch = &|Outcome { result, notes }: &Outcome<_>| {
            records.fetch_add(1, Relaxed);
            repairs.fetch_add(
                usize::from(result.is_ok() && notes.iter().any(|it| it.kind == NoteKind::Repair)),
                Relaxed,
            );
        };
        let task = Task::new(layer::Repair, self.repair.settings(&self.batch));
        Task { ignored: Ignored::Nothing, repairs: Level::Note, watch, ..task }
            .run(&self.batch, report)?;
        let (input, records, repairs) =
            (&self.batch.input, records.into_inner(), repairs.into_inner());
        if repairs > 0 && records > 1 {
            report
                .say(Level::Note, format_args!("{input}: repaired {repairs} of {records} records"));
        }
        Ok(())
    }
}
