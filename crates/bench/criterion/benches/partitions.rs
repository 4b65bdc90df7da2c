//! The partitions that add points or make special shapes.
//!
//! `cargo xtask compare partitions` counts the pieces on the same polygons, and takes fewer runs of
//! the slow ones.

mod settings;

use std::cell::LazyCell;
use std::hint::black_box;

use polyhew_bench::partitions::{check_partition, trials};
use polyhew_decompose::{Algorithm, Polygon, decompose};

fn main() {
    let (mut criterion, trials) = (settings::criterion(), trials());
    for &algorithm in Algorithm::ALL {
        let mut group = settings::group(&mut criterion, format!("partitions/{}", algorithm.name()));
        for trial in trials.iter().filter(|trial| trial.algorithms.contains(&algorithm)) {
            // Lazy, so that benchmarks left out by a filter cost nothing.
            let polygons = LazyCell::new(|| verified(trial.polygons().unwrap(), algorithm));
            group.bench_function(trial.label(), |bencher| {
                // An iteration is one polygon, and the polygons take turns.
                let mut turns = polygons.iter().cycle();
                bencher.iter(|| decompose(black_box(turns.next().unwrap()), algorithm));
            });
        }
    }
    criterion.final_summary();
}

fn verified(polygons: Vec<Polygon>, algorithm: Algorithm) -> Vec<Polygon> {
    for polygon in &polygons {
        check_partition(polygon, &decompose(polygon, algorithm).unwrap()).unwrap();
    }
    polygons
}
