//! Several rings at once: as a multi-polygon, and as a record with Z.

use arbitrary::Arbitrary;
use polyhew_polygon::Polygon;

use crate::layer_checks::Building;
use crate::model_checks;

/// Rings on a small grid, which may be scaled or turned so that it rounds.
#[derive(Arbitrary, Debug)]
pub(super) struct Record {
    grid: u8,
    slope: Option<[i8; 2]>,
    rings: [(bool, u8, [[u8; 2]; 6]); 4],
}

impl Record {
    fn rings(&self) -> Vec<(Vec<[f64; 2]>, bool)> {
        let [cosine, sine] = [[1.0, 0.0], [0.7, 0.0], [0.6, 0.8]][usize::from(self.grid % 3)];
        let place = |point: &[u8; 2]| {
            let [x, y] = point.map(|value| f64::from(value % 8));
            [x * cosine - y * sine, x * sine + y * cosine]
        };
        let ring = |(is_upper, count, points): &(bool, u8, [[u8; 2]; 6])| {
            (Vec::from_iter(points.iter().take(usize::from(count % 7)).map(place)), *is_upper)
        };
        self.rings.iter().map(ring).filter(|it| !it.0.is_empty()).collect()
    }
}

pub(super) fn check(record: &Record) {
    Building {
        rings: record.rings(),
        slope: record.slope.map(|it| it.map(|it| f64::from(it) / 256.0)),
    }
    .check();
}

pub(super) fn check_model(record: &Record) {
    let polygons = record.rings().into_iter().filter_map(|(ring, _)| Polygon::new(&ring, &[]).ok());
    let _ = model_checks::check_model(&Vec::from_iter(polygons), &[]);
}
