//! A recipe gives the same polygon for ever. A change to these snapshots breaks that promise.

use polyhew_generate::{Family, Recipe};

#[test]
fn small_polygons() {
    let plain = Family::ALL.iter().map(|&family| (family.name(), Recipe::new(family, 12)));
    let with_holes = ("grid, 2 holes", Recipe::new(Family::Grid, 16).holes(2));
    let mut text = String::new();
    for (name, recipe) in plain.chain([with_holes]) {
        text += &format!("{name}\n");
        for ring in recipe.seed(1).generate().unwrap().rings() {
            let points: Vec<_> = ring.iter().map(ToString::to_string).collect();
            text += &format!("  {}\n", points.join(" "));
        }
    }
    insta::assert_snapshot!(text);
}

#[test]
fn fingerprints_of_large_polygons() {
    let size = |family| if family == Family::TwoOpt { 2000 } else { 20_000 };
    let plain =
        Family::ALL.iter().map(|&family| (family.name(), Recipe::new(family, size(family))));
    let with_options = [
        ("grid, 1500 holes", Recipe::new(Family::Grid, 20_000).holes(1500)),
        ("holes, 30 holes", Recipe::new(Family::Holes, 20_000).holes(30)),
        ("notches, 32 reflex", Recipe::new(Family::Notches, 20_000).reflex(32)),
        ("reflex-chains, 32 reflex", Recipe::new(Family::ReflexChains, 20_000).reflex(32)),
    ];
    let line =
        |(name, recipe): (_, Recipe)| format!("{:016x} {name}\n", fingerprint(recipe.seed(2)));
    insta::assert_snapshot!(plain.chain(with_options).map(line).collect::<String>());
}

/// FNV-1a over the coordinates and hole starts, since the standard hasher may change.
fn fingerprint(recipe: Recipe) -> u64 {
    let polygon = recipe.generate().unwrap();
    let coordinates = polygon.coordinates().as_flattened().iter().map(|value| value.to_bits());
    let words = coordinates.chain(polygon.hole_starts().iter().map(|&start| start.into()));
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    words.flat_map(u64::to_le_bytes).fold(0xcbf2_9ce4_8422_2325, mix)
}
