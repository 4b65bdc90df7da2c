//! Domains and parts that share borders.

use polyhew_polygon::{Limits, MultiPolygon, Resource};
use polyhew_testkit::{brick_fields, grid_rings};
use polyhew_triangulate::{
    Domain, Polygon, Quality, RefineError, Refinement, SubdivisionError, refine,
    refine_subdivision, refine_together,
};

use crate::check::{check_parts, check_together};
use crate::{MAPS, Map, Xy};

fn bricks(seed: u64, map: Map) -> Vec<Polygon> {
    let field = |ring: Vec<Xy>| Polygon::from_rings([ring.into_iter().map(map)]).unwrap();
    brick_fields(seed).into_iter().map(field).collect()
}

fn domains(polygons: &[Polygon]) -> Vec<Domain<'_>> {
    polygons.iter().map(Domain::from).collect()
}

/// The length of the edges that no other triangle has, end to end.
fn outline(meshes: &[Refinement]) -> f64 {
    let mut edges = Vec::new();
    for mesh in meshes.iter().map(Refinement::mesh) {
        let triangles =
            mesh.triangles().map(|it| it.map(|at| Xy::from(mesh.points()[at as usize])));
        edges.extend(triangles.flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]));
    }
    let order = |a: &[Xy; 2], b: &[Xy; 2]| a.partial_cmp(b).unwrap();
    edges.sort_by(order);
    let lone =
        edges.iter().filter(|&&[a, b]| edges.binary_search_by(|it| order(it, &[b, a])).is_err());
    lone.map(|[a, b]| (a[0] - b[0]).hypot(a[1] - b[1])).sum()
}

#[test]
fn a_wall_and_its_cladding_have_one_outline() {
    let regions =
        [([0, 0], [10, 10]), ([10, 0], [11, 10])].map(|(a, b)| Polygon::rectangle(a, b).unwrap());
    let quality = Quality::new().min_angle(25.0);
    assert_eq!(outline(&refine_together(&domains(&regions), quality).unwrap()), 42.0);
    assert_eq!(outline(&[refine(&MultiPolygon::new(regions).unwrap(), quality).unwrap()]), 42.0);
}

#[test]
fn bricks_conform_even_if_their_t_junctions_are_rounded() {
    let mut valid = 0;
    for seed in 0..240 {
        let (map, min_angle) =
            (MAPS[seed as usize % 3], [0.0, 20.0, 30.0, 33.0][seed as usize % 4]);
        let (fields, side) = (bricks(seed, map), [24.0, 2.4, 24.0][seed as usize % 3]);
        let max_area = if seed % 5 == 0 { side * side / 200.0 } else { f64::INFINITY };
        println!("seed {seed}");
        let meshes = check_together(&domains(&fields), min_angle, max_area).unwrap();
        assert!((outline(&meshes) - 4.0 * side).abs() < 1e-9);
        assert!(min_angle > 20.0 || meshes.iter().all(|it| it.thin_triangles().is_empty()));
        // Rounding may make fields overlap.
        if let Ok(parts) = MultiPolygon::new(fields) {
            let whole = check_parts(&parts, min_angle, max_area).unwrap();
            assert!((outline(&[whole]) - 4.0 * side).abs() < 1e-9);
            valid += 1;
        }
    }
    assert!(valid > 150, "{valid}");
}

#[test]
fn polygons_at_random_on_a_small_grid() {
    for seed in 0..700 {
        let (mut random, map) = (fastrand::Rng::with_seed(seed), MAPS[seed as usize % MAPS.len()]);
        let some = |(points, holes): (Vec<Xy>, Vec<u32>)| {
            let [dx, dy] = [(); 2].map(|()| f64::from(random.u8(..5)));
            Polygon::new(
                &Vec::from_iter(points.iter().map(|it| map([it[0] + dx, it[1] + dy]))),
                &holes,
            )
            .ok()
        };
        let polygons = Vec::from_iter((100 * seed..).map(grid_rings).filter_map(some).take(4));
        let min_angle = [0.0, 25.0, 33.0][seed as usize % 3];
        println!("seed {seed}");
        let meshes = check_together(&domains(&polygons), min_angle, f64::INFINITY);
        assert!(meshes.is_some() || seed % 7 != 0);
        if let Ok(parts) = MultiPolygon::new(polygons[..2].to_vec()) {
            check_parts(&parts, min_angle, f64::INFINITY);
        }
    }
}

#[test]
fn sharp_slices_of_a_pie_conform() {
    for count in [7, 12, 40] {
        let rim = |step: u32| {
            let (angle, length) = (
                f64::from(step % count) * std::f64::consts::TAU / f64::from(count),
                f64::from(5 + step % count % 3),
            );
            [length * angle.cos(), length * angle.sin()]
        };
        let slice = |step| Polygon::from_rings([[[0.0; 2], rim(step), rim(step + 1)]]).unwrap();
        let slices = Vec::from_iter((0..count).map(slice));
        let meshes = check_together(&domains(&slices), 33.0, 0.1).unwrap();
        assert!(meshes.iter().flat_map(Refinement::added_points).all(|it| it.x.hypot(it.y) > 0.01));
    }
}

