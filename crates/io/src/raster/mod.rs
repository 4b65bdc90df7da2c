//! Grids of cells, which are traced into one record: tile maps and pictures.

pub(crate) mod moving_ai;
#[cfg(any(feature = "png", feature = "pnm"))]
mod pixels;
#[cfg(feature = "png")]
pub(crate) mod png;
#[cfg(feature = "pnm")]
pub(crate) mod pnm;

use std::io;

use polyhew_polygon::{MAX_CELLS, trace};

use crate::error::unreadable;
use crate::{Geometry, ReadOptions, Rings};

/// Refuses a grid by the size that its header states, before there is any room for it.
fn check_size(width: usize, height: usize, options: &ReadOptions) -> io::Result<()> {
    let limit = options.pixel_limit.min(MAX_CELLS);
    match width.checked_mul(height) {
        Some(count) if count <= limit => Ok(()),
        _ => Err(unreadable(format!(
            "its size, {width} × {height}, is over the pixel limit of {limit}"
        ))),
    }
}

fn outlines(
    [width, height]: [usize; 2],
    is_filled: impl FnMut(usize, usize) -> bool,
) -> io::Result<Geometry> {
    let polygons = trace(width, height, is_filled).map_err(unreadable)?;
    Ok(Geometry { polygons: polygons.iter().map(Rings::from).collect(), ..Geometry::default() })
}
