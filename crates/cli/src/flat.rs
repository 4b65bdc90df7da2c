//! Rings with Z in two dimensions: a face within its plane, or uneven ground from above.

use polyhew_io::Rings;
use polyhew_polygon::{Point, Validator};
use polyhew_predicates::Bounds;
use polyhew_triangulate::{Plane, PlaneError};

/// A face strays from its plane by at most this share of its narrower side.
const FLATNESS: f64 = 0.01;

/// Rings with one of their three coordinates left out, which rounds nothing.
pub(crate) struct Flat {
    pub(crate) points: Vec<[f64; 2]>,
    plane: Plane,
    /// What Z was multiplied by before the plane was fitted.
    z_scale: f64,
}

impl Flat {
    /// There is nothing to flatten (`None`) without Z, or if all points lie on one line.
    pub(crate) fn of(rings: &Rings) -> Result<Option<Self>, String> {
        if rings.z.is_empty() {
            return Ok(None);
        }
        let face = match Self::fit(rings, 1.0) {
            Ok(face) => face,
            Err(PlaneError::Collinear) => return Ok(None),
            Err(error) => return Err(error.to_string()),
        };
        if face.plane.deviation() <= FLATNESS * narrower_side(&face.points) {
            return Ok(Some(face));
        }
        // With degrees for x and y and metres for Z, any hillside fits best as a wall. Heights that
        // are scaled down to a sliver of the ground plan make the plane nearly level instead.
        let highest = rings.z.iter().fold(0.0, |highest, z| z.abs().max(highest));
        let z_scale = (FLATNESS * FLATNESS * narrower_side(&rings.points) / highest).min(1.0);
        let is_valid =
            |flat: &Self| Validator::new().validate(&flat.points, &rings.hole_starts).is_ok();
        let ground = Self::fit(rings, z_scale).ok().filter(|_| z_scale.is_normal());
        Ok(Some(ground.filter(|ground| is_valid(ground) || !is_valid(&face)).unwrap_or(face)))
    }

    /// Where a new point lies in space.
    pub(crate) fn lift(&self, point: Point) -> [f64; 3] {
        let [x, y, z] = self.plane.lift(point);
        [x, y, z / self.z_scale]
    }

    fn fit(rings: &Rings, z_scale: f64) -> Result<Self, PlaneError> {
        let corners = rings.points.iter().zip(&rings.z).map(|(&[x, y], z)| [x, y, z * z_scale]);
        let corners: Vec<_> = corners.collect();
        let plane = Plane::fit(&corners, &rings.hole_starts)?;
        let points = corners.iter().map(|&corner| plane.project(corner).into()).collect();
        Ok(Self { points, plane, z_scale })
    }
}

fn narrower_side(points: &[[f64; 2]]) -> f64 {
    let bounds = Bounds::of(Point::from_arrays(points).iter().copied());
    bounds.width().min(bounds.height())
}
