//! What stands in for tables without the feature `csv`.

mod content;

use std::io::{self, BufRead};

pub(crate) use content::is_geometry;
use content::{SEPARATORS, is_plain_wkt};

use crate::Record;
use crate::error::unreadable;
use crate::geojson::remarks;
use crate::source::Source;

pub(crate) type Columns = std::marker::PhantomData<()>;

#[derive(Debug)]
pub(crate) enum Table {}

impl Table {
    /// Refuses text that has cells before any WKT or JSON.
    pub(crate) fn detect(
        source: &mut Source<impl BufRead>,
        _: &Columns,
    ) -> io::Result<Option<Self>> {
        if remarks::starts_below(source, |line| !is_geometry(line))? {
            return Ok(None);
        }
        let mut offset = 0;
        while let Some(line) = source.line(offset)?.filter(|it| !is_plain_wkt(it.trim())) {
            if !line.starts_with('#') && line.trim().contains(SEPARATORS) {
                return Err(unreadable("this looks like a table, which needs the feature `csv`"));
            }
            offset += line.len();
        }
        Ok(None)
    }

    pub(crate) fn record(&mut self, _: &mut Source<impl BufRead>) -> io::Result<Option<Record>> {
        match *self {}
    }
}
