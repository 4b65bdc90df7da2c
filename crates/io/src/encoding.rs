//! The encodings that text may be in.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use polyhew_polygon::UnknownName;
use yore::code_pages as dos;

/// A text encoding. It parses from the labels that browsers know, such as `shift_jis` or `latin-1`, and
/// from the number of a code page of Windows or DOS, as in `cp850`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(Page);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Page {
    Web(&'static encoding_rs::Encoding),
    Dos(u16),
}

/// Turns the chunks of a file into UTF-8, wherever they are cut.
pub(crate) struct Decoder(Encoding, Option<encoding_rs::Decoder>);

impl Encoding {
    pub(crate) const UTF_8: Self = Self(Page::Web(encoding_rs::UTF_8));

    pub(crate) fn of_code_page(number: u16) -> Option<Self> {
        let web = codepage::to_encoding_no_replacement(number).map(Page::Web);
        web.or(dos_page(number).map(|_| Page::Dos(number))).map(Self)
    }

    /// Whether ASCII is itself in it.
    #[cfg(feature = "shapefile")]
    pub(crate) fn is_narrow(self) -> bool {
        !matches!(self.0, Page::Web(encoding) if encoding.output_encoding() != encoding)
    }

    /// The text, and whether some bytes did not fit and became U+FFFD.
    pub(crate) fn decode(self, bytes: &[u8]) -> (Cow<'_, str>, bool) {
        match self.0 {
            Page::Web(encoding) => encoding.decode_without_bom_handling(bytes),
            Page::Dos(number) => {
                let text =
                    dos_page(number).map(|page| page.decode_lossy(bytes)).unwrap_or_default();
                let has_misfit = text.contains(char::REPLACEMENT_CHARACTER);
                (text, has_misfit)
            }
        }
    }
}

impl Decoder {
    /// A byte-order mark at the `head` of the file overrides the encoding.
    pub(crate) fn new(stated: Encoding, head: &[u8]) -> Self {
        match encoding_rs::Encoding::for_bom(head).map_or(stated.0, |(marked, _)| Page::Web(marked))
        {
            Page::Web(encoding) => {
                Self(Encoding(Page::Web(encoding)), Some(encoding.new_decoder()))
            }
            Page::Dos(_) => Self(stated, None),
        }
    }

    pub(crate) fn encoding(&self) -> Encoding {
        self.0
    }

    /// As [`Encoding::decode`].
    pub(crate) fn decode<'a>(&mut self, chunk: &'a [u8], is_last: bool) -> (Cow<'a, str>, bool) {
        let Some(decoder) = &mut self.1 else { return self.0.decode(chunk) };
        let mut text = String::with_capacity(
            decoder.max_utf8_buffer_length(chunk.len()).expect("chunks are small"),
        );
        let (.., has_misfit) = decoder.decode_to_string(chunk, &mut text, is_last);
        (text.into(), has_misfit)
    }
}

/// It also takes the spellings of a shapefile's `.cpg`, such as `ANSI 1251` or, for ISO 8859-5, `88595`.
impl FromStr for Encoding {
    type Err = UnknownName;

    fn from_str(label: &str) -> Result<Self, UnknownName> {
        let web = |label: &str| {
            encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())
                .map(|it| Self(Page::Web(it)))
        };
        let tight = label.replace(['-', '_', ' '], "");
        let number = tight.trim_start_matches(char::is_alphabetic);
        let by_number = || match number.strip_prefix("8859") {
            Some(part) => web(&format!("iso-8859-{part}")),
            None => Self::of_code_page(number.parse().ok()?),
        };
        let choices = "such as utf-8, latin-1, shift_jis, cp1251 or cp850";
        web(label)
            .or_else(|| web(&tight))
            .or_else(by_number)
            .ok_or_else(|| UnknownName::new(label, "encoding", choices))
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Page::Web(encoding) => f.pad(encoding.name()),
            Page::Dos(number) => f.pad(&format!("CP{number}")),
        }
    }
}

impl fmt::Debug for Decoder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.0, f)
    }
}

fn dos_page(number: u16) -> Option<&'static dyn yore::CodePage> {
    Some(match number {
        437 => &dos::CP437,
        737 => &dos::CP737,
        850 => &dos::CP850,
        852 => &dos::CP852,
        855 => &dos::CP855,
        857 => &dos::CP857,
        860 => &dos::CP860,
        861 => &dos::CP861,
        862 => &dos::CP862,
        863 => &dos::CP863,
        865 => &dos::CP865,
        869 => &dos::CP869,
        _ => return None,
    })
}
