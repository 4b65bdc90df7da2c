//! Paints an enclosure over the polygons, lines and points that it holds.

use std::io::{self, Write};
use std::slice;

use super::drawing::Drawing;
use super::layout::Frame;
use super::overlay::{COLOURS, weight};
use super::{FILLS, Pen, paint_lines_and_dots, rounded, write_rings};

pub(super) fn paint(
    out: &mut impl Write,
    frame: &Frame<'_>,
    pen: Pen,
    drawing: &Drawing,
) -> io::Result<()> {
    let Drawing { title, outline, enclosure, .. } = drawing;
    writeln!(out, "<g>{title}")?;
    // The tint goes under the contents, and the edge over them.
    let ([strong, light], enclosure) = (COLOURS[0], slice::from_ref(enclosure));
    write!(out, r#"<path fill="{light}" fill-opacity="0.25" stroke="none" "#)?;
    write_rings(out, frame, enclosure)?;
    if !outline.is_empty() {
        let (fill, width) = (FILLS[0], pen.outline);
        write!(out, r#"<path fill="{fill}" fill-rule="evenodd" stroke-width="{width}" "#)?;
        write_rings(out, frame, outline)?;
    }
    paint_lines_and_dots(out, frame, pen, drawing)?;
    let width = rounded(2.5 * weight(frame, frame.drawings.len()));
    write!(out, r#"<path fill="none" stroke="{strong}" stroke-width="{width}" "#)?;
    write_rings(out, frame, enclosure)?;
    writeln!(out, "</g>")
}
