//! What combines, and what stays apart.

use polyhew_layer::{
    Geometry, Job, NoteKind, Offset, Overlay, Repair, Rings, Settings, Triangulate, Validate,
};
use polyhew_overlay::{Join, OffsetOptions, Operation};

use crate::check::triangles;
use crate::{area, read};

const CUBE: &str = "MULTIPOLYGON Z(((0 0 0,0 4 0,4 4 0,4 0 0)),((0 0 4,4 0 4,4 4 4,0 4 4)),((0 0 0,4 0 0,4 0 4,0 0 4)),
    ((4 0 0,4 4 0,4 4 4,4 0 4)),((4 4 0,0 4 0,0 4 4,4 4 4)),((0 4 0,0 0 0,0 0 4,0 4 4)))";

fn merging() -> Settings {
    let mut settings = Settings::default();
    settings.merge = true;
    settings
}

fn overlay(own: &str, operation: Operation, other: &str) -> polyhew_layer::Outcome<Geometry> {
    let settings = Settings::default();
    Overlay::new(operation, read(other), &settings).result.unwrap().run(read(own), &settings)
}

/// It is positive for a closed surface that faces outward.
fn volume(record: Geometry) -> f64 {
    let of_triangle = |it: &Rings| {
        let [a, b, c] = [0, 1, 2].map(|corner| it.position(corner));
        [(0, 1, 2), (1, 2, 0), (2, 0, 1)]
            .iter()
            .map(|&(i, j, k)| a[i] * (b[j] * c[k] - b[k] * c[j]))
            .sum::<f64>()
    };
    triangles(Triangulate::default().run(record, &Settings::default()).result.unwrap())
        .iter()
        .map(of_triangle)
        .sum::<f64>()
        / 6.0
}

#[test]
fn solids_keep_all_their_faces() {
    let pyramid =
        "MULTIPOLYGON Z(((0 0 0,0 6 0,6 6 0,6 0 0)),((0 0 0,6 0 0,3 3 2)),((6 0 0,6 6 0,3 3 2)),
        ((6 6 0,0 6 0,3 3 2)),((0 6 0,0 0 0,3 3 2)))";
    for (solid, expected) in [(CUBE, 64.0), (pyramid, 24.0)] {
        let outcome = Repair.run(read(solid), &Settings::default());
        assert_eq!((outcome.result.unwrap(), outcome.notes), (read(solid), Vec::new()));
        assert_eq!(Validate.run(read(solid), &Settings::default()).result, Ok(()));
        assert_eq!(volume(read(solid)), expected);
    }
    assert_eq!(volume(Repair.run(read(CUBE), &merging()).result.unwrap()), 64.0);
}

#[test]
fn ground_merges_with_its_heights_and_a_step_or_a_bridge_does_not() {
    let west = "((0 0 1,5 0 3,5 5 2,0 5 7))";
    for (other, count) in [
        ("((5 0 3,9 0 8,9 5 1,5 5 2))", 1),
        ("((3 1 2,9 1 8,9 4 1,3 4 5))", 1),
        ("((5 0 4,9 0 8,9 5 1,5 5 3))", 2),
        ("((1 -2 20,2 -2 20,2 9 20,1 9 20))", 2),
        ("((0 0 2,5 0 4,5 5 3,0 5 8))", 2),
    ] {
        let given = read(&format!("MULTIPOLYGON Z({west},{other})"));
        let merged = Repair.run(given.clone(), &merging()).result.unwrap();
        assert_eq!(merged.polygons.len(), count, "{other}");
        let is_new = |[x, y, _]: [f64; 3]| given.positions().all(|it| it[..2] != [x, y]);
        assert!(
            merged.positions().all(|it| is_new(it) || given.positions().any(|own| own == it)),
            "{other}"
        );
    }
}

#[test]
fn walls_in_one_plane_combine() {
    let walls = "MULTIPOLYGON Z(((0 0 0,4 4 0,4 4 3,0 0 3)),((2 2 1,6 6 1,6 6 2,2 2 2)),((0 1 0,4 5 0,4 5 3,0 1 3)))";
    let repaired = Repair.run(read(walls), &Settings::default()).result.unwrap();
    assert_eq!(repaired.polygons.len(), 2);
    assert!((area(&repaired.polygons) - 26.0 * 2.0_f64.sqrt()).abs() < 1e-12);
}

#[test]
fn flat_polygons_cut_every_level_and_walls_too() {
    let half = "POLYGON((1 -9,9 -9,9 9,1 9))";
    let left = |operation| area(&overlay(CUBE, operation, half).result.unwrap().polygons);
    assert_eq!([Operation::Difference, Operation::Intersection].map(left), [32.0, 64.0]);
    let roof = "POLYGON Z((0 0 0,4 0 4,4 4 4,0 4 0))";
    let wet = overlay(half, Operation::Intersection, roof).result.unwrap();
    assert!(wet.has_z() && wet.positions().all(|[x, _, z]| x == z));
}

#[test]
fn polygons_at_another_height_cut_nothing_and_that_is_told() {
    let square = |z| format!("POLYGON Z((0 0 {z},4 0 {z},4 4 {z},0 4 {z}))");
    let apart = overlay(&square(5), Operation::Difference, &square(0));
    assert_eq!(
        (area(&apart.result.unwrap().polygons), apart.notes[0].kind),
        (16.0, NoteKind::Levels)
    );
    assert!(
        overlay(&square(5), Operation::Difference, &square(5)).result.unwrap().polygons.is_empty()
    );
}

#[test]
fn only_roofs_of_one_height_grow_together() {
    let job = Offset::new(OffsetOptions::new(1.0).join(Join::Mitre));
    for (z, count) in [(5, 1), (8, 2)] {
        let roofs = read(&format!(
            "MULTIPOLYGON Z(((0 0 5,4 0 5,4 4 5,0 4 5)),((5 0 {z},9 0 {z},9 4 {z},5 4 {z})))"
        ));
        let grown = job.run(roofs, &Settings::default()).result.unwrap();
        assert_eq!(grown.polygons.len(), count);
        assert!(grown.polygons.iter().all(|it| it.z.iter().all(|&z| z == it.z[0])));
    }
}
