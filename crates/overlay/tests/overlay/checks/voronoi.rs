//! Clipped Voronoi cells against plain distances.

use polyhew_overlay::{Polygon, voronoi_cells};
use polyhew_testkit::region::{depth, probes};
use polyhew_testkit::{covers, is_valid};

pub(crate) fn check_voronoi(sites: &[[f64; 2]], within: &Polygon) {
    let (points, holes) = (within.coordinates(), within.hole_starts());
    let size = sites.iter().chain(points).flatten().fold(0.0_f64, |size, it| size.max(it.abs()));
    let Ok(cells) = voronoi_cells(sites, within) else { return assert!(size > 1e58) };
    let cells = Vec::from_iter(cells.into_iter().map(|cell| cell.into_polygons()));
    let rings = |cell| {
        Vec::from_iter(<[_]>::iter(cell).map(|it: &Polygon| (it.coordinates(), it.hole_starts())))
    };
    assert_eq!(cells.len(), sites.len());
    assert!(cells.iter().flatten().all(|it| is_valid(it.coordinates(), it.hole_starts())));
    // Rounding a crossing can move an edge across a polygon that is thinner.
    let is_thick = within.bounds().width().min(within.bounds().height()) > 1e-9 * size;
    for probe @ [x, y] in probes(points, if is_thick { 40 } else { 0 }) {
        let distances = Vec::from_iter(sites.iter().map(|site| (site[0] - x).hypot(site[1] - y)));
        let least = distances.iter().copied().fold(f64::MAX, f64::min);
        let depths = Vec::from_iter(cells.iter().map(|cell| depth(&rings(cell), probe)));
        let Some(count) = depths.iter().copied().sum::<Option<usize>>() else { continue };
        let expected = usize::from(!sites.is_empty() && covers(points, holes, probe));
        assert_eq!(count, expected, "{probe:?}: {sites:?} in {within:?}");
        let owner = depths.iter().position(|&depth| depth == Some(1));
        assert!(
            owner.is_none_or(|it| distances[it] <= least + 1e-12 * size),
            "{sites:?} in {within:?}"
        );
    }
}
