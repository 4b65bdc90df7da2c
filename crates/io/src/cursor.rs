//! What the parsers of WKT and GeoJSON share: a place in a record's text, and what is wrong there.

use crate::SyntaxError;
use crate::source::Place;

/// What is wrong, and the part of the record's text that starts there. It is boxed to keep results small.
pub(crate) struct Fault<'a>(Box<(&'a [u8], String)>);

pub(crate) type Parsed<'a, T = ()> = Result<T, Fault<'a>>;

#[cold]
pub(crate) fn fault<T>(
    at: &(impl AsRef<[u8]> + ?Sized),
    message: impl Into<String>,
) -> Parsed<'_, T> {
    Err(Fault(Box::new((at.as_ref(), message.into()))))
}

impl Fault<'_> {
    /// Its offset in the text that was parsed, and its message.
    pub(crate) fn within(self, text: &str) -> (usize, String) {
        (self.0.0.as_ptr().addr() - text.as_ptr().addr(), self.0.1)
    }

    /// The same for a text that starts at `place`.
    pub(crate) fn located(self, text: &str, place: Place) -> SyntaxError {
        let (offset, message) = self.within(text);
        place.after(&text.as_bytes()[..offset]).error(message)
    }
}

/// The finite number that starts the text, and what follows it.
#[inline(always)]
pub(crate) fn leading_number(text: &[u8]) -> Option<(f64, &[u8])> {
    // Tiles and drawings have whole numbers, which a float holds exactly up to 15 digits.
    let (mut whole, mut rest) = (0_i64, text);
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (whole, rest) = (whole.wrapping_mul(10).wrapping_add(i64::from(digit - b'0')), after);
    }
    if (1..=15).contains(&(text.len() - rest.len())) && !matches!(rest, [b'.' | b'e' | b'E', ..]) {
        return Some((whole as f64, rest));
    }
    let (value, length) = fast_float2::parse_partial::<f64, _>(text).ok()?;
    value.is_finite().then(|| (value, &text[length..]))
}
