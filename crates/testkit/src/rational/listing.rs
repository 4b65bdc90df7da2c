//! Are the corners that are listed for exact pieces fit to use once they are rounded?

use super::{RationalPoint, check_rounding_within_an_ulp};
use crate::rings::edges;
use crate::{Point, is_within, orientation};

/// How far a listed piece may be from a corner that it leaves out, in steps between floats.
const MOST_STEPS: f64 = 3.0;

/// Each piece without the corners that are exactly straight.
pub fn true_corners(
    points: &[Point],
    added: &[RationalPoint],
    pieces: &[Vec<u32>],
) -> Vec<Vec<u32>> {
    let exact = exact_positions(points, added);
    let bends = |piece: &Vec<u32>| {
        let at = |place: usize| &exact[piece[place % piece.len()] as usize];
        let bends = |&place: &usize| {
            RationalPoint::orientation(at(place + piece.len() - 1), at(place), at(place + 1))
                .is_ne()
        };
        (0..piece.len()).filter(bends).map(|place| piece[place]).collect()
    };
    pieces.iter().map(bends).collect()
}

/// Checks that each of `listed` is strictly convex and counter-clockwise as rounded, and stands for
/// its piece of `conforming`: it has all of that one's true corners if they round well, and otherwise
/// some of them, in order, that pass within rounding of the rest.
pub fn check_rounded_pieces(
    points: &[Point],
    added: &[RationalPoint],
    rounded: &[Point],
    listed: &[Vec<u32>],
    conforming: &[Vec<u32>],
) -> Result<(), String> {
    check_rounding_within_an_ulp(added, rounded)?;
    if listed.len() != conforming.len() {
        return Err(format!("{} pieces are listed of {}", listed.len(), conforming.len()));
    }
    let (exact, floats) = (exact_positions(points, added), [points, rounded].concat());
    let ring = |piece: &[u32]| Vec::from_iter(piece.iter().map(|&name| floats[name as usize]));
    for (piece, whole) in listed.iter().zip(true_corners(points, added, conforming)) {
        let place = |&name: &u32| {
            whole.iter().position(|&other| exact[other as usize] == exact[name as usize])
        };
        let places: Option<Vec<usize>> = piece.iter().map(place).collect();
        let (shown, all) = (ring(piece), ring(&whole));
        let fault = if !is_strictly_convex(&shown) {
            "is not strictly convex"
        } else if places.is_none_or(|it| edges(&it).filter(|[a, b]| a >= b).count() != 1) {
            "does not keep to the corners"
        } else if is_strictly_convex(&all) && !whole.iter().all(|name| piece.contains(name)) {
            "changes corners for no reason"
        } else if !all.iter().all(|&corner| is_near(corner, &shown)) {
            "loses more than rounding"
        } else {
            continue;
        };
        return Err(format!("piece {piece:?} at {shown:?} {fault}, of {whole:?} at {all:?}"));
    }
    Ok(())
}

fn exact_positions(points: &[Point], added: &[RationalPoint]) -> Vec<RationalPoint> {
    points.iter().map(|&point| point.into()).chain(added.iter().cloned()).collect()
}

/// It always turns left, and goes round once.
fn is_strictly_convex(ring: &[Point]) -> bool {
    let corners = (0..ring.len()).map(|at| [0, 1, 2].map(|step| ring[(at + step) % ring.len()]));
    corners.clone().all(|[a, b, c]| orientation(a, b, c).is_gt())
        && corners.filter(|[a, b, c]| a > b && b < c).count() == 1
}

fn is_near(point: Point, ring: &[Point]) -> bool {
    let size = ring.as_flattened().iter().fold(0.0, |size, value| value.abs().max(size));
    ring.contains(&point)
        || edges(ring).all(|[a, b]| orientation(a, b, point).is_ge())
        || edges(ring).any(|edge| is_within(point, edge, MOST_STEPS * (size.next_up() - size)))
}
