//! The outlines of a TrueType font, flattened.

use polyhew_polygon::{FillRule, Point};
use ttf_parser::{Face, GlyphId, OutlineBuilder};

use crate::{Outline, Result, filled};

/// The segments for each curve.
const STEPS: u8 = 4;

/// Each separate part of each glyph, in the font's units.
pub(crate) fn outlines(font: &[u8]) -> Result<Vec<Outline>> {
    let (face, mut outlines) = (Face::parse(font, 0)?, Vec::new());
    for glyph in 0..face.number_of_glyphs() {
        let mut contours = Contours::default();
        face.outline_glyph(GlyphId(glyph), &mut contours);
        for part in filled(&contours.finished, FillRule::NonZero)? {
            outlines.push(part.rings().map(|ring| Point::as_arrays(ring).to_vec()).collect());
        }
    }
    Ok(outlines)
}

#[derive(Default)]
struct Contours {
    finished: Outline,
    current: Vec<[f64; 2]>,
}

impl Contours {
    /// By de Casteljau's construction, for any degree.
    fn curve(&mut self, controls: &[[f32; 2]]) {
        let start = self.current.last().copied();
        let controls =
            Vec::from_iter(start.into_iter().chain(controls.iter().map(|it| it.map(f64::from))));
        for share in (1..=STEPS).map(|step| f64::from(step) / f64::from(STEPS)) {
            let between = |pair: &[[f64; 2]]| {
                [0, 1].map(|axis| pair[0][axis] * (1.0 - share) + pair[1][axis] * share)
            };
            let points = (1..controls.len())
                .fold(controls.clone(), |it, _| it.windows(2).map(between).collect());
            self.current.extend(points);
        }
    }
}

impl OutlineBuilder for Contours {
    fn move_to(&mut self, x: f32, y: f32) {
        self.current = vec![[x.into(), y.into()]];
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.current.push([x.into(), y.into()]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.curve(&[[x1, y1], [x, y]]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.curve(&[[x1, y1], [x2, y2], [x, y]]);
    }

    fn close(&mut self) {
        self.finished.push(std::mem::take(&mut self.current));
    }
}
