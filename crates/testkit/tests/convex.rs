//! The convex checkers reject broken pieces, and the two kinds of brute force agree.

use polyhew_testkit::*;

/// A square with a notch in its right side and a straight vertex in its left.
const NOTCHED: [[f64; 2]; 6] = [[0., 0.], [4., 0.], [3., 2.], [4., 4.], [0., 4.], [0., 2.]];

#[track_caller]
fn rejects(result: Result<(), String>, reason: &str) {
    let message = result.expect_err("a broken result was accepted");
    assert!(message.contains(reason), "{message}");
}

#[test]
fn a_convex_partition_may_have_straight_corners_but_no_reflex_ones() {
    let check = |pieces: &[Vec<u32>]| check_convex_partition(&NOTCHED, &[], pieces);
    assert_eq!(check(&[vec![0, 1, 2], vec![0, 2, 3, 4, 5]]), Ok(()));
    rejects(check(&[vec![0, 1, 2, 3, 4, 5]]), "not convex at [3.0, 2.0]");
    rejects(check(&[vec![0, 1, 2], vec![0, 2, 3, 4]]), "no piece ends");
    rejects(check(&[vec![0, 1, 2, 0, 1, 2], vec![0, 2, 3, 4, 5]]), "simple");
}

#[test]
fn a_strict_cover_leaves_straight_corners_out() {
    let check = |pieces: &[Vec<u32>]| check_strictly_convex_cover(&NOTCHED, &[], pieces);
    assert_eq!(check(&[vec![0, 1, 2], vec![0, 2, 3, 4]]), Ok(()));
    rejects(check(&[vec![0, 1, 2], vec![0, 2, 3, 4, 5]]), "not strictly convex");
    rejects(check(&[vec![0, 1, 2], vec![0, 2, 4]]), "no piece ends");
    rejects(check(&[vec![0, 1, 2], vec![0, 2, 3, 4], vec![0, 2, 5]]), "overlap");
}

#[test]
fn known_optima() {
    assert_eq!(ring_optimum(&NOTCHED), Optimum { pieces: 2, ink: 3.0 });
    assert_eq!(ring_optimum(&[[0., 0.], [1., 0.], [0., 1.]]), Optimum { pieces: 1, ink: 0.0 });
    // No diagonal lies in the notch's cone, so it takes two.
    let deep = [[0., 0.], [9., 0.], [9., 3.], [1., 4.], [9., 5.], [9., 8.], [0., 8.]];
    assert_eq!(ring_optimum(&deep).pieces, 3);

    let square = [[0., 0.], [4., 0.], [4., 4.], [0., 4.]];
    let with_hole =
        |hole: [[f64; 2]; 3]| search_fewest_pieces(&[&square[..], &hole].concat(), &[4]);
    assert_eq!(with_hole([[2., 0.], [3., 2.], [1., 2.]]), 3);
    assert_eq!(with_hole([[0., 0.], [3., 1.], [1., 3.]]), 3);
}

#[test]
fn the_search_and_the_ring_solver_agree() {
    let grids = (0..3000).map(grid_rings).filter(|(_, holes)| holes.is_empty());
    let rings = grids.map(|(points, _)| points).chain((0..300).map(chain_ring));
    let mut compared = 0;
    for ring in rings.filter(|ring| ring.len() <= 15 && is_valid(ring, &[])) {
        let best = ring_optimum(&ring);
        assert_eq!(search_fewest_pieces(&ring, &[]), best.pieces, "{ring:?}");
        assert!((search_least_ink(&ring, &[]) - best.ink).abs() <= 1e-12 * best.ink, "{ring:?}");
        compared += 1;
    }
    assert!(compared > 300, "only {compared} rings were compared");
}

#[test]
fn chain_rings_are_valid_and_mostly_not_reflex() {
    let (mut vertices, mut reflex) = (0, 0);
    for ring in (0..300).map(chain_ring) {
        assert!(is_valid(&ring, &[]), "{ring:?}");
        vertices += ring.len();
        reflex += ring.windows(3).filter(|it| orientation(it[0], it[1], it[2]).is_lt()).count();
    }
    assert!(reflex > 600 && vertices > 8 * reflex, "{reflex} of {vertices} are reflex");
}
