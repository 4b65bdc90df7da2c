//! The parts of a multi-polygon get the pieces that they get alone, with all numbers counted on.

use std::cell::RefCell;

use polyhew_decompose::{
    Algorithm, DecomposeError, Decomposition, Limits, MultiPolygon, Options, Point, Polygon,
    Resource, Side, decompose,
};

const TEE: [[i32; 2]; 8] = [[1, 0], [2, 0], [2, 2], [3, 2], [3, 3], [0, 3], [0, 2], [1, 2]];
const STAIRS: [[i32; 2]; 8] = [[0, 0], [3, 0], [3, 3], [2, 3], [2, 2], [1, 2], [1, 1], [0, 1]];
const SQUARE: [[i32; 2]; 5] = [[0, 0], [3, 0], [3, 3], [0, 3], [0, 0]];
const BOLT: [[i32; 2]; 7] = [[0, 0], [3, 0], [2, 1], [3, 3], [1, 2], [0, 3], [1, 1]];

/// The rings side by side, so that some share edges.
fn in_a_row(rings: &[&[[i32; 2]]]) -> MultiPolygon {
    let part = |(ring, place): (&&[[i32; 2]], i32)| {
        Polygon::from_rings([ring.iter().map(|[x, y]| [x + 3 * place, *y])]).unwrap()
    };
    MultiPolygon::new(rings.iter().zip(0..).map(part)).unwrap()
}

fn all_options() -> impl Iterator<Item = Options> {
    Algorithm::ALL.iter().flat_map(|&algorithm| {
        let is_approximate = algorithm == Algorithm::Approximate;
        let options = if is_approximate { Options::approximate(0.1) } else { algorithm.into() };
        [options].into_iter().chain(algorithm.takes_max_vertices().then(|| options.max_vertices(3)))
    })
}

/// A line for each entry of each list of a result, with positions in place of indices, and with pieces
/// and diagonals counted on from `first`.
fn describe(given: &[Point], result: &Decomposition, first: [usize; 2]) -> [Vec<String>; 7] {
    let points = [given, result.added_points()].concat();
    let at = |names: &[u32]| {
        format!("{:?}", Vec::from_iter(names.iter().map(|&it| points[it as usize])))
    };
    let side = |side| match side {
        Side::Piece(piece) => Side::Piece(first[0] + piece),
        Side::Diagonal(cut) => Side::Diagonal(first[1] + cut),
    };
    let neighbours = |piece| Vec::from_iter(result.neighbours(piece).map(|it| first[0] + it));
    let beside = |pieces: [usize; 2]| pieces.map(|it| first[0] + it);
    [
        result.pieces().map(at).collect(),
        result.conforming_pieces().map(at).collect(),
        result.guards().chunks(1).map(at).collect(),
        result.exact_points().map(|it| format!("{it:?}")).collect(),
        result.diagonals().map(|it| format!("{} {:?}", at(&it.ends), beside(it.pieces))).collect(),
        (0..result.pieces().len()).map(|it| format!("{:?}", neighbours(it))).collect(),
        result.hierarchy().iter().map(|it| format!("{:?}", it.map(side))).collect(),
    ]
}

#[test]
fn each_part_is_cut_as_it_is_alone() {
    let slanted = in_a_row(&[&SQUARE, &BOLT, &TEE, &BOLT]);
    for parts in [in_a_row(&[]), in_a_row(&[&TEE, &SQUARE, &STAIRS]), slanted] {
        for options in all_options() {
            let alone: Result<Vec<_>, _> = parts.iter().map(|it| decompose(it, options)).collect();
            let whole = decompose(&parts, options);
            assert_eq!(whole.is_ok(), alone.is_ok());
            let (Ok(whole), Ok(alone)) = (whole, alone) else { continue };
            let mut expected = <[Vec<String>; 7]>::default();
            for (part, result) in parts.iter().zip(&alone) {
                let own = describe(part.points(), result, [expected[0].len(), expected[4].len()]);
                expected.iter_mut().zip(own).for_each(|(all, own)| all.extend(own));
            }
            assert_eq!(
                describe(&Vec::from_iter(parts.points()), &whole, [0; 2]),
                expected,
                "{options:?}"
            );
            assert_eq!(whole.lower_bound(), alone.iter().map(Decomposition::lower_bound).sum());
            assert_eq!(whole.is_optimal(), alone.iter().all(Decomposition::is_optimal));
        }
    }
}

#[test]
fn errors_name_the_part() {
    let error = decompose(&in_a_row(&[&TEE, &SQUARE, &BOLT]), Algorithm::Quads).unwrap_err();
    assert!(matches!(error, DecomposeError::NotRectilinear { part: 2, vertex: 1, .. }));
    assert!(error.to_string().contains("ring 0 of polygon 2, vertex 1"), "{error}");

    let frame = Polygon::from_rings([[[-9, 0], [0, 0], [0, 9]], [[-3, 1], [-1, 1], [-1, 3]]]);
    let parts = MultiPolygon::new(in_a_row(&[&TEE]).into_iter().chain(frame)).unwrap();
    let error = decompose(&parts, Algorithm::Keil);
    assert!(matches!(error, Err(DecomposeError::HasHoles { part: 1, .. })));
    assert_eq!(decompose(&parts, Algorithm::Auto).unwrap().algorithm(), Algorithm::Auto);
}

#[test]
fn bad_options_are_refused_without_any_part() {
    let star = Options::new(Algorithm::Star).max_vertices(4);
    for options in [
        star,
        Options::monotone([0.0; 2]),
        Options::approximate(-1.0),
        Algorithm::Approximate.into(),
    ] {
        assert!(decompose(&MultiPolygon::default(), options).is_err(), "{options:?}");
    }
}

#[test]
fn each_part_has_its_own_limits_and_share_of_the_progress() {
    let within =
        |steps| Options::new(Algorithm::Keil).limits(Limits::DEFAULT.with(Resource::Work, steps));
    let least = (0..).find(|&steps| decompose(&in_a_row(&[&TEE]), within(steps)).is_ok()).unwrap();
    let (parts, shares) = (in_a_row(&[&TEE, &TEE, &TEE]), RefCell::new(Vec::new()));
    decompose(&parts, within(least).progress(&|share| shares.borrow_mut().push(share))).unwrap();
    assert!(shares.borrow().is_sorted() && shares.borrow().last() == Some(&1.0), "{shares:?}");
}
