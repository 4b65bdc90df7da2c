//! Game levels of our own making, from fixed seeds and with no function that rounds by platform.

use polyhew_bench::queries::Random;
use polyhew_overlay::{Operation, Polygon, overlay};
use polyhew_testkit::rectilinear::Tiles;

use crate::Result;

/// The level has this many clearings each way, this far apart.
const CLEARINGS: u32 = 6;
const SPACING: f64 = 100.0;
const OBSTACLES: usize = 900;

/// Clearings that roads join, strewn with rocks and buildings at all angles: the largest part that is left.
pub(crate) fn game_map() -> Result<Polygon> {
    let random = &mut Random::default();
    let mut middle = |cell: u32| {
        [cell % CLEARINGS, cell / CLEARINGS]
            .map(|it| (f64::from(it) + 0.3 + 0.4 * random.fraction()) * SPACING)
    };
    let middles = Vec::from_iter((0..CLEARINGS * CLEARINGS).map(&mut middle));
    let mut ground = Vec::new();
    for (cell, &from) in (0..).zip(&middles) {
        ground.push(rock(from, 0.6 * SPACING, random)?);
        let east = Some(cell + 1).filter(|it| it % CLEARINGS > 0);
        for &[x, y] in
            east.into_iter().chain([cell + CLEARINGS]).filter_map(|it| middles.get(it as usize))
        {
            let half = [(x - from[0]) / 2.0, (y - from[1]) / 2.0];
            ground.push(block(
                [from[0] + half[0], from[1] + half[1]],
                half,
                0.1 + 0.1 * random.fraction(),
            )?);
        }
    }
    let obstacle = |number| {
        let place = [(); 2].map(|()| random.fraction() * SPACING * f64::from(CLEARINGS));
        if number % 3 == 0 {
            return rock(place, 2.0 + 5.0 * random.fraction(), random);
        }
        let half = [4.0 * random.fraction() + 1.0, 10.0 * random.fraction() - 5.0];
        block(place, half, 0.1 + 0.7 * random.fraction())
    };
    let obstacles = (0..OBSTACLES).map(obstacle).collect::<Result<Vec<_>>>()?;
    let parts = overlay(&ground, &obstacles, Operation::Difference)?.into_polygons();
    Ok(parts.into_iter().max_by_key(|part| part.points().len()).ok_or("nothing is walkable")?)
}

/// A rectangle that reaches `half` each way from its middle, and a share of that to each side.
fn block([x, y]: [f64; 2], half: [f64; 2], share: f64) -> Result<Polygon> {
    let corner = |(along, across): (f64, f64)| {
        [
            x + along * half[0] - across * share * half[1],
            y + along * half[1] + across * share * half[0],
        ]
    };
    Ok(Polygon::from_rings([[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(corner)])?)
}

/// A rough ring of twelve corners.
fn rock([x, y]: [f64; 2], radius: f64, random: &mut Random) -> Result<Polygon> {
    let quarter = [[1.0, 0.0], [0.87, 0.5], [0.5, 0.87]];
    let spokes =
        std::iter::successors(Some(quarter), |it| Some(it.map(|[u, v]| [-v, u]))).take(4).flatten();
    let corner = |[u, v]: [f64; 2]| {
        let reach = radius * (0.7 + 0.3 * random.fraction());
        [x + reach * u, y + reach * v]
    };
    Ok(Polygon::from_rings([Vec::from_iter(spokes.map(corner))])?)
}

/// With straight vertices, and holes that touch at corners.
pub(crate) fn tile_maps() -> Result<Vec<Polygon>> {
    let map = |seed: u16| {
        let side = 4 + seed % 8 * 2;
        let tiles = Tiles::noise(side, side, [10, 20, 30][usize::from(seed % 3)], seed.into());
        let (points, hole_starts) = tiles.ok_or("all tiles are walls")?.untidy_rings(seed.into());
        Ok(Polygon::new(&points, &hole_starts)?)
    };
    (0..96).map(map).collect()
}
