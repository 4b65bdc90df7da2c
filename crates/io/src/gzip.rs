//! Unpacks gzip on the way in, so that every format may come packed.

use std::io::{self, BufRead};

#[cfg(feature = "gzip")]
use flate2::bufread::GzDecoder;

use crate::error::unreadable;

pub(crate) const MAGIC: &[u8] = b"\x1f\x8b";

/// The bytes that were read to recognise a gzip file, then the rest.
#[cfg(feature = "gzip")]
type Packed<R> = io::Chain<io::Cursor<Vec<u8>>, R>;

/// The members of a gzip file in turn. Zeros may follow one, as tapes and disks pad files.
#[cfg(feature = "gzip")]
#[derive(Debug)]
struct Members<R>(Option<GzDecoder<Packed<R>>>);

#[cfg(feature = "gzip")]
impl<R: BufRead> io::Read for Members<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            if let length @ 1.. = member.read(buffer)? {
                return Ok(length);
            }
            let rest = member.get_mut();
            while let zeros @ 1.. = rest.fill_buf()?.iter().take_while(|&&byte| byte == 0).count() {
                rest.consume(zeros);
            }
            let has_more = !rest.fill_buf()?.is_empty();
            self.0 = self.0.take().filter(|_| has_more).map(|it| GzDecoder::new(it.into_inner()));
        }
        Ok(0)
    }
}

/// A stream that is passed on as it is, until it is found to be packed.
#[derive(Debug)]
pub(crate) struct Unpacker<R> {
    plain: Option<R>,
    #[cfg(feature = "gzip")]
    packed: Option<Box<io::BufReader<Members<R>>>>,
    /// How many bytes have been passed on since it was last at its start.
    passed: u64,
}

impl<R: BufRead> Unpacker<R> {
    pub(crate) fn new(input: R) -> Self {
        Self {
            plain: Some(input),
            #[cfg(feature = "gzip")]
            packed: None,
            passed: 0,
        }
    }

    /// Starts again, unpacking. `head` is all that has been consumed.
    #[cfg(feature = "gzip")]
    pub(crate) fn unpack(&mut self, head: Vec<u8>) -> io::Result<()> {
        let rest = self.plain.take().ok_or_else(|| {
            unreadable("this looks like gzip inside gzip; unpack it once with `gunzip in.gz`")
        })?;
        let members = Members(Some(GzDecoder::new(io::Read::chain(io::Cursor::new(head), rest))));
        self.packed = Some(Box::new(io::BufReader::with_capacity(1 << 16, members)));
        self.passed = 0;
        Ok(())
    }

    #[cfg(not(feature = "gzip"))]
    pub(crate) fn unpack(&mut self, _: Vec<u8>) -> io::Result<()> {
        Err(unreadable("this looks like a gzip file, which needs the feature `gzip`"))
    }

    /// Moves up to `most` bytes to `output`, and returns how many. None means the end.
    pub(crate) fn pass(&mut self, most: usize, output: &mut Vec<u8>) -> io::Result<usize> {
        let mut pass = |input: &mut dyn BufRead| -> io::Result<usize> {
            let chunk = input.fill_buf()?;
            let length = chunk.len().min(most);
            output.extend_from_slice(&chunk[..length]);
            input.consume(length);
            Ok(length)
        };
        let length = match self {
            Self { plain: Some(input), .. } => pass(input)?,
            #[cfg(feature = "gzip")]
            Self { packed: Some(input), passed, .. } => {
                pass(input).map_err(|error| located(error, *passed))?
            }
            _ => return Err(unreadable("the input is closed")),
        };
        self.passed += length as u64;
        Ok(length)
    }
}

/// Also keeps a stream that is cut short from passing for the end of its content.
#[cfg(feature = "gzip")]
fn located(error: io::Error, passed: u64) -> io::Error {
    let fault = match error.kind() {
        io::ErrorKind::UnexpectedEof => "is cut short".into(),
        io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => format!("is damaged ({error})"),
        _ => return error,
    };
    unreadable(format!("the gzip data {fault} after {passed} unpacked bytes"))
}
