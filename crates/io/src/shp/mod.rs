//! Shapefiles: the shapes of a `.shp`, each with the same row of the `.dbf` beside it.
//!
//! The crate `shapefile` decodes one shape at a time. Finding the shapes is done here, as its own
//! reader cannot take a pipe, and stops making sense after a bad shape.

mod code_page;
mod dbf;
mod frames;
mod shapes;
mod sidecars;

use std::io::{self, BufRead};
use std::path::Path;
use std::sync::Arc;

use self::code_page::CodePage;
use self::dbf::{Row, Table};
use self::frames::Frames;
use self::sidecars::Sidecars;
pub use self::sidecars::sidecars;
use crate::crs::Crs;
use crate::source::Source;
use crate::{Attributes, Notice, Record, SyntaxError, layer};

/// The features of a shapefile.
#[derive(Debug)]
pub(crate) struct Features {
    frames: Frames,
    table: Option<Table>,
    crs: Option<Arc<Crs>>,
    count: usize,
    /// The subjects of the notices given so far.
    told: Vec<&'static str>,
}

impl Features {
    /// Reads the headers of the `.shp` in `source`, and of the sidecars if its `path` is known.
    pub(crate) fn open(source: &mut Source<impl BufRead>, path: Option<&Path>) -> io::Result<Self> {
        let sidecars = path.map(Sidecars::of).unwrap_or_default();
        let frames = Frames::open(source, path.zip(sidecars.index()))?;
        let table = match sidecars.open("dbf")? {
            Some(file) => {
                let label = sidecars.text("cpg")?;
                let choose = |language| {
                    CodePage::choose(source.stated(), label, language, &mut source.notices)
                };
                Table::open(file, choose)?
            }
            None if path.is_some() => Err("there is no .dbf beside the shapefile"),
            None => Err("a shapefile's .dbf and .prj are found only if it is given by name"),
        };
        match &table {
            Ok(table) => source.notices.extend(table.unread_columns()),
            Err(reason) => {
                let message = format!("{reason}, so the shapes have no attributes");
                source.notices.push(Notice::loss(0, message));
            }
        }
        let crs = sidecars.text("prj")?.map(|text| Arc::new(Crs::Definition(text)));
        Ok(Self { frames, table: table.ok(), crs, count: 0, told: Vec::new() })
    }

    pub(crate) fn record(
        &mut self,
        source: &mut Source<impl BufRead>,
    ) -> io::Result<Option<Record>> {
        while let Some(frame) = self.frames.next(source)? {
            self.count += 1;
            let properties = match self.row(source)? {
                Row::Values(properties) => properties,
                Row::Missing => None,
                Row::Deleted => {
                    self.tell("rows that the .dbf marks as deleted are skipped", source);
                    source.start_record();
                    continue;
                }
            };
            let mut guess = None;
            let geometry = frame.content.and_then(|content| shapes::read(&content, &mut guess));
            if let Some(guess) = guess {
                self.tell(guess, source);
            }
            let attributes =
                Attributes { properties, crs: self.crs.clone(), ..Attributes::default() };
            return Ok(Some(layer::record(self.count, frame.offset, attributes, geometry)));
        }
        let spare = self.table.take().map_or(0, |table| table.rows_left());
        if spare > 0 && !self.frames.is_lost() {
            let (rows, shapes) = (self.count + spare, self.count);
            let message =
                format!("the .dbf has {rows} rows for {shapes} shapes, so they may not match");
            source.notices.push(Notice::loss(0, message));
        }
        Ok(None)
    }

    /// The row of the latest shape.
    fn row(&mut self, source: &mut Source<impl BufRead>) -> io::Result<Row> {
        let Some(table) = &mut self.table else { return Ok(Row::Missing) };
        let row = table.row()?;
        if let Some(doubt) = table.doubt().filter(|_| !source.has_misread()) {
            source.notices.push(Notice::encoding(SyntaxError::new(0, 0, doubt)));
        }
        if matches!(row, Row::Missing) {
            let message = format!(
                "the .dbf is too short, so the shapes from feature {} on have no attributes",
                self.count
            );
            source.notices.push(Notice::loss(0, message));
            self.table = None;
        }
        Ok(row)
    }

    fn tell(&mut self, subject: &'static str, source: &mut Source<impl BufRead>) {
        if !self.told.contains(&subject) {
            self.told.push(subject);
            let message = format!("{subject}, first at feature {}", self.count);
            source.notices.push(Notice::guess(0, message));
        }
    }
}