#[test]
fn inner_points_on_a_border_reach_the_neighbour() {
    for (step, map) in (1..90).zip(MAPS[..3].iter().cycle()) {
        let square = |x: f64| {
            Polygon::from_rings([[[x, 0.], [x + 9., 0.], [x + 9., 9.], [x, 9.]].map(map)]).unwrap()
        };
        let (fields, end) = ([square(0.0), square(9.0)], map([9.0, f64::from(step) / 10.0]));
        let (points, mut domains) = ([map([4.0, 4.0]), end], domains(&fields));
        domains[0] = Domain { inner_points: &points, inner_edges: &[[4, 5]], ..domains[0] };
        if fields[0].contains(end) {
            let meshes = refine_together(&domains, Quality::new()).unwrap();
            assert_eq!(meshes[1].added_points(), [end.into()]);
        }
    }
}

#[test]
fn states_and_their_counties_all_conform() {
    let boxes = [
        ([0, 0], [8, 8]),
        ([8, 0], [9, 8]),
        ([0, 0], [8, 3]),
        ([0, 3], [8, 8]),
        ([8, 0], [9, 7]),
        ([8, 7], [9, 8]),
    ];
    let polygons = boxes.map(|(a, b)| Polygon::rectangle(a, b).unwrap());
    let meshes = check_together(&domains(&polygons), 30.0, f64::INFINITY).unwrap();
    assert_eq!([outline(&meshes[..2]), outline(&meshes[2..])], [34.0; 2]);
}

#[test]
fn stacked_domains_get_the_meshes_that_they_do_alone() {
    let slab = |step: i32| Polygon::rectangle([step % 7, 0], [40 + step, 1 + step % 3]).unwrap();
    let (pile, quality) = (Vec::from_iter((0..60).map(slab)), Quality::new().min_angle(28.0));
    let together = refine_together(&domains(&pile), quality).unwrap();
    assert!(pile.iter().map(|it| refine(it, quality).unwrap()).eq(together));
}

#[test]
fn the_limit_is_for_each_domain_and_errors_name_it() {
    let beams = Vec::from_iter((0..30).map(|y| Polygon::rectangle([0, y], [16, y + 1]).unwrap()));
    let quality =
        |most| Quality::new().min_angle(30.0).limits(Limits::DEFAULT.with(Resource::Points, most));
    assert!(refine_together(&domains(&beams), quality(50)).is_ok());
    let refusal = |domains: &[Domain<'_>], quality| refine_together(domains, quality).unwrap_err();
    assert!(matches!(refusal(&domains(&beams), quality(5)).error, RefineError::OverLimit(_)));
    assert!(matches!(
        refusal(&domains(&beams), Quality::new().max_area(1e-5)).error,
        RefineError::OverLimit(_)
    ));
    let mut domains = domains(&beams);
    domains[7].inner_points = &[[99.0, 0.0]];
    assert_eq!(refusal(&domains, quality(50)).domain, 7);
}

#[test]
fn inner_points_and_edges_of_parts() {
    let squares =
        [[0, 0], [4, 0], [4, 8]].map(|[x, y]| Polygon::rectangle([x, y], [x + 4, y + 4]).unwrap());
    let parts = MultiPolygon::new(squares).unwrap();
    let points = [[2., 2.], [4., 2.], [6., 2.], [6., 10.], [6., 1.], [5., 3.], [6., 3.]];
    let mesh = |points: &[Xy], edges: &[[u32; 2]]| {
        refine_subdivision(&parts, points, edges, Quality::new().max_area(0.5))
    };
    let refined = mesh(&points, &[[12, 14]]).unwrap();
    assert_eq!(outline(std::slice::from_ref(&refined)), 40.0);
    let xs = Vec::from_iter(refined.mesh().points().iter().map(|point| point.x));
    assert!(refined.interpolate(&xs[..19]).iter().zip(&xs).all(|(a, b)| (a - b).abs() < 1e-12));

    let error = |points: &[Xy], edges: &[[u32; 2]]| match mesh(points, edges) {
        Err(RefineError::Subdivision(error)) => error,
        other => panic!("{other:?}"),
    };
    for edge in [[14, 15], [12, 16], [6, 9]] {
        let found = error(&points, &[[12, 13], edge]);
        assert!(matches!(found, SubdivisionError::EdgeOutside { edge: 1, .. }), "{found:?}");
    }
    assert!(matches!(
        error(&points, &[[13, 14], [16, 17]]),
        SubdivisionError::EdgesCross { edge: 0, other: 1, .. }
    ));
    assert!(matches!(
        error(&[[1., 1.], [1., 6.]], &[]),
        SubdivisionError::PointOutside { index: 1, .. }
    ));
    assert_eq!(
        refine(&MultiPolygon::default(), Quality::new().max_area(1.0))
            .unwrap()
            .mesh()
            .triangles()
            .len(),
        0
    );
}
