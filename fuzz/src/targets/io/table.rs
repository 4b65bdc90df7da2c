//! Tables of geometries, of vertices and of queries.

use arbitrary::Arbitrary;
use polyhew_io::{
    Columns, InputFormat, Notice, NoticeKind, ReadOptions, Reader, Record, read_point_rows,
};

use super::any_file::{check_text, expand};
use super::known_polygons::{KnownPolygons, OneToFour};
use super::wkt::plain_wkt;
use crate::inputs::pick;
use crate::{Input, Xy};

pub(crate) fn check(input: Input<'_>) {
    check_text(input, WORDS);
    input.check(check_known);
    check_any(&expand(input.bytes, WORDS));
    input.check(VertexTable::check);
}

/// With any columns named or none, nothing is guessed, and its queries keep their order.
fn check_any(file: &[u8]) {
    let check_notes = |notices: &[Notice]| {
        assert!(notices.iter().all(|notice| notice.kind != NoticeKind::Guess));
    };
    for columns in [
        "x=2,y=1",
        "x=x,y=y,z=3,polygon=id,ring=2",
        "geometry=2",
        "polygon=gap",
        "ring=gap,decimal=comma",
    ] {
        let mut reader = Reader::new(file, InputFormat::Csv).columns(parse(columns));
        assert!(reader.by_ref().count() <= file.len() + 1);
        check_notes(reader.notices());
    }
    if let Ok((rows, notices)) =
        read_point_rows::<2>(file, &Columns::default(), ReadOptions::default())
    {
        assert!(rows.is_sorted_by(|a, b| a.line < b.line));
        let points = rows.iter().flat_map(|row| row.points.iter().flatten());
        assert!(points.flat_map(|point| [point.x, point.y]).all(|value| value.abs() <= 1e60));
        check_notes(&notices);
    }
}

fn parse(columns: &str) -> Columns {
    columns.parse().unwrap()
}

fn check_known(known: &KnownPolygons) {
    let separator = pick(&[",", ";", "\t", "|"], known.style[1]);
    let (end, wkt) = (pick(&["\n", "\r\n", "\r"], known.style[2]), plain_wkt(known, " "));
    known.expect(format!(r#"name{separator}wkt{end}"a""{separator}"{separator}"{wkt}""#));

    let columns = ["polygon", "ring", "x", "y", "z"];
    let mut rows = vec![columns[..4 + usize::from(known.has_z)].join(separator)];
    let mark = if separator != "," && known.style[2] < 128 { "," } else { "." };
    for (polygon, OneToFour(rings)) in known.polygons.0.iter().enumerate() {
        for (ring, OneToFour(points)) in rings.iter().enumerate() {
            rows.extend(points.iter().map(|&point| {
                let cells = known.words(point, false).join(separator).replace('.', mark);
                format!("{polygon}{separator}{ring}{separator}{cells}")
            }));
        }
    }
    known.expect(rows.join(end));
}

/// Triangles as people list them: with the usual names, in any order, among other columns.
#[derive(Arbitrary, Debug)]
struct VertexTable {
    separator: u8,
    names: u8,
    key: u8,
    /// Where each column goes.
    order: [u8; 5],
    remarks: [u8; 3],
    has_title: bool,
    has_decimal_commas: bool,
    /// In quarters.
    triangles: OneToFour<[[i16; 2]; 3]>,
}

impl VertexTable {
    fn check(&self) {
        let triangles =
            self.triangles.0.iter().map(|it| it.map(|xy| xy.map(|v| f64::from(v) / 4.0)));
        let triangles = Vec::from_iter(triangles);
        let [x, y] = pick(AXES, self.names);
        let key = pick(&["polygon", "id", "parcel_id", "ORIG_FID"], self.key);
        let text = self.text([key, x, y], &triangles);
        let given = parse(&format!("polygon={key},x={x},y={y}"));
        for columns in [Columns::default(), given.clone()] {
            let mut reader = Reader::new(text.as_bytes(), ReadOptions::default()).columns(columns);
            let points = |record: Record| record.geometry.expect(&text).polygons.remove(0).points;
            let found = Vec::from_iter(reader.by_ref().map(|record| points(record.expect(&text))));
            assert_eq!(found, triangles, "{text}");
            assert_eq!(reader.notices(), [], "{text}");
        }
        let (rows, _) =
            read_point_rows::<1>(text.as_bytes(), &Columns::default(), ReadOptions::default())
                .expect(&text);
        let found = rows.into_iter().map(|row| row.points.map(|[point]| [point.x, point.y]));
        assert_eq!(found.collect::<Result<Vec<_>, _>>(), Ok(triangles.concat()), "{text}");
    }

    fn text(&self, [key, x, y]: [&str; 3], triangles: &[[Xy; 3]]) -> String {
        let separator = pick(&[",", ";", "\t", "|"], self.separator);
        let line = |cells: [&str; 5]| {
            let mut columns = [0, 1, 2, 3, 4];
            columns.sort_by_key(|&column| self.order[column]);
            columns.map(|column| cells[column]).join(separator) + "\n"
        };
        let number = |value: f64| match (self.has_decimal_commas, separator) {
            (false, _) => value.to_string(),
            (true, ",") => format!("\"{value}\"").replace('.', ","),
            (true, _) => value.to_string().replace('.', ","),
        };
        let mut text =
            String::from(if self.has_title { "Plots, surveyed in 2024\n\n" } else { "" });
        text += &line([key, x, y, "remark", "serial"]);
        for (polygon, triangle) in triangles.iter().enumerate() {
            for (corner, &[x, y]) in triangle.iter().enumerate() {
                let remark = pick(REMARKS, self.remarks[corner]);
                // It starts like hex WKB.
                let serial = format!("0100200300400500{polygon}{corner}");
                text += &line([&polygon.to_string(), &number(x), &number(y), remark, &serial]);
            }
        }
        text
    }
}

const AXES: &[[&str; 2]] = &[
    ["x", "y"],
    ["E", "N"],
    ["xcoord", "ycoord"],
    ["X_m", "Y_m"],
    ["decimalLongitude", "decimalLatitude"],
    ["Rechtswert", "Hochwert"],
];

const REMARKS: &[&str] =
    &["", "peg", "12\" pipe", "\"a,b;c\td|e\"", "\"two\nlines\"", "\"say \"\"x\"\"\"", "7", "NA"];

const WORDS: &[&[u8]] = &[
    b"x,y\n",
    b"id;ring;x;y;z\n",
    b"id,wkt,name\n",
    b"lat\tlon\n",
    b"1,5;2,5\n",
    b"1,2\n",
    b"POLYGON((0 0,4 0,0 4))",
    b"SRID=4326;",
    b"POINT EMPTY",
    b"010700000000000000",
    br#""{""type"":""Point"",""coordinates"":[1,2]}""#,
    b"\xef\xbb\xbf",
    b"\xff\xfe",
    b"\xc2\xa0",
    b"to_x,to_y,from_x,from_y\n",
    b",E,N,parcel_id\n",
    b"1,2,3,4\n",
    b"\"1,400\"",
    b"010020030040050060",
    b"# ",
    b"0,0\n9,0\n0,9\n0,0\n",
    b"1,1\n2,1\n1,2\n1,1\n",
    b"X,Y,L1,L2\n",
    b"3 2 0 0\n",
    b"\"\"\n",
];
