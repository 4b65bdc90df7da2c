//! Keil's dynamic programme with and without the reduction, over a grid of n and r.
//!
//! `cargo xtask compare reduction` fits exponents and finds the crossover on the same grid.

use std::cell::LazyCell;
use std::hint::black_box;

use criterion::{BenchmarkId, SamplingMode};
use polyhew_bench::grid::nodes;
use polyhew_bench::pieces::check_pieces;
use polyhew_bench::workload::families;
use polyhew_decompose::{Algorithm, Polygon, decompose};

const ALGORITHMS: [Algorithm; 2] = [Algorithm::Keil, Algorithm::KeilReduced];

fn main() {
    let mut criterion = polyhew_bench::quick_criterion();
    for (family, sizes) in families("reduction") {
        let mut group = criterion.benchmark_group(format!("decompose/{}", family.name()));
        group.sampling_mode(SamplingMode::Flat);
        for node in nodes(&sizes) {
            // Lazy, so that benchmarks left out by a filter cost nothing.
            let polygons = LazyCell::new(|| verified(node.generate(family).unwrap()));
            for algorithm in ALGORITHMS {
                let id = BenchmarkId::new(algorithm.name(), format!("n={},r={}", node.n, node.r));
                group.bench_function(id, |bencher| {
                    // An iteration is one polygon, and the polygons take turns.
                    let mut turns = polygons.iter().cycle();
                    bencher.iter(|| decompose(black_box(turns.next().unwrap()), algorithm));
                });
            }
        }
    }
    criterion.final_summary();
}

fn verified(polygons: Vec<Polygon>) -> Vec<Polygon> {
    for polygon in &polygons {
        let [plain, reduced] = ALGORITHMS.map(|algorithm| {
            let result = decompose(polygon, algorithm).unwrap();
            check_pieces(polygon, result.pieces()).unwrap();
            result.pieces().len()
        });
        assert_eq!(plain, reduced);
    }
    polygons
}
