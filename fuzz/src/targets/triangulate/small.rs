//! Up to 64 vertices, validation and `auto` test in `f32`, and are exact all the same.
//!
//! So vertices go beside edges by about what `f32` can tell apart, which is far more than an ulp.

use arbitrary::Arbitrary;
use polyhew_generate::{Family, Recipe};
use polyhew_polygon::Validator;
use polyhew_testkit::{check_triangulation, is_valid};
use polyhew_triangulate::Triangulator;

use crate::Xy;
use crate::inputs::{Distortion, pick};

#[derive(Arbitrary, Debug)]
pub(crate) struct SmallPolygon {
    family: u8,
    vertices: u8,
    seed: u16,
    /// Whether shell and hole change places, if there is one hole.
    is_swapped: bool,
    moves: [Option<Move>; 3],
    distortion: Option<Distortion>,
}

/// Puts a vertex on the line through two others, or just beside it.
#[derive(Arbitrary, Debug)]
struct Move {
    vertex: u8,
    /// From the vertex to the first of the others, and from that to the second.
    steps: [i8; 2],
    along: u8,
    /// The side, and how often to halve the distance from the line.
    aside: i8,
}

pub(crate) fn check(input: &SmallPolygon) {
    let recipe = Recipe::new(pick(Family::ALL, input.family), usize::from(3 + input.vertices % 63));
    let Ok(polygon) = recipe.seed(input.seed.into()).generate() else { return };
    let (mut points, mut holes) = (polygon.coordinates().to_vec(), polygon.hole_starts().to_vec());
    if let ([start], true) = (&mut holes[..], input.is_swapped) {
        points.rotate_left(*start as usize);
        *start = points.len() as u32 - *start;
    }
    input.moves.iter().flatten().for_each(|it| it.apply(&mut points));
    input.distortion.iter().for_each(|it| it.apply(&mut points));

    let (mut triangulator, mut checked, mut trusted) = (Triangulator::new(), vec![], vec![]);
    let verdict = triangulator.triangulate(&points, &holes, &mut checked);
    let _ = triangulator.triangulate_trusted(&points, &holes, &mut trusted);
    let verdicts = [verdict.is_ok(), Validator::new().validate(&points, &holes).is_ok()];
    assert_eq!(verdicts, [is_valid(&points, &holes); 2], "{points:?} {holes:?}");
    if verdict.is_ok() {
        assert_eq!(check_triangulation(&points, &holes, &checked), Ok(()), "{points:?} {holes:?}");
        assert_eq!(checked, trusted, "{points:?} {holes:?}");
    }
}

impl Move {
    fn apply(&self, points: &mut [Xy]) {
        let ([first, second], vertex) = (self.steps.map(isize::from), isize::from(self.vertex));
        let [at, a, b] = [vertex, vertex + first, vertex + first + second % 3]
            .map(|at| at.rem_euclid(points.len() as isize) as usize);
        let ([x, y], [dx, dy]) = (points[a], [0, 1].map(|axis| points[b][axis] - points[a][axis]));
        let along = pick(&[0.5, 0.0, 0.25, 0.1, -0.5, 1.5], self.along);
        let aside = f64::from(self.aside.signum()) / 2_f64.powi(i32::from(self.aside % 64).abs());
        points[at] = [x + along * dx - aside * dy, y + along * dy + aside * dx];
    }
}
