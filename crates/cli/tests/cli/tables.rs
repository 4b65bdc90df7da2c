//! Tables of polygons: what is refused as ambiguous, and `--columns`.

use crate::polyhew;

const SURVEY: &str = "side,N,E\nA,0,0\nA,0,4\nA,3,0\nB,0,5\nB,0,9\nB,3,5";

#[test]
fn a_doubt_is_an_error_with_its_options() {
    let tables = [
        SURVEY,
        &SURVEY.replace("side", "lot_id"),
        "name,boundary\nA,\nB,\"POLYGON((0 0,4 0,0 3,0 0))\"",
        "id,x,y\na,0,0\na,4,O\na,0,3\nb,5,0\nb,9,0\nb,5,3",
    ];
    insta::assert_snapshot!(tables.map(|table| polyhew("enclose", table).to_string()).join("\n"));
}

#[test]
fn named_columns_settle_it() {
    let expected = "POLYGON((0 0,4 0,0 3,0 0))\nPOLYGON((5 0,9 0,5 3,5 0))\n";
    for columns in ["x=E,y=N,polygon=side", "polygon=1,y=2,x=3"] {
        assert_eq!(polyhew(&format!("enclose --columns {columns}"), SURVEY).clean(), expected);
    }
}

#[test]
fn wrong_columns_are_refused() {
    for (arguments, status) in [
        ("repair --columns x=E", 2),
        ("repair --columns E,N", 2),
        ("repair --columns x=east,y=north", 1),
        ("visibility --from 1,1 --query-columns 1,2", 2),
        ("path --queries trips.csv --query-columns 1,2", 2),
    ] {
        let run = polyhew(arguments, SURVEY);
        assert_eq!((run.status, run.stdout.as_str()), (status, ""), "{run}");
    }
}
