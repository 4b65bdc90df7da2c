//! Numbers and lists, as the text formats write them.

use std::fmt;
use std::io::{self, Write};
use std::ops::Range;

use polyhew_polygon::{Rings, Vertices};

/// With more vertices, their texts would take too much memory to keep.
const MOST_TEXTS: usize = 1 << 20;

/// Displays the fewest digits that read back as the same value, with an exponent where plain
/// notation would run to many zeros.
pub(crate) struct Number(pub(crate) f64);

impl Number {
    /// The same as `write!`, at a fraction of the cost.
    #[inline]
    pub(crate) fn write(self, out: &mut impl Write) -> io::Result<()> {
        // Tiles and drawings have whole numbers.
        let whole = self.0 as i32;
        if f64::from(whole).to_bits() == self.0.to_bits() {
            return out.write_all(itoa::Buffer::new().format(whole).as_bytes());
        }
        match self.plain(&mut zmij::Buffer::new()) {
            Some(text) => out.write_all(text.as_bytes()),
            None => write!(out, "{self}"),
        }
    }

    #[inline]
    fn plain<'a>(&self, buffer: &'a mut zmij::Buffer) -> Option<&'a str> {
        let is_plain = self.0 == 0.0 || (1e-5..1e16).contains(&self.0.abs());
        let text = is_plain.then(|| buffer.format_finite(self.0))?;
        Some(text.strip_suffix(".0").unwrap_or(text))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.plain(&mut zmij::Buffer::new()) {
            Some(text) => f.write_str(text),
            None => fmt::LowerExp::fmt(&self.0, f),
        }
    }
}

/// The text of each vertex. A mesh has each about four times, and finding its digits is the slow step.
pub(crate) struct PointTexts<'a, F> {
    vertices: &'a Vertices,
    write: F,
    text: Vec<u8>,
    /// Where each starts and the last ends, unless there are too many to keep.
    starts: Vec<u32>,
}

impl<'a, F: Fn(&mut Vec<u8>, [f64; 3]) -> io::Result<()>> PointTexts<'a, F> {
    pub(crate) fn new(vertices: &'a Vertices, write: F) -> io::Result<Self> {
        let count = if vertices.len() <= MOST_TEXTS { vertices.len() } else { 0 };
        let (mut text, mut starts) =
            (Vec::with_capacity(32 * count), Vec::with_capacity(count + 1));
        starts.push(0);
        for position in vertices.positions().take(count) {
            write(&mut text, position)?;
            starts.push(text.len() as u32);
        }
        Ok(Self { vertices, write, text, starts })
    }

    #[inline]
    pub(crate) fn of(&mut self, index: u32) -> io::Result<&[u8]> {
        if let Some(&[start, end]) = self.starts.get(index as usize..index as usize + 2) {
            return Ok(&self.text[start as usize..end as usize]);
        }
        self.text.clear();
        (self.write)(&mut self.text, self.vertices.position(index as usize))?;
        Ok(&self.text)
    }
}

/// The indices in a ring's range, and the first again unless the ring is closed already.
pub(crate) fn closed(
    polygon: &Rings,
    ring: Range<usize>,
) -> impl DoubleEndedIterator<Item = usize> {
    let is_open = polygon.position(ring.start) != polygon.position(ring.end - 1);
    ring.clone().chain(is_open.then_some(ring.start))
}

/// Writes `[a,b,…]`.
#[inline]
pub(crate) fn write_tuple<const N: usize>(
    out: &mut impl Write,
    tuple: [usize; N],
) -> io::Result<()> {
    list(out, ["[", "]"], tuple, |out, index| {
        out.write_all(itoa::Buffer::new().format(index).as_bytes())
    })
}

pub(crate) fn write_tuples<const N: usize>(
    out: &mut impl Write,
    tuples: impl Iterator<Item = [usize; N]>,
) -> io::Result<()> {
    list(out, ["[", "]"], tuples, write_tuple)
}

/// Writes `[x,y]` or `[x,y,z]`.
#[inline]
pub(crate) fn write_vector(out: &mut impl Write, vector: [f64; 3], has_z: bool) -> io::Result<()> {
    list(out, ["[", "]"], &vector[..2 + usize::from(has_z)], |out, &value| Number(value).write(out))
}

pub(crate) fn write_vectors(
    out: &mut impl Write,
    vectors: impl Iterator<Item = [f64; 3]>,
    has_z: bool,
) -> io::Result<()> {
    list(out, ["[", "]"], vectors, |out, vector| write_vector(out, vector, has_z))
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
    fn plain_numbers_are_shortest_and_read_back() {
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
            let text = String::from_utf8(text).unwrap();
            assert_eq!((text.parse(), text.len()), (Ok(value), value.to_string().len()));
        }
    }
}
