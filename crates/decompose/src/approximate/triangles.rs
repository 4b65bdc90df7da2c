//! A region as triangles, from which convex windows can be cut.

use alloc::vec::Vec;
use core::cell::Cell;
use core::mem::swap;

use polyhew_polygon::internal::BoxTree;
use polyhew_predicates::{Bounds, Point};

use super::convex::{clip, edges, leftness};

pub(super) struct Triangles {
    triangles: Vec<[Point; 3]>,
    tree: BoxTree,
}

impl Triangles {
    pub(super) fn new(triangles: Vec<[Point; 3]>) -> Self {
        let tree = BoxTree::new(triangles.len(), |number| Bounds::of(triangles[number as usize]));
        Self { triangles, tree }
    }

    /// Whether `accepts` holds for each *cell*: what a convex window has of one triangle. It stops at
    /// the first that fails.
    pub(super) fn all_cells(
        &self,
        window: &[Point],
        mut accepts: impl FnMut(&[Point]) -> bool,
    ) -> bool {
        let (bounds, has_failed) = (Bounds::of(window.iter().copied()), Cell::new(false));
        let may_meet = |other @ Bounds { min, max }| {
            let reaches_left_of = |edge @ [from, to]: [Point; 2]| {
                let x = if to.y > from.y { min.x } else { max.x };
                let y = if to.x > from.x { max.y } else { min.y };
                leftness(edge, Point::new(x, y)) >= 0.0
            };
            !has_failed.get() && bounds.meets(other) && edges(window).all(reaches_left_of)
        };
        let (mut cell, mut clipped) = (Vec::new(), Vec::new());
        self.tree.search(may_meet, |number| {
            let triangle = self.triangles[number as usize];
            if !may_meet(Bounds::of(triangle)) {
                return;
            }
            cell.clear();
            cell.extend(triangle);
            for edge in edges(window) {
                clip(&cell, |point| leftness(edge, point), &mut clipped);
                swap(&mut cell, &mut clipped);
            }
            has_failed.set(!cell.is_empty() && !accepts(&cell));
        });
        !has_failed.get()
    }
}
