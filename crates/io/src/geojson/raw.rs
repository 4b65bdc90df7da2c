//! JSON values that are checked by serde_json, and kept as text.

use std::borrow::Cow;

use serde_json::value::RawValue;

use crate::cursor::{Parsed, fault};

/// The value that starts the text, and what follows it. It is a copy if `null` had to take the place of
/// `NaN` or `Infinity`, which JSON forbids but Python and GDAL write.
pub(super) fn value(text: &str) -> Parsed<'_, (Cow<'_, str>, &str)> {
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
    match values.next() {
        Some(Ok(value)) => {
            Ok((value.get().into(), text[values.byte_offset()..].trim_ascii_start()))
        }
        Some(Err(error)) => match without_non_finite(text) {
            (mended, rest) if serde_json::from_str::<&RawValue>(&mended).is_ok() => {
                Ok((mended.into(), rest))
            }
            _ => locate(text, &error),
        },
        None => fault(text, CUT_SHORT),
    }
}

pub(super) const CUT_SHORT: &str = "the JSON is cut short";

fn without_non_finite(text: &str) -> (String, &str) {
    let (mut strings, mut depth, mut copied, mut mended) =
        (Strings::default(), 0_usize, 0, String::new());
    for (at, mark) in
        text.char_indices().filter(|&(_, it)| !strings.include(it) && "[]{},:".contains(it))
    {
        let token = text[copied..at].trim_ascii();
        mended.push_str(if is_non_finite(token) { "null" } else { token });
        if depth == 0 && !"[{".contains(mark) {
            return (mended, &text[at..]);
        }
        depth = depth + usize::from("[{".contains(mark)) - usize::from("]}".contains(mark));
        mended.push(mark);
        copied = at + 1;
    }
    (mended, text[copied..].trim_ascii_start())
}

pub(super) fn is_non_finite(word: &str) -> bool {
    let word = word.strip_prefix(['+', '-']).unwrap_or(word);
    ["nan", "inf", "infinity"].iter().any(|name| word.eq_ignore_ascii_case(name))
}

/// Turns serde_json's line and column, which count within `text`, into a place in it.
fn locate<'a, T>(text: &'a str, error: &serde_json::Error) -> Parsed<'a, T> {
    if error.is_eof() {
        return fault(&text[text.trim_end().len()..], CUT_SHORT);
    }
    let earlier_lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = earlier_lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let whole = error.to_string();
    fault(
        &text.as_bytes()[offset.min(text.len())..],
        format!("bad JSON: {}", whole.split(" at line ").next().unwrap_or(&whole)),
    )
}

/// Puts valid JSON on one line, and changes none of its tokens.
pub(super) fn without_white_space(json: &str) -> String {
    let mut strings = Strings::default();
    let mut tight = json.to_owned();
    tight.retain(|character| strings.include(character) || !character.is_ascii_whitespace());
    tight
}

/// Follows JSON from its start, a character at a time.
#[derive(Default)]
pub(super) struct Strings {
    is_open: bool,
    is_escaped: bool,
}

impl Strings {
    /// Whether a string is open after the next character.
    pub(super) fn include(&mut self, character: char) -> bool {
        self.is_open ^= character == '"' && !self.is_escaped;
        self.is_escaped = character == '\\' && !self.is_escaped;
        self.is_open
    }
}
