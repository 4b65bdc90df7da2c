//! Input with Z.

use serde_json::from_value;

use crate::{json_lines, polyhew};

const WALL: &str = "POLYGON Z((0 0 0,6 6 0,6 6 3,0 0 3,0 0 0),(2 2 1,4 4 1,4 4 2,2 2 2,2 2 1))";

/// The triangles' normals, each twice as long as its triangle is large.
fn normals(input: &str) -> Vec<[f64; 3]> {
    let mesh = json_lines(&polyhew("triangulate --format json", input).clean()).remove(0);
    let vertices: Vec<[f64; 3]> = from_value(mesh["vertices"].clone()).unwrap();
    let triangles: Vec<[usize; 3]> = from_value(mesh["triangles"].clone()).unwrap();
    let normal = |[a, b, c]: [[f64; 3]; 3]| {
        [(1, 2), (2, 0), (0, 1)]
            .map(|(i, j)| (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]))
    };
    triangles.into_iter().map(|corners| normal(corners.map(|i| vertices[i]))).collect()
}

#[test]
fn a_wall_with_a_window_keeps_its_facing() {
    assert_eq!(polyhew("validate", WALL).clean(), "valid\n");
    let normals = normals(WALL);
    assert!(normals.iter().all(|&[x, y, z]| x > 0.0 && y == -x && z == 0.0), "{normals:?}");
    assert_eq!(normals.iter().map(|normal| normal[0]).sum::<f64>(), 2.0 * (18.0 - 2.0));
}

#[test]
fn uneven_ground_in_degrees_is_not_taken_for_a_wall() {
    let field =
        "POLYGON Z((8 47 410,8.002 47 450,8.002 47.001 405,8.001 47.0005 470,8 47.001 430))";
    let normals = normals(field);
    assert!(normals.len() == 3 && normals.iter().all(|normal| normal[2] > 0.0), "{normals:?}");
}

#[test]
fn a_slope_in_degrees_gets_the_answers_of_its_outline() {
    let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
    let bow_tie = [square[0], square[2], square[1], square[3]];
    for (angle, width, rise) in
        [(0.0, 1.0, 300.0), (0.7, 0.3, 5.0), (2.0, 0.02, 2e3), (4.0, 1.0, 0.5)]
    {
        let (sine, cosine) = f64::sin_cos(angle);
        let text = |ring: [[f64; 2]; 4], height: &dyn Fn(usize) -> String| {
            let point = |(at, [u, v]): (usize, [f64; 2])| {
                let [x, y] = [u * cosine - v * width * sine, u * sine + v * width * cosine];
                format!("{} {} {}", 10.0 + x / 10.0, 46.0 + y / 10.0, height(at))
            };
            format!(
                "POLYGON(({}))",
                Vec::from_iter(ring.into_iter().enumerate().map(point)).join(",")
            )
        };
        let plane = |at: usize| (1e3 + rise * (square[at][0] + 1.5 * square[at][1])).to_string();
        let count = |input: String| {
            polyhew("triangulate --max-area 1e-4", &input).clean().matches("((").count()
        };
        assert_eq!(count(text(square, &plane)), count(text(square, &|_| String::new())));
        assert_eq!(polyhew("validate", &text(bow_tie, &plane)).status, 1);
    }
}

#[test]
fn walls_that_lean_or_bend_are_still_walls() {
    for wall in [
        "POLYGON Z((0 0.001 0,6 6 0,6.001 6 3,3 3.001 3,3.001 3 1,0 0 1))",
        "POLYGON Z((0 0 0,5 1 0,10 0 0,10 0 3,5 1 3,0 0 3))",
    ] {
        assert_eq!(normals(wall).len(), 4);
    }
}

#[test]
fn z_reaches_the_output() {
    let twisted = "POLYGON Z((5 0 0,5 2 2,5 2 0,5 0 2,5 0 0))\nPOLYGON Z((0 0 0,1 1 1,2 2 2))";
    let commands = [
        "repair",
        "triangulate",
        "decompose",
        "triangulate --format obj",
        "triangulate --format geojson",
    ];
    insta::assert_snapshot!(
        commands.map(|command| polyhew(command, twisted).to_string()).join("\n")
    );
}

#[test]
fn queries_see_the_ground_plan() {
    let roof = "POLYGON Z((0 0 0,4 0 40,4 4 40,0 4 0))";
    assert_eq!(polyhew("path --from 1,1 --to 3,2", roof).clean(), "LINESTRING(1 1,3 2)\n");
}

#[test]
fn faces_on_uneven_ground_are_fanned_as_seen_from_above() {
    let field = "POLYGON Z((8 47 410,8.004 47.002 450,8 47.004 405,8.001 47.002 470))";
    let obj = polyhew("decompose --algorithm star --format obj", field).clean();
    let faces: Vec<_> = obj.lines().filter(|line| line.starts_with("f ")).collect();
    let has_the_only_diagonal =
        |face: &&str| face.len() == 7 && face.contains('2') && face.contains('4');
    assert!(faces.len() == 2 && faces.iter().all(has_the_only_diagonal), "{obj}");
}

#[test]
fn a_piece_of_a_wall_keeps_its_facing() {
    for dart in ["0 7 0,4 7 2,0 7 4,1 7 2", "0 7 4,4 7 2,0 7 0,1 7 2"] {
        let obj =
            polyhew("decompose --algorithm star --format obj", &format!("POLYGON Z(({dart}))"))
                .clean();
        let corners = |face: &str| {
            let mut corners = Vec::from_iter(face.split(' ').map(|it| it.parse::<u32>().unwrap()));
            while corners[0] > corners[1].min(corners[2]) {
                corners.rotate_left(1);
            }
            corners
        };
        let mut found =
            Vec::from_iter(obj.lines().filter_map(|line| line.strip_prefix("f ")).map(corners));
        found.sort();
        assert_eq!(found, [[1, 2, 4], [2, 3, 4]], "{obj}");
    }
}

#[test]
fn heights_are_kept_unless_they_are_dropped() {
    let roofs = "MULTIPOLYGON Z(((0 0 5,4 0 5,4 4 5,0 4 5)),((2 0 5,6 0 5,6 4 5,2 4 5)),((0 0 9,2 0 9,0 2 9)))";
    let commands = [
        "overlay",
        "overlay --drop-z",
        "offset --distance 1 --join mitre",
        "triangulate --merge",
        "validate",
    ];
    insta::assert_snapshot!(commands.map(|command| polyhew(command, roofs).to_string()).join("\n"));
}
