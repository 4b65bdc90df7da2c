//! Every convex hull algorithm, over the number of points n and of corners h.

mod settings;

use std::cell::{LazyCell, OnceCell};
use std::hint::black_box;

use criterion::BenchmarkId;
use polyhew_bench::cloud::{Cloud, sort_by_angle};
use polyhew_bench::queries::{Random, area};
use polyhew_enclose::{Hull, HullAlgorithm, IncrementalHull, Point, Polygon, approximate_hull};

const SIZES: [usize; 4] = [100, 1000, 10_000, 1_000_000];
const CORNERS: [usize; 6] = [4, 10, 100, 1000, 10_000, 1_000_000];
const BATCH_POINTS: usize = 20_000;
/// Jarvis's march takes O(nh) time, so it is left out as h nears n.
const MOST_CORNERS_FOR_JARVIS: usize = 100;
const STRIPS: usize = 100;

fn main() {
    let mut criterion = settings::criterion();
    for size in SIZES {
        let count = BATCH_POINTS.div_ceil(size);
        let mut group = settings::group(&mut criterion, format!("hull/n={size}, by corners"));
        for corners in CORNERS.into_iter().filter(|&corners| corners <= size) {
            // Lazy, so that benchmarks left out by a filter cost nothing.
            let cases = LazyCell::new(|| Case::batch(count, size, corners));
            for method in Method::all().filter(|method| method.suits(corners)) {
                let verified = LazyCell::new(|| {
                    cases.iter().for_each(|case| method.verify(case));
                    &*cases
                });
                let id = BenchmarkId::new(method.name(), corners);
                group.bench_function(id, |bencher| {
                    let cases = *verified;
                    bencher.iter(|| {
                        for case in cases {
                            black_box(method.hull(case));
                        }
                    });
                });
            }
        }
    }
    criterion.final_summary();
}

struct Case {
    cloud: Cloud,
    star: OnceCell<Polygon>,
}

impl Case {
    fn batch(count: usize, size: usize, corners: usize) -> Vec<Self> {
        let mut random = Random::default();
        let clouds = (0..count).map(|_| Cloud::with_corners(size, corners, &mut random));
        clouds.map(|cloud| Self { cloud, star: OnceCell::new() }).collect()
    }

    /// The same points as a star-shaped polygon. Verifying makes it, so it is outside the clock.
    fn star(&self) -> &Polygon {
        self.star.get_or_init(|| {
            let mut points = self.cloud.points.clone();
            sort_by_angle(&mut points);
            Polygon::new(&points, &[]).unwrap()
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Selectable(HullAlgorithm),
    Incremental,
    Melkman,
    Approximate,
}

impl Method {
    fn all() -> impl Iterator<Item = Self> {
        let selectable = HullAlgorithm::ALL.iter().copied().map(Self::Selectable);
        selectable.chain([Self::Incremental, Self::Melkman, Self::Approximate])
    }

    fn name(self) -> &'static str {
        match self {
            Self::Selectable(algorithm) => algorithm.name(),
            Self::Incremental => "incremental",
            Self::Melkman => "melkman",
            Self::Approximate => "approximate",
        }
    }

    fn suits(self, corners: usize) -> bool {
        self != Self::Selectable(HullAlgorithm::Jarvis) || corners <= MOST_CORNERS_FOR_JARVIS
    }

    fn hull(self, case: &Case) -> Hull {
        let points = &case.cloud.points;
        match self {
            Self::Selectable(algorithm) => Hull::with_algorithm(points, algorithm).unwrap(),
            Self::Incremental => {
                let mut hull = IncrementalHull::new();
                for &point in points {
                    hull.insert(point).unwrap();
                }
                hull.to_hull().unwrap()
            }
            Self::Melkman => Hull::from_polygon(case.star()).unwrap(),
            Self::Approximate => approximate_hull(points, STRIPS).unwrap().hull,
        }
    }

    fn verify(self, case: &Case) {
        let (hull, corners) = (self.hull(case), Point::from_arrays(&case.cloud.corners));
        if self == Self::Approximate {
            // At most a strip's width is lost on the left and on the right of a cloud 2 across.
            let (lost, strip_area) = (area(corners) - hull.area(), 4.0 / STRIPS as f64);
            assert!((-1e-9..2.0 * strip_area).contains(&lost), "it lost an area of {lost}");
        } else {
            assert!(hull.points() == corners, "{} is wrong", self.name());
        }
    }
}
