//! Faces in OBJ, as an importer sees them.

use polyhew_io::{Answer, Format, Point, Region, Writer};

fn obj(answer: Answer) -> String {
    let mut writer = Writer::new(Vec::new(), Format::Obj);
    writer.write(&answer).unwrap();
    String::from_utf8(writer.finish().unwrap()).unwrap()
}

fn view(ring: &[[f64; 2]]) -> String {
    obj(Answer::Region(Region::new([0, 0].into(), Point::from_arrays(ring), 1.0)))
}

/// Twice the signed area of each triangle of each face's fan, given where the vertices lie.
fn fanned(obj: &str, ring: &[[f64; 2]]) -> Vec<f64> {
    let mut areas = Vec::new();
    for face in obj.lines().filter_map(|line| line.strip_prefix("f ")) {
        let corners: Vec<_> =
            face.split(' ').map(|i| ring[i.parse::<usize>().unwrap() - 1]).collect();
        let [x, y] = corners[0];
        let area = |w: &[[f64; 2]]| (w[0][0] - x) * (w[1][1] - y) - (w[0][1] - y) * (w[1][0] - x);
        areas.extend(corners[1..].windows(2).map(area));
    }
    areas
}

#[test]
fn the_fans_of_a_view_cover_it_once() {
    let rays = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        // A corner on each ray, or at the viewpoint, where the view may then touch itself.
        let mut ring = rays.map(|ray| {
            let reach = rng.i32(0..4);
            ray.map(|value| f64::from(value * reach))
        });
        ring.rotate_left(rng.usize(..8));
        let [x, y] = [0, 1].map(|axis| ring.map(|point| point[axis]));
        let area: f64 = (0..8).map(|i| x[i] * y[(i + 1) % 8] - y[i] * x[(i + 1) % 8]).sum();
        let areas = fanned(&view(&ring), &ring);
        assert!(areas.iter().all(|&area| area >= 0.0), "{ring:?}");
        assert_eq!(areas.iter().sum::<f64>(), area, "{ring:?}");
    }
}

#[test]
fn a_convex_face_stays_whole_and_a_tangled_one_is_an_outline() {
    assert!(view(&[[0., 0.], [1., 0.], [2., 0.], [2., 2.], [0., 2.]]).ends_with("\nf 1 2 3 4 5\n"));
    assert!(view(&[[0., 0.], [2., 2.], [2., 0.], [0., 2.]]).ends_with("\nl 1 2 3 4 1\n"));
    let pentagram = [[0., 3.], [-2., -3.], [3., 1.], [-3., 1.], [2., -3.]];
    assert!(view(&pentagram).ends_with("\nl 1 2 3 4 5 1\n"));
}
