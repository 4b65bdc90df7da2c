//! A cave that is monotone in x.

use crate::random::Random;
use crate::ring::{Ring, point};

const COLUMN_WIDTH: i64 = 100;

/// Each vertex has a column of its own, on the floor or on the roof. The floor follows a random
/// walk, and each roof vertex is higher than all of that walk beneath its two edges.
pub(crate) fn monotone(random: &mut Random, n: usize) -> Ring {
    let stride = COLUMN_WIDTH * n.isqrt() as i64 / 3;
    let ground = random.walk(n, stride);
    let headroom = random.walk(n, stride);
    // The roof owns both ends, and the floor the columns next to them.
    let on_roof = |column| match column {
        _ if column == 0 || column == n - 1 => true,
        _ if column == 1 || column == n - 2 => false,
        _ => random.coin(),
    };
    let on_roof: Vec<bool> = (0..n).map(on_roof).collect();

    let (mut floor, mut roof) = (Ring::new(), Ring::new());
    for column in 0..n {
        let x = COLUMN_WIDTH * column as i64 + random.integer(0..=COLUMN_WIDTH - 1);
        if on_roof[column] {
            let first = reach((0..column).rev(), &on_roof).unwrap_or(0);
            let last = reach(column + 1..n, &on_roof).unwrap_or(n - 1);
            let peak = ground[first..=last].iter().fold(i64::MIN, |peak, &y| peak.max(y));
            roof.push(point(x, peak + headroom[column].abs() + random.integer(1..=stride)));
        } else {
            floor.push(point(x, ground[column]));
        }
    }
    floor.extend(roof.into_iter().rev());
    floor
}

/// The first of `columns` by which both a floor and a roof vertex have come.
fn reach(mut columns: impl Iterator<Item = usize>, on_roof: &[bool]) -> Option<usize> {
    let nearest = on_roof[columns.next()?];
    columns.find(|&column| on_roof[column] != nearest)
}
