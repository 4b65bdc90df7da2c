//! Levels on a small grid, where obstacles and walls cross, touch and line up.

use arbitrary::Arbitrary;
use polyhew_polygon::Polygon;

use crate::Xy;
use crate::inputs::pick;
use crate::navigation_checks::{Level, Placement};

const MAX_OBSTACLES: usize = 3;
const MAX_WALLS: usize = 6;

#[derive(Arbitrary, Debug)]
pub(super) struct Sketch {
    radius: u8,
    degrees: u8,
    queries: [[u8; 2]; 4],
    /// Each by a corner and its two extents.
    obstacles: Vec<[u8; 4]>,
    /// Each by an end, a length and one of eight directions, so that floats hold the crossings.
    walls: Vec<[u8; 4]>,
}

/// Paths, sight and guards of a point among walls agree with brute force, and an agent that walks
/// among them stays on its side, wherever the level is put.
pub(super) fn check_walls(sketch: &Sketch) {
    let level = sketch.level(|point| point);
    level.check_point_agent();
    let [[a, b], [c, d], ..] = sketch.queries.map(|it| it.map(|it| it / 16));
    let (scale, shift) = (pick(&[1.0, 0.7, 3.3], a), pick(&[0.0, 0.1, -3.0, 1000.0, 50_000.3], b));
    let degrees = f64::from(sketch.degrees.saturating_sub(128));
    let (radius, stride) =
        (pick(&[0.0, 0.0, 0.25, 0.5, 1e-7], sketch.radius), pick(&[0.5, 1.0, 0.37], c));
    let placed = level.placed(Placement { scale, degrees, shift, is_single: false });
    placed.check_walks(radius * scale, stride * scale, d % 2 == 1);
}

/// Nearest points and clearance agree with brute force, also on a rotated level.
pub(super) fn check_clearance(sketch: &Sketch) {
    let (sine, cosine) = f64::from(sketch.degrees.saturating_sub(166)).to_radians().sin_cos();
    let mut level = sketch.level(|[x, y]| [cosine * x - sine * y, sine * x + cosine * y]);
    let radius = pick(&[0.0, 0.25, 0.5, 0.37, 0.05, 1.0], sketch.radius);
    if sine != 0.0 && radius == 0.0 {
        // Rotation opens cracks between walls that a point gets through, but the oracle's thicker
        // walls close.
        level.walls.clear();
    }
    level.check_agent(radius);
    level.check_sides(radius);
}

impl Sketch {
    fn level(&self, place: impl Fn(Xy) -> Xy) -> Level {
        let on_grid = |x: u8, y: u8| [x, y].map(|it| f64::from(it % 7));
        let rectangle = |[left, bottom]: Xy, [width, height]: Xy| {
            let (right, top) = (left + width, bottom + height);
            let corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
            Polygon::from_rings([corners.map(&place)]).expect("a rectangle is valid")
        };
        let obstacle = |&[x, y, width, height]: &[u8; 4]| {
            rectangle(on_grid(x, y), [width, height].map(|it| f64::from(1 + it % 3)))
        };
        let wall = |&[x, y, length, direction]: &[u8; 4]| {
            let ([x, y], length) = (on_grid(x, y), f64::from(1 + length % 6));
            let [dx, dy] = [direction % 3, direction / 3 % 3].map(|it| f64::from(it) - 1.0);
            vec![place([x, y]), place([x + length * dx, y + length * dy])]
        };
        let query = |at: [u8; 2]| place(at.map(|it| f64::from(it % 16) / 2.0 - 0.5));
        Level {
            floor: vec![rectangle([0.0, 0.0], [4.0, 6.0]), rectangle([3.0, 1.0], [3.0, 5.0])],
            obstacles: self.obstacles.iter().take(MAX_OBSTACLES).map(obstacle).collect(),
            walls: self.walls.iter().take(MAX_WALLS).map(wall).collect(),
            queries: self.queries.map(query).to_vec(),
        }
    }
}
