//! Decodes a PBM, PGM or PPM picture.

use std::io::{self, BufRead};

use image::codecs::pnm::PnmDecoder;
use image::{ImageDecoder, ImageError};

use super::pixels::Pixels;
use crate::error::unreadable;
use crate::source::Source;
use crate::{ReadOptions, Record};

/// How many characters of the decoder's message are kept, as it may quote the input.
const MAX_MESSAGE: usize = 120;

pub(crate) fn read(source: &mut Source<impl BufRead>, options: &ReadOptions) -> io::Result<Record> {
    while source.widen()? {}
    let damaged = |error: ImageError| match error {
        ImageError::IoError(_) => unreadable("the PNM picture is cut short"),
        _ => {
            let cause = error.to_string();
            let cause =
                String::from_iter(cause.chars().filter(|it| !it.is_control()).take(MAX_MESSAGE));
            unreadable(format!("the PNM picture cannot be decoded: {cause}"))
        }
    };
    let decoder = PnmDecoder::new(source.window()).map_err(damaged)?;
    let size = <[u32; 2]>::from(decoder.dimensions()).map(|it| it as usize);
    super::check_size(size[0], size[1], options)?;
    if size.contains(&0) {
        return Err(unreadable("the PNM picture has no pixels"));
    }
    let colour = decoder.color_type();
    let mut samples = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut samples).map_err(damaged)?;
    if colour.bytes_per_pixel() > colour.channel_count() {
        let high_byte = |&pair: &[u8; 2]| u16::from_ne_bytes(pair).to_be_bytes()[0];
        samples = samples.as_chunks().0.iter().map(high_byte).collect();
    }
    let pixels = Pixels { size, channels: colour.channel_count().into(), samples };
    pixels.trace(options, &mut source.notices)
}
