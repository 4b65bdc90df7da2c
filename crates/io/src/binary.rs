//! The binary formats that are read, and how each is told from its first bytes.

/// A binary format.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Binary {
    Wkb,
    Shapefile,
    FlatGeobuf,
    Png,
    /// PBM, PGM or PPM, binary or plain.
    Pnm,
}

impl Binary {
    /// The format whose header this plainly is, in whatever encoding text was expected.
    pub(crate) fn by_magic(head: &[u8]) -> Option<Self> {
        let code = match *head {
            [0, 0, 0x27, 0x0a, 0, 0, ..] => return Some(Self::Shapefile),
            [b'f', b'g', b'b', 3, ..] => return Some(Self::FlatGeobuf),
            [0x89, b'P', b'N', b'G', ..] => return Some(Self::Png),
            // `P1 10 20` is rather the first row of a table.
            [b'P', b'1'..=b'6', b'\r', b'\n', b'#' | b'1'..=b'9', ..]
            | [b'P', b'1'..=b'6', b'\n', b'#' | b'1'..=b'9', ..]
            | [b'P', b'2'..=b'6', b' ', b'#' | b'1'..=b'9', ..] => return Some(Self::Pnm),
            [0, a, b, c, d, ..] | [1, d, c, b, a, ..] => u32::from_be_bytes([a, b, c, d]),
            _ => return None,
        };
        // PostGIS's three marks, ISO's thousands for Z and M, and the type.
        let iso = code & (u32::MAX >> 3);
        (iso < 4000 && (1..=17).contains(&(iso % 1000))).then_some(Self::Wkb)
    }

    /// What messages call it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Wkb => "binary WKB",
            Self::Shapefile => "a shapefile",
            Self::FlatGeobuf => "a FlatGeobuf file",
            Self::Png => "a PNG picture",
            Self::Pnm => "a PBM, PGM or PPM picture",
        }
    }
}
