//! Decodes a PNG picture.

use std::io::{self, BufRead, Cursor};

use png::{Decoder, DecodingError, Transformations};

use super::pixels::Pixels;
use crate::error::unreadable;
use crate::source::Source;
use crate::{Notice, ReadOptions, Record};

pub(crate) fn read(source: &mut Source<impl BufRead>, options: &ReadOptions) -> io::Result<Record> {
    while source.widen()? {}
    let damaged = |error: DecodingError| match error {
        DecodingError::IoError(_) => unreadable("the PNG picture is cut short"),
        _ => unreadable(format!("the PNG picture cannot be decoded: {error}")),
    };
    let mut decoder = Decoder::new(Cursor::new(source.window()));
    decoder.set_transformations(Transformations::normalize_to_color8());
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let (width, height) = decoder.read_header_info().map_err(damaged)?.size();
    let [width, height] = [width, height].map(|it| it as usize);
    super::check_size(width, height, options)?;

    let mut reader = decoder.read_info().map_err(damaged)?;
    let mut samples = vec![0; reader.output_buffer_size().unwrap_or_default()];
    let frame = reader.next_frame(&mut samples).map_err(damaged)?;
    let is_animated = reader.info().animation_control.is_some_and(|it| it.num_frames > 1);
    if [frame.width, frame.height].map(|it| it as usize) != [width, height] {
        return Err(unreadable("the first frame of the PNG picture does not have its size"));
    }
    if is_animated {
        source.notices.push(Notice::loss(0, "read only the first frame of the animation"));
    }
    let pixels = Pixels { size: [width, height], channels: frame.color_type.samples(), samples };
    pixels.trace(options, &mut source.notices)
}
