//! The edges of the obstacles as they were given.
//!
//! The map has merged them, and so cannot tell a crate that has come to stand on an agent from the
//! wall that it touches. The agent may leave through the one, but not through the other.

use std::collections::BTreeSet;

use polyhew_polygon::internal::BoxTree;
use polyhew_polygon::{Bounds, Point};
use polyhew_predicates::internal::in_capsule;
use polyhew_predicates::{Orientation, SegmentRelation, on_segment, orientation, segment_relation};

use crate::island::{STRAY, ulp};
use crate::obstacle::Placed;

#[derive(Debug)]
pub(crate) struct Fences {
    /// Each with the number of its polygon, unless it is of a wall.
    edges: Vec<([Point; 2], Option<usize>)>,
    tree: BoxTree,
    stray: f64,
}

impl Fences {
    pub(crate) fn new<'a>(obstacles: impl Iterator<Item = &'a Placed>) -> Self {
        let mut edges = Vec::new();
        for (number, placed) in obstacles.enumerate() {
            edges.extend(placed.walls().map(|wall| (wall, None)));
            for ring in placed.rings() {
                let side = |at: usize| ([ring[at], ring[(at + 1) % ring.len()]], Some(number));
                edges.extend((0..ring.len()).map(side));
            }
        }
        let tree = BoxTree::new(edges.len(), |at| Bounds::of(edges[at as usize].0));
        let stray = edges.iter().map(|it| STRAY * ulp(Bounds::of(it.0))).fold(0.0, f64::max);
        Self { edges, tree, stray }
    }

    /// A test of whether the straight way from here to a point meets no obstacle, but for those
    /// that it starts in.
    pub(crate) fn ways_from(&self, from: Point) -> impl Fn(Point) -> bool {
        let covering = self.covering(from);
        move |to| {
            let mut is_open = true;
            self.tree.search_near([from, to], self.stray, |at| {
                let (edge, owner) = self.edges[at as usize];
                is_open = is_open
                    && (owner.is_some_and(|it| covering.contains(&it))
                        || on_segment(edge, from)
                        || segment_relation([from, to], edge) == SegmentRelation::Disjoint
                            && !is_at(edge, to));
            });
            is_open
        }
    }

    /// The polygons that a point is strictly in, or if there are none, those whose edges it is at.
    fn covering(&self, point: Point) -> BTreeSet<usize> {
        let [mut inside, mut on, mut near] = [const { BTreeSet::new() }; 3];
        let ray = Bounds {
            min: Point::new(point.x - self.stray, point.y - self.stray),
            max: Point::new(f64::INFINITY, point.y + self.stray),
        };
        let visit = |at: u32| {
            let (edge @ [a, b], Some(owner)) = self.edges[at as usize] else { return };
            let [low, high] = if a.y < b.y { [a, b] } else { [b, a] };
            let is_crossed = (low.y..high.y).contains(&point.y)
                && orientation(low, high, point) == Orientation::CounterClockwise;
            if is_crossed && !inside.remove(&owner) {
                inside.insert(owner);
            }
            if is_at(edge, point) {
                near.insert(owner);
                on.extend(on_segment(edge, point).then_some(owner));
            }
        };
        self.tree.search(|bounds| bounds.meets(ray), visit);
        Some(&inside - &on).filter(|it| !it.is_empty()).unwrap_or(near)
    }
}

/// Whether a point is so near an edge that the map may have it on either side.
fn is_at(edge: [Point; 2], point: Point) -> bool {
    in_capsule(edge, STRAY * ulp(Bounds::of(edge)), point)
}
