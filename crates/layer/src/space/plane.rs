//! Depth as a linear function of the two other coordinates.

use polyhew_polygon::Point;
use polyhew_predicates::internal::{Vector, unit_scale};

/// Points whose width is under the root of this share of their length tell no slope across it.
const FLATNESS: f64 = 1e-12;

/// The plane of least squares. Unlike one from a normal, it needs no area and no common unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plane {
    origin: Point,
    depth: f64,
    pub(crate) slope: Vector,
    /// How far the farthest of its points is off it, in depth.
    pub(crate) deviation: f64,
}

impl Plane {
    /// There must be a point. Equal depths give no slope at all, so a level stays level.
    pub(crate) fn fit(points: &[Point], depths: &[f64]) -> Self {
        let positions = points.iter().zip(depths).map(|(point, &depth)| [point.x, point.y, depth]);
        let [[uu, uv, ud], [_, vv, vd], _] = scatter(positions);
        let (determinant, spread) = (uu * vv - uv * uv, uu + vv);
        let slope = match determinant > FLATNESS * spread * spread {
            true => [ud * vv - vd * uv, vd * uu - ud * uv].map(|it| it / determinant),
            false => [ud / spread, vd / spread],
        };
        let [x, y] = if slope.iter().all(|it| it.is_finite()) { slope } else { [0.0; 2] };
        let mut plane =
            Self { origin: points[0], depth: depths[0], slope: Vector { x, y }, deviation: 0.0 };
        let misses = points.iter().zip(depths).map(|(&point, depth)| depth - plane.depth_at(point));
        let [low, high] =
            misses.fold([0.0; 2], |[low, high], miss| [miss.min(low), miss.max(high)]);
        plane.depth += (low + high) / 2.0;
        plane.deviation = (high - low) / 2.0;
        plane
    }

    pub(crate) fn depth_at(&self, point: Point) -> f64 {
        self.depth + self.slope.dot(Vector::between(self.origin, point))
    }
}

/// The sums of the products of coordinates, taken from their means, up to a common factor.
pub(super) fn scatter(positions: impl Iterator<Item = [f64; 3]> + Clone) -> [[f64; 3]; 3] {
    let first = positions.clone().next().unwrap_or_default();
    let offsets = positions.map(|position| [0, 1, 2].map(|axis| position[axis] - first[axis]));
    let scale = unit_scale(offsets.clone().flatten().fold(0.0, |most, it| it.abs().max(most)));
    let (mut count, mut sums, mut products) = (0.0, [0.0; 3], [[0.0; 3]; 3]);
    for offset in offsets.map(|offset| offset.map(|it| it * scale)) {
        count += 1.0;
        sums = [0, 1, 2].map(|i| sums[i] + offset[i]);
        products = [0, 1, 2].map(|i| [0, 1, 2].map(|j| products[i][j] + offset[i] * offset[j]));
    }
    [0, 1, 2].map(|i| [0, 1, 2].map(|j| products[i][j] - sums[i] * sums[j] / count))
}
