//! The distance between two vertices, from the table of distances and from that of paths.

mod settings;

use std::cell::LazyCell;
use std::hint::black_box;

use criterion::BenchmarkId;
use polyhew_generate::{Family, Recipe};
use polyhew_visibility::{DistanceTable, PathTable, Scene};

const SIZES: [usize; 3] = [100, 1000, 4000];
const QUERIES: u32 = 1000;

fn main() {
    let mut criterion = settings::criterion();
    // Paths in a star have few corners, and those in a spiral very many.
    for family in [Family::Star, Family::Spiral] {
        let mut group = settings::group(&mut criterion, format!("distances/{}", family.name()));
        for size in SIZES {
            // Lazy, so that benchmarks left out by a filter cost nothing.
            let tables = LazyCell::new(|| verified_tables(family, size));
            group.bench_function(BenchmarkId::new("distance-table", size), |bencher| {
                let (table, _) = &*tables;
                bencher.iter(|| total(size, |from, to| table.distance(from, to).unwrap()));
            });
            group.bench_function(BenchmarkId::new("path-table", size), |bencher| {
                let (_, table) = &*tables;
                bencher.iter(|| total(size, |from, to| table.path(from, to).unwrap().length()));
            });
        }
    }
    criterion.final_summary();
}

fn verified_tables(family: Family, size: usize) -> (DistanceTable, PathTable<'static>) {
    let scene = Scene::new(&Recipe::new(family, size).generate().unwrap());
    let (distances, paths) = (DistanceTable::new(&scene).unwrap(), PathTable::new(&scene).unwrap());
    let walked = total(size, |from, to| paths.path(from, to).unwrap().length());
    assert!(
        (total(size, |from, to| distances.distance(from, to).unwrap()) / walked - 1.0).abs() < 1e-9
    );
    (distances, paths.into_owned())
}

/// The sum over pairs of vertices that are scattered by two primes.
fn total(size: usize, distance: impl Fn(u32, u32) -> f64) -> f64 {
    let vertex = |step: u32| step % black_box(size) as u32;
    (0..QUERIES).map(|query| distance(vertex(query * 7919), vertex(query * query % 104_729))).sum()
}
