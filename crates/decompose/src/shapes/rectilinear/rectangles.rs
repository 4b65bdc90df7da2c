//! The fewest rectangles.
//!
//! Every reflex vertex needs a cut, and each cut makes one more piece or joins two rings. A *chord*,
//! a horizontal or vertical cut between two reflex vertices, serves both of them. Where no rings
//! touch, c chords that do not meet and one cut from each other reflex vertex make r − c + 1 − h
//! rectangles. So the best partition has as many such chords as can be had.
//!
//! ```text
//!       ┌───┐
//!   ┌───●┄┄┄●───┐       Of these four chords, two opposite ones can be had:
//!   │   ┊   ┊   │       4 − 2 + 1 = 3 rectangles.
//!   └───●┄┄┄●───┘
//!       └───┘
//! ```
//!
//! Parallel chords never meet, so the chords that do form a bipartite graph, and the best choice is
//! a [largest independent set](crate::matching) in it.
//!
//! Source: T. Ohtsuki, "Minimum dissection of rectilinear regions" (1982).

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use polyhew_polygon::{Point, Polygon};

use super::heading::{Heading, sort_keys};
use super::plan::Plan;
use super::rays::{Axis, Hit, Ray, shoot};
use crate::DecomposeError;
use crate::matching::Graph;
use crate::request::Budget;
use crate::result::{Cutting, Pieces};

/// Two reflex vertices that face each other, the west or south one first.
type Chord = [u32; 2];

/// An end of a horizontal chord.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum End {
    West,
    East,
}

pub(crate) fn cut(polygon: &Polygon, budget: &mut Budget) -> Result<Cutting, DecomposeError> {
    let mut plan = Plan::new(polygon)?;
    let [horizontal, vertical] = [Axis::Horizontal, Axis::Vertical].map(|it| chords(&plan, it));
    let is_kept = meetings(&plan, &horizontal, &vertical, budget)?.independent_rights(budget)?;
    for (&[west, east], _) in horizontal.iter().zip(is_kept).filter(|&(_, is_kept)| is_kept) {
        plan.cut(west, Heading::East, east);
    }
    // The set's vertical chords are those that nothing blocks now, so they are among these cuts.
    cut_vertically(&mut plan);
    debug_assert!(plan.vertices().all(|vertex| !plan.is_reflex(vertex)));

    let mut cutting = Cutting::new(polygon);
    for added in polygon.points().len()..plan.len() {
        cutting.added.push(plan.point(added as u32));
    }
    list_rooms(&plan, &mut cutting);
    cutting.lower_bound = cutting.pieces.len();
    Ok(cutting)
}

/// Vertical chords come from west to east.
fn chords(plan: &Plan, axis: Axis) -> Vec<Chord> {
    let chord = |ray: Ray| match (ray.heading, ray.hit) {
        (Heading::East | Heading::North, Hit::Vertex(to)) if plan.is_reflex(to) => {
            Some([ray.from, to])
        }
        _ => None,
    };
    shoot(plan, axis).into_iter().filter_map(chord).collect()
}

/// Joins each vertical chord, on the left, to the horizontal ones that cross it or share an end.
fn meetings(
    plan: &Plan,
    horizontal: &[Chord],
    vertical: &[Chord],
    budget: &mut Budget,
) -> Result<Graph, DecomposeError> {
    let keys = |vertex| sort_keys(plan.point(vertex));
    let mut events: Vec<_> = (0..)
        .zip(horizontal)
        .flat_map(|(chord, &[west, east])| [(west, End::West, chord), (east, End::East, chord)])
        .map(|(vertex, end, chord)| (keys(vertex)[0], end, keys(vertex)[1], chord))
        .collect();
    events.sort_unstable();
    let mut events = events.into_iter().peekable();

    // The horizontal chords that reach the sweep line, by height.
    let mut status = BTreeMap::new();
    let mut graph = Graph::new(horizontal.len());
    for chord in vertical {
        let [[x, bottom], [_, top]] = chord.map(keys);
        // A chord that ends on the line still meets this one.
        let is_due = |event: &(u64, End, u64, u32)| (event.0, event.1) <= (x, End::West);
        while let Some((_, end, y, chord)) = events.next_if(is_due) {
            match end {
                End::West => status.insert(y, chord),
                End::East => status.remove(&y),
            };
        }
        graph.add_left(status.range(bottom..=top).map(|(_, &chord)| chord), budget)?;
    }
    Ok(graph)
}

/// Cuts north or south from each reflex vertex that is left, as far as the first wall.
fn cut_vertically(plan: &mut Plan) {
    // Rays come from west to east, so only the last part of a wall is ever split again.
    let mut last_parts: Vec<u32> = (0..plan.len() as u32).collect();
    for Ray { from, heading, hit } in shoot(plan, Axis::Vertical) {
        let to = match hit {
            Hit::Vertex(vertex) => vertex,
            Hit::Wall(wall) => {
                let last_part = &mut last_parts[wall as usize];
                let point = Point::new(plan.point(from).x, plan.point(wall).y);
                // A ray from the other side may have ended here already.
                if point != plan.point(*last_part) {
                    *last_part = plan.split(*last_part, Heading::East, point);
                }
                *last_part
            }
        };
        plan.cut(from, heading, to);
    }
}

/// Walks round each room, a rectangle by now, from its south-west corner.
fn list_rooms(plan: &Plan, cutting: &mut Cutting) {
    let (mut rectangles, mut outline) = (Pieces::new(), Vec::new());
    for start in plan.vertices().filter(|&vertex| plan.starts_side(vertex, Heading::East)) {
        outline.push(start);
        rectangles.push(Heading::COUNTER_CLOCKWISE.map(|heading| {
            let corner = outline[outline.len() - 1];
            outline.extend(plan.side(corner, heading));
            corner
        }));
        outline.pop();
        cutting.pieces.push(outline.drain(..));
    }
    cutting.true_corners = Some(rectangles);
}
