//! Numbers and lists, as the text formats write them.

use std::fmt;
use std::io::{self, Write};

/// Displays the fewest digits that read back as the same value, with an exponent where plain
/// notation would run to many zeros.
pub(crate) struct Number(pub(crate) f64);

impl Number {
    /// The same as `write!`, at a fraction of the cost.
    #[inline]
    pub(crate) fn write(self, out: &mut impl Write) -> io::Result<()> {
        match self.plain(&mut zmij::Buffer::new()) {
            Some(text) => out.write_all(text.as_bytes()),
            None => write!(out, "{self}"),
        }
    }

    fn is_plain(&self) -> bool {
        self.0 == 0.0 || (1e-5..1e16).contains(&self.0.abs())
    }

    /// What `Display` gives, unless two spellings may be equally near: zmij rounds such a tie the
    /// other way. It takes over 15 digits, and a value that 18 spell exactly, so at most 25 binary places.
    #[inline]
    fn plain<'a>(&self, buffer: &'a mut zmij::Buffer) -> Option<&'a str> {
        let text = self.is_plain().then(|| buffer.format_finite(self.0))?;
        let scaled = self.0.abs() * f64::from(1 << 25);
        let may_tie = text.len() > 15 && (scaled >= 1e16 || scaled as i64 as f64 == scaled);
        let zeros = 2 * usize::from(matches!(text.as_bytes(), [.., b'.', b'0']));
        (!may_tie).then(|| &text[..text.len() - zeros])
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_plain() { fmt::Display::fmt(&self.0, f) } else { fmt::LowerExp::fmt(&self.0, f) }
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

/// Writes the items, separated by commas, between `open` and `close`.
#[inline]
pub(crate) fn list<W: Write, T>(
    out: &mut W,
    [open, close]: [&str; 2],
    items: impl IntoIterator<Item = T>,
    mut write_item: impl FnMut(&mut W, T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(open.as_bytes())?;
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.write_all(b",")?;
        }
        write_item(out, item)?;
    }
    out.write_all(close.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_numbers_are_spelt_as_by_the_standard_library() {
        let mut random = fastrand::Rng::with_seed(1);
        let drawn = (0..200_000).map(|at| match at % 4 {
            0 => f64::from(random.i32(..)) / 10_f64.powi(random.i32(0..6)),
            1 => (random.f64() + 1.0) * 10_f64.powi(random.i32(-5..15)),
            2 => f64::from(random.f32() + 1.0) * 2_f64.powi(random.i32(-16..52)),
            _ => (random.u64(1 << 20..1 << 53) >> random.u32(..20)) as f64 / 2_f64.powi(at % 17),
        });
        for value in drawn.chain([0.0, -0.0, 1e-5, 1e15, 1e16_f64.next_down()]) {
            let mut text = Vec::new();
            Number(value).write(&mut text).unwrap();
            assert_eq!(str::from_utf8(&text), Ok(&*value.to_string()));
        }
    }
}
