//! The seeded polygons that the checks run on.

use std::panic::catch_unwind;
use std::sync::LazyLock;

use polyhew_generate::{Family, Recipe};
use polyhew_testkit::{chain_ring, grid_rings};

use crate::checks::{Case, Xy};

/// Runs a check on each case, and names the smallest that fails.
pub(crate) fn run<'a>(cases: impl IntoIterator<Item = &'a Case>, check: fn(&Case)) {
    let mut cases = Vec::from_iter(cases);
    assert!(cases.len() >= 20, "only {} cases", cases.len());
    cases.sort_by_key(|case| case.points().len());
    for case in cases {
        if catch_unwind(|| check(case)).is_err() {
            panic!("failed on {:?}, holes at {:?}", case.points(), case.polygon.hole_starts());
        }
    }
}

/// Small integer rings, dense in collinear vertices, with repeated and closing points.
pub(crate) static GRIDS: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let shell = |(points, hole_starts): (Vec<Xy>, Vec<u32>)| {
        Case::new(&points[..hole_starts.first().map_or(points.len(), |&at| at as usize)], &[])
    };
    (0..1500).map(grid_rings).filter_map(shell).collect()
});

/// Small integer polygons with holes, dense in touching rings.
pub(crate) static HOLED: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let grids = (0..3000).map(grid_rings).filter(|(_, hole_starts)| !hole_starts.is_empty());
    let tiny = (7..=14).flat_map(|n| {
        [Family::Grid, Family::Holes].map(|family| Recipe::new(family, n).holes((n - 4) / 3))
    });
    let tiny = tiny.flat_map(|recipe| (0..10).map(move |seed| generate(recipe.seed(seed))));
    grids.filter_map(|(points, hole_starts)| Case::new(&points, &hole_starts)).chain(tiny).collect()
});

/// Few reflex vertices among subdivided edges, arcs and spirals, where rays hit vertices exactly.
pub(crate) static CHAINS: LazyLock<Vec<Case>> =
    LazyLock::new(|| (0..1500).map(|seed| Case::new(&chain_ring(seed), &[]).unwrap()).collect());

/// Every family, small and medium, and without holes.
pub(crate) static FAMILIES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let sizes = [4, 6, 8, 10, 12, 16, 20, 30, 40, 120];
    let recipes =
        sizes.into_iter().flat_map(|n| Family::ALL.iter().map(move |&it| Recipe::new(it, n)));
    let cases = recipes.zip(0..).map(|(recipe, seed)| generate(recipe.seed(seed)));
    cases.filter(|case| !case.has_holes()).collect()
});

/// Keeps degeneracies intact where products underflow or are huge, or few floats lie between.
pub(crate) const EXTREMES: &[fn(f64) -> f64] = &[
    |v| v * 2f64.powi(-560),
    |v| v * 2f64.powi(170),
    |v| v * 2f64.powi(-1000),
    |v| v * 5e-324,
    |v| v + 1e15,
];

/// Misses degeneracies by an ulp or so.
pub(crate) const BLURS: &[fn(f64) -> f64] = &[|v| v * 0.1, |v| v / 3.0 + 0.7, |v| v * 1e-162];

/// Rotations, which blur every line. The later ones also leave few floats across the polygon.
pub(crate) const TURNS: &[fn(Xy) -> Xy] = &[
    |[x, y]| [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y],
    |[x, y]| [0.028 * x + 0.096 * y - 0.3, 0.028 * y - 0.096 * x + 0.2],
    |[x, y]| [0.6 * x - 0.8 * y + 512_345.67, 0.8 * x + 0.6 * y + 5_412_345.89],
    |[x, y]| [0.8 * x - 0.6 * y + 4e15, 0.6 * x + 0.8 * y - 4e15],
    |[x, y]| [0.8 * x - 0.6e-15 * y, 0.6 * x + 0.8e-15 * y],
    |[x, y]| [1.0 + 2e-16 * y + 1e-16 * x, x],
];

/// Every `stride`th case under one of the maps, if it stays valid.
pub(crate) fn turned(cases: &[Case], stride: usize, maps: &[impl Fn(Xy) -> Xy]) -> Vec<Case> {
    let turn = |(case, map): (&Case, _)| {
        let points: Vec<Xy> = case.points().iter().copied().map(map).collect();
        Case::new(&points, case.polygon.hole_starts())
    };
    cases.iter().step_by(stride).zip(maps.iter().cycle()).filter_map(turn).collect()
}

/// The same for maps of each coordinate.
pub(crate) fn distorted(cases: &[Case], stride: usize, maps: &[fn(f64) -> f64]) -> Vec<Case> {
    turned(cases, stride, &Vec::from_iter(maps.iter().map(|&map| move |it: Xy| it.map(map))))
}

pub(crate) fn generate(recipe: Recipe) -> Case {
    Case { polygon: recipe.generate().unwrap() }
}
