//! Closing gaps and slivers, by leading all rings through the same few points.
//!
//! 1. Some vertices become [anchors]. No two are nearer than the distance, and every other vertex
//!    is that near to one.
//! 2. Each time that a ring comes within the distance of an anchor, it [visits](route) it. Two rings
//!    that run side by side thus visit the same anchors in the same order, and nothing lies between.
//! 3. The winding sweep makes each polygon valid again. What has collapsed winds around nothing.
//!
//! ```text
//!    a ●───────────────────────────● b          a ●╮                        ╭● b
//!            c ●───────────● d           →         ╰────c ●═══════● d───────╯
//!              │           │                              │       │
//! ```

pub(crate) mod anchors;
pub(crate) mod route;

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::{MAX_VERTICES, Point, Polygon};
use polyhew_predicates::MAX_COORDINATE;
use polyhew_repair::internal::{Curves, Rule, Winding};

use self::anchors::Anchors;
use self::route::Router;
use crate::{OffsetOptions, Options, OverlayError};

/// Closes the gaps and slivers that are narrower than `distance`: between the polygons, between their
/// holes, and within them. It returns what each polygon has become, which is nothing for a sliver.
/// Those that were a hair apart now share edges exactly, so a [boolean](crate::overlay) joins them.
///
/// No point of a boundary moves by more than the distance. Vertices that are nearer than it become
/// one, at the place of the first, and an edge is led through each vertex that it passes that near.
/// So give first what should stay in place. A polygon with nothing near comes back as it is.
///
/// A gap can stay open only where things crowd, so that one of its sides is already moved by nearly
/// the distance to close another. Choose a distance well below the size of what should be kept.
///
/// It takes O(n log n) time on maps, and O(n√n) if many long edges pass many vertices closely.
///
/// ```
/// use polyhew_overlay::{Polygon, snap, union};
///
/// // No float lies on the line y = x / 3 at x = 0.9, so the corridor misses the room.
/// let room = Polygon::from_rings([[[0.0, 0.0], [3.0, 1.0], [0.0, 3.0]]])?;
/// let corridor = Polygon::from_rings([[[0.9, 0.3], [0.9, -2.0], [2.1, -2.0], [2.1, 0.7]]])?;
/// assert_eq!(union([&room, &corridor])?.parts().len(), 2);
/// let snapped = snap([&room, &corridor], 1e-6)?;
/// assert_eq!(union(snapped.iter().flatten())?.parts().len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the distance is negative or out of range, or the job is over the default limit on new
/// [points](OffsetOptions::DEFAULT_POINT_LIMIT) or [crossings](Options::DEFAULT_CROSSING_LIMIT).
#[doc(alias = "weld", alias = "sliver", alias = "coverage clean")]
pub fn snap<'a>(
    polygons: impl IntoIterator<Item = &'a Polygon>,
    distance: f64,
) -> Result<Vec<Vec<Polygon>>, OverlayError> {
    snap_with_lines(polygons, &mut [], distance)
}

/// The same, with lines that are led through the anchors too. Each then runs there and back again.
/// Their points must be in range.
///
/// # Errors
/// Those of [`snap`].
pub fn snap_with_lines<'a>(
    polygons: impl IntoIterator<Item = &'a Polygon>,
    lines: &mut [Vec<Point>],
    distance: f64,
) -> Result<Vec<Vec<Polygon>>, OverlayError> {
    if !(0.0..=MAX_COORDINATE).contains(&distance) {
        return Err(OverlayError::BadDistance(distance));
    }
    let polygons = Vec::from_iter(polygons);
    let (mut vertices, mut rings) = (Vec::new(), Vec::new());
    for polygon in &polygons {
        for boundary in polygon.boundaries() {
            let start = vertices.len();
            vertices.extend(boundary.map(|vertex| polygon.points()[vertex as usize]));
            rings.push(start..vertices.len());
        }
    }
    for line in &mut *lines {
        line.dedup();
        let start = vertices.len();
        vertices.extend(line.iter().chain(line.iter().skip(1).rev().skip(1)));
        rings.push(start..vertices.len());
    }
    if vertices.len() > MAX_VERTICES {
        return Err(OverlayError::TooManyVertices);
    }
    let anchors = Anchors::new(&vertices, distance);
    let mut router = Router::new(&anchors, OffsetOptions::DEFAULT_POINT_LIMIT);
    let (mut rings, limit) = (rings.into_iter(), Options::DEFAULT_CROSSING_LIMIT);
    let snap_one = |polygon: &Polygon| {
        let (mut curves, mut is_changed) = (Curves::with_capacity(polygon.points().len()), false);
        for ring in rings.by_ref().take(polygon.rings().len()) {
            let route = router.route(&vertices[ring.clone()], ring.start)?;
            is_changed |= route != &vertices[ring];
            curves.add_ring(route, None, Winding::FIRST);
        }
        if !is_changed {
            return Ok(vec![polygon.clone()]);
        }
        let outcome = curves.resolve(Rule::POSITIVE, 0, limit);
        Ok(outcome.map_err(|_| OverlayError::TooManyCrossings { limit })?.into_polygons())
    };
    let snapped = polygons.into_iter().map(snap_one).collect::<Result<_, _>>()?;
    for (line, ring) in lines.iter_mut().zip(rings) {
        let route = router.route(&vertices[ring.clone()], ring.start)?;
        *line = route.iter().chain(route.first()).copied().collect();
    }
    Ok(snapped)
}
