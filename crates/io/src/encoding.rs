//! Text as people save it, to UTF-8.

use std::str::FromStr;

/// A text encoding. It parses from the labels that browsers know, such as `shift_jis` or `cp1251`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Self, String> {
        let known = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        known
            .map(Self)
            .ok_or_else(|| "expected an encoding such as utf-8, cp1251 or shift_jis".into())
    }
}

/// Decodes a whole text file as a [`Reader`](crate::Reader) does, with `\n` for every line end.
pub fn decode(bytes: &[u8], encoding: Option<Encoding>) -> std::io::Result<String> {
    let encoding = encoding.map_or(encoding_rs::UTF_8, |encoding| encoding.0);
    Ok(encoding.decode(bytes).0.replace("\r\n", "\n").replace('\r', "\n"))
}
