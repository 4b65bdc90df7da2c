//! Which polygons must keep clear of each other: those that do not overlap.
//!
//! It is asked only where a shortcut is in conflict, so pairs are tested as they come up.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Point};

use crate::Polygon;
use crate::box_tree::BoxTree;
use crate::overlap::{contact, edges_of, sweep};

pub(super) struct Apart<'a> {
    polygons: &'a [&'a Polygon],
    pairs: BTreeMap<[usize; 2], bool>,
    trees: BTreeMap<usize, (Vec<[Point; 2]>, BoxTree)>,
    /// Once pairs have taken as many edges as there are, all polygons are tested in one sweep.
    edges_left: usize,
    are_all_apart: Option<bool>,
}

impl<'a> Apart<'a> {
    pub(super) fn new(polygons: &'a [&'a Polygon]) -> Self {
        let edges_left = polygons.iter().map(|polygon| polygon.points().len()).sum();
        let (pairs, trees) = Default::default();
        Self { polygons, pairs, trees, edges_left, are_all_apart: None }
    }

    /// Whether two ascending lists have a polygon in common, or one each that do not overlap.
    pub(super) fn any(&mut self, [own, others]: [&[usize]; 2]) -> bool {
        own.iter().any(|polygon| others.binary_search(polygon).is_ok())
            || own.iter().any(|&a| others.iter().any(|&b| self.are_apart([a, b])))
    }

    fn are_apart(&mut self, mut pair: [usize; 2]) -> bool {
        if self.edges_left == 0
            && *self.are_all_apart.get_or_insert_with(|| contact(self.polygons).is_ok())
        {
            return true;
        }
        pair.sort_unstable_by_key(|&number| (self.polygons[number].points().len(), number));
        *self.pairs.entry(pair).or_insert_with(|| {
            // A coast is paired with each of its islands, and must not be swept whole for each.
            let [small, large] = pair.map(|number| self.polygons[number]);
            let (all, tree) = self.trees.entry(pair[1]).or_insert_with(|| {
                let edges = Vec::from_iter(edges_of(large));
                let tree = BoxTree::new(edges.len(), |edge| Bounds::of(edges[edge as usize]));
                (edges, tree)
            });
            let Bounds { min, max } = small.bounds();
            let mut edges = Vec::from_iter(edges_of(small).map(|edge| (0, edge)));
            tree.search(
                |it| it.min.x <= max.x && min.x <= it.max.x,
                |it| edges.push((1, all[it as usize])),
            );
            self.edges_left = self.edges_left.saturating_sub(edges.len());
            sweep(edges.into_iter()).is_ok()
        })
    }
}
