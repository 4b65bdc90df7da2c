//! The points that cuts add: their exact coordinates, and their place in space.

use std::collections::{BTreeMap, HashMap, HashSet};

use polyhew_decompose::Decomposition;
use polyhew_io::{AddedPoint, Rings};

use crate::flat::View;
use crate::shape::Shape;

/// Appends a part's added points to the shape, and their indices there to the `names` of its own.
pub(super) fn append(
    shape: &mut Shape,
    result: &Decomposition,
    names: &mut Vec<u32>,
) -> Vec<AddedPoint> {
    let (view, vertices) = (shape.view(), names.len());
    let mut added = Vec::new();
    for (&point, exact) in result.added_points().iter().zip(result.exact_points()) {
        let index = shape.rings.points.len() as u32;
        shape.add_point(point);
        names.push(index);
        let [u, v] = exact.fractions().map(|fraction| fraction.to_string());
        let v = if view.is_mirrored { negated(&v) } else { v };
        added.push(AddedPoint { index, exact: view.place([Some(u), Some(v)]) });
    }
    if !added.is_empty() && !shape.rings.z.is_empty() {
        for (point, edge) in on_edges(result, vertices as u32) {
            let name = |point: u32| names[point as usize] as usize;
            settle(&mut shape.rings, view, name(point), edge.map(name));
        }
        // A point that a thin piece rounds its own way is on no edge by name, so it follows the first.
        let mut firsts = BTreeMap::new();
        for (exact, &name) in result.exact_points().zip(&names[vertices..]) {
            let first = *firsts.entry(exact).or_insert(name);
            let depth = position(&shape.rings, first as usize)[view.axes[2]];
            set_depth(&mut shape.rings, view, name as usize, depth);
        }
    }
    added
}

fn negated(fraction: &str) -> String {
    match fraction.strip_prefix('-') {
        Some(positive) => positive.to_owned(),
        None if fraction == "0" => fraction.to_owned(),
        None => format!("-{fraction}"),
    }
}

/// Each added point on the boundary, with the vertices before and after it there.
fn on_edges(result: &Decomposition, first_added: u32) -> Vec<(u32, [u32; 2])> {
    let cuts: HashSet<_> = result.diagonals().map(|cut| cut.ends).collect();
    let boundary = (result.conforming_pieces())
        .flat_map(|piece| piece.iter().copied().zip(piece.iter().copied().cycle().skip(1)))
        .filter(|&(from, to)| !cuts.contains(&[from.min(to), from.max(to)]));
    let (starts, onward): (Vec<_>, Vec<_>) = boundary.partition(|&(from, _)| from < first_added);
    let mut next: HashMap<_, _> = onward.into_iter().collect();
    let mut found = Vec::new();
    for (start, mut end) in starts {
        let mut between = Vec::new();
        while let Some(following) = next.remove(&end) {
            between.push(end);
            end = following;
        }
        found.extend(between.into_iter().map(|point| (point, [start, end])));
    }
    found
}

/// Moves a point along the line of sight, from the plane onto its edge. On uneven ground the two
/// are far apart, and a point on the plane would open a crack towards the next polygon.
fn settle(rings: &mut Rings, view: View, point: usize, [from, to]: [usize; 2]) {
    let [at, from, to] = [point, from, to].map(|index| position(rings, index));
    let [u, v, hidden] = view.axes;
    let longer = if (to[u] - from[u]).abs() > (to[v] - from[v]).abs() { u } else { v };
    let share = (at[longer] - from[longer]) / (to[longer] - from[longer]);
    set_depth(rings, view, point, from[hidden] + share * (to[hidden] - from[hidden]));
}

fn position(rings: &Rings, point: usize) -> [f64; 3] {
    [rings.points[point][0], rings.points[point][1], rings.z[point]]
}

/// Sets the coordinate that the view leaves out.
fn set_depth(rings: &mut Rings, view: View, point: usize, depth: f64) {
    match view.axes[2] {
        2 => rings.z[point] = depth,
        axis => rings.points[point][axis] = depth,
    }
}
