//! Real physics engines take the pieces of `approximate` as they are: Box2D itself, and parry2d.

#[allow(dead_code, reason = "its `main` is not called")]
#[path = "../../polyhew/examples/colliders.rs"]
mod example;

use parry2d::math::{Pose, Vector};
use parry2d::query::PointQuery;
use parry2d::shape::{Compound, ConvexPolygon, SharedShape};
use polyhew_decompose::{Algorithm, Options, Polygon, decompose};
use polyhew_generate::{Family, Recipe};

type Piece = Vec<[f32; 2]>;

/// Box2D's hull drops corners that are close or nearly in line, and fails if too few are left.
fn box2d_keeps(piece: &Piece) -> bool {
    let polygon = boxdd::shapes::polygon_from_points(piece.iter().copied(), 0.0);
    polygon.is_some_and(|polygon| polygon.vertices().len() == piece.len())
}

fn parry_shape(piece: &Piece) -> Option<ConvexPolygon> {
    ConvexPolygon::from_convex_polyline(piece.iter().map(|&[x, y]| Vector::new(x, y)).collect())
}

fn both_keep(piece: &Piece) -> bool {
    box2d_keeps(piece) && parry_shape(piece).is_some_and(|it| it.points().len() == piece.len())
}

#[test]
fn the_examples_mug_is_solid_where_its_pixels_are() {
    let pieces = example::colliders(example::SPRITE).unwrap();
    assert!(pieces.iter().all(both_keep), "{pieces:?}");

    let part = |piece| (Pose::IDENTITY, SharedShape::new(parry_shape(piece).unwrap()));
    let mug = Compound::new(pieces.iter().map(part).collect());
    for (y, row) in example::SPRITE.lines().rev().enumerate() {
        for (x, _) in row.match_indices('#') {
            let centre = Vector::new(x as f32 + 0.5, y as f32 + 0.5) * 0.025;
            assert!(mug.distance_to_local_point(centre, true) <= 0.02, "({x}, {y}) is bare");
        }
    }
    // It holds coffee, and a finger fits through its handle.
    assert!(!mug.contains_local_point(Vector::new(0.25, 0.2)));
    assert!(!mug.contains_local_point(Vector::new(0.56, 0.15)));
}

/// The pieces of every family, 2 m across and up to 100 m from the origin.
fn pieces_of_families(options: Options) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for (&family, seed) in Family::ALL.iter().cycle().zip(0..40) {
        let given = Recipe::new(family, 200).seed(seed).generate().unwrap();
        let bounds = given.bounds();
        let (scale, away) = (2.0 / bounds.width().max(bounds.height()), 2.5 * seed as f64);
        let place =
            |[x, y]: [f64; 2]| [(x - bounds.min.x) * scale + away, (y - bounds.min.y) * scale];
        let placed = Vec::from_iter(given.coordinates().iter().copied().map(place));
        // Rounding may make rings that touched cross.
        let Ok(body) = Polygon::new(&placed, given.hole_starts()) else { continue };
        let result = decompose(&body, options.max_vertices(8)).unwrap();
        let points = [body.points(), result.added_points()].concat();
        let corners =
            |piece: &[u32]| piece.iter().map(|&at| points[at as usize].to_f32()).collect();
        pieces.extend(result.pieces().map(corners));
    }
    pieces
}

#[test]
fn every_approximate_piece_is_kept_where_many_exact_ones_are_not() {
    let plump = pieces_of_families(Options::approximate(0.02));
    assert!(plump.len() > 500, "{}", plump.len());
    assert_eq!(plump.iter().find(|piece| !both_keep(piece)), None);

    let exact = pieces_of_families(Options::new(Algorithm::Auto));
    assert!(exact.iter().filter(|piece| !box2d_keeps(piece)).count() > exact.len() / 10);
}
