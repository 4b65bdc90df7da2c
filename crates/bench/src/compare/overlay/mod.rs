//! The jobs of `polyhew-overlay`, and the check that they share.

pub(crate) mod booleans;
pub(crate) mod offsets;

use polyhew_bench::race::Verdict;
use polyhew_overlay::{Bounds, OverlayError, Polygon};
use polyhew_testkit::region::{Rings, probes};

/// How many points of a case are tested. Each costs a pass over the polygons.
const PROBES: u32 = 24;

/// Whether the polygons are valid, and hold just the probes that `should_hold` is sure of.
fn judge(
    result: &Result<Vec<Polygon>, OverlayError>,
    around: Bounds,
    should_hold: impl Fn([f64; 2]) -> Option<bool>,
) -> Verdict {
    let Ok(polygons) = result else { return Verdict::Wrong("refused".to_owned()) };
    let is_valid = |it: &Polygon| Polygon::new(it.coordinates(), it.hole_starts()).is_ok();
    let is_right = |probe| {
        let both = should_hold(probe).zip(depth(polygons, probe));
        both.is_none_or(|(expected, found)| found == usize::from(expected))
    };
    let probes = probes(&[around.min.into(), around.max.into()], PROBES);
    Verdict::require(polygons.iter().all(is_valid), "a polygon is invalid")
        .max(Verdict::require(probes.into_iter().all(is_right), "a point is on the wrong side"))
}

fn depth(polygons: &[Polygon], point: [f64; 2]) -> Option<usize> {
    let near = polygons.iter().filter(|polygon| polygon.bounds().contains(point.into()));
    polyhew_testkit::region::depth(&Vec::from_iter(near.map(rings)), point)
}

pub(crate) fn rings(polygon: &Polygon) -> Rings<'_> {
    (polygon.coordinates(), polygon.hole_starts())
}

fn bounds<'a>(polygons: impl IntoIterator<Item = &'a Polygon>) -> Bounds {
    Bounds::of(polygons.into_iter().map(Polygon::bounds).flat_map(|it| [it.min, it.max]))
}

pub(crate) fn to_geo(polygon: &Polygon) -> geo::Polygon {
    let line = |ring| Iterator::map(ring, |it: u32| polygon.coordinates()[it as usize]).collect();
    let mut rings = polygon.boundaries().map(line);
    geo::Polygon::new(rings.next().expect("there is a shell"), rings.collect())
}

pub(crate) fn size(bounds: Bounds) -> f64 {
    bounds.width().hypot(bounds.height())
}

/// Judges a peer by its area, which may be off from ours by `slack`.
fn by_area(found: f64, ours: &Result<Vec<Polygon>, OverlayError>, slack: f64) -> Verdict {
    let right: f64 = ours.iter().flatten().map(Polygon::area).sum();
    match (found - right).abs() <= slack {
        true => Verdict::Close,
        false => Verdict::Wrong(format!("an area of {found} where {right} was expected")),
    }
}
