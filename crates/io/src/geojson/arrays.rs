//! Tells what bare arrays stand for, as no `type` does.

use super::coordinates::{MIN_FLAT, Shape};
use super::members::keys;

const PAIRS: &str = "took flat lists of numbers for x, y, x, y and so on; \
                     with Z, give each point an array of its own";
const POLYGONS: &str = "took each flat list of x, y for a polygon of its own, as COCO does, \
                        and not for a hole or a single point";
const POSITIONS: &str = "took each long list of numbers for one point's x, y, Z and more, \
                         and not for a flat list of x, y";
const OBJECTS: &str = "took each array of objects for one ring, by their `x` and `y`; \
                       their other members are ignored";

/// The shape of arrays, and what was guessed if they could have another.
pub(super) fn shape(text: &str) -> (Shape, Option<&'static str>) {
    let (depth, deepest, rest) = descend(text);
    let first = rest.bytes().take_while(|byte| !matches!(byte, b'[' | b']' | b'{'));
    let numbers = 1 + first.filter(|&byte| byte == b',').count();
    // Nearly all arrays start with a plain position, and are spared a second pass.
    let are_long = numbers > 3 && lists(rest).any(|list| length(list) >= MIN_FLAT);
    if (depth == 1 && !rest.starts_with('{')) || (are_long && !are_positions(rest)) {
        let guess = match lists(rest).nth(1) {
            Some(_) => Some(POLYGONS),
            None => (numbers > MIN_FLAT && numbers.is_multiple_of(3)).then_some(PAIRS),
        };
        return (Shape::Flat { depth }, guess);
    }
    let shape = match (depth + usize::from(rest.starts_with('{')), deepest) {
        (1 | 2, _) => Shape::Ring,
        (3, _) | (0, ..=2) => Shape::Polygon,
        _ => Shape::Polygons,
    };
    // A further member may be meant to group the points.
    let has_more =
        rest.starts_with('{') && keys(rest).iter().any(|key| !["x", "y", "z"].contains(key));
    (shape, are_long.then_some(POSITIONS).or(has_more.then_some(OBJECTS)))
}

/// How deep the first number or object lies, the greatest depth before it, and the text from it on.
fn descend(text: &str) -> (usize, usize, &str) {
    let (mut depth, mut deepest) = (0, 0);
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            b'[' => depth += 1,
            b']' => depth = usize::saturating_sub(depth, 1),
            b',' | ..=b' ' => {}
            _ => return (depth, deepest, &text[offset..]),
        }
        deepest = deepest.max(depth);
    }
    (depth, deepest, "")
}

/// Whether long arrays are positions, as with a colour or a normal, rather than whole rings. Then
/// they are all alike, and are odd in length or come back to the first.
fn are_positions(text: &str) -> bool {
    let first = lists(text).next().unwrap_or_default();
    let count = length(first);
    let are_alike = lists(text).all(|list| length(list) == count);
    let is_first = |list: &str| list.split(',').map(str::trim).eq(first.split(',').map(str::trim));
    are_alike
        && lists(text).nth(2).is_some()
        && (count % 2 == 1 || lists(text).skip(3).any(is_first))
}

/// The content of each innermost array that has any. The first one's bracket may be missing.
fn lists(text: &str) -> impl Iterator<Item = &str> {
    let contents = text.split('[').filter_map(|part| Some(part.split_once(']')?.0));
    contents.filter(|content| !content.trim().is_empty())
}

fn length(list: &str) -> usize {
    list.split(',').count()
}
