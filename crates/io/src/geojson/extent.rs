//! Finds where a JSON value ends, by its brackets and quotes alone.

use std::io::{self, BufRead};

use crate::source::Source;

/// How deep a record's arrays and objects may nest. It leaves room for 64 levels of collections.
pub(super) const MAX_DEPTH: usize = 256;
/// What precedes each value of a JSON text sequence (RFC 7464).
pub(super) const RECORD_SEPARATOR: u8 = 0x1e;

/// Why a scan stopped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Stop {
    /// The value is complete.
    Closed,
    /// The `features` array of the outermost object has just opened.
    Features,
    /// The brackets or quotes do not add up.
    Broken,
    TooDeep,
}

/// A scan of the value at the start of the window.
pub(super) struct Scan<'a> {
    /// The brackets that are open.
    pub(super) open: Vec<u8>,
    /// How a line starts that holds the next value.
    pub(super) restart: &'a [u8],
    pub(super) stops_at_features: bool,
}

impl Scan<'_> {
    /// Returns how many bytes it passed, and why no more. It consumes nothing.
    pub(super) fn run(self, source: &mut Source<impl BufRead>) -> io::Result<(usize, Stop)> {
        self.run_from(0, source)
    }

    /// As [`Self::run`], for a value further on in the window.
    pub(super) fn run_from(
        mut self,
        start: usize,
        source: &mut Source<impl BufRead>,
    ) -> io::Result<(usize, Stop)> {
        let (mut end, mut string) = (start, 0..0);
        loop {
            let is_structure =
                |byte| matches!(byte, b'"' | b'[' | b']' | b'{' | b'}' | RECORD_SEPARATOR);
            let at = source.find(end, is_structure)?;
            end = at + 1;
            match source.byte(at)? {
                Some(b'"') => match string_end(source, end)? {
                    Ok(quote) => (string, end) = (end..quote, quote + 1),
                    Err(line_end) => return Ok((line_end, Stop::Broken)),
                },
                Some(bracket @ (b'[' | b'{')) => {
                    let text = &source.window()[..end];
                    if text[start..].ends_with(self.restart) && !self.value_is_due(&text[..at]) {
                        return Ok((end, Stop::Broken));
                    }
                    self.open.push(bracket);
                    let may_skip = bracket == b'[' && (3..MAX_DEPTH).contains(&self.open.len());
                    end += if may_skip { positions(&source.window()[end..]) } else { 0 };
                    if self.open.len() > MAX_DEPTH {
                        return Ok((end, Stop::TooDeep));
                    }
                    let is_features = || text[string.clone()].eq_ignore_ascii_case(b"features");
                    if self.stops_at_features && self.open == b"{[" && is_features() {
                        return Ok((end, Stop::Features));
                    }
                }
                Some(bracket @ (b']' | b'}')) => {
                    if self.open.pop() != Some(if bracket == b']' { b'[' } else { b'{' }) {
                        return Ok((end, Stop::Broken));
                    }
                }
                _ => return Ok((at, Stop::Broken)),
            }
            if self.open.is_empty() {
                return Ok((end, Stop::Closed));
            }
        }
    }

    fn value_is_due(&self, before: &[u8]) -> bool {
        let pair = (self.open.last(), before.trim_ascii_end().last());
        matches!(pair, (Some(b'{'), Some(b':')) | (Some(b'['), Some(b'[' | b',')))
    }
}

/// After a `[`, the length of a run such as `1,2],[3,4],[`, which leaves the brackets as they are.
#[inline]
fn positions(text: &[u8]) -> usize {
    let is_plain = |&byte: &u8| {
        (byte >= b' ') & (byte != b'"') & (byte | 0x20 != b'{') & (byte | 0x20 != b'}')
    };
    let mut length = 0;
    loop {
        let rest = &text[length..];
        let digits = digit_run(rest);
        let numbers = digits + rest[digits..].iter().take_while(|byte| is_plain(byte)).count();
        length += match rest[numbers..] {
            [b']', b',', b'[', ..] => numbers + 3,
            [b']', b',', b' ', b'[', ..] => numbers + 4,
            _ => return length,
        };
    }
}

/// How many bytes at the start are from `+` to `?`, as those of most numbers are. It takes eight at a
/// time, and leaves a shorter rest.
#[inline(always)]
fn digit_run(text: &[u8]) -> usize {
    const EACH: u64 = u64::MAX / 0xff;
    let words = text.as_chunks().0;
    let in_word = |(index, &word): (usize, &[u8; 8])| {
        let bytes = u64::from_le_bytes(word);
        // Only a byte that is itself too high can carry into the next.
        let too_low = !bytes.wrapping_add(EACH * (0x80 - u64::from(b'+'))) & (EACH * 0x80);
        let others = too_low | bytes & (EACH * 0xc0);
        (others != 0).then(|| 8 * index + others.trailing_zeros() as usize / 8)
    };
    words.iter().enumerate().find_map(in_word).unwrap_or(8 * words.len())
}

/// The offset of a string's closing quote, or else that of the end of its line.
fn string_end(
    source: &mut Source<impl BufRead>,
    mut from: usize,
) -> io::Result<Result<usize, usize>> {
    loop {
        let at = source.find(from, |byte| matches!(byte, b'"' | b'\\' | b'\n'))?;
        match source.byte(at)? {
            Some(b'"') => return Ok(Ok(at)),
            Some(b'\\') => from = at + if source.has(at + 1, b"\n")? { 1 } else { 2 },
            _ => return Ok(Err(at)),
        }
    }
}
