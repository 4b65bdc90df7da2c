//! Tile maps and pictures.

use polyhew_io::{Geometry, ReadOptions, Reader};

use crate::only;

fn area(geometry: &Geometry) -> f64 {
    geometry.polygons.iter().map(|rings| rings.to_polygon().unwrap().area()).sum()
}

fn read(bytes: &[u8], options: ReadOptions) -> (Result<Geometry, String>, Vec<String>) {
    let mut reader = Reader::new(bytes, options);
    let record = reader.next().unwrap().map(|it| it.geometry.unwrap()).map_err(|it| it.to_string());
    assert!(reader.next().is_none());
    (record, reader.notices().iter().map(ToString::to_string).collect())
}

#[test]
fn a_map_has_its_rows_along_y() {
    let corner = [[1.0, 0.0], [3.0, 0.0], [3.0, 2.0], [2.0, 2.0], [2.0, 1.0], [1.0, 1.0]];
    for text in [
        "type octile\nheight 2\nwidth 3\nmap\n@.G\nTWS\n",
        "\u{feff}Type Octile\r\nwidth 3\r\nheight\t2\r\nmap\r\nO.. \r\n@@.\r\n\r\n",
    ] {
        assert_eq!(only(text).unwrap().polygons[0].points, corner);
    }
    let (map, notices) = read(b"type octile\nheight 1\nwidth 3\nmap\n.#.", ReadOptions::default());
    assert_eq!(area(&map.unwrap()), 2.0);
    assert_eq!(notices, ["line 5: took unknown tiles, such as `#`, as blocked"]);
}

#[test]
fn a_map_that_does_not_fit_its_header_is_refused() {
    for (rest, message) in [
        ("height 2\nwidth 2\nmap\n..\n...", "line 6: the row has 3 tiles, but the width is 2"),
        ("height 2\nwidth 2\nmap\n..", "the map has 1 rows, but its height is 2"),
        ("height 1\nwidth 1\nmap\n.\n.", "line 6: the map has more rows than its height of 1"),
        ("height -2", "line 2: `-2` is no size"),
        ("height 2\nmap", "line 3: a size is missing"),
        ("height 2\n..", "line 3: expected `height`, `width` or `map`, found `..`"),
        ("height 2", "the map ends within its header"),
        (
            "height 9000\nwidth 9000\nmap",
            "its size, 9000 × 9000, is over the pixel limit of 67108864",
        ),
    ] {
        assert_eq!(only(format!("type octile\n{rest}")).unwrap_err(), message);
    }
}

#[cfg(feature = "png")]
mod pictures {
    use png::{BitDepth, ColorType, Encoder};
    use polyhew_io::Inside;

    use super::*;

    /// A picture of 2 × 2 pixels. With a palette, its first colour is transparent.
    fn picture(colours: ColorType, depth: BitDepth, pixels: &[u8]) -> Vec<u8> {
        let mut bytes = Vec::new();
        let mut encoder = Encoder::new(&mut bytes, 2, 2);
        encoder.set_color(colours);
        encoder.set_depth(depth);
        if colours == ColorType::Indexed {
            encoder.set_palette(&[0; 6][..]);
            encoder.set_trns(&[0][..]);
        }
        encoder.write_header().unwrap().write_image_data(pixels).unwrap();
        bytes
    }

    #[test]
    fn the_top_right_pixel_lies_just_below_the_x_axis() {
        for bytes in [
            picture(ColorType::GrayscaleAlpha, BitDepth::Eight, &[9, 0, 9, 128, 9, 127, 9, 0]),
            picture(
                ColorType::Rgba,
                BitDepth::Sixteen,
                &[&[0; 14][..], &[255; 2], &[0; 16]].concat(),
            ),
            picture(ColorType::Indexed, BitDepth::One, &[0b0100_0000, 0]),
        ] {
            let [pixel] = only(bytes).unwrap().polygons.try_into().unwrap();
            assert_eq!(pixel.points, [[1.0, -1.0], [2.0, -1.0], [2.0, 0.0], [1.0, 0.0]]);
        }
    }

