//! Tracing grids.

mod check;

use polyhew_polygon::{MAX_CELLS, trace};

use self::check::check_trace;

#[test]
fn every_grid_of_four_by_three_and_many_larger_ones() {
    for bits in 0..1 << 12 {
        check_trace(4, &Vec::from_iter((0..12).map(|cell| bits >> cell & 1 == 1)));
    }
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let (width, density) = (random.usize(1..14), random.u8(120..230));
        check_trace(width, &Vec::from_iter((0..130).map(|_| random.u8(..) < density)));
    }
}

#[test]
fn an_island_in_a_lake_is_its_own_polygon() {
    let cells = Vec::from_iter("######...##.#.##...######".chars().map(|cell| cell == '#'));
    assert!(check_trace(5, &cells).iter().map(|it| it.hole_starts().len()).eq([1, 0]));
}

#[test]
fn empty_and_huge_grids_are_not_asked_about() {
    assert_eq!(trace(0, usize::MAX, |_, _| unreachable!()), Ok(Default::default()));
    assert!(trace(MAX_CELLS + 1, 1, |_, _| unreachable!()).is_err());
    assert!(trace(usize::MAX, 2, |_, _| unreachable!()).is_err());
}
