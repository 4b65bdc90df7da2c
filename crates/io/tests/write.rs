//! Writing: numbers survive, and pictures do not depend on the units.

use polyhew_io::{
    Answer, Format, Geometry, Guards, Layout, ReadOptions, Reader, Region, Rings, Route,
    Triangulation, Vertices, Writer,
};

fn written(format: Format, layout: Layout, answers: &[Answer]) -> String {
    let mut writer = Writer::new(Vec::new(), format).layout(layout);
    answers.iter().for_each(|answer| writer.write(answer).unwrap());
    String::from_utf8(writer.finish().unwrap()).unwrap()
}

fn ring(points: &[[f64; 2]]) -> Rings {
    Rings::new(points.to_vec(), Vec::new())
}

fn one(rings: Rings) -> Answer {
    Geometry { is_one_polygon: true, ..rings.into() }.into()
}

fn triangle(scale: f64, shift: f64) -> Answer {
    let corners = [[0.0, 0.0], [4.0, 0.0], [0.0, 2.0]];
    one(ring(&corners.map(|point| point.map(|value| value * scale + shift))))
}

#[test]
fn numbers_round_trip_and_stay_short() {
    let mut rng = fastrand::Rng::with_seed(1);
    let random = (0..5000).map(|_| f64::from_bits(rng.u64(..))).filter(|value| value.is_finite());
    for value in random.chain([0.0, 5e-324, f64::MAX, 1e-5, 1e16, 1e16 - 2.0, 0.1 + 0.2]) {
        let answer = [one(ring(&[[value, -value]]))];
        let bits = [value, -value].map(f64::to_bits);

        let wkt = written(Format::Wkt, Layout::Auto, &answer);
        let read = Reader::new(wkt.as_bytes(), ReadOptions::default())
            .next()
            .unwrap()
            .unwrap()
            .geometry
            .unwrap();
        assert_eq!(read.polygons[0].points[0].map(f64::to_bits), bits, "{wkt}");
        assert!(wkt.len() <= "POLYGON(( ))\n".len() + 2 * 24, "{wkt}");

        let json = written(Format::Json, Layout::Auto, &answer);
        serde_json::from_str::<serde_json::Value>(&json).expect(&json);
        let numbers = json.split(['[', ']', ',']).filter_map(|word| word.parse().ok());
        assert_eq!(numbers.take(2).map(f64::to_bits).collect::<Vec<_>>(), bits, "{json}");
    }
}

#[test]
fn wkt_rings_are_closed_once() {
    let polygon = Rings::new(
        vec![[0., 0.], [9., 0.], [0., 9.], [0., 0.], [1., 1.], [1., 2.], [2., 1.]],
        vec![4],
    );
    let answers = [one(polygon), one(Rings::default())];
    let expected = "POLYGON((0 0,9 0,0 9,0 0),(1 1,1 2,2 1,1 1))\nPOLYGON EMPTY\n";
    assert_eq!(written(Format::Wkt, Layout::Auto, &answers), expected);
}

#[test]
fn a_picture_has_y_up_at_any_magnitude() {
    let picture = |scale, shift| written(Format::Svg, Layout::Auto, &[triangle(scale, shift)]);
    assert!(picture(1.0, 0.0).contains(r#"d="M16 416 816 416 16 16Z""#));
    for (scale, shift) in [(1e59, 0.0), (1e-170, 0.0), (5e-324, 0.0), (0.25, -1e15)] {
        assert_eq!(picture(scale, shift), picture(1.0, 0.0), "{scale:e}, {shift:e}");
    }
}

#[test]
fn degenerate_pictures_have_only_finite_numbers() {
    let widest = [one(ring(&[[f64::MIN, 0.0], [f64::MAX, 1.0]]))];
    for &layout in Layout::ALL {
        for answers in [&[][..], &[triangle(0.0, 1.0), Triangulation::default().into()], &widest] {
            let svg = written(Format::Svg, layout, answers);
            assert!(svg.ends_with("</svg>\n") && !svg.contains("NaN") && !svg.contains("inf"));
        }
    }
}

#[test]
fn only_overlapping_answers_are_spread_over_a_grid() {
    for (second, expected) in [
        (triangle(1.0, 5.0), Layout::Map),
        (triangle(1.0, 0.1), Layout::Grid),
        (triangle(1000.0, 0.0), Layout::Grid),
    ] {
        let answers = [triangle(1.0, 0.0), second];
        let picture = |layout| written(Format::Svg, layout, &answers);
        assert_ne!(picture(Layout::Map), picture(Layout::Grid));
        assert_eq!(picture(Layout::Auto), picture(expected));
    }
}

#[test]
fn a_backdrop_shows_only_in_pictures() {
    let guard = |point| Answer::Guards(Guards::new(vec![point], vec![0]));
    let output = |format| {
        let mut writer = Writer::new(Vec::new(), format).layout(Layout::Grid);
        writer.backdrop(&[ring(&[[0.0, 0.0], [4.0, 0.0], [0.0, 2.0]])]).unwrap();
        writer.write(&guard([0.0, 0.0])).unwrap();
        writer.write(&guard([4.0, 0.0])).unwrap();
        String::from_utf8(writer.finish().unwrap()).unwrap()
    };
    assert_eq!(output(Format::Wkt), "MULTIPOINT((0 0))\nMULTIPOINT((4 0))\n");
    let picture = output(Format::Svg);
    for shape in [r#"d="M16 416 816 416 16 16Z""#, r#"cx="16" cy="416""#, r#"cx="816" cy="416""#] {
        assert!(picture.contains(shape), "{picture}");
    }
}

#[test]
fn malformed_answers_are_refused_whole() {
    let triangles = |corners: [u32; 3], ends: &[usize], thin: usize| {
        let vertices = Vertices::new(vec![ring(&[[0.0; 2]; 3])]);
        Answer::Triangles(Triangulation {
            vertices,
            triangles: vec![corners],
            ends: ends.to_vec(),
            thin: Some(vec![thin]),
        })
    };
    written(Format::Json, Layout::Auto, &[triangles([0, 1, 2], &[1], 0)]);
    for answer in [
        triangles([0, 1, 3], &[1], 0),
        triangles([0, 1, 2], &[2], 0),
        triangles([0, 1, 2], &[], 0),
        triangles([0, 1, 2], &[1], 1),
        triangle(f64::NAN, 0.0),
        Answer::Region(Region::new([f64::NAN, 0.0].into(), &[], 0.0)),
        Answer::Route(Route::new(&[], vec![], f64::INFINITY)),
        Answer::Route(Route::new(&[[0.0; 2].into()], vec![], 0.0)),
    ] {
        let mut writer = Writer::new(Vec::new(), Format::Json);
        assert_eq!(writer.write(&answer).unwrap_err().kind(), std::io::ErrorKind::InvalidInput);
        assert_eq!(writer.finish().unwrap(), b"");
    }
}
