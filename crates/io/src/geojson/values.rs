//! Cuts a stream of JSON into records, and finds the next one after an error.

use std::io::{self, BufRead};

use super::collection::{self, Collection};
use super::extent::{MAX_DEPTH, RECORD_SEPARATOR, Scan, Stop};
use super::{foreign, object, remarks};
use crate::Record;
use crate::error::{quoted, unreadable};
use crate::pending::Pending;
use crate::source::Source;

/// The records of a file: each outermost value, or each member if it is a collection.
#[derive(Debug, Default)]
pub(crate) struct Values {
    collection: Option<Collection>,
    features: usize,
    has_good_record: bool,
    /// If the next value begins a line, a line break and its indentation. Otherwise it is empty.
    margin: Vec<u8>,
}

impl Values {
    pub(crate) fn record(
        &mut self,
        source: &mut Source<impl BufRead>,
    ) -> io::Result<Option<Pending>> {
        let pending = self.next(source)?;
        if self.has_good_record {
            return Ok(pending);
        }
        let record = pending.map(|pending| pending.parse(&mut source.notices));
        match record.as_ref().map(|record| &record.geometry) {
            // All other records would fail alike. After a good one, this is only a stray.
            Some(Err(error)) if foreign::is_named_by(&error.message) => {
                return Err(unreadable(error.message.clone()));
            }
            Some(Ok(_)) => self.has_good_record = true,
            _ => {}
        }
        Ok(record.map(Pending::from))
    }

    fn next(&mut self, source: &mut Source<impl BufRead>) -> io::Result<Option<Pending>> {
        loop {
            let next = self.skip_to_value(source)?;
            let place = source.place();
            let error = match (next, self.collection.take_if(|_| matches!(next, None | Some(b']'))))
            {
                (None, None | Some(Collection { is_damaged: true, .. })) => return Ok(None),
                (None, Some(_)) => Some(place.error("the file ends inside the list of features")),
                (Some(_), Some(collection)) => collection.close(source)?,
                (Some(first), None) => match self.value(source, first)? {
                    Some(record) => return Ok(Some(record)),
                    None => None,
                },
            };
            if let Some(error) = error {
                return Ok(Some(Record::new(error.line, Err(error)).into()));
            }
        }
    }

    /// Consumes what may lie between values, and returns the next byte.
    fn skip_to_value(&mut self, source: &mut Source<impl BufRead>) -> io::Result<Option<u8>> {
        self.margin.clear();
        self.margin.extend((source.place().column == 1).then_some(b'\n'));
        loop {
            match (source.byte(0)?, &mut self.margin) {
                (Some(b'\n'), margin) => b"\n"[..].clone_into(margin),
                (Some(space @ (b' ' | b'\t')), margin) if !margin.is_empty() => margin.push(space),
                (Some(b' ' | b'\t' | b',' | RECORD_SEPARATOR), _) => {}
                // Files get concatenated.
                _ if source.has(0, "\u{feff}".as_bytes())? => source.consume(2),
                _ if remarks::skip(source)? => continue,
                (next, _) => return Ok(next),
            }
            source.consume(1);
        }
    }

    /// Reads the value that starts with `first`, or only enters it if it is a collection.
    fn value(
        &mut self,
        source: &mut Source<impl BufRead>,
        first: u8,
    ) -> io::Result<Option<Pending>> {
        let (place, is_member) = (source.place(), self.collection.is_some());
        if !is_member && first == b'[' && collection::is_bare_list(source)? {
            source.consume(1);
            self.collection = Some(Collection::default());
            return Ok(None);
        }
        let mut record = if matches!(first, b'{' | b'[') {
            let mut restart = std::mem::take(&mut self.margin);
            restart.extend(restart.is_empty().then_some(b'\n').into_iter().chain([first]));
            let scan = Scan { open: Vec::new(), restart: &restart, stops_at_features: !is_member };
            match scan.run(source)? {
                (length, Stop::Features) => {
                    self.collection = Some(Collection::open(source.take_text(length), place));
                    return Ok(None);
                }
                (length, Stop::Closed) => {
                    // The buffer serves the next value.
                    self.margin = restart;
                    Pending::json(source.take_text(length), place)
                }
                (length, stop) => self.broken(source, length, stop, &restart)?.into(),
            }
        } else {
            let ends = |byte| byte == b'\n' || (is_member && matches!(byte, b',' | b']' | b'{'));
            let length = source.find(1, ends)?;
            let found = quoted(source.take_text(length));
            Record::new(place.line, Err(place.error(format!("expected an object, found {found}"))))
                .into()
        };
        if let Some(collection) = &self.collection {
            self.features += 1;
            record.member = Some((self.features, collection.crs.clone()));
        }
        Ok(Some(record))
    }

    /// Reports a value that does not close within `length` bytes, and moves on to the next line
    /// that starts as its own did.
    fn broken(
        &mut self,
        source: &mut Source<impl BufRead>,
        mut length: usize,
        stop: Stop,
        restart: &[u8],
    ) -> io::Result<Record> {
        let place = source.place();
        // A line that was cut short swallows the next one, which is given back. But a bracket
        // alone on its line starts a value that is meant to take many.
        let line_end = source.window()[..length].iter().take_while(|&&byte| byte != b'\n').count();
        let is_alone = source.window()[..line_end].trim_ascii().len() == 1;
        if line_end < length && !is_alone && source.has(line_end, restart)? {
            length = line_end;
        } else if stop == Stop::Broken && source.window()[..length].ends_with(restart) {
            length -= restart.len();
        } else if stop == Stop::TooDeep {
            source.consume(length - 1);
            let error = source.place().error(format!("JSON nests more than {MAX_DEPTH} deep"));
            return self.skip_rest(source, restart, Record::new(place.line, Err(error)));
        }
        let record = object::read(&source.take_text(length), place, &mut source.notices);
        self.skip_rest(source, restart, record)
    }

    fn skip_rest(
        &mut self,
        source: &mut Source<impl BufRead>,
        restart: &[u8],
        mut record: Record,
    ) -> io::Result<Record> {
        let mut has_skipped = false;
        while !source.has(0, restart)? {
            match source.byte(0)? {
                None | Some(RECORD_SEPARATOR) => break,
                Some(byte) => has_skipped |= byte == b'{',
            }
            source.consume(1);
            source.start_record();
        }
        if let Some(collection) = &mut self.collection {
            collection.is_damaged = true;
            if let (Err(error), true) = (&mut record.geometry, has_skipped) {
                let line = source.place().line;
                error.message += &format!("; what follows is skipped as far as line {line}");
            }
        }
        Ok(record)
    }
}
