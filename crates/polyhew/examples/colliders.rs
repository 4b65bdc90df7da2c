//! Physics colliders: a sprite's pixels become a few convex pieces that Box2D takes as they are.
//!
//! `cargo run -p polyhew --example colliders`

use std::error::Error;

use polyhew::decompose::{Options, decompose};
use polyhew::polygon::trace;

/// A mug with its steam. In a game, these would be the pixels whose alpha is over a half.
pub(crate) const SPRITE: &str = "\
......#.....#...............
.....#.....#................
......#.....#...............
............................
###..............###........
###..............###........
###..............#########..
###..............##########.
###..............###....####
###..............###.....###
###..............###.....###
###..............###....####
####............###########.
.####..........##########...
..################..........
....############............";

const METRES_A_PIXEL: f64 = 0.025;
/// Box2D welds corners that are nearer than this many metres, and takes up to 8.
const DEVIATION: f64 = 0.02;

/// The corners of each piece, counter-clockwise and in metres, with y pointing up.
pub(crate) fn colliders(sprite: &str) -> Result<Vec<Vec<[f32; 2]>>, Box<dyn Error>> {
    let rows = Vec::from_iter(sprite.lines().rev().map(str::as_bytes));
    let outlines = trace(rows[0].len(), rows.len(), |x, y| rows[y][x] == b'#')?;

    let options = Options::approximate(DEVIATION).max_vertices(8);
    let mut pieces = Vec::new();
    for outline in outlines {
        // Scaling comes first, so that the pieces are checked at the size that the engine sees.
        let in_metres = outline.coordinates().iter().map(|it| it.map(|it| it * METRES_A_PIXEL));
        let body = polyhew::Polygon::new(&Vec::from_iter(in_metres), outline.hole_starts())?;
        let result = decompose(&body, options)?;
        let points = [body.points(), result.added_points()].concat();
        let corners =
            |piece: &[u32]| piece.iter().map(|&at| points[at as usize].to_f32()).collect();
        pieces.extend(result.pieces().map(corners));
    }
    Ok(pieces)
}

fn main() -> Result<(), Box<dyn Error>> {
    for corners in colliders(SPRITE)? {
        println!("{corners:?}");
    }
    Ok(())
}
