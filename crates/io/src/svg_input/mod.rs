//! Reads the filled shapes of an SVG drawing, or failing those its closed outlines.
//!
//! The [`walk`] follows the document as a renderer does, with the styles of [`css`]. The [`shapes`]
//! that show are flattened into [`contours`], with their clips. What else is drawn is listed as
//! [`ignored`], and what would change a shape in a way that is not read refuses the drawing.
//!
//! Crates parse the syntaxes, but the walk is not usvg's. That drops the CSS that it does not know without
//! a word, so a second walk had to tell what it lost, and the two took 1.2 to 1.6 times as long as this one.

mod clips;
mod contours;
mod css;
mod effects;
mod faults;
mod ignored;
mod limits;
mod marks;
mod outline;
mod paint;
mod shapes;
mod source;
#[cfg(test)]
mod tests;
mod transform;
mod units;
mod viewport;
mod walk;
mod xml;

use self::contours::Contours;
use self::ignored::Feature;
use self::shapes::Flattened;
use self::source::Source;
use self::walk::Picture;
use crate::{Notice, Record, SyntaxError};

/// One record for each shape whose fill shows, in document order. If no fill has an area, there is
/// one for each stroked shape with a closed outline.
///
/// Coordinates are in the units of the outermost `viewBox`, with y negated so that it points up.
/// Curves are flattened to within `tolerance` of those units, by default a ten-thousandth of the
/// drawing's longer side. A malformed shape is a bad record; other faults refuse the document.
pub(crate) fn read(
    text: &str,
    tolerance: Option<f64>,
    notices: &mut Vec<Notice>,
) -> Result<Vec<Record>, SyntaxError> {
    if tolerance.is_some_and(|tolerance| !(tolerance > 0.0 && tolerance.is_finite())) {
        return Err(SyntaxError::new(0, 0, "the tolerance must be a positive number"));
    }
    let source = Source::parse(text)?;
    let sheets = source.sheets();
    let Picture { shapes, page, faults, mut ignored } = Picture::of(&source, &sheets)?;
    let (filled, unfilled): (Vec<_>, Vec<_>) = shapes.iter().partition(|it| it.fill.is_some());
    let flatten = |shapes: &[_]| shapes::flatten(&source, shapes, tolerance);
    let mut found = flatten(&filled)?;
    let outlines = if found.iter().any(has_rings) { Vec::new() } else { flatten(&unfilled)? };
    if let Some((first, _)) = outlines.iter().find(|it| has_rings(it)) {
        // What is filled without enclosing anything is a line.
        let lines = filled.iter().filter(|shape| shape.is_stroked).count();
        let open_paths = lines + outlines.iter().map(|(_, it)| it.open_paths).sum::<usize>();
        notices.push(outlines_note(source.place(first.element).0, open_paths));
        found = outlines.into_iter().filter(has_rings).collect();
    } else {
        let stroked = shapes.iter().filter(|shape| shape.is_stroked);
        stroked.for_each(|shape| ignored.add(Feature::Stroke, shape.element));
    }

    let mut records = Vec::new();
    for (shape, Contours { rings, .. }) in found {
        if page.is_some_and(|page| !rings.points.is_empty() && shape.leaves(page)) {
            ignored.add(Feature::Page, shape.element);
        }
        records.push(source.record(shape.element, Ok(rings)));
    }
    records.extend(faults.into_iter().map(|(element, fault)| source.record(element, Err(fault))));
    if records.is_empty() {
        let hint = "convert text and strokes to filled paths first";
        let message = format!("the SVG shows no filled shapes or closed outlines; {hint}");
        return Err(source.error(source.root(), message));
    }
    notices.extend(ignored.notice(&source));
    records.sort_by_key(|&(position, _)| position);
    Ok(records.into_iter().map(|(_, record)| record).collect())
}

fn has_rings((_, contours): &Flattened) -> bool {
    !contours.rings.points.is_empty()
}

fn outlines_note(line: usize, open_paths: usize) -> Notice {
    let left_out = match open_paths {
        0 => String::new(),
        1 => "; 1 open path is left out".to_owned(),
        _ => format!("; {open_paths} open paths are left out"),
    };
    let taken =
        "the SVG has no fills, so its closed outlines are read, along the middle of the strokes";
    Notice::guess(line, format!("{taken}{left_out}"))
}
