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

use alloc::vec::Vec;

use polyhew_polygon::{Limits, MultiPolygon, Point, Polygon, Resource};
use polyhew_predicates::MAX_COORDINATE;
use polyhew_winding::{Curves, Rule, Winding};

use self::anchors::Anchors;
use self::route::Router;
use crate::OverlayError;

/// A distance, and limits.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct SnapOptions {
    distance: f64,
    limits: Limits,
}

impl SnapOptions {
    /// A distance with the default limits.
    pub const fn new(distance: f64) -> Self {
        Self { distance, limits: Limits::DEFAULT }
    }

    /// Bounds the [points](Resource::Points) that edges gain, and the [crossings](Resource::Crossings).
    pub const fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}

impl From<f64> for SnapOptions {
    fn from(distance: f64) -> Self {
        Self::new(distance)
    }
}

/// Closes the gaps and slivers that are narrower than a distance: between the polygons, between their
/// holes, and within them. It returns what each polygon has become, which is nothing for a sliver.
/// Each names its own polygon's vertices. `options` may be just the distance.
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
/// assert_eq!(union([&room, &corridor])?.len(), 2);
/// let snapped = snap([&room, &corridor], 1e-6)?;
/// assert_eq!(union(snapped.iter().flatten())?.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the distance is negative or out of range, or the job is over a [limit](SnapOptions::limits).
#[doc(alias = "weld", alias = "sliver", alias = "coverage clean")]
pub fn snap<'a>(
    polygons: impl IntoIterator<Item = &'a Polygon>,
    options: impl Into<SnapOptions>,
) -> Result<Vec<MultiPolygon>, OverlayError> {
    snap_with_lines(polygons, &mut [], options.into())
}

/// The same, with lines that are led through the anchors too. Each then runs there and back again.
/// Their points must be in range.
///
/// # Errors
/// Those of [`snap`].
pub fn snap_with_lines<'a>(
    polygons: impl IntoIterator<Item = &'a Polygon>,
    lines: &mut [Vec<Point>],
    SnapOptions { distance, limits }: SnapOptions,
) -> Result<Vec<MultiPolygon>, OverlayError> {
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
    Limits::OF_INDICES.check(Resource::Points, vertices.len() as u64)?;
    let anchors = Anchors::new(&vertices, distance);
    let (mut router, mut rings) = (Router::new(&anchors, limits), rings.into_iter());
    let snap_one = |polygon: &Polygon| {
        let mut curves = Curves::of_sources([polygon.points().len()]).limits(limits);
        curves.add_points(polygon.points(), Some(0));
        let mut is_changed = false;
        for ring in rings.by_ref().take(polygon.rings().len()) {
            let route = router.route(&vertices[ring.clone()], ring.start)?;
            is_changed |= route != &vertices[ring];
            curves.add_ring(route, None, Winding::FIRST);
        }
        Ok(if is_changed { curves.fill(Rule::POSITIVE)? } else { polygon.clone().into() })
    };
    let snapped = polygons.into_iter().map(snap_one).collect::<Result<_, OverlayError>>()?;
    for (line, ring) in lines.iter_mut().zip(rings) {
        let route = router.route(&vertices[ring.clone()], ring.start)?;
        *line = route.iter().chain(route.first()).copied().collect();
    }
    Ok(snapped)
}
