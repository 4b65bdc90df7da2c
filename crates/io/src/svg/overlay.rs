//! Paints what lies on top of the polygons: regions, paths, and the markers of points.

use std::io::{self, Write};
use std::slice;

use super::drawing::Drawing;
use super::layout::Frame;
use super::{rounded, write_lines, write_rings};

/// A strong colour for lines and markers, and a light one for areas. Queries take them in turn.
pub(super) const COLOURS: [[&str; 2]; 4] = [
    ["#d9480f", "#ffb020"],
    ["#862e9c", "#cc7ff0"],
    ["#087f5b", "#38d996"],
    ["#c2255c", "#ff7aa2"],
];
const WHITE: &str = "#fff";

/// Regions are translucent, so that overlaps show.
pub(super) fn paint_regions(
    out: &mut impl Write,
    frame: &Frame<'_>,
    drawing: &Drawing,
) -> io::Result<()> {
    let width = rounded(0.7 * weight(frame, drawing.regions.len()));
    for ((_, ring), [strong, light]) in drawing.regions.iter().zip(COLOURS.iter().cycle()) {
        write!(out, r#"<path fill="{light}" fill-opacity="0.5" "#)?;
        write!(out, r#"stroke="{strong}" stroke-width="{width}" "#)?;
        write_rings(out, frame, slice::from_ref(ring))?;
    }
    Ok(())
}

/// Paints the paths, then every marker. A path runs from a hollow marker to a full one.
pub(super) fn paint_paths_and_markers(
    out: &mut impl Write,
    frame: &Frame<'_>,
    drawing: &Drawing,
) -> io::Result<()> {
    let Drawing { regions, paths, guards, .. } = drawing;
    let weight = weight(frame, regions.len() + paths.len() + guards.len());
    let colours = || COLOURS.iter().map(|&[strong, _]| strong).cycle();

    for (path, colour) in paths.iter().zip(colours()) {
        let width = rounded(3.0 * weight);
        write!(out, r#"<path fill="none" stroke="{colour}" stroke-width="{width}" "#)?;
        write_lines(out, frame, slice::from_ref(path), "")?;
    }

    let mut mark = |point, fill: &str, rim: &str| {
        let [x, y] = frame.pixel(point).map(rounded);
        let [radius, width] = [6.0, 2.0].map(|pixels| rounded(pixels * weight));
        write!(out, r#"<circle cx="{x}" cy="{y}" r="{radius}" "#)?;
        writeln!(out, r#"fill="{fill}" stroke="{rim}" stroke-width="{width}"/>"#)
    };
    for (&(viewpoint, _), colour) in regions.iter().zip(colours()) {
        mark(viewpoint, colour, WHITE)?;
    }
    for (path, colour) in paths.iter().zip(colours()) {
        if let [from, .., to] = path[..] {
            mark(from, WHITE, colour)?;
            mark(to, colour, WHITE)?;
        }
    }
    guards.iter().try_for_each(|&guard| mark(guard, COLOURS[0][0], WHITE))
}

/// Scales lines and markers down where `count` things would crowd the frame.
pub(super) fn weight(frame: &Frame<'_>, count: usize) -> f64 {
    let spacing = frame.side / (count as f64).sqrt();
    (spacing / 120.0).min(frame.side / 300.0).clamp(0.25, 1.0)
}
