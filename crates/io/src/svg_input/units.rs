//! Lengths in user units, and the precision of numbers.

use kurbo::Size;
use svgtypes::{Length, LengthUnit};

use super::css::{Doubt, Property, Style, Value};
use super::faults;
use crate::error::quoted;

/// That of a drawing that states none.
const FONT_SIZE: f64 = 12.0;

/// Why a length or a shape is not known.
pub(super) enum Flaw {
    Malformed(String),
    Unread(Doubt),
}

impl From<Flaw> for Doubt {
    fn from(flaw: Flaw) -> Self {
        match flaw {
            Flaw::Malformed(fault) => format!("a malformed element ({fault})").into(),
            Flaw::Unread(doubt) => doubt,
        }
    }
}

/// What the lengths of an element refer to.
#[derive(Clone, Copy)]
pub(super) struct Ruler<'a, 's> {
    pub(super) viewport: Size,
    pub(super) style: &'s Style<'a>,
}

impl Ruler<'_, '_> {
    /// The length that a property of this name has, if any.
    pub(super) fn property(self, property: Property, name: &str) -> Result<Option<f64>, Flaw> {
        match &self.style[property] {
            Value::Text(text) => self.length(name, text).map(Some),
            Value::Unread(doubt) => Err(Flaw::Unread(doubt.clone())),
            _ => Ok(None),
        }
    }

    /// The name tells which side of the viewport a percentage is taken of.
    pub(super) fn length(self, name: &str, text: &str) -> Result<f64, Flaw> {
        let Size { width, height } = self.viewport;
        let whole = match name {
            "r" => width.hypot(height) / std::f64::consts::SQRT_2,
            _ if name == "width" || name.contains('x') => width,
            _ => height,
        };
        let malformed = || format!("`{name}` is {}, which is not a length", quoted(text));
        let length = text.trim().parse().map_err(|_| Flaw::Malformed(malformed()))?;
        let length = pixels(length, whole, self.style).map_err(Flaw::Unread)?;
        faults::in_range(&[length])
            .map_or(Ok(length), |it| Err(Flaw::Malformed(format!("{it} in `{name}`"))))
    }
}

/// A percentage is taken of the `whole`.
pub(super) fn pixels(
    Length { number, unit }: Length,
    whole: f64,
    style: &Style,
) -> Result<f64, Doubt> {
    Ok(match unit {
        LengthUnit::None | LengthUnit::Px => number,
        LengthUnit::Percent => number * whole / 100.0,
        LengthUnit::Em => number * font_size(style)?,
        LengthUnit::Ex => number * font_size(style)? / 2.0,
        LengthUnit::In => number * 96.0,
        LengthUnit::Cm => number * 96.0 / 2.54,
        LengthUnit::Mm => number * 96.0 / 25.4,
        LengthUnit::Pt => number * 96.0 / 72.0,
        LengthUnit::Pc => number * 16.0,
    })
}

pub(super) fn font_size(style: &Style) -> Result<f64, Doubt> {
    match &style[Property::FontSize] {
        Value::Text(size) => Ok(size.parse().unwrap_or(FONT_SIZE)),
        Value::Unread(doubt) => Err(doubt.clone()),
        _ => Ok(FONT_SIZE),
    }
}

/// The shortest decimal that is the same in `f32`, the precision of SVG. Sums of relative coordinates
/// drift, and this brings neighbours back to the same points: 0.1 + 0.2 becomes 0.3.
pub(super) fn rounded(number: f64) -> f64 {
    zmij::Buffer::new().format(number as f32).parse().unwrap_or(number)
}
