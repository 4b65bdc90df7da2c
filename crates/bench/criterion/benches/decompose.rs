//! Keil's dynamic programme with and without the reduction, over a grid of n and r.
//!
//! `cargo xtask compare reduction` fits exponents and finds the crossover on the same grid.

mod settings;

use std::cell::LazyCell;
use std::hint::black_box;

use criterion::BenchmarkId;
use polyhew_bench::grid::nodes;
use polyhew_bench::pieces::check_pieces;
use polyhew_bench::workload::families;
use polyhew_decompose::{Algorithm, Polygon, decompose};

const ALGORITHMS: [Algorithm; 2] = [Algorithm::Keil, Algorithm::KeilReduced];

fn main() {
    let mut criterion = settings::criterion();
    for (family, sizes) in families("reduction") {
        let mut nodes = nodes(&sizes);
        nodes.sort_by_key(|node| node.r);
        for row in nodes.chunk_by(|a, b| a.r == b.r) {
            let mut group =
                settings::group(&mut criterion, format!("decompose/{family}, r={}", row[0].r));
            for node in row {
                // Lazy, so that benchmarks left out by a filter cost nothing.
                let polygons = LazyCell::new(|| verified(node.generate(family).unwrap()));
                for algorithm in ALGORITHMS {
                    group.bench_function(BenchmarkId::new(algorithm.name(), node.n), |bencher| {
                        // An iteration is one polygon, and the polygons take turns.
                        let mut turns = polygons.iter().cycle();
                        bencher.iter(|| decompose(black_box(turns.next().unwrap()), algorithm));
                    });
                }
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
