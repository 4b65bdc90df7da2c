//! A warm triangulator allocates nothing.

use polyhew_generate::{Family, Recipe};
use polyhew_triangulate::{Algorithm, Triangulator};

#[test]
fn a_warm_triangulator_allocates_nothing() {
    let sizes = |&family| [12, 2_000].map(|size| Recipe::new(family, size).generate().unwrap());
    let polygons: Vec<_> = Family::ALL.iter().flat_map(sizes).collect();
    for &algorithm in Algorithm::ALL {
        let (mut triangulator, mut indices) = (Triangulator::with_algorithm(algorithm), Vec::new());
        let mut run = || {
            for polygon in &polygons {
                let (points, holes) = (polygon.coordinates(), polygon.hole_starts());
                triangulator.triangulate(points, holes, &mut indices).unwrap();
            }
        };
        assert_ne!(allocation_counter::measure(&mut run).count_total, 0);
        assert_eq!(allocation_counter::measure(&mut run).count_total, 0, "{algorithm:?}");
    }
}
