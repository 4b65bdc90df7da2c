//! Looks at the start of a text for a foreign format, before it is taken for one of ours.
//!
//! Nothing is consumed, and a pipe is asked for no more than it takes to tell.

use std::io::{self, BufRead};
use std::path::Path;

use crate::foreign::{self, Verdict};
use crate::source::Source;

const MAX_LINES: usize = 100;
/// How much of a line or a tag is looked at.
const MAX_LENGTH: usize = 4096;

/// Refuses the formats that their content may not give away.
pub(crate) fn screen_name(source: &mut Source<impl BufRead>, path: &Path) -> io::Result<()> {
    let is = |extension| path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension));
    if is("gdb") && path.is_dir() {
        return Err(foreign::GEODATABASE.into());
    }
    // Binary STL starts with 80 bytes of anything.
    if is("stl") && head(source, 0, |_| false)?.contains(&0) {
        return Err(foreign::STL.into());
    }
    Ok(())
}

/// Refuses foreign text, whose first visible byte is at `start`.
pub(crate) fn screen_text(source: &mut Source<impl BufRead>, start: usize) -> io::Result<()> {
    match source.byte(start)? {
        Some(b'<') => screen_xml(source, start),
        Some(b'{') => {
            let members = head(source, start + 1, |byte| b"{[}".contains(&byte))?;
            foreign::by_members(&String::from_utf8_lossy(members))
                .map_or(Ok(()), |it| Err(it.into()))
        }
        Some(b'[') | None => Ok(()),
        _ => screen_lines(source, start),
    }
}

fn screen_xml(source: &mut Source<impl BufRead>, mut at: usize) -> io::Result<()> {
    while matches!(source.byte(at + 1)?, Some(b'?' | b'!')) {
        if source.has(at, b"<!--")? {
            while source.byte(at)?.is_some() && !source.has(at, b"-->")? {
                at += 1;
            }
        }
        at = source.find(at + 1, |byte| byte == b'<')?;
    }
    let tag = String::from_utf8_lossy(head(source, at + 1, |byte| byte == b'>')?);
    foreign::by_root(&tag).map_or(Ok(()), |format| Err(format.into()))
}

fn screen_lines(source: &mut Source<impl BufRead>, mut at: usize) -> io::Result<()> {
    let first = head(source, at, |byte| byte == b'\n')?;
    if first.contains(&0) {
        if first.starts_with(b"solid") || first.starts_with(b"STL") {
            return Err(foreign::STL.into());
        } else if head(source, 0, |_| false)?.windows(6).any(|it| it == b"\0ustar") {
            return Err(foreign::TAR.into());
        }
    }
    let mut lines = Vec::<String>::new();
    for _ in 0..MAX_LINES {
        let line = String::from_utf8_lossy(head(source, at, |byte| byte == b'\n')?);
        let line = line.trim().to_ascii_lowercase();
        if !(line.is_empty() || line.starts_with('#')) || lines.last().is_some_and(|it| it == "999")
        {
            lines.push(line);
            match foreign::by_lines(&Vec::from_iter(lines.iter().map(String::as_str))) {
                Verdict::Foreign(format) => return Err(format.into()),
                Verdict::Open => {}
                Verdict::Clear => break,
            }
        }
        at = source.find(at, |byte| byte == b'\n')? + 1;
    }
    Ok(())
}

/// The bytes from `start` up to the first that `is_end`, but no more than [`MAX_LENGTH`].
fn head(
    source: &mut Source<impl BufRead>,
    start: usize,
    is_end: impl Fn(u8) -> bool,
) -> io::Result<&[u8]> {
    let mut end = start;
    while end < start + MAX_LENGTH && source.byte(end)?.is_some_and(|byte| !is_end(byte)) {
        end += 1;
    }
    Ok(source.window().get(start..end).unwrap_or_default())
}
