//! A scene of several parts against a scene of each.

use polyhew_generate::{Family, Recipe};
use polyhew_testkit::check_guards;
use polyhew_visibility::{
    DistanceTable, GuardAlgorithm, MultiPolygon, Path, PathIndex, PathTable, Point, Polygon,
    PrepareError, QueryError, RayIndex, Scene, Scratch, View,
};

struct Case {
    parts: MultiPolygon,
    whole: Scene,
    alone: Vec<Scene>,
    /// Vertices, and points on edges, inside and outside.
    queries: Vec<Point>,
}

/// No parts; tiles that share edges and vertices, straight and slanted; and islands of each family.
fn cases() -> Vec<Case> {
    let tiles = |density: u64, seed: u64| {
        let is_set = |x: usize, y: usize| {
            let mixed = (seed * 49 + (7 * y + x + 1) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            (mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 60 < density
        };
        let trace = |it| polyhew_polygon::trace(6, 6, |x, y| is_set(x, y) == it).unwrap();
        let map = |it: Point| {
            if seed.is_multiple_of(2) {
                it
            } else {
                Point::new(3.0 * it.x + it.y, 7.0 * it.y - it.x)
            }
        };
        Vec::from_iter(
            [true, false].into_iter().flat_map(trace).map(|it| it.transform(map).unwrap()),
        )
    };
    let islands = Vec::from_iter(Family::ALL.iter().zip(0..).map(|(&family, place)| {
        let polygon = Recipe::new(family, 60).generate().unwrap();
        let closed = polygon.rings().map(|ring| ring.iter().chain(&ring[..1]));
        Polygon::from_rings(closed.map(|ring| ring.map(|it| [it.x + 1e8 * f64::from(place), it.y])))
            .unwrap()
    }));
    let simple = islands.iter().filter(|it| it.hole_starts().is_empty()).cloned().collect();
    let all = (0..24).map(|seed| tiles([8, 12][seed as usize / 12], seed)).chain([
        vec![],
        simple,
        islands,
    ]);
    Vec::from_iter(all.map(|polygons| {
        let parts = MultiPolygon::new(polygons).unwrap();
        let points = Vec::from_iter(parts.points());
        let between = |pair: &[Point], end: usize| {
            Point::new(pair[0].x.midpoint(pair[end].x), pair[0].y.midpoint(pair[end].y))
        };
        let some = points.windows(3).step_by(1 + points.len() / 24);
        let queries = some
            .flat_map(|it| [it[0], between(it, 1), between(it, 2)])
            .chain([[-1, -1].into()])
            .collect();
        Case {
            whole: Scene::new(&parts),
            alone: parts.iter().map(Scene::new).collect(),
            parts,
            queries,
        }
    }))
}

impl Case {
    fn holding(&self, point: Point) -> impl Iterator<Item = &Scene> {
        self.alone.iter().filter(move |scene| scene.locate(point).is_ok())
    }

    /// Each point's part, and its index there.
    fn origins(&self) -> impl Iterator<Item = (u32, (usize, u32))> + Clone {
        self.parts
            .indices()
            .map(|it| (it, self.parts.origin(it).map(|it| (it.polygon, it.vertex)).unwrap()))
    }
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-9 * expected, "{found} is not {expected}");
}

#[track_caller]
fn assert_length(found: Result<f64, QueryError>, expected: Option<f64>) {
    match expected {
        Some(expected) => assert_near(found.unwrap(), expected),
        None => assert!(
            matches!(found, Err(QueryError::NoPath { from, to, .. }) if from != to),
            "{found:?}"
        ),
    }
}

#[test]
fn a_region_has_lobes_in_each_part_that_holds_its_eye() {
    let scratch = &mut Scratch::new();
    for case in cases() {
        for &eye in &case.queries {
            assert_eq!(case.whole.locate(eye).is_ok(), case.parts.contains(eye));
            for view in [
                None.into(),
                Some(1.7).into(),
                View::cone(30.0, 200.0),
                View::cone(95.0, 340.0).range(2.0),
            ] {
                let Ok(region) = case.whole.visible_region(eye, view, scratch).cloned() else {
                    continue;
                };
                let areas = case
                    .holding(eye)
                    .map(|it| it.visible_region(eye, view, scratch).unwrap().area());
                let area: f64 = areas.sum();
                // The rays of a cone are rounded by the size of the scene, and the islands lie far out.
                assert!((region.area() - area).abs() <= 1e-4 * area, "{area} {region:?} {view:?}");
                let lobes =
                    MultiPolygon::new(region.rings().map(|it| Polygon::from_rings([it]).unwrap()));
                assert_near(lobes.unwrap().area(), region.area());
                assert!(region.iter().all(|corner| case.whole.sees(eye, corner) == Ok(true)));
            }
        }
    }
}

#[test]
fn sight_and_paths_stay_in_one_part() {
    let scratch = &mut Scratch::new();
    for case in cases().iter().filter(|case| !case.parts.is_empty()) {
        let (whole, points) = (&case.whole, Vec::from_iter(case.parts.points()));
        let (index, rays) = (PathIndex::new(whole).unwrap(), RayIndex::new(whole));
        let inside = || case.queries.iter().copied().filter(|&it| case.parts.contains(it));
        for (from, to) in inside().flat_map(|from| inside().map(move |to| (from, to))) {
            let is_seen = case.holding(from).any(|it| it.sees(from, to) == Ok(true));
            assert_eq!(whole.sees(from, to), Ok(is_seen));
            assert_eq!(whole.look(from, to).unwrap().is_none(), is_seen);
            if let Ok(hit) = whole.shoot(from, to) {
                let reach = |it: Point| (it.x - from.x).hypot(it.y - from.y);
                let reaches = case.holding(from).map(|it| reach(it.shoot(from, to).unwrap().point));
                assert_near(reach(hit.point), reaches.fold(0.0, f64::max));
                assert!(rays.iter().all(|rays| rays.shoot(from, to) == Ok(hit)));
            }
            let length = |it: &Scene| it.shortest_path(from, to, scratch).map(Path::length).ok();
            let least = case.holding(from).filter_map(length).reduce(f64::min);
            assert_length(index.shortest_path(from, to, scratch).map(Path::length), least);
            assert_length(
                whole.shortest_paths(from, [to], scratch).map(|it| it.lengths().sum()),
                least,
            );
            let path = whole.shortest_path(from, to, scratch);
            assert_length(path.map(Path::length), least);
            let Ok(path) = path else { continue };
            assert!(
                path.corners()
                    .iter()
                    .zip(&path.points()[1..])
                    .all(|(&at, it)| points[at as usize] == *it)
            );
        }
    }
}

#[test]
fn a_vertex_belongs_to_its_own_part() {
    let scratch = &mut Scratch::new();
    for case in cases() {
        let (paths, lengths) = (PathTable::new(&case.whole), DistanceTable::new(&case.whole));
        let own = Vec::from_iter(case.alone.iter().map(DistanceTable::new));
        for (from, (part, start)) in case.origins() {
            let seen = case.alone[part].visible_vertices(start, scratch).unwrap().to_vec();
            let found = case.whole.visible_vertices(from, scratch).unwrap();
            assert!(found.iter().map(|it| it - (from - start)).eq(seen));

            let source = case.parts[part].points()[start as usize];
            let tree = case.whole.shortest_path_tree(source).unwrap();
            let trees = Vec::from_iter(case.alone.iter().map(|it| it.shortest_path_tree(source)));
            for (to, (other, goal)) in case.origins() {
                assert_length(
                    tree.distance(to),
                    trees[other].as_ref().ok().map(|it| it.distance(goal).unwrap()),
                );
                let (Ok(paths), Ok(lengths), Ok(own)) = (&paths, &lengths, &own[part]) else {
                    continue;
                };
                let expected = (part == other).then(|| own.distance(start, goal).unwrap());
                assert_length(lengths.distance(from, to), expected);
                assert_length(paths.path(from, to).map(|it| it.length()), expected);
            }
        }
    }
}

#[test]
fn each_part_gets_guards_of_its_own() {
    for case in cases() {
        for &algorithm in GuardAlgorithm::ALL {
            let guards = case.whole.guards(algorithm);
            let origins = Vec::from_iter(guards.iter().map(|&it| case.parts.origin(it).unwrap()));
            for (number, part) in case.parts.iter().enumerate() {
                let own = Vec::from_iter(
                    origins.iter().filter(|it| it.polygon == number).map(|it| it.vertex),
                );
                assert_eq!(check_guards(part.coordinates(), part.hole_starts(), &own), Ok(()));
            }
            let count = |algorithm| case.alone.iter().map(|it| it.guards(algorithm).len()).sum();
            assert!(guards.len() <= count(GuardAlgorithm::Fisk));
            assert!(
                (case.parts.len()..=count(GuardAlgorithm::Reduced)).contains(&guards.lower_bound())
            );
        }
    }
}

#[test]
fn the_diameter_is_the_longest_in_any_part() {
    for case in cases() {
        let lengths = case.alone.iter().flat_map(Scene::diameter).map(|it| it.length());
        let holed = case.alone.iter().position(Scene::has_holes);
        match case.whole.diameter() {
            Ok(path) => assert_near(path.length(), lengths.fold(0.0, f64::max)),
            Err(PrepareError::HasHoles { part, .. }) => assert_eq!(Some(part), holed),
            Err(error) => assert!(case.parts.is_empty() && error == PrepareError::Empty),
        }
    }
    let none = Scene::new(&MultiPolygon::default());
    assert_eq!(PathIndex::new(&none).err(), Some(PrepareError::Empty));
}
