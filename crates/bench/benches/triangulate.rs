//! Ear clipping against the monotone sweep, by family and size.

use std::cell::LazyCell;
use std::hint::black_box;

use criterion::{BenchmarkId, SamplingMode, Throughput};
use polyhew_bench::workload::{Workload, families};
use polyhew_testkit::check_triangulation;
use polyhew_triangulate::{Algorithm, Triangulator};

/// They stop where ear clipping, quadratic at worst, still takes seconds.
const SIZES: [usize; 5] = [8, 32, 100, 1000, 10_000];
const BATCH_VERTICES: usize = 20_000;

fn main() {
    let mut criterion = polyhew_bench::quick_criterion();
    for (family, sizes) in families("triangulate") {
        let mut group = criterion.benchmark_group(format!("triangulate/{}", family.name()));
        group.sampling_mode(SamplingMode::Flat);
        for size in sizes.into_iter().filter(|size| SIZES.contains(size)) {
            group.throughput(Throughput::Elements((BATCH_VERTICES / size * size) as u64));
            for algorithm in [Algorithm::Ear, Algorithm::Monotone] {
                // Lazy, so that benchmarks left out by a filter cost nothing.
                let workload = LazyCell::new(|| {
                    verified(Workload::generate(family, size, BATCH_VERTICES).unwrap(), algorithm)
                });
                group.bench_function(BenchmarkId::new(algorithm.name(), size), |bencher| {
                    let polygons = &workload.polygons;
                    let mut triangulator = Triangulator::with_algorithm(algorithm);
                    let mut indices = Vec::new();
                    bencher.iter(|| {
                        for polygon in polygons {
                            let (points, holes) = (polygon.coordinates(), polygon.hole_starts());
                            triangulator.triangulate_trusted(points, holes, &mut indices).unwrap();
                            black_box(&indices);
                        }
                    });
                });
            }
        }
    }
    criterion.final_summary();
}

fn verified(workload: Workload, algorithm: Algorithm) -> Workload {
    for polygon in &workload.polygons {
        let triangles = polyhew_triangulate::triangulate(polygon, algorithm);
        check_triangulation(polygon.coordinates(), polygon.hole_starts(), triangles.as_flattened())
            .unwrap();
    }
    workload
}
