//! A window on the decoded input, which parsers widen to look ahead and consume when they are sure.

use std::io::{self, BufRead, Read};

use crate::binary::Binary;
use crate::encoding::Decoder;
use crate::error::unreadable;
use crate::gzip::{self, Unpacker};
use crate::{Encoding, Notice, NoticeKind, ReadOptions, SyntaxError, foreign};

/// The most bytes that are decoded at once.
const CHUNK: usize = 1 << 16;

/// Unpacks and decodes a whole text file as a [`Reader`](crate::Reader) does, with `\n` for every line end.
pub(crate) fn decode(bytes: &[u8], options: &ReadOptions) -> io::Result<String> {
    let mut source = Source::new(bytes, options);
    while source.widen()? {}
    if source.is_binary() || source.window().contains(&0) {
        return Err(unreadable("this looks like binary data, not text"));
    }
    Ok(String::from_utf8_lossy(source.window()).into_owned())
}

/// The unpacked input, as UTF-8 with `\n` for every line end, or as it is if binary.
#[derive(Debug)]
pub(crate) struct Source<R> {
    input: Unpacker<R>,
    stated: Option<Encoding>,
    /// One of these two is set once the first bytes have been read.
    decoder: Option<Decoder>,
    binary: Option<Binary>,
    undecoded: Vec<u8>,
    is_exhausted: bool,
    follows_return: bool,
    /// The window is `decoded[start..]`.
    decoded: Vec<u8>,
    start: usize,
    place: Place,
    /// How many bytes the current record has consumed, and how many it may.
    spent: usize,
    limit: usize,
    pub(crate) notices: Vec<Notice>,
}

/// A line and a column in bytes, both from 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub(crate) line: usize,
    pub(crate) column: usize,
}

impl Place {
    /// Where `text` ends if it starts here.
    pub(crate) fn after(self, text: &[u8]) -> Self {
        // Most texts have one break or none, and searching is faster than counting.
        let Some(first) = memchr::memchr(b'\n', text) else {
            return Self { column: self.column + text.len(), ..self };
        };
        let rest = &text[first + 1..];
        let column = 1 + rest.iter().rev().take_while(|&&byte| byte != b'\n').count();
        Self { line: self.line + 1 + memchr::memchr_iter(b'\n', rest).count(), column }
    }

    pub(crate) fn error(self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(self.line, self.column, message)
    }
}

impl<R: BufRead> Source<R> {
    pub(crate) fn new(input: R, options: &ReadOptions) -> Self {
        Self {
            input: Unpacker::new(input),
            stated: options.encoding,
            decoder: None,
            binary: None,
            undecoded: Vec::new(),
            is_exhausted: false,
            follows_return: false,
            decoded: Vec::new(),
            start: 0,
            place: Place { line: 1, column: 1 },
            spent: 0,
            limit: options.record_limit as usize,
            notices: Vec::new(),
        }
    }

    /// What has been decoded and not yet consumed.
    pub(crate) fn window(&self) -> &[u8] {
        &self.decoded[self.start..]
    }

    /// Where the window starts.
    pub(crate) fn place(&self) -> Place {
        self.place
    }

    pub(crate) fn is_binary(&self) -> bool {
        self.binary().is_some()
    }

    /// The format, if the first bytes have been read and are no text.
    pub(crate) fn binary(&self) -> Option<Binary> {
        self.binary
    }

    /// The encoding that the user has stated.
    #[cfg(feature = "shapefile")]
    pub(crate) fn stated(&self) -> Option<Encoding> {
        self.stated
    }

    /// The most bytes that a record may take.
    #[cfg(any(feature = "flatgeobuf", feature = "shapefile"))]
    pub(crate) fn limit(&self) -> usize {
        self.limit
    }

    /// Whether some bytes so far did not fit the encoding.
    pub(crate) fn has_misread(&self) -> bool {
        self.notices.iter().any(|notice| notice.kind == NoticeKind::Encoding)
    }

    /// Starts counting the size of a record.
    pub(crate) fn start_record(&mut self) {
        self.spent = 0;
    }

    /// The byte at `offset` in the window, unless the input ends before it.
    #[inline]
    pub(crate) fn byte(&mut self, offset: usize) -> io::Result<Option<u8>> {
        while offset >= self.window().len() && self.widen()? {}
        Ok(self.window().get(offset).copied())
    }

    /// The first offset from `from` on whose byte is `wanted`, or else that of the input's end.
    #[inline]
    pub(crate) fn find(
        &mut self,
        mut from: usize,
        wanted: impl Fn(u8) -> bool,
    ) -> io::Result<usize> {
        while self.byte(from)?.is_some() {
            match self.window()[from..].iter().position(|&byte| wanted(byte)) {
                Some(distance) => return Ok(from + distance),
                None => from = self.window().len(),
            }
        }
        Ok(self.window().len())
    }

