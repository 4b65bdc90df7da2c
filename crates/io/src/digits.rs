//! Arrays of numbers, put together on the stack. They are most of what is written.

use std::io::{self, Write};

use crate::text::Number;

/// Coordinates in files mostly have no more decimals than this.
const SCALE: u64 = 10_u64.pow(7);
const EIGHT_DIGITS: u64 = 10_u64.pow(8);
/// More than any one array takes, with the digits that are written over.
const LONGEST: usize = 96;

/// Writes arrays of up to three indices each, such as `[[a,b,c],…]`.
pub(crate) fn write_tuples<const N: usize>(
    out: &mut impl Write,
    tuples: impl Iterator<Item = [usize; N]>,
) -> io::Result<()> {
    write_arrays(
        out,
        tuples,
        #[inline(always)]
        |text, tuple| text.push_tuple(tuple),
    )
}

/// Writes one item of [`write_tuples`].
pub(crate) fn write_tuple<const N: usize>(
    out: &mut impl Write,
    tuple: [usize; N],
) -> io::Result<()> {
    let mut text = Text::<LONGEST>::default();
    text.push_tuple(tuple).and_then(|()| text.flush(out))
}

/// Writes `[[x,y],…]` or `[[x,y,z],…]`, with each as a [`Number`].
pub(crate) fn write_vectors(
    out: &mut impl Write,
    vectors: impl Iterator<Item = [f64; 3]>,
    has_z: bool,
) -> io::Result<()> {
    write_arrays(
        out,
        vectors,
        #[inline(always)]
        |text, vector| text.push_vector(vector, has_z),
    )
}

/// Writes one item of [`write_vectors`].
#[inline]
pub(crate) fn write_vector(out: &mut impl Write, vector: [f64; 3], has_z: bool) -> io::Result<()> {
    let mut text = Text::<LONGEST>::default();
    text.push_vector(vector, has_z).and_then(|()| text.flush(out))
}

#[inline(always)]
fn write_arrays<T>(
    out: &mut impl Write,
    items: impl Iterator<Item = T>,
    push: impl Fn(&mut Text<{ 6 * LONGEST }>, T) -> io::Result<()>,
) -> io::Result<()> {
    let (mut text, mut mark) = (Text::default(), b'[');
    for item in items {
        if text.len > 5 * LONGEST {
            text.flush(out)?;
        }
        text.push(std::mem::replace(&mut mark, b','));
        push(&mut text, item)?;
    }
    text.flush(out)?;
    if mark == b'[' { out.write_all(b"[]") } else { out.write_all(b"]") }
}

/// Digits are stored eight at a time, and those not needed are written over.
struct Text<const ROOM: usize> {
    bytes: [u8; ROOM],
    len: usize,
}

impl<const ROOM: usize> Default for Text<ROOM> {
    fn default() -> Self {
        Self { bytes: [0; ROOM], len: 0 }
    }
}

impl<const ROOM: usize> Text<ROOM> {
    #[inline(always)]
    fn push_tuple<const N: usize>(&mut self, tuple: [usize; N]) -> io::Result<()> {
        for (index, mark) in tuple.into_iter().zip(*b"[,,") {
            self.push(mark);
            match index as u64 {
                // Most polygons are small.
                digit @ 0..10 => self.push(b'0' + digit as u8),
                short @ 10..EIGHT_DIGITS => self.push_whole(short),
                long => self.push_written(|room| write!(room, "{long}"))?,
            }
        }
        self.push(b']');
        Ok(())
    }

    #[inline(always)]
    fn push_vector(&mut self, vector: [f64; 3], has_z: bool) -> io::Result<()> {
        for (&value, mark) in vector[..2 + usize::from(has_z)].iter().zip(*b"[,,") {
            self.push(mark);
            if !self.push_short(value) {
                self.push_written(|room| Number(value).write(room))?;
            }
        }
        self.push(b']');
        Ok(())
    }

    #[inline(never)]
    fn push_written(
        &mut self,
        write: impl FnOnce(&mut &mut [u8]) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut room = &mut self.bytes[self.len..];
        write(&mut room)?;
        self.len = ROOM - room.len();
        Ok(())
    }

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
        if let fraction @ 1.. = scaled as u64 % SCALE {
            let decimals = eight_digits(fraction) >> 8;
            self.push(b'.');
            self.push_digits(decimals, 8 - decimals.leading_zeros() / 8);
        }
        true
    }

    #[inline(always)]
    fn flush(&mut self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(&self.bytes[..std::mem::take(&mut self.len)])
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
fn the_longest_numbers_fit() {
    let (mut text, longest) =
        (Vec::new(), [-1.234_567_890_123_456_7e-300, -1.234_567_890_123_456_7e-5]);
    for value in longest {
        write_vectors(&mut text, std::iter::repeat_n([value; 3], 50), true).unwrap();
        write_vector(&mut text, [value; 3], true).unwrap();
    }
    write_tuples(&mut text, std::iter::repeat_n([usize::MAX; 3], 50)).unwrap();
    assert_eq!(text.iter().filter(|&&byte| byte == b']').count(), 2 * 52 + 51);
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
        let count = random.usize(..16);
        write_tuples(&mut text, std::iter::repeat_n(wholes, count)).unwrap();
        write_vectors(&mut text, std::iter::repeat_n(values, count), true).unwrap();
        write_vector(&mut text, values, false).unwrap();
        let ([a, b, c], [x, y, z]) = (wholes, values.map(Number));
        let [triples, vectors] = [format!("[{a},{b},{c}]"), format!("[{x},{y},{z}]")]
            .map(|item| vec![item; count].join(","));
        assert_eq!(str::from_utf8(&text), Ok(&*format!("[{triples}][{vectors}][{x},{y}]")));
    }
}
