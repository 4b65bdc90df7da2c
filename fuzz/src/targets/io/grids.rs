//! Tile maps and pictures: any bytes give valid polygons, and known cells are read right.

use png::{ColorType, Encoder};
use polyhew_io::{Inside, ReadOptions, Reader};

use super::any_file::expand;
use super::records::with_magic;
use crate::Input;

const WORDS: &[&[u8]] =
    &[b"height ", b"width ", b"map\n", b"\n", b"2\n", b"3\n", b"..", b".@", b"T.G\n"];

pub(crate) fn check(input: Input<'_>) {
    area(&[b"type octile\n", &expand(input.bytes, WORDS)[..]].concat(), None);
    area(&with_magic(b"\x89PNG\r\n\x1a\n", input.bytes), Some(Inside::Dark));
    let kind = b'1' + (input.bytes.len() % 6) as u8;
    area(
        &[&[b'P', kind, b'\n', b'2'], &expand(input.bytes, WORDS)[..]].concat(),
        Some(Inside::Light),
    );

    let width = 1 + input.bytes.len() % 7;
    let alphas = &input.bytes[..input.bytes.len() / width * width];
    let (height, opaque) = (alphas.len() / width, alphas.iter().filter(|&&it| it >= 128).count());
    let mut map = format!("type octile\nheight {height}\nwidth {width}\nmap\n");
    for row in alphas.chunks(width) {
        map.extend(row.iter().map(|&it| if it >= 128 { '.' } else { '@' }).chain(['\n']));
    }
    assert_eq!(area(map.as_bytes(), None), Some(opaque as f64));
    if height > 0 {
        let mut picture = Vec::new();
        let mut encoder = Encoder::new(&mut picture, width as u32, height as u32);
        encoder.set_color(ColorType::GrayscaleAlpha);
        let pixels = Vec::from_iter(alphas.iter().flat_map(|&alpha| [!alpha, alpha]));
        encoder.write_header().unwrap().write_image_data(&pixels).unwrap();
        assert_eq!(area(&picture, None), (opaque < alphas.len()).then_some(opaque as f64));

        let greys = [format!("P5\n{width} {height}\n255\n").as_bytes(), alphas].concat();
        for (shade, range) in [(Inside::Light, 206..=255), (Inside::Dark, 0..=89)] {
            let count = alphas.iter().filter(|&grey| range.contains(grey)).count();
            assert_eq!(area(&greys, Some(shade)), Some(count as f64));
        }
    }
}

/// That of the one record, if the file can be read.
fn area(file: &[u8], shade: Option<Inside>) -> Option<f64> {
    let record = Reader::new(file, ReadOptions::default().inside(shade).pixel_limit(1 << 16))
        .next()?
        .ok()?;
    Some(record.geometry.ok()?.polygons.iter().map(|it| it.to_polygon().unwrap().area()).sum())
}
