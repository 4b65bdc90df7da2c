//! Records that share borders, and lines within them.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use polyhew_layer::{Geometry, Job, Refine, Repair, Rings, Settings, Simplify, Workers};

use crate::check::triangles;
use crate::{area, read};

/// Fields on uneven ground, whose common borders wiggle.
fn fields(side: i32) -> Vec<Geometry> {
    let place = |u: i32, v: i32| {
        let [u, v] = [u, v].map(f64::from);
        let [x, y] = [u + 0.3 * (1.7 * v).sin(), v + 0.3 * (2.3 * u).cos()];
        ([x, y], (0.2 * x).sin() + (0.3 * y).cos())
    };
    let field = |cell: i32| {
        let [u, v] = [cell % side * 8, cell / side * 8];
        let sides = [[0, 0, 1, 0], [8, 0, 0, 1], [8, 8, -1, 0], [0, 8, 0, -1]].into_iter();
        let (points, z) = sides
            .flat_map(|[x, y, dx, dy]| {
                (0..8).map(move |at| place(u + x + at * dx, v + y + at * dy))
            })
            .unzip();
        Geometry::from(Rings { z, ..Rings::new(points, Vec::new()) })
    };
    (0..side * side).map(field).collect()
}

fn refining(min_angle: Option<f64>, subdivide: bool) -> Refine {
    let mut job = Refine::default();
    (job.min_angle, job.subdivide) = (min_angle, subdivide);
    job
}

/// How many rings are formed by the edges that no other runs back along, in space.
fn open_loops(rings: &[Rings]) -> usize {
    let mut edges = BTreeMap::new();
    for ring in rings {
        let key = |at: usize| ring.position(at % ring.points.len()).map(f64::to_bits);
        for at in 0..ring.points.len() {
            if edges.remove(&[key(at + 1), key(at)]).is_none() {
                edges.insert([key(at), key(at + 1)], ());
            }
        }
    }
    let mut next = BTreeMap::from_iter(edges.keys().map(|&[from, to]| (from, to)));
    assert_eq!(next.len(), edges.len(), "the outline touches itself");
    let mut loops = 0;
    while let Some((_, mut at)) = next.pop_first() {
        while let Some(following) = next.remove(&at) {
            at = following;
        }
        loops += 1;
    }
    loops
}

#[test]
fn simplified_fields_stay_closed_for_any_workers() {
    let run = |workers| Simplify::new(0.5).run_all(fields(12), &Settings::default(), &workers);
    let outcomes = run(Workers::ONE);
    assert_eq!(outcomes, run(Workers::new(NonZeroUsize::new(3).unwrap())));
    let rings = Vec::from_iter(outcomes.into_iter().flat_map(|it| it.result.unwrap().polygons));
    assert!(rings.len() == 144 && rings.iter().all(|it| it.points.len() < 24));
    assert_eq!(open_loops(&rings), 1);
}

#[test]
fn refined_fields_are_one_mesh_and_a_bad_record_stays_alone() {
    let mut records = fields(4);
    records.insert(3, Rings::new(vec![[f64::NAN; 2]; 3], Vec::new()).into());
    let mut outcomes =
        refining(Some(30.0), false).run_all(records, &Settings::default(), &Workers::default());
    assert!(outcomes.remove(3).result.is_err());
    let all = Vec::from_iter(outcomes.into_iter().flat_map(|it| triangles(it.result.unwrap())));
    assert_eq!(open_loops(&all), 1);
}

#[test]
fn merged_fields_are_one_polygon() {
    let (mut all, mut settings) = (Geometry::default(), Settings::default());
    fields(5).into_iter().for_each(|field| all.append(field));
    settings.merge = true;
    let merged = Repair.run(all, &settings).result.unwrap().polygons;
    assert_eq!((merged.len(), merged[0].z.len()), (1, 160));
}

#[test]
fn lines_are_simplified_with_their_heights() {
    let record = read("GEOMETRYCOLLECTION Z(LINESTRING Z(0 0 1,5 0.1 2,9 0 3),POINT Z(7 7 7))");
    let expected = read("GEOMETRYCOLLECTION Z(LINESTRING Z(0 0 1,9 0 3),POINT Z(7 7 7))");
    assert_eq!(Simplify::new(0.5).run(record, &Settings::default()).result, Ok(expected));
}

#[test]
fn lines_that_cross_are_split_and_one_that_leaves_fails_only_its_record() {
    let records = [
        "GEOMETRYCOLLECTION Z(POLYGON Z((0 0 0,10 0 0,10 10 0,0 10 0)),LINESTRING Z(1 1 2,9 9 4),LINESTRING Z(1 9 3,9 1 3))",
        "GEOMETRYCOLLECTION(POLYGON((10 0,20 0,10 10)),LINESTRING(11 1,19 9))",
    ];
    let outcomes = refining(None, true).run_all(
        records.map(read).to_vec(),
        &Settings::default(),
        &Workers::ONE,
    );
    let [mesh, refused] = outcomes.try_into().unwrap();
    assert_eq!(mesh.result.unwrap().vertices.added().last(), Some(&[5.0, 5.0, 3.0]));
    assert!(refused.result.is_err());
}

#[test]
fn points_alone_fill_their_hull() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let mut points =
            Vec::from_iter((0..rng.usize(..12)).map(|_| [0; 2].map(|_| f64::from(rng.u8(..5)))));
        points.extend([[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]]);
        rng.shuffle(&mut points);
        let survey = Geometry { points: points.clone(), ..Geometry::default() };
        let mesh =
            triangles(refining(None, true).run(survey, &Settings::default()).result.unwrap());
        assert_eq!((area(&mesh), open_loops(&mesh)), (16.0, 1), "{points:?}");
        assert!(
            points.iter().all(|point| mesh.iter().any(|it| it.points.contains(point))),
            "{points:?}"
        );
    }
}
