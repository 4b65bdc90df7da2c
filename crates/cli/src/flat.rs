//! Rings with Z in two dimensions: a face within its plane, or uneven ground from above.

use polyhew_io::Rings;
use polyhew_polygon::{Point, Validator};
use polyhew_predicates::Bounds;
use polyhew_triangulate::{Plane, PlaneError};

/// A face strays from its plane by at most this share of its narrower side.
const FLATNESS: f64 = 0.01;

/// Rings with one of their three coordinates left out, which rounds nothing.
///
/// The other two stay in order, so that "across" and "up" do not depend on the shell's winding.
/// Instead, the second is negated where that makes the shell run counter-clockwise.
pub(crate) struct Flat {
    pub(crate) points: Vec<[f64; 2]>,
    plane: Plane,
    /// What Z was multiplied by before the plane was fitted.
    z_scale: f64,
    pub(crate) view: View,
}

/// How the two coordinates of flat points relate to X, Y and Z.
#[derive(Clone, Copy)]
pub(crate) struct View {
    /// The axes of the two coordinates, ascending, and then the one left out.
    pub(crate) axes: [usize; 3],
    /// Whether the second coordinate is negated.
    pub(crate) is_mirrored: bool,
}

impl View {
    /// That of rings without Z.
    pub(crate) const PLAN: Self = Self { axes: [0, 1, 2], is_mirrored: false };

    fn of(plane: &Plane) -> Self {
        let [u, v] = <[f64; 2]>::from(plane.project([0.0, 1.0, 2.0])).map(|axis| axis as usize);
        Self { axes: [u.min(v), u.max(v), 3 - u - v], is_mirrored: u > v }
    }

    /// Turns two flat coordinates into those along their axes, or back.
    pub(crate) fn mirror(self, [u, v]: [f64; 2]) -> [f64; 2] {
        // Subtracting from zero makes no negative zero.
        [u, if self.is_mirrored { 0.0 - v } else { v }]
    }

    /// The two flat coordinates of a point in space.
    pub(crate) fn project(self, point: [f64; 3]) -> [f64; 2] {
        self.mirror([point[self.axes[0]], point[self.axes[1]]])
    }

    /// Puts two values on their axes, and the default on the third.
    pub(crate) fn place<T: Default>(self, values: [T; 2]) -> [T; 3] {
        let mut placed = [(); 3].map(|()| T::default());
        for (axis, value) in self.axes.into_iter().zip(values) {
            placed[axis] = value;
        }
        placed
    }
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
        let beside_plane = self.view.place(self.view.mirror(point.into()));
        let [x, y, z] = self.plane.lift(self.plane.project(beside_plane));
        [x, y, z / self.z_scale]
    }

    fn fit(rings: &Rings, z_scale: f64) -> Result<Self, PlaneError> {
        let corners = rings.points.iter().zip(&rings.z).map(|(&[x, y], z)| [x, y, z * z_scale]);
        let corners: Vec<_> = corners.collect();
        let plane = Plane::fit(&corners, &rings.hole_starts)?;
        let view = View::of(&plane);
        let points = corners.iter().map(|&corner| view.project(corner)).collect();
        Ok(Self { points, plane, z_scale, view })
    }
}

fn narrower_side(points: &[[f64; 2]]) -> f64 {
    let bounds = Bounds::of(Point::from_arrays(points).iter().copied());
    bounds.width().min(bounds.height())
}
