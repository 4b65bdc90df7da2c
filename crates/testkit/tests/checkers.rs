//! The checkers accept right results and reject each kind of broken one.

use polyhew_testkit::*;

const SQUARE: [[f64; 2]; 4] = [[0., 0.], [4., 0.], [4., 4.], [0., 4.]];

#[track_caller]
fn rejects(result: Result<(), String>, reason: &str) {
    let message = result.expect_err("a broken result was accepted");
    assert!(message.contains(reason), "{message}");
}

#[test]
fn broken_triangulations_are_rejected() {
    let check = |indices: &[u32]| check_triangulation(&SQUARE, &[], indices);
    assert_eq!(check(&[0, 1, 2, 0, 2, 3]), Ok(()));
    rejects(check(&[]), "no piece ends");
    rejects(check(&[0, 1, 2]), "no piece ends");
    rejects(check(&[0, 1, 2, 0]), "whole number");
    rejects(check(&[0, 1, 2, 0, 2, 4]), "out of range");
    rejects(check(&[0, 1, 2, 0, 3, 2]), "clockwise");
    rejects(check(&[0, 1, 2, 0, 2, 3, 0, 0, 1]), "flat");
    rejects(check(&[0, 1, 2, 0, 1, 3]), "overlap");
    rejects(check(&[0, 1, 2, 0, 2, 3, 0, 1, 3, 1, 2, 3]), "overlap");
}

#[test]
fn winding_repeats_and_negative_zero_do_not_matter() {
    let points = [[0., 0.], [0., 4.], [0., 4.], [4., 4.], [4., 0.], [-0., 0.]];
    assert_eq!(check_triangulation(&points, &[], &[0, 4, 3, 5, 3, 2]), Ok(()));
}

#[test]
fn straight_vertices_must_be_used() {
    let points = [[0., 0.], [2., 0.], [4., 0.], [2., 2.]];
    assert_eq!(check_triangulation(&points, &[], &[0, 1, 3, 1, 2, 3]), Ok(()));
    rejects(check_triangulation(&points, &[], &[0, 2, 3]), "no piece ends");
}

#[test]
fn a_hole_touching_mid_edge_splits_that_edge() {
    let points = [&SQUARE[..], &[[2., 0.], [3., 2.], [1., 2.]]].concat();
    let right = [0, 4, 6, 4, 1, 5, 1, 2, 5, 5, 2, 6, 6, 2, 3, 0, 6, 3];
    assert_eq!(check_triangulation(&points, &[4], &right), Ok(()));
    assert!(check_triangulation(&points, &[4], &[&right[..], &[4, 5, 6]].concat()).is_err());
    assert!(check_triangulation(&points, &[4], &[0, 1, 2, 0, 2, 3]).is_err());
    for at in 0..right.len() {
        for index in (0..7).filter(|&index| index != right[at]) {
            let mut broken = right;
            broken[at] = index;
            assert!(check_triangulation(&points, &[4], &broken).is_err(), "{broken:?}");
        }
    }
}

#[test]
fn only_the_short_diagonal_of_a_kite_is_delaunay() {
    let kite = [[0., 0.], [3., -1.], [6., 0.], [3., 1.]];
    assert_eq!(check_delaunay(&kite, &[], &[0, 1, 3, 1, 2, 3]), Ok(()));
    rejects(check_delaunay(&kite, &[], &[0, 1, 2, 0, 2, 3]), "not locally Delaunay");
    assert_eq!(check_delaunay(&SQUARE, &[], &[0, 1, 2, 0, 2, 3]), Ok(()));
}

#[test]
fn subdivisions_keep_their_points_and_edges() {
    let check = |edges: &[[u32; 2]], indices: &[u32]| {
        check_subdivision(&SQUARE, &[], &[[2., 2.]], edges, indices)
    };
    let fan = [0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4];
    assert_eq!(check(&[[0, 2], [3, 1], [1, 0], [0, 1], [4, 4]], &fan), Ok(()));
    rejects(check(&[], &[0, 1, 2, 0, 2, 3]), "in no piece");
    rejects(check(&[], &[0, 1, 4, 1, 2, 4, 0, 2, 3]), "T-junction");
    rejects(check_subdivision(&SQUARE, &[], &[], &[[1, 3]], &[0, 1, 2, 0, 2, 3]), "missing");
}

#[test]
fn pieces_must_be_simple_and_cover_once() {
    let notched = [[0., 0.], [4., 0.], [2., 2.], [4., 4.], [0., 4.]];
    let check = |pieces: &[Vec<u32>]| check_partition(&notched, &[], pieces);
    assert_eq!(check(&[vec![0, 1, 2, 3, 4]]), Ok(()));
    assert_eq!(check(&[vec![0, 1, 2], vec![0, 2, 3, 4]]), Ok(()));
    rejects(check(&[vec![0, 1, 2], vec![2, 3, 4]]), "no piece ends");
    rejects(check(&[vec![0, 1, 3, 4], vec![1, 2, 3]]), "counter-clockwise");
    rejects(check(&[vec![0, 1, 2, 0, 2, 3, 4]]), "simple");
    rejects(check(&[vec![0, 1, 2, 3, 4], vec![]]), "simple");

    assert_eq!(check_monotone(&SQUARE, &[2, 3, 0, 1]), Ok(()));
    rejects(check_monotone(&notched, &[0, 1, 2, 3, 4]), "not monotone");
    rejects(check_monotone(&SQUARE, &[3, 2, 1, 0]), "clockwise");
    rejects(check_monotone(&SQUARE, &[0, 0, 1, 2]), "not monotone");
    let pinched = [[0., 0.], [4., 0.], [3., 1.], [2., 0.], [1., 1.]];
    rejects(check_monotone(&pinched, &[0, 1, 2, 3, 4]), "chains meet");
}
