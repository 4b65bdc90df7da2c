//! The contract of tracing. The fuzz target shares it.

use polyhew_polygon::{MultiPolygon, trace};
use polyhew_testkit::orientation;
use polyhew_testkit::region::{check_parts, depth, rings_of};

/// Valid polygons that share no edge and cover just the filled cells can only be their components.
pub(crate) fn check_trace(width: usize, cells: &[bool]) -> MultiPolygon {
    let polygons = trace(width, cells.len() / width, |x, y| cells[y * width + x]).unwrap();
    let parts = Vec::from_iter(polygons.iter().map(|it| (it.coordinates(), it.hole_starts())));
    assert_eq!(check_parts(&parts), Ok(()), "{width} {cells:?}");
    let whole_rows = &cells[..cells.len() / width * width];
    for (index, &is_filled) in whole_rows.iter().enumerate() {
        let centre = [index % width, index / width].map(|it| it as f64 + 0.5);
        assert_eq!(depth(&parts, centre), Some(is_filled.into()), "{width} {cells:?}");
    }
    let area = polygons.area();
    assert_eq!(area, whole_rows.iter().filter(|&&it| it).count() as f64);
    for ring in parts.into_iter().flat_map(rings_of) {
        let turn = |at: usize| {
            orientation(ring[at], ring[(at + 1) % ring.len()], ring[(at + 2) % ring.len()])
        };
        assert!((0..ring.len()).all(|at| turn(at).is_ne()), "{ring:?} has a straight vertex");
    }
    polygons
}
