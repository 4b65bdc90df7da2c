//! Rings with Z in two dimensions: ground from above, or a wall within its plane.
//!
//! Only x and y tell which it is. With degrees for those and metres for Z, any hillside is steep.

use polyhew_io::Rings;
use polyhew_polygon::{Point, Validator};
use polyhew_predicates::internal::Vector;
use polyhew_repair::{Method, repair};
use polyhew_triangulate::{Plane, PlaneError};

/// From above, a wall is at most this share of its length wide.
const THINNESS: f64 = 0.01;
/// One that bends covers at most this share of the square of its length.
const THIN_AREA: f64 = 0.001;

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
        if face.view.axes == View::PLAN.axes {
            return Ok(Some(face));
        }
        let [length, width] = extent(Point::from_arrays(&rings.points));
        let is_valid = |points| Validator::new().validate(points, &rings.hole_starts).is_ok();
        let is_wall = match width <= THINNESS * length {
            true => is_valid(&face.points) || !is_valid(&rings.points),
            false => {
                !is_valid(&rings.points)
                    && is_valid(&face.points)
                    && area_from_above(rings) / length <= THIN_AREA * length
            }
        };
        if is_wall {
            return Ok(Some(face));
        }
        // Heights that are scaled down to a sliver of the outline make the plane nearly level.
        let highest = rings.z.iter().fold(0.0, |highest, z| z.abs().max(highest));
        let z_scale = (THINNESS * THINNESS * width / highest).log2().floor().exp2().min(1.0);
        Ok(Some(Self::fit(rings, z_scale).ok().filter(|_| z_scale.is_normal()).unwrap_or(face)))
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

/// About the greatest distance between the points, and their spread across that.
fn extent(points: &[Point]) -> [f64; 2] {
    let farthest = |from: Point| {
        let by_distance = |a: &Point, b: &Point| {
            let [a, b] = [a, b].map(|&to| Vector::between(from, to).length());
            a.total_cmp(&b)
        };
        points.iter().copied().max_by(by_distance).unwrap_or(from)
    };
    let start = farthest(points[0]);
    let (along, length) = Vector::between(start, farthest(start)).normalised();
    let across = points.iter().map(|&point| along.cross(Vector::between(start, point)));
    [length, across.clone().fold(0.0, f64::max) - across.fold(0.0, f64::min)]
}

fn area_from_above(rings: &Rings) -> f64 {
    let repaired = repair(&rings.points, &rings.hole_starts, Method::Structure);
    repaired.map_or(f64::INFINITY, |it| it.parts().iter().map(|part| part.polygon().area()).sum())
}
