//! Text as people save it, to UTF-8.

use std::str::FromStr;
use std::{fmt, io};

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use polyhew_polygon::UnknownName;

use crate::binary::Binary;
use crate::foreign;

/// A text encoding. It parses from the labels that browsers know, such as `shift_jis` or `cp1251`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

#[cfg(feature = "shapefile")]
impl Encoding {
    pub(crate) fn inner(self) -> &'static encoding_rs::Encoding {
        self.0
    }
}

impl FromStr for Encoding {
    type Err = UnknownName;

    fn from_str(label: &str) -> Result<Self, UnknownName> {
        let known = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let choices = "those that browsers know, such as utf-8, cp1251 or shift_jis";
        known.map(Self).ok_or_else(|| UnknownName::new(label, "encoding", choices))
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0.name())
    }
}

/// Turns the chunks of a file into UTF-8, wherever they are cut.
pub(crate) enum Decoder {
    /// It is passed on as it is.
    Binary(Binary),
    /// UTF-8, with any byte that does not fit read as Windows-1252.
    Lenient,
    Known(encoding_rs::Decoder),
}

impl Decoder {
    /// Chooses by the first bytes, and removes a byte-order mark from them.
    pub(crate) fn detect(head: &mut Vec<u8>, stated: Option<Encoding>) -> io::Result<Self> {
        if let Some(format) = Binary::by_magic(head) {
            return Ok(Self::Binary(format));
        } else if let Some(format) = foreign::by_magic(head) {
            return Err(format.into());
        }
        let marked = encoding_rs::Encoding::for_bom(head);
        head.drain(..marked.map_or(0, |(_, length)| length));
        let encoding = match (marked, stated, &head[..]) {
            (Some((encoding, _)), ..) | (_, Some(Encoding(encoding)), _) => encoding,
            (.., [b'\t'..=255, 0, 1..=255, 0, ..]) => UTF_16LE,
            (.., [0, 1..=255, 0, 1..=255, ..]) => UTF_16BE,
            (.., [0 | 1, ..]) => return Ok(Self::Binary(Binary::Wkb)),
            _ => UTF_8,
        };
        Ok(if encoding == UTF_8 {
            Self::Lenient
        } else {
            Self::Known(encoding.new_decoder_without_bom_handling())
        })
    }

    /// Moves `input` to `output`, but for an unfinished character. Returns where in `output` the
    /// first character is that had to be guessed or replaced.
    pub(crate) fn decode(
        &mut self,
        input: &mut Vec<u8>,
        is_last: bool,
        output: &mut Vec<u8>,
    ) -> Option<usize> {
        match self {
            Self::Binary(_) => {
                output.append(input);
                None
            }
            Self::Lenient => decode_leniently(input, is_last, output),
            Self::Known(decoder) => {
                let room = decoder.max_utf8_buffer_length(input.len());
                let mut text = String::with_capacity(room.expect("chunks are small"));
                let (.., is_damaged) = decoder.decode_to_string(input, &mut text, is_last);
                let damage = is_damaged.then(|| text.find(char::REPLACEMENT_CHARACTER)).flatten();
                let start = output.len();
                input.clear();
                output.extend(text.bytes());
                damage.map(|offset| start + offset)
            }
        }
    }

    /// What to tell the user when `decode` has had to guess.
    pub(crate) fn doubt(&self) -> String {
        match self {
            Self::Known(decoder) => {
                let name = decoder.encoding().name();
                format!(
                    "bytes that are not {name} became U+FFFD; if the text is not, state its encoding"
                )
            }
            _ => "text that is not UTF-8 was read as Windows-1252; \
                  if that garbles it, state its encoding"
                .into(),
        }
    }
}

fn decode_leniently(input: &mut Vec<u8>, is_last: bool, output: &mut Vec<u8>) -> Option<usize> {
    let mut valid = encoding_rs::Encoding::utf8_valid_up_to(input);
    if output.is_empty() && valid == input.len() {
        std::mem::swap(input, output);
        return None;
    }
    let (mut rest, mut guess) = (&input[..], None);
    loop {
        output.extend_from_slice(&rest[..valid]);
        rest = &rest[valid..];
        // A character has at most four bytes, and the next chunk may complete it.
        let is_unfinished = || str::from_utf8(rest).is_err_and(|error| error.error_len().is_none());
        if rest.is_empty() || (!is_last && rest.len() < 4 && is_unfinished()) {
            break;
        }
        guess.get_or_insert(output.len());
        output.extend(WINDOWS_1252.decode_without_bom_handling(&rest[..1]).0.bytes());
        rest = &rest[1..];
        valid = encoding_rs::Encoding::utf8_valid_up_to(rest);
    }
    input.drain(..input.len() - rest.len());
    guess
}

impl fmt::Debug for Decoder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").finish_non_exhaustive()
    }
}
