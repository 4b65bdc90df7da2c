//! Keeping every passage open that is wide enough, though arcs err outward.
//!
//! An arc's tangents stand off its circle by up to the tolerance, which could close a passage that
//! the true circle leaves open. So wherever an edge is that near to twice the radius from a corner,
//! the arc gets a tangent that faces it.
//!
//! ```text
//!     ██████████████████████  the edge
//!     ──────────────────────  its offset
//!             ________        the added tangent
//!           ╱    ●     ╲
//!          ╱    ╱█╲     ╲
//! ```

use alloc::vec::Vec;

use polyhew_polygon::internal::BoxTree;
use polyhew_polygon::{Bounds, Point, Polygon};
use polyhew_predicates::internal::{Segment, Vector};

pub(super) struct Passages {
    edges: Vec<[Point; 2]>,
    tree: BoxTree,
    /// The widths that are at risk.
    widths: [f64; 2],
}

impl Passages {
    pub(super) fn new(
        polygon: &Polygon,
        walls: &[[Point; 2]],
        [radius, tolerance]: [f64; 2],
    ) -> Self {
        let sides = polygon
            .rings()
            .flat_map(|ring| (0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]]));
        let edges = Vec::from_iter(sides.chain(walls.iter().copied()));
        let tree = BoxTree::new(edges.len(), |edge| Bounds::of(edges[edge as usize]));
        Self { edges, tree, widths: [2.0 * radius, 2.0 * (radius + tolerance)] }
    }

    /// The directions of the tangents that an arc needs, in order, as it turns left between two others.
    pub(super) fn tangents(&self, corner: Point, [before, after]: [Vector; 2]) -> Vec<Vector> {
        let ([least, most], mut tangents) = (self.widths, Vec::new());
        // The other side of such a passage lies on a wider arc, within a sagitta of its chord.
        let chord = [before, after].map(|direction| (direction.right() * most).from(corner));
        let margin = most * (1.0 - (before + after).length() / 2.0) + 2.0 * (most - least);
        let (Bounds { min, max }, margin) = (Bounds::of(chord), Vector { x: margin, y: margin });
        let around = Bounds { min: (margin * -1.0).from(min), max: margin.from(max) };
        let may_matter = |bounds: Bounds| bounds.meets(around);
        self.tree.search(may_matter, |edge| {
            let edge = self.edges[edge as usize];
            if !may_matter(Bounds::of(edge)) {
                return;
            }
            let across = Segment::new(edge).way_from(corner);
            if (least..=most).contains(&across.length()) {
                let tangent = across.normalised().0.right() * -1.0;
                tangents.extend(
                    (before.cross(tangent) > 0.0 && tangent.cross(after) > 0.0).then_some(tangent),
                );
            }
        });
        tangents.sort_unstable_by(|a, b| before.dot(*b).total_cmp(&before.dot(*a)));
        tangents
    }
}
