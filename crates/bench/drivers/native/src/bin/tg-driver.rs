//! Point tests by tg. It indexes a ring as it builds it, so building is timed as preparing.
//!
//! The way `plain` indexes runs of edges in ring order, and `stripes` adds horizontal stripes.

use std::ffi::{c_int, c_void};

use native_drivers::{Case, Input, Result, Shape, closed, passing, serve};
#[cfg(feature = "tg")]
use tg_geom_sys as _;

const NATURAL: c_int = 2;
const Y_STRIPES: c_int = 3;

type Object = *mut c_void;
/// Takes a part and its number, and tells whether to go on.
type Visit = unsafe extern "C" fn(Object, c_int, *mut Search) -> bool;

#[repr(C)]
struct Rectangle([f64; 2], [f64; 2]);

#[repr(C)]
struct Search {
    point: [f64; 2],
    is_found: bool,
}

// From tg.h. The crate's own bindings exist only once it has compiled tg, and CI does not.
unsafe extern "C" {
    fn tg_ring_new_ix(points: *const [f64; 2], count: c_int, index: c_int) -> Object;
    fn tg_ring_free(ring: Object);
    fn tg_poly_new(shell: Object, holes: *const Object, count: c_int) -> Object;
    fn tg_poly_free(polygon: Object);
    fn tg_geom_new_polygon(polygon: Object) -> Object;
    fn tg_geom_new_multipolygon(polygons: *const Object, count: c_int) -> Object;
    fn tg_geom_intersects_xy(geometry: Object, x: f64, y: f64) -> bool;
    fn tg_geom_search(geometry: Object, within: Rectangle, visit: Visit, state: *mut Search);
    fn tg_geom_free(geometry: Object);
}

/// Owns a `tg_geom`.
struct Geometry(Object);

fn main() -> Result<()> {
    let Input { way, mut shapes, cases } = Input::read()?;
    let index = if way == "stripes" { Y_STRIPES } else { NATURAL };
    for case in &cases {
        let open = shapes[case.clip].iter_mut().flatten().filter(|it| it.first() != it.last());
        open.for_each(|ring| *ring = closed(ring));
    }
    let solve = |case: &Case| {
        let geometry = Geometry::new(&shapes[case.clip], index);
        let points = &shapes[case.subject][0][0];
        match shapes[case.clip].len() {
            1 => passing(points, |point| geometry.holds(point)),
            _ => passing(points, |point| geometry.has_part_at(point)),
        }
    };
    serve(&cases, solve, |inside, _| inside)
}

impl Geometry {
    fn new(shape: &Shape, index: c_int) -> Self {
        // SAFETY: a ring copies its points. The other constructors count references to what they
        // are given, so ours can be given up at once.
        unsafe {
            let mut rings = Vec::new();
            let polygon = |paths: &Vec<Vec<[f64; 2]>>| {
                let ring = |it: &Vec<_>| tg_ring_new_ix(it.as_ptr(), it.len() as c_int, index);
                rings.extend(paths.iter().map(ring));
                let polygon = tg_poly_new(rings[0], rings[1..].as_ptr(), rings.len() as c_int - 1);
                rings.drain(..).for_each(|ring| tg_ring_free(ring));
                polygon
            };
            let polygons = Vec::from_iter(shape.iter().map(polygon));
            let geometry = match polygons[..] {
                [polygon] => tg_geom_new_polygon(polygon),
                _ => tg_geom_new_multipolygon(polygons.as_ptr(), polygons.len() as c_int),
            };
            polygons.into_iter().for_each(|polygon| tg_poly_free(polygon));
            Self(geometry)
        }
    }

    fn holds(&self, [x, y]: [f64; 2]) -> bool {
        // SAFETY: it is alive.
        unsafe { tg_geom_intersects_xy(self.0, x, y) }
    }

    /// The same by the index of a multipolygon's parts, which the plain test does not use.
    fn has_part_at(&self, point: [f64; 2]) -> bool {
        unsafe extern "C" fn visit(part: Object, _: c_int, search: *mut Search) -> bool {
            // SAFETY: the part is alive, and the search is the one lent below.
            unsafe {
                let Search { point: [x, y], is_found } = &mut *search;
                *is_found |= tg_geom_intersects_xy(part, *x, *y);
                !*is_found
            }
        }
        let mut search = Search { point, is_found: false };
        // SAFETY: it is alive.
        unsafe { tg_geom_search(self.0, Rectangle(point, point), visit, &mut search) };
        search.is_found
    }
}

impl Drop for Geometry {
    fn drop(&mut self) {
        // SAFETY: it is owned.
        unsafe { tg_geom_free(self.0) }
    }
}
