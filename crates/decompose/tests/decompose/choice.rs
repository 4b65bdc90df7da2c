//! Which variant of `keil` `auto` takes, and that it gives up only if both are over a limit.

use polyhew_decompose::{Algorithm, Limits, Options, Resource, decompose};
use polyhew_generate::{Family, Recipe};

use crate::checks::Case;
use crate::inputs::generate;

/// A corridor that zigzags through `bends` reflex vertices, each opposite a curve of `curve` edges.
fn corridor(bends: u32, curve: u32) -> Case {
    let wall = |side: u32| {
        (0..bends + 2).flat_map(move |bend| {
            let is_outer = bend % 2 == side && (1..=bends).contains(&bend);
            let (x, y) = (f64::from(10 * bend), f64::from(10 * (bend % 2) + 4 * side));
            let inward = if side == 0 { 1.0 } else { -1.0 };
            (0..=if is_outer { curve } else { 0 }).map(move |step| {
                let t = 2.0 * f64::from(step) / f64::from(curve) - 1.0;
                if is_outer { [x + t, y + inward * (0.6 + 0.4 * t * t)] } else { [x, y] }
            })
        })
    };
    Case::new(&Vec::from_iter(wall(0).chain(wall(1).rev())), &[]).unwrap()
}

fn family(family: Family, vertices: usize, reflex: usize) -> Case {
    generate(Recipe::new(family, vertices).reflex(reflex))
}

#[test]
fn the_choice_follows_what_the_reflex_vertices_see() {
    // In each, one variant is at least twice as fast as the other.
    for (case, faster) in [
        (corridor(60, 16), Algorithm::Keil),
        (corridor(30, 600), Algorithm::KeilReduced),
        (family(Family::Notches, 1200, 128), Algorithm::Keil),
        (family(Family::Notches, 3200, 16), Algorithm::KeilReduced),
        (family(Family::ReflexChains, 256, 64), Algorithm::Keil),
        (family(Family::ReflexChains, 1600, 64), Algorithm::KeilReduced),
    ] {
        assert_eq!(case.solve(Algorithm::Auto), decompose(&case.polygon, faster).unwrap());
    }
}

#[test]
fn auto_is_exact_whenever_either_variant_is() {
    let mut cases = Vec::from([8, 16, 20, 24, 30, 40, 50, 60, 80].map(|curve| corridor(20, curve)));
    cases.extend([corridor(6, 12), family(Family::Notches, 300, 24)]);
    for resource in [Resource::Work, Resource::Memory] {
        let mut switches = 0;
        for case in &cases {
            let run = |algorithm: Algorithm, limit| {
                decompose(
                    &case.polygon,
                    Options::new(algorithm).limits(Limits::DEFAULT.with(resource, limit)),
                )
            };
            let least = least(|limit| {
                run(Algorithm::Keil, limit).is_ok() || run(Algorithm::KeilReduced, limit).is_ok()
            });
            let [usual, within, over] =
                [u64::MAX, least, least - 1].map(|limit| run(Algorithm::Auto, limit).unwrap());
            assert_eq!(over.algorithm(), Algorithm::Auto);
            assert_ne!(within.algorithm(), Algorithm::Auto);
            assert!(within.is_optimal() && within.pieces().len() == usual.pieces().len());
            switches += usize::from(within.algorithm() != usual.algorithm());
        }
        assert!(switches > 0, "no {resource:?} limit called for the second variant");
    }
}

/// The least limit that suffices.
fn least(suffices: impl Fn(u64) -> bool) -> u64 {
    let (mut low, mut high) = (0_u64, 1 << 30);
    while high - low > 1 {
        let middle = low.midpoint(high);
        (low, high) = if suffices(middle) { (low, middle) } else { (middle, high) };
    }
    high
}
