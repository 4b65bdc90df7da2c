//! The encoding of the text in a `.dbf`.

use std::borrow::Cow;

use crate::error::quoted;
use crate::{Encoding, Notice};

/// Decodes cells, and remembers whether all of them fitted.
#[derive(Debug)]
pub(super) struct CodePage {
    encoding: Encoding,
    has_misfit: bool,
}

impl CodePage {
    /// Takes what the user has `stated`, or else the `label` in the `.cpg`, or else the `language`
    /// byte of the `.dbf`, or else UTF-8.
    pub(super) fn choose(
        stated: Option<Encoding>,
        label: Option<String>,
        language: u8,
        notices: &mut Vec<Notice>,
    ) -> Self {
        let labelled = || {
            let label = label?;
            by_label(&label).or_else(|| {
                let message = format!("the code page in the .cpg, {}, is unknown", quoted(label));
                notices.push(Notice::guess(0, message + ", and is ignored"));
                None
            })
        };
        // No table is in UTF-16, so that was stated for another file.
        let known =
            stated.filter(|it| it.is_narrow()).or_else(labelled).filter(|it| it.is_narrow());
        let encoding = known.or(by_language(language)).unwrap_or(Encoding::UTF_8);
        Self { encoding, has_misfit: false }
    }

    pub(super) fn decode<'a>(&mut self, bytes: &'a [u8]) -> Cow<'a, str> {
        let (text, is_misfit) = self.encoding.decode(bytes);
        self.has_misfit |= is_misfit;
        text
    }

    pub(super) fn doubt(&self) -> Option<String> {
        let Self { encoding, has_misfit } = self;
        has_misfit.then(|| {
            format!("bytes of the .dbf that are not {encoding} became U+FFFD; state its encoding")
        })
    }
}

fn by_label(label: &str) -> Option<Encoding> {
    match label.to_ascii_uppercase().strip_prefix("LDID/") {
        Some(language) => by_language(language.parse().ok()?),
        None => label.parse().ok(),
    }
}

/// The code page of a language driver. 0x57 is left out, as it means that of the writer's machine.
fn by_language(language: u8) -> Option<Encoding> {
    Encoding::of_code_page(match language {
        0x01 | 0x09 | 0x0b | 0x0d | 0x0f | 0x11 | 0x15 | 0x18 | 0x19 | 0x1b => 437,
        0x02 | 0x0a | 0x0e | 0x10 | 0x12 | 0x14 | 0x16 | 0x1a | 0x1d | 0x25 | 0x37 => 850,
        0x03 | 0x58 | 0x59 => 1252,
        0x04 => 10000,
        0x08 | 0x17 | 0x66 => 865,
        0x13 | 0x7b => 932,
        0x1c | 0x6c => 863,
        0x1f | 0x22 | 0x23 | 0x40 | 0x64 | 0x87 => 852,
        0x24 => 860,
        0x26 | 0x65 => 866,
        0x4d | 0x7a => 936,
        0x4e | 0x79 => 949,
        0x4f | 0x78 => 950,
        0x50 | 0x7c => 874,
        0x67 => 861,
        0x6a | 0x86 => 737,
        0x6b | 0x88 => 857,
        0x7d => 1255,
        0x7e => 1256,
        0xc8 => 1250,
        0xc9 => 1251,
        0xca => 1254,
        0xcb => 1253,
        0xcc => 1257,
        _ => return None,
    })
}
