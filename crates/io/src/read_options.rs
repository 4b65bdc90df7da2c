//! What a reader is told about its file.

use crate::Encoding;

/// What a [`Reader`](crate::Reader) cannot tell from the file. `None` keeps a setting's default.
///
/// ```
/// use polyhew_io::{InputFormat, ReadOptions, Reader};
///
/// let options = ReadOptions::default().format(InputFormat::Wkt).record_limit(1 << 20);
/// assert_eq!(Reader::new("POINT(1 2)".as_bytes(), options).count(), 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct ReadOptions {
    pub(crate) format: Option<InputFormat>,
    pub(crate) tolerance: Option<f64>,
    pub(crate) encoding: Option<Encoding>,
    pub(crate) record_limit: u32,
    pub(crate) pixel_limit: usize,
    pub(crate) min_alpha: u8,
    pub(crate) inside: Option<Inside>,
}

impl ReadOptions {
    /// The default [`record_limit`](Self::record_limit): 1 GiB.
    pub const DEFAULT_RECORD_LIMIT: usize = 1 << 30;
    /// The default [`pixel_limit`](Self::pixel_limit): 8,192 × 8,192.
    pub const DEFAULT_PIXEL_LIMIT: usize = 1 << 26;
    /// The default [`min_alpha`](Self::min_alpha): half opaque.
    pub const DEFAULT_MIN_ALPHA: u8 = 128;

    /// The format. By default it is detected.
    pub fn format(self, format: impl Into<Option<InputFormat>>) -> Self {
        Self { format: format.into(), ..self }
    }

    /// The encoding of text without a byte-order mark. By default it is detected.
    pub fn encoding(self, encoding: impl Into<Option<Encoding>>) -> Self {
        Self { encoding: encoding.into(), ..self }
    }

    /// How far flattened SVG curves may stray, in the drawing's units. By default it suits their size.
    pub fn tolerance(self, distance: impl Into<Option<f64>>) -> Self {
        Self { tolerance: distance.into(), ..self }
    }

    /// The most bytes that one record may take, up to 4 GiB. It is checked every 64 KiB.
    pub fn record_limit(self, bytes: usize) -> Self {
        Self { record_limit: u32::try_from(bytes).unwrap_or(u32::MAX), ..self }
    }

    /// The most pixels that a picture may have, or tiles a map, up to 2²⁷. Each takes up to 9 bytes.
    pub fn pixel_limit(self, count: usize) -> Self {
        Self { pixel_limit: count, ..self }
    }

    /// The least alpha, out of 255, at which a pixel of a PNG picture counts as opaque.
    pub fn min_alpha(self, alpha: u8) -> Self {
        Self { min_alpha: alpha, ..self }
    }

    /// Which of a picture's opaque pixels are inside. By default all are, and a picture without
    /// transparency is refused.
    pub fn inside(self, shade: impl Into<Option<Inside>>) -> Self {
        Self { inside: shade.into(), ..self }
    }
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self {
            format: None,
            tolerance: None,
            encoding: None,
            record_limit: Self::DEFAULT_RECORD_LIMIT as u32,
            pixel_limit: Self::DEFAULT_PIXEL_LIMIT,
            min_alpha: Self::DEFAULT_MIN_ALPHA,
            inside: None,
        }
    }
}

impl From<InputFormat> for ReadOptions {
    fn from(format: InputFormat) -> Self {
        Self::default().format(format)
    }
}

/// A family of formats that one reader takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InputFormat {
    /// WKT and EWKT.
    Wkt,
    /// WKB, binary or in hexadecimal.
    Wkb,
    /// GeoJSON and nested arrays.
    Json,
    /// A table of geometries or vertices.
    Csv,
    /// A drawing.
    Svg,
}

polyhew_support::internal::names!(InputFormat, "input format", {
    Wkt => "wkt",
    Wkb => "wkb",
    Json => "json",
    Csv => "csv",
    Svg => "svg",
});

/// The pixels of a picture that are inside, by the mean of their red, green and blue. The bounds are
/// those of ROS's occupancy maps, whose grey for the unknown is neither.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Inside {
    /// Less than 19.6% black, as free space is: a grey of 206 or more, out of 255.
    Light,
    /// More than 65% black, as obstacles are: a grey of 89 or less.
    Dark,
}

polyhew_support::internal::names!(Inside, "shade", {
    Light => "light",
    Dark => "dark",
});