    #[test]
    fn options_and_damage() {
        let options = ReadOptions::default();
        let faint =
            picture(ColorType::GrayscaleAlpha, BitDepth::Eight, &[0, 0, 0, 1, 0, 9, 0, 200]);
        assert_eq!(area(&read(&faint, options.min_alpha(1)).0.unwrap()), 3.0);
        assert!(read(&faint, options.pixel_limit(3)).0.unwrap_err().contains("pixel limit of 3"));
        assert_eq!(only(&faint[..45]).unwrap_err(), "the PNG picture is cut short");
    }

    #[test]
    fn a_shade_picks_among_the_opaque_pixels() {
        let options = ReadOptions::default();
        let areas = |bytes: &[u8]| {
            [Inside::Light, Inside::Dark]
                .map(|it| read(bytes, options.inside(it)).0.map(|it| area(&it)))
        };
        // One is light, one is neither, and two are dark.
        for bytes in [
            picture(ColorType::Grayscale, BitDepth::Eight, &[206, 205, 89, 0]),
            picture(ColorType::Grayscale, BitDepth::Two, &[0b1110_0000, 0b0100_0000]),
            picture(ColorType::Grayscale, BitDepth::Sixteen, &[255, 0, 90, 90, 0, 255, 0, 0]),
            picture(
                ColorType::GrayscaleAlpha,
                BitDepth::Eight,
                &[254, 255, 205, 255, 0, 255, 0, 255],
            ),
            picture(
                ColorType::Rgb,
                BitDepth::Eight,
                &[255, 255, 200, 255, 255, 0, 255, 0, 0, 0, 0, 9],
            ),
        ] {
            assert!(only(&bytes).unwrap_err().contains("--inside light"));
            assert_eq!(areas(&bytes), [Ok(1.0), Ok(2.0)]);
        }
        let map = picture(
            ColorType::GrayscaleAlpha,
            BitDepth::Eight,
            &[254, 0, 254, 255, 0, 255, 0, 255],
        );
        assert_eq!(areas(&map), [Ok(1.0), Ok(2.0)]);
        assert!(read(&map, options.inside(Inside::Dark)).1[0].contains("only the dark ones"));
        let [light, dark] = areas(&picture(ColorType::Indexed, BitDepth::One, &[0b0100_0000, 0]));
        assert!(light.unwrap_err().contains("without --inside") && dark == Ok(1.0));
    }
}

#[cfg(feature = "pnm")]
#[test]
fn pnm_pictures_are_read_in_every_form() {
    let light = ReadOptions::default().inside(polyhew_io::Inside::Light);
    for bytes in [
        &b"P5\n# CREATOR: map_saver.cpp 0.050 m/pix\n2 2\n255\n\xcd\xfe\0\0"[..],
        b"P5 2 2 65535\n\0\xff\xff\0\0\0\0\0",
        b"P2\r\n2 2\r\n15\r\n0 15\r\n12 0",
        b"P1\n2 2\n1 0\n1 1\n",
        b"P4\n2 2\n\x80\xc0",
        b"P3\n2 2\n1\n1 0 0 1 1 1 0 0 0 0 1 0\n",
    ] {
        assert!(only(bytes).unwrap_err().contains("--inside light"));
        let [pixel] = read(bytes, light).0.unwrap().polygons.try_into().unwrap();
        assert_eq!(pixel.points, [[1.0, -1.0], [2.0, -1.0], [2.0, 0.0], [1.0, 0.0]]);
    }
    assert!(only("P5\n9000 9000\n255\n").unwrap_err().contains("pixel limit"));
    assert_eq!(only("P5\n2 2\n255\na").unwrap_err(), "the PNM picture is cut short");
    assert!(only("P5\n2 0\n255\n").unwrap_err().contains("no pixels"));
}
