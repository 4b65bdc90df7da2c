//! Crossings: when the sweep passes them, and the graph in which they are vertices.

use alloc::vec::Vec;

use polyhew_dcel::internal::NONE;
use polyhew_predicates::{Orientation, Point, crossing_side, nearest_to_crossing};

use crate::graph::{Edge, Graph};
use crate::sweep::Swept;

/// The first vertex that comes strictly after the exact crossing of two edges.
pub(crate) fn first_vertex_after(graph: &Graph, edges: [Edge; 2]) -> u32 {
    let [first, second] = edges.map(|edge| graph.segment(edge));
    let is_passed = |&Point { x, y }: &Point| {
        let upward = [graph.bounds.min.y, graph.bounds.max.y].map(|y| Point::new(x, y));
        let leftward = [graph.bounds.max.x, graph.bounds.min.x].map(|x| Point::new(x, y));
        let mut sides =
            [upward, leftward].into_iter().map(|line| crossing_side(first, second, line));
        sides.find(|&side| side != Orientation::Collinear) != Some(Orientation::CounterClockwise)
    };
    let rounded = nearest_to_crossing(first, second);
    let guess = graph.points.partition_point(|&point| !rounded.precedes(point));
    let (before, after) = graph.points.split_at(guess);
    let is_right = before.last().is_none_or(is_passed) && !after.first().is_some_and(is_passed);
    (if is_right { guess } else { graph.points.partition_point(is_passed) }) as u32
}

/// Cuts the swept edges at their rounded crossings. That bends them a little, so they may cross
/// anew.
pub(crate) fn cut_edges(
    graph: &Graph,
    Swept { stretches, crossings, .. }: Swept,
    pass: u32,
) -> Graph {
    let (mut points, mut cuts) = (graph.points.clone(), Vec::with_capacity(2 * crossings.len()));
    for pair in crossings {
        let segments = pair.map(|stretch| graph.segment(stretches[stretch as usize].edge));
        cuts.extend(pair.map(|stretch| (stretch, points.len() as u32)));
        points.push(settle(segments, pass));
    }
    cuts.sort_unstable();
    let mut cuts_by_stretch = cuts.chunk_by_mut(|a, b| a.0 == b.0).peekable();
    let mut edges = Vec::with_capacity(stretches.len() + 2 * (points.len() - graph.points.len()));
    for (stretch, id) in stretches.iter().zip(0..) {
        let mut rest = stretch.edge;
        if let Some(cuts) = cuts_by_stretch.next_if(|cuts| cuts[0].0 == id) {
            // Rounding keeps the order of each coordinate along an edge.
            let [from, to] = graph.segment(rest);
            let flip = if to.y < from.y { -1.0 } else { 1.0 };
            cuts.sort_unstable_by_key(|&(_, cut)| {
                let Point { x, y } = points[cut as usize];
                Point::new(x, flip * y).sort_key()
            });
            for &(_, cut) in &*cuts {
                edges.push(Edge { head: cut, ..rest });
                rest.tail = cut;
            }
        }
        edges.push(rest);
    }
    Graph::new(
        &points,
        |vertex| graph.names.get(vertex as usize).copied().unwrap_or(NONE),
        edges,
        graph.bounds,
    )
}

/// The point that stands for a crossing. After the first pass, an end of either edge will do if it
/// is close, and the more passes it takes, the less close it need be.
fn settle([first, second]: [[Point; 2]; 2], pass: u32) -> Point {
    let (crossing, ends) =
        (nearest_to_crossing(first, second), [first[0], first[1], second[0], second[1]]);
    let last_place = |coordinate: fn(&Point) -> f64| {
        let size = ends.iter().map(|end| coordinate(end).abs()).fold(0.0, f64::max);
        size.next_up() - size
    };
    let (x_unit, y_unit) = (last_place(|end| end.x), last_place(|end| end.y));
    let distance = |end: &Point| {
        ((end.x - crossing.x) / x_unit).abs().max(((end.y - crossing.y) / y_unit).abs())
    };
    let reach = ((1_u128 << pass) - 1) as f64;
    let close = ends.into_iter().filter(|end| distance(end) <= reach);
    close.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(crossing)
}
