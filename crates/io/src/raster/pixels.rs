//! Which pixels of a picture are inside. As for SVG, y is negated so that it points up.

use std::io;

use crate::error::unreadable;
use crate::{Inside, Notice, ReadOptions, Record};

/// The defaults of ROS's map_server for `free_thresh` and `occupied_thresh`.
const FREE: f64 = 0.196;
const OCCUPIED: f64 = 0.65;

/// A decoded picture.
pub(super) struct Pixels {
    pub(super) size: [usize; 2],
    /// Grey or red, green and blue, and then perhaps alpha.
    pub(super) channels: usize,
    /// A byte for each channel, row by row from the top.
    pub(super) samples: Vec<u8>,
}

impl Pixels {
    pub(super) fn trace(
        &self,
        options: &ReadOptions,
        notices: &mut Vec<Notice>,
    ) -> io::Result<Record> {
        let &Self { size: [width, height], channels, ref samples } = self;
        let colours = if channels < 3 { 1 } else { 3 };
        let is_opaque = |pixel: &[u8]| pixel.get(colours).is_none_or(|&it| it >= options.min_alpha);
        let has_shade = |pixel: &[u8], shade| {
            let sum: u16 = pixel[..colours].iter().map(|&it| u16::from(it)).sum();
            let black = 1.0 - f64::from(sum) / (255 * colours) as f64;
            if shade == Inside::Light { black < FREE } else { black > OCCUPIED }
        };
        let is_inside =
            |it: &[u8]| is_opaque(it) && options.inside.is_none_or(|shade| has_shade(it, shade));

        let pixels = || samples.chunks_exact(channels);
        match (pixels().all(is_opaque), options.inside) {
            (true, None) => {
                return Err(unreadable(
                    "the picture has no transparency; tell which pixels count with --inside light, \
                     as for a map's free space, or with --inside dark",
                ));
            }
            // The shade may have been meant for another file, and a sprite must not vanish for it.
            (false, Some(shade)) if pixels().any(|it| is_opaque(it) && !is_inside(it)) => {
                let shade = shade.name();
                if !pixels().any(is_inside) {
                    return Err(unreadable(format!(
                        "the picture has transparency, and none of its opaque pixels is {shade}; \
                         without --inside they all count"
                    )));
                }
                let taken = format!(
                    "the picture has transparency; took only the {shade} ones of its opaque pixels"
                );
                notices.push(Notice::guess(0, taken));
            }
            _ => {}
        }
        let start = |x: usize, y: usize| ((height - 1 - y) * width + x) * channels;
        let mut shapes = match options.inside {
            // This is the hot loop of a large sprite, so it looks at nothing but alpha.
            None => super::outlines(self.size, |x, y| {
                samples[start(x, y) + colours] >= options.min_alpha
            }),
            Some(_) => {
                super::outlines(self.size, |x, y| is_inside(&samples[start(x, y)..][..channels]))
            }
        }?;
        for [_, y] in shapes.polygons.iter_mut().flat_map(|rings| &mut rings.points) {
            *y -= height as f64;
        }
        Ok(Record::new(0, Ok(shapes)))
    }
}
