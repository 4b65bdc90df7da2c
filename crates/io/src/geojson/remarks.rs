//! The lines that people leave around JSON: comments, Markdown fences and prose.

use std::io::{self, BufRead};

use crate::source::Source;

/// How many lines are searched for the start of JSON.
const MAX_LINES_ABOVE: usize = 100;
const REMARKS: [&str; 4] = ["#", "//", "```", "~~~"];

/// Whether JSON starts the source, perhaps below lines that are blank or `may_precede` it.
pub(crate) fn starts_below(
    source: &mut Source<impl BufRead>,
    may_precede: impl Fn(&str) -> bool,
) -> io::Result<bool> {
    let mut end = 0;
    for _ in 0..MAX_LINES_ABOVE {
        let start = source.find(end, |byte| !byte.is_ascii_whitespace())?;
        match source.byte(start)? {
            Some(b'{' | 0x1e) => return Ok(true),
            // A title may be in brackets too.
            Some(b'[') if !source.byte(start + 1)?.is_some_and(|b| b.is_ascii_alphabetic()) => {
                return Ok(true);
            }
            _ => {}
        }
        let Some(line) = source.line(start)?.filter(|line| may_precede(line)) else { break };
        end = start + line.len();
    }
    Ok(false)
}

/// Whether a line is a comment or a fence.
pub(crate) fn is_remark(line: &str) -> bool {
    REMARKS.iter().any(|mark| line.starts_with(mark))
}

/// Consumes a comment or a fence up to the end of its line, and tells whether there was one.
pub(super) fn skip(source: &mut Source<impl BufRead>) -> io::Result<bool> {
    for mark in REMARKS {
        if source.has(0, mark.as_bytes())? {
            let length = source.find(0, |byte| byte == b'\n')?;
            source.consume(length);
            return Ok(true);
        }
    }
    Ok(false)
}
