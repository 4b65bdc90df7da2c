//! Records against an operand of which they touch little.

use polyhew_layer::{Floor, Geometry, Job, Operation, Overlay, Point, Rings, Settings};

use crate::{area, read};

fn run(operation: Operation, record: Geometry, other: Geometry, snap: Option<f64>) -> Geometry {
    let mut settings = Settings::default();
    settings.snap = snap;
    let job = Overlay::new(operation, other, &settings).result.unwrap();
    job.run(record, &settings).result.unwrap()
}

#[test]
fn a_line_keeps_its_direction_and_its_heights() {
    let room = || read("POLYGON((0 0,4 0,4 4,0 4,0 0))");
    let pipe = || read("LINESTRING Z(6 1 0,2 1 4,2 1 7,2 4 7,0 4 7,-1 4 8)");
    let inside = run(Operation::Intersection, pipe(), room(), None);
    assert_eq!(inside.lines, [[[4., 1.], [2., 1.], [2., 1.], [2., 4.], [0., 4.]]]);
    assert_eq!(inside.line_z, [[2., 4., 7., 7., 7.]]);
    let outside = run(Operation::Difference, pipe(), room(), None);
    assert_eq!(outside.lines, [[[6., 1.], [4., 1.]], [[0., 4.], [-1., 4.]]]);
    assert_eq!(outside.line_z, [[0., 2.], [7., 8.]]);
}

#[test]
fn a_gap_cuts_a_line_unless_it_is_snapped() {
    for (snap, count) in [(None, 2), (Some(0.01), 1)] {
        let fields =
            read("MULTIPOLYGON(((0 0,4 0,4 4,0 4,0 0)),((4.001 0,8 0,8 4,4.001 4,4.001 0)))");
        let lanes = run(Operation::Intersection, read("LINESTRING(1 1,7 1)"), fields, snap);
        assert_eq!(lanes.lines.len(), count);
    }
}

#[test]
fn a_record_is_snapped_to_a_long_shore() {
    let shore = (0..2000).map(|step| [f64::from(step), f64::from(step % 2)]);
    let sea = || Rings::new(shore.clone().chain([[1999., -50.], [0., -50.]]).collect(), vec![]);
    let plot = || read("POLYGON((700 -0.001,701 0.999,702 -0.001,702 5,700 5,700 -0.001))");
    let wet = |snap| area(&run(Operation::Intersection, plot(), sea().into(), snap).polygons);
    assert!(wet(None) > 0.0019 && wet(Some(0.01)) == 0.0);
    let reef = read("POLYGON((900 -9,903 -9,903 -7,900 -7,900 -9))");
    assert_eq!(area(&run(Operation::Intersection, reef, sea().into(), Some(0.01)).polygons), 6.0);
}

#[test]
fn a_plot_takes_its_heights_from_a_long_slope() {
    let points =
        Vec::from_iter((0..500).map(|it| [f64::from(it), 0.]).chain([[499., 9.], [0., 9.]]));
    let slope = Rings { z: points.iter().map(|it| it[1]).collect(), ..Rings::new(points, vec![]) };
    let plot = read("POLYGON((7 2,9 2,9 4,7 2))");
    let raised = &run(Operation::Intersection, plot, slope.into(), None).polygons[0];
    assert!(
        raised.z.len() == 3 && raised.z.iter().zip([2., 2., 4.]).all(|(z, y)| (z - y).abs() < 1e-9)
    );
}

#[test]
fn obstacles_that_are_far_still_count_in_the_indices() {
    let obstacles = read(
        "GEOMETRYCOLLECTION(POLYGON((50 0,51 0,50 1,50 0)),POLYGON((3 -1,5 -1,4 5,3 -1)),\
         LINESTRING(60 0,60 1),LINESTRING(6 8,6 3))",
    );
    let (room, settings) = (read("POLYGON((0 0,8 0,8 8,0 8,0 0))"), Settings::default());
    let map = Floor::new(obstacles, 0.0, &settings).result.unwrap().run(room, &settings).result;
    let ends = [[1, 1], [7, 7]].map(Point::from);
    assert_eq!(map.unwrap().path(ends, false, &mut Default::default()).unwrap().corners, [11, 16]);
}
