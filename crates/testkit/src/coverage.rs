//! Random maps whose fields share borders.

use fastrand::Rng;

use crate::Point;

/// The rings of fields that tile a square with a side of 24, in rows that are offset like bricks.
///
/// The borders between rows are straight or wavy. Where they are straight, a field has no vertex at the
/// corners of those beyond, and may have some that they lack.
pub fn brick_fields(seed: u64) -> Vec<Vec<Point>> {
    let mut random = Rng::with_seed(seed);
    let border = |row: u8| {
        let waves = if row.is_multiple_of(3) { 1 } else { random.u8(1..4) };
        Vec::from_iter((0..=12).map(|x| [2 * x, 8 * row + random.u8(..waves)].map(f64::from)))
    };
    let borders = Vec::from_iter((0..4).map(border));
    let mut fields = Vec::new();
    for pair in borders.windows(2) {
        let mut from = 0;
        while from < 12 {
            let to = (from + random.usize(1..7)).min(12);
            let mut side = |border: &[Point]| {
                let is_level =
                    |x: usize| border[x - 1..=x + 1].iter().all(|it| it[1] == border[x][1]);
                let is_kept =
                    |&x: &usize| x == from || x == to || !is_level(x) || random.u8(..4) == 0;
                Vec::from_iter((from..=to).filter(is_kept).map(|x| border[x]))
            };
            let (lower, upper) = (side(&pair[0]), side(&pair[1]));
            fields.push(lower.into_iter().chain(upper.into_iter().rev()).collect());
            from = to;
        }
    }
    fields
}
