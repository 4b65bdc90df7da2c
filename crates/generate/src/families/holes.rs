//! A square cut into plots, with a hole from one of the other families in each.

use polyhew_predicates::Point;

use super::{comb, convex, monotone, rectilinear, space_partition, spiral, star};
use crate::random::{Random, apportion};
use crate::ring::{Ring, point};

/// The shell, then `count` holes. Each hole is strictly inside its plot, and the shell goes round
/// the square, so no two rings meet.
pub(crate) fn holes(random: &mut Random, n: usize, count: usize) -> Vec<Ring> {
    let side = 4 * (count.isqrt() as i64 + 1);
    let plots = divide(random, Plot { low: [0, 0], size: [side; 2] }, count);

    let spare = n - 4 - 3 * count;
    let for_holes = if count == 0 { 0 } else { spare - (spare / 4).min(4 * n.isqrt()) };
    let weight = |plot: &Plot| (plot.size[0] * plot.size[1] * random.integer(1..=8)) as u64;
    let weights: Vec<_> = plots.iter().map(weight).collect();
    let shapes: Vec<_> =
        apportion(for_holes, &weights).map(|extra| Shape::new(random, 3 + extra)).collect();

    // Plots are measured in a unit so large that every shape can be magnified by whole factors.
    let unit = 8 * shapes.iter().flat_map(|shape| shape.size).fold(n as i64, i64::max);
    let mut rings = vec![ragged_square(random, 4 + spare - for_holes, side * unit)];
    rings.extend(shapes.iter().zip(plots).map(|(shape, plot)| shape.place(random, plot, unit)));
    rings
}

/// A rectangle with whole coordinates.
#[derive(Clone, Copy)]
struct Plot {
    low: [i64; 2],
    size: [i64; 2],
}

/// Cuts `whole` into `count` plots of varied size. Its area must be at least `count`.
fn divide(random: &mut Random, whole: Plot, count: usize) -> Vec<Plot> {
    let mut plots = Vec::with_capacity(count);
    let mut pending = vec![(whole, count as i64)];
    while let Some((plot, count)) = pending.pop() {
        if count <= 1 {
            plots.extend((count == 1).then_some(plot));
            continue;
        }
        let axis = usize::from(plot.size[1] > plot.size[0]);
        let (length, breadth) = (plot.size[axis], plot.size[1 - axis]);
        let cut = (length * random.integer(35..=65) / 100).max(1);
        let (mut first, mut second) = (plot, plot);
        first.size[axis] = cut;
        second.low[axis] += cut;
        second.size[axis] -= cut;
        // Each part gets at least one plot, and no more than its area.
        let fewest = (count - (length - cut) * breadth).max(1);
        let most = (cut * breadth).min(count - 1);
        let share = (count * cut * random.integer(55..=145) / (100 * length)).clamp(fewest, most);
        pending.extend([(first, share), (second, count - share)]);
    }
    plots
}

/// A ring whose bounding box runs from the origin to `size`.
struct Shape {
    vertices: Vec<[i64; 2]>,
    size: [i64; 2],
}

impl Shape {
    /// `n` vertices from a random family, mirrored and turned at random.
    fn new(random: &mut Random, n: usize) -> Self {
        let family = match random.below(10) {
            0..=2 if n <= 100 => convex,
            3..=4 if n.is_multiple_of(2) => rectilinear,
            5 => monotone,
            6 if n >= 16 => spiral,
            7 if n >= 9 => comb,
            8 => space_partition,
            _ => star,
        };
        let [flip_x, flip_y] = [(); 2].map(|()| if random.coin() { 1 } else { -1 });
        let transpose = random.coin();
        let turn = |vertex: Point| {
            let [x, y] = [flip_x * vertex.x as i64, flip_y * vertex.y as i64];
            if transpose { [y, x] } else { [x, y] }
        };
        let mut vertices: Vec<_> = family(random, n).into_iter().map(turn).collect();
        let size = [0, 1].map(|axis| {
            let low = vertices.iter().fold(i64::MAX, |low, vertex| low.min(vertex[axis]));
            vertices.iter_mut().for_each(|vertex| vertex[axis] -= low);
            vertices.iter().fold(0, |high, vertex| high.max(vertex[axis]))
        });
        Self { vertices, size }
    }

    /// The shape, stretched over most of the plot. Whole factors keep that exact.
    fn place(&self, random: &mut Random, plot: Plot, unit: i64) -> Ring {
        let [(left, x_factor), (bottom, y_factor)] = [0, 1].map(|axis| {
            let room = plot.size[axis] * unit;
            let factor = room * random.integer(60..=95) / 100 / self.size[axis];
            let slack = room - factor * self.size[axis];
            (plot.low[axis] * unit + random.integer(slack / 4..=3 * slack / 4), factor)
        });
        self.vertices
            .iter()
            .map(|[x, y]| point(left + x * x_factor, bottom + y * y_factor))
            .collect()
    }
}

/// The corners of a square at the origin, and between them vertices that wander outside its sides.
fn ragged_square(random: &mut Random, n: usize, side: i64) -> Ring {
    let mut ring = Ring::with_capacity(n);
    for (quarter, count) in random.shares(n, 4).into_iter().enumerate() {
        let spacing = side / count as i64;
        let wander = random.walk(count, side / (8 * count.isqrt() as i64));
        for (step, outward) in (0..).zip(wander) {
            let [x, y] = match step {
                0 => [0, 0],
                _ => [step * spacing + random.integer(0..=spacing / 2), -outward.abs()],
            };
            let [x, y] = (0..quarter).fold([x, y], |[x, y], _| [side - y, x]);
            ring.push(point(x, y));
        }
    }
    ring
}
