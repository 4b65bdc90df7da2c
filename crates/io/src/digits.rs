//! Short arrays of numbers, put together on the stack. They are most of what is written.

use std::io::{self, Write};

use crate::text::Number;

/// Coordinates in files mostly have no more decimals than this.
const SCALE: u64 = 10_u64.pow(7);
const EIGHT_DIGITS: u64 = 10_u64.pow(8);

/// Writes `[a,b,c]`.
#[inline]
pub(crate) fn write_indices(out: &mut impl Write, [a, b, c]: [usize; 3]) -> io::Result<()> {
    if (a | b | c) as u64 >= EIGHT_DIGITS {
        return write!(out, "[{a},{b},{c}]");
    }
    let mut text = Text::default();
    for (mark, index) in [(b'[', a), (b',', b), (b',', c)] {
        text.push(mark);
        text.push_whole(index as u64);
    }
    text.finish(out)
}

/// Writes `[x,y]` or `[x,y,z]`, with each as a [`Number`].
#[inline]
pub(crate) fn write_coordinates(out: &mut impl Write, values: &[f64]) -> io::Result<()> {
    let mut text = Text::default();
    for (&value, mark) in values.iter().zip(*b"[,,") {
        text.push(mark);
        if !text.push_short(value) {
            out.write_all(&text.bytes[..std::mem::take(&mut text.len)])?;
            Number(value).write(out)?;
        }
    }
    text.finish(out)
}

/// Digits are stored eight at a time, and those not needed are written over.
struct Text {
    bytes: [u8; 64],
    len: usize,
}

impl Default for Text {
    fn default() -> Self {
        Self { bytes: [0; 64], len: 0 }
    }
}

impl Text {
    #[inline(always)]
    fn push(&mut self, mark: u8) {
        self.bytes[self.len] = mark;
        self.len += 1;
    }

    /// The first digit is in the lowest byte.
    #[inline(always)]
    fn push_digits(&mut self, digits: u64, count: u32) {
        self.bytes[self.len..][..8]
            .copy_from_slice(&(digits | 0x3030_3030_3030_3030).to_le_bytes());
        self.len += count as usize;
    }

    #[inline(always)]
    fn push_whole(&mut self, number: u64) {
        let digits = eight_digits(number);
        let zeros = (digits | 1 << 56).trailing_zeros() / 8;
        self.push_digits(digits >> (8 * zeros), 8 - zeros);
    }

    /// Takes a value that seven decimals spell. Floats tell all numbers of 15 digits apart, so no spelling
    /// is shorter.
    #[inline(always)]
    fn push_short(&mut self, value: f64) -> bool {
        let scaled = (value.abs() * SCALE as f64 + 0.5) as i64;
        let is_plain = value == 0.0 || (1e-5..1e8).contains(&value.abs());
        if !is_plain || scaled as f64 / SCALE as f64 != value.abs() {
            return false;
        }
        self.bytes[self.len] = b'-';
        self.len += usize::from(value.is_sign_negative());
        self.push_whole(scaled as u64 / SCALE);
        let decimals = eight_digits(scaled as u64 % SCALE) >> 8;
        self.bytes[self.len] = b'.';
        self.len += usize::from(decimals != 0);
        self.push_digits(decimals, 8 - decimals.leading_zeros() / 8);
        true
    }

    #[inline(always)]
    fn finish(&mut self, out: &mut impl Write) -> io::Result<()> {
        self.push(b']');
        out.write_all(&self.bytes[..self.len])
    }
}

/// A digit in each byte. The number is split in two, four and eight, all parts at once; the multiplications
/// and shifts divide by 100 and by 10.
#[inline(always)]
fn eight_digits(number: u64) -> u64 {
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    tens | (twos - 10 * tens) << 8
}

#[test]
fn arrays_are_spelt_as_by_the_standard_library() {
    let (mut random, mut text) = (fastrand::Rng::with_seed(1), Vec::new());
    for _ in 0..50_000 {
        let wholes =
            [(); 3].map(|()| random.usize(..) >> random.u32(usize::BITS - 31..usize::BITS));
        let values = wholes.map(|it| {
            it as f64 / 10_f64.powi(random.i32(0..10)) * f64::from(random.i8(..).signum())
        });
        text.clear();
        write_indices(&mut text, wholes).and(write_coordinates(&mut text, &values)).unwrap();
        let ([a, b, c], [x, y, z]) = (wholes, values.map(Number));
        assert_eq!(str::from_utf8(&text), Ok(&*format!("[{a},{b},{c}][{x},{y},{z}]")));
    }
}
