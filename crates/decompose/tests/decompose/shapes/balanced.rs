//! Balanced cuts and their hierarchy.

use polyhew_decompose::{
    Algorithm, CutTree, DecomposeError, Decomposition, Options, Polygon, Side, decompose,
};
use polyhew_generate::{Family, Recipe};
use polyhew_testkit::shapes::{check_balanced_partition, check_cut_tree};

use super::{ring, simple_cases};
use crate::checks::{Case, pieces};
use crate::inputs::{HOLED, generate, run};

/// Even, sparse, zero, huge and steeply growing weights, by index.
const WEIGHTS: [fn(u32) -> u32; 6] = [
    |_| 1,
    |_| 0,
    |_| u32::MAX,
    |index| u32::from(index % 7 == 2),
    |index| 1 << (index % 32),
    |index| index.wrapping_mul(2_654_435_761) >> 28,
];

#[test]
fn pieces_keep_to_the_limit() {
    run(simple_cases(), |case| {
        for limit in [None, Some(3), Some(5), Some(usize::MAX)] {
            let options = Options::from(Algorithm::Balanced);
            let options = limit.map_or(options, |limit| options.max_vertices(limit));
            let result = decompose(&case.polygon, options).unwrap();
            check_balanced_partition(case.points(), &pieces(&result), limit).unwrap();
            assert!(result.is_optimal() || limit == Some(5));
            assert!(result.lower_bound() <= result.pieces().len());
            check_hierarchy(&result, &CutTree::new(&case.polygon).unwrap());
        }
    });
}

#[test]
fn every_cut_of_the_tree_is_balanced() {
    run(simple_cases(), |case| {
        check_tree(case, None);
        for weight in WEIGHTS {
            check_tree(case, Some(&weights(&case.polygon, weight)));
        }
    });
}

#[test]
fn no_weights_make_the_tree_deep() {
    let polygon = generate(Recipe::new(Family::Spiral, 5000)).polygon;
    let levels = |total: f64| total.max(1.0).log(1.5).ceil() as usize;
    for weight in WEIGHTS {
        let weights = weights(&polygon, weight);
        let tree = CutTree::with_weights(&polygon, &weights).unwrap();
        let depth = tree.cuts().iter().map(|cut| cut.depth).max().unwrap();
        let total = weights.into_iter().map(f64::from).sum();
        assert!(depth <= levels(total) + levels(5000.0), "a depth of {depth}");
    }
}

#[test]
fn holes_and_miscounted_weights_are_refused() {
    let holed = &HOLED[0].polygon;
    assert!(matches!(CutTree::new(holed), Err(DecomposeError::HasHoles { .. })));
    assert!(matches!(decompose(holed, Algorithm::Balanced), Err(DecomposeError::HasHoles { .. })));
    let error = CutTree::with_weights(&ring(&[[0, 0], [1, 0], [0, 1]]).polygon, &[1, 2]);
    assert_eq!(error.unwrap_err().to_string(), "there are 2 weights for 3 points");
}

#[test]
fn the_checker_refuses_an_uneven_cut() {
    let pentagon = ring(&[[0, 0], [2, 0], [3, 2], [1, 3], [-1, 2]]);
    let cuts = [([0, 2], [Some(1), None]), ([0, 3], [None, None])];
    let accepts =
        |weights: [u32; 5]| check_cut_tree(pentagon.points(), Some(&weights), &cuts).is_ok();
    assert!(accepts([0, 1, 0, 1, 1]));
    assert!(!accepts([0, 1, 0, 2, 1]));
}

/// The diagonals are the tree's in its order, and each has its own pieces below its two sides.
fn check_hierarchy(result: &Decomposition, tree: &CutTree) {
    fn pieces_of(side: Side, hierarchy: &[[Side; 2]]) -> Vec<usize> {
        match side {
            Side::Piece(piece) => vec![piece],
            Side::Diagonal(cut) => hierarchy[cut].map(|it| pieces_of(it, hierarchy)).concat(),
        }
    }
    let (hierarchy, pieces, mut cuts) = (result.hierarchy(), pieces(result), tree.cuts().iter());
    assert!(hierarchy.len() + 1 == pieces.len() && hierarchy.len() == result.diagonals().count());
    assert!(
        hierarchy.is_empty()
            || pieces_of(Side::Diagonal(0), hierarchy).into_iter().eq(0..pieces.len())
    );
    for (diagonal, sides) in result.diagonals().zip(hierarchy) {
        assert!(cuts.any(|cut| cut.ends == diagonal.ends));
        for (piece, &side) in diagonal.pieces.iter().zip(sides) {
            assert!(pieces_of(side, hierarchy).contains(piece));
            assert!(diagonal.ends.iter().all(|end| pieces[*piece].contains(end)));
        }
    }
}

fn check_tree(case: &Case, weights: Option<&[u32]>) {
    let tree = match weights {
        Some(weights) => CutTree::with_weights(&case.polygon, weights).unwrap(),
        None => CutTree::new(&case.polygon).unwrap(),
    };
    let cuts = tree.cuts();
    let plain: Vec<_> = cuts.iter().map(|cut| (cut.ends, cut.children)).collect();
    assert_eq!(check_cut_tree(case.points(), weights, &plain), Ok(()), "{weights:?}");
    assert!(cuts.first().is_none_or(|root| (root.depth, root.parent) == (0, None)));
    for (id, cut) in cuts.iter().enumerate() {
        assert!(cut.ends[0] < cut.ends[1]);
        assert!(cut.children.iter().flatten().next().is_none_or(|&first| first == id + 1));
        for &child in cut.children.iter().flatten() {
            assert_eq!((cuts[child].depth, cuts[child].parent), (cut.depth + 1, Some(id)));
        }
    }
}

fn weights(polygon: &Polygon, weight: fn(u32) -> u32) -> Vec<u32> {
    (0..polygon.points().len() as u32).map(weight).collect()
}