    /// Whether `text` is at `offset`. It waits for no more input than it takes to tell.
    pub(crate) fn has(&mut self, offset: usize, text: &[u8]) -> io::Result<bool> {
        for (index, &byte) in text.iter().enumerate() {
            if self.byte(offset + index)? != Some(byte) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The offset of the first `\n` from `from` on, or else that of the input's end.
    pub(crate) fn line_end(&mut self, mut from: usize) -> io::Result<usize> {
        while self.byte(from)?.is_some() {
            match memchr::memchr(b'\n', &self.window()[from..]) {
                Some(distance) => return Ok(from + distance),
                None => from = self.window().len(),
            }
        }
        Ok(self.window().len())
    }

    /// Consumes `length` bytes of text, and returns them.
    pub(crate) fn take_text(&mut self, length: usize) -> String {
        let text = Encoding::UTF_8.decode(&self.window()[..length]).0.into_owned();
        self.consume(length);
        text
    }

    /// The line that starts at `offset`, with its `\n` if it has one.
    pub(crate) fn line(&mut self, offset: usize) -> io::Result<Option<&str>> {
        let end = self.line_end(offset)?;
        let line = &self.window()[offset..self.window().len().min(end + 1)];
        let line = str::from_utf8(line).map_err(io::Error::other)?;
        Ok(Some(line).filter(|line| !line.is_empty()))
    }

    /// Adds to the window. Returns false at the end of the input.
    pub(crate) fn widen(&mut self) -> io::Result<bool> {
        self.decoded.drain(..std::mem::take(&mut self.start));
        let known = self.decoded.len();
        if self.spent + known > self.limit {
            let (line, limit) = (self.place.line, self.limit);
            let place = if self.is_binary() { String::new() } else { format!(" at line {line}") };
            return Err(unreadable(format!("a record{place} exceeds the limit of {limit} bytes")));
        }
        while self.decoded.len() == known && !self.is_exhausted {
            let length = match self.input.pass(CHUNK, &mut self.undecoded) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                length => length?,
            };
            self.is_exhausted = length == 0;
            self.decode()?;
        }
        Ok(self.decoded.len() > known)
    }

    fn decode(&mut self) -> io::Result<()> {
        if self.decoder.is_none() && self.binary.is_none() {
            if self.undecoded.len() < foreign::head_length(&self.undecoded) && !self.is_exhausted {
                return Ok(());
            } else if self.undecoded.starts_with(gzip::MAGIC) {
                self.is_exhausted = false;
                return self.input.unpack(std::mem::take(&mut self.undecoded));
            }
            self.begin()?;
        }
        let mut chunk = std::mem::take(&mut self.undecoded);
        if let Some(decoder) = &mut self.decoder {
            let ((text, has_misfit), encoding) =
                (decoder.decode(&chunk, self.is_exhausted), decoder.encoding());
            let misfit = (has_misfit && !self.has_misread())
                .then(|| text.find(char::REPLACEMENT_CHARACTER))
                .flatten();
            let (sound, rest) = text.as_bytes().split_at(misfit.unwrap_or(0));
            self.push(sound);
            if misfit.is_some() {
                let message = format!(
                    "bytes that are not {encoding} became U+FFFD; state the file's encoding"
                );
                self.notices.push(Notice::encoding(self.place.after(self.window()).error(message)));
            }
            self.push(rest);
        } else {
            self.decoded.extend_from_slice(&chunk);
        }
        chunk.clear();
        self.undecoded = chunk;
        Ok(())
    }

    /// Tells text from binary data by the first bytes.
    fn begin(&mut self) -> io::Result<()> {
        let head = &self.undecoded[..];
        self.binary = Binary::by_magic(head);
        let unmarked = |name| {
            unreadable(format!(
                "this looks like UTF-16 without a byte-order mark; give --encoding {name}"
            ))
        };
        match (self.binary, foreign::by_magic(head), self.stated, head) {
            (Some(_), ..) => {}
            (_, Some(format), ..) => return Err(format.into()),
            (.., None, [b'\t'..=b'~', 0, 1..=255, 0, ..]) => return Err(unmarked("utf-16le")),
            (.., None, [0, 1..=255, 0, 1..=255, ..]) => return Err(unmarked("utf-16be")),
            (.., None, [0 | 1, ..]) => self.binary = Some(Binary::Wkb),
            (.., stated, _) => {
                self.decoder = Some(Decoder::new(stated.unwrap_or(Encoding::UTF_8), head))
            }
        }
        Ok(())
    }

    /// Appends text, and unifies its line ends.
    fn push(&mut self, chunk: &[u8]) {
        if !self.follows_return && !chunk.contains(&b'\r') {
            return self.decoded.extend_from_slice(chunk);
        }
        for &byte in chunk {
            match byte {
                b'\r' => self.decoded.push(b'\n'),
                b'\n' if self.follows_return => {}
                _ => self.decoded.push(byte),
            }
            self.follows_return = byte == b'\r';
        }
    }
}

impl<R: BufRead> BufRead for Source<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.byte(0)?;
        Ok(self.window())
    }

    fn consume(&mut self, length: usize) {
        self.place = self.place.after(&self.window()[..length]);
        self.start += length;
        self.spent += length;
    }
}

impl<R: BufRead> Read for Source<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}
