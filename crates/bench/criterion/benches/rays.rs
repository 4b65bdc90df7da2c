//! Ray shooting by walking the mesh and by the index, where rays are short and where they are long.

mod settings;

use std::cell::LazyCell;

use criterion::BenchmarkId;
use polyhew_bench::queries::Random;
use polyhew_generate::{Family, Recipe};
use polyhew_visibility::{Point, Polygon, RayIndex, Scene};

const SIZES: [usize; 3] = [100, 10_000, 1_000_000];
const RAYS: usize = 200;

type Case = (Scene, Vec<[Point; 2]>);

fn main() {
    let mut criterion = settings::criterion();
    for (name, make) in [("space-partition", random as fn(usize) -> Case), ("corridor", corridor)] {
        let mut group = settings::group(&mut criterion, format!("rays/{name}"));
        for size in SIZES {
            // Lazy, so that benchmarks left out by a filter cost nothing.
            let case = LazyCell::new(|| make(size));
            let index = LazyCell::new(|| RayIndex::new(&case.0).unwrap());
            group.bench_function(BenchmarkId::new("walk", size), |bencher| {
                let (scene, rays) = &*case;
                bencher
                    .iter(|| Vec::from_iter(rays.iter().map(|&[a, b]| scene.shoot(a, b).unwrap())));
            });
            group.bench_function(BenchmarkId::new("index", size), |bencher| {
                let ((scene, rays), index) = (&*case, &*index);
                assert!(rays.iter().all(|&[a, b]| index.shoot(a, b) == scene.shoot(a, b)));
                bencher
                    .iter(|| Vec::from_iter(rays.iter().map(|&[a, b]| index.shoot(a, b).unwrap())));
            });
        }
    }
    criterion.final_summary();
}

fn random(size: usize) -> Case {
    let scene = Scene::new(&Recipe::new(Family::SpacePartition, size).generate().unwrap());
    let (mesh, mut random) = (scene.mesh(), Random::default());
    let triangles = mesh.triangles().map(|it| it.map(|corner| mesh.points()[corner as usize]));
    let some = Vec::from_iter(triangles.step_by(size.div_ceil(RAYS)));
    let rays =
        some.iter().cycle().take(RAYS).map(|&it| [(); 2].map(|()| random.point_in(it))).collect();
    (scene, rays)
}

/// Between two rough walls, with rays that run far along it.
fn corridor(size: usize) -> Case {
    let (length, mut random) = (size / 2, Random::default());
    let mut wall = |y: f64| Vec::from_iter((0..length).map(|x| [x as f64, y + random.fraction()]));
    let ring = wall(0.0).into_iter().chain(wall(4.0).into_iter().rev());
    let scene = Scene::new(&Polygon::from_rings([ring]).unwrap());
    let mut point =
        || Point::new(random.fraction() * (length - 1) as f64, 1.0 + 3.0 * random.fraction());
    (scene, (0..RAYS).map(|_| [point(), point()]).collect())
}
