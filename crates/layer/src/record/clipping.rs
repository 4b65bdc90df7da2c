//! Cuts polygons to their [`clips`](Rings::clips).

use polyhew_overlay::{Operation, overlay};
use polyhew_polygon::internal::shorten;
use polyhew_polygon::{Bounds, FillRule, MultiPolygon, Point, Rings};
use polyhew_repair::repair;

use crate::{Cause, Error, Settings};

/// How deep the members of clips may have clips of their own.
const MAX_DEPTH: usize = 100;

/// Leaves no clips. A polygon that loses nothing keeps its points, and any other becomes the
/// contours of what is left, so that all keep their numbers.
pub(crate) fn apply_clips(polygons: &mut [Rings], settings: &Settings) -> Result<(), Error> {
    for (source, rings) in polygons.iter_mut().enumerate().filter(|it| !it.1.clips.is_empty()) {
        let around = Bounds::of(Point::from_arrays(&rings.points).iter().copied());
        let (area, is_cut) =
            clipped(rings, around, settings, 0).map_err(|error| error.in_polygon(source))?;
        rings.clips.clear();
        if is_cut {
            *rings = Rings { fill: Some(FillRule::EvenOdd), ..Rings::default() };
            area.iter().for_each(|polygon| rings.append(polygon.into()));
        }
    }
    Ok(())
}

/// What is left of some rings, at least within the box `around`, and whether anything was cut off.
fn clipped(
    rings: &Rings,
    around: Bounds,
    settings: &Settings,
    depth: usize,
) -> Result<(MultiPolygon, bool), Error> {
    if depth > MAX_DEPTH {
        return Err(Error::new(Cause::Other, format!("clips nest over {MAX_DEPTH} deep")));
    } else if !rings.z.is_empty() {
        return Err(Error::new(Cause::Other, "a polygon with Z cannot have clips, or be in one"));
    }
    let shortened = (depth > 0 && rings.fill.is_some()).then(|| shortened(rings, around));
    let Rings { points, hole_starts, .. } = shortened.as_ref().unwrap_or(rings);
    let (mut area, mut is_cut) =
        (repair(points, hole_starts, settings.repair_options(rings))?, false);
    for clip in &rings.clips {
        let members = clip.iter().map(|member| Ok(clipped(member, around, settings, depth + 1)?.0));
        let members = members.collect::<Result<Vec<_>, Error>>()?;
        let combine = |operation| {
            overlay(&area, members.iter().flatten(), settings.overlay_options(operation))
        };
        if !combine(Operation::Difference)?.is_empty() {
            (area, is_cut) = (combine(Operation::Intersection)?, true);
        }
    }
    Ok((area, is_cut))
}

/// Contours that wind as these do within a box, without the detail beyond its sides. Thousands of
/// small shapes may share one large clip.
fn shortened(rings: &Rings, window: Bounds) -> Rings {
    let mut all = Rings::default();
    for ring in rings.iter() {
        let mut kept = Vec::new();
        shorten(Point::from_arrays(ring), window, |place| kept.push(ring[place]));
        if kept.len() >= 3 {
            all.append(Rings::new(kept, Vec::new()));
        }
    }
    all
}
