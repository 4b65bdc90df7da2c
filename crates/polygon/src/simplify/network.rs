//! Simplifying polygons and lines that may run together.
//!
//! They are cut at their junctions into *arcs*, and an arc that several have is in the boundary once.
//! So whatever is done to it is done to all of them.
//!
//! Conflicts are resolved in *scopes*: one for the arcs of all polygons, and one for those of each line,
//! which thus minds only itself. A split in one scope may bring a conflict to another, so they take turns
//! until none changes.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Point};

use super::apart::Apart;
use super::boundary::{Boundary, Shortcut, barred};
use super::conflicts::resolve;
use super::junctions::{self, Strand, Vertex};
use super::options::{Keep, SimplifyOptions};
use crate::Polygon;
use crate::borders::tied_groups;

struct Network {
    boundary: Boundary,
    keep: Keep,
    /// The polygons that have each arc.
    polygons_on: Vec<Vec<usize>>,
    /// The arcs of all polygons, and then those of each line.
    scopes: Vec<Vec<usize>>,
    /// For each polygon and then each line, its vertices' indices with their places in the boundary.
    places: Vec<Vec<(u32, usize)>>,
}

/// The arcs of one tied group, by the edges that they start with from either end, and whether that end
/// is their last.
type Known = BTreeMap<[u128; 2], (usize, bool)>;

/// The indices that each polygon and then each line keeps, in no order and some twice. Each line must be
/// in range and have some length.
pub(super) fn kept_indices(
    polygons: &[&Polygon],
    lines: &[&[Point]],
    options: SimplifyOptions,
) -> Vec<Vec<u32>> {
    let corners = polygons.iter().flat_map(|it| [it.bounds().min, it.bounds().max]);
    let bounds = Bounds::of(corners.chain(lines.iter().copied().flatten().copied()));
    let mut network = Network {
        boundary: Boundary::empty(bounds, options.distance),
        keep: options.keep,
        polygons_on: Vec::new(),
        scopes: vec![Vec::new(); 1 + lines.len()],
        places: vec![Vec::new(); polygons.len() + lines.len()],
    };
    for group in tied_groups(polygons, lines) {
        let mut strands = Vec::new();
        for &owner in &group {
            match polygons.get(owner) {
                Some(polygon) => strands.extend(
                    polygon.boundaries().map(|ring| strand(owner, true, polygon.points(), ring)),
                ),
                None => {
                    let line = lines[owner - polygons.len()];
                    strands.push(strand(owner, false, line, 0..line.len() as u32));
                }
            }
        }
        if group.len() > 1 || group[0] >= polygons.len() {
            junctions::mark(&mut strands);
        }
        let mut known = Known::new();
        for strand in strands {
            let scope = (strand.owner + 1).saturating_sub(polygons.len());
            network.add(strand, scope, &mut known);
        }
    }
    let is_kept = network.kept_places(Apart::new(polygons));
    let kept =
        |own: &Vec<(u32, usize)>| own.iter().filter(|it| is_kept[it.1]).map(|it| it.0).collect();
    network.places.iter().map(kept).collect()
}

fn strand(
    owner: usize,
    is_ring: bool,
    points: &[Point],
    indices: impl Iterator<Item = u32>,
) -> Strand {
    let vertex = |index| Vertex { point: points[index as usize], index, is_junction: false };
    let mut vertices = Vec::from_iter(indices.map(vertex));
    vertices.dedup_by_key(|vertex| vertex.point);
    Strand { owner, is_ring, vertices }
}

impl Network {
    fn add(
        &mut self,
        Strand { owner, is_ring, mut vertices }: Strand,
        scope: usize,
        known: &mut Known,
    ) {
        if is_ring {
            let start = vertices.iter().position(|vertex| vertex.is_junction);
            let start = start.unwrap_or_else(|| self.start_of_loop(&vertices, known));
            vertices.rotate_left(start);
            vertices.push(vertices[0]);
        }
        let mut first = 0;
        for last in
            (1..vertices.len()).filter(|&it| vertices[it].is_junction || it + 1 == vertices.len())
        {
            let run = &vertices[first..=last];
            let (arc, is_reversed) = self.arc_for(run, known);
            let [from, to] = self.boundary.arcs[arc];
            debug_assert_eq!(to - from, last - first);
            let place = |step: usize| if is_reversed { to - step } else { from + step };
            self.places[owner]
                .extend(run.iter().zip(0..).map(|(it, step)| (it.index, place(step))));
            self.scopes[scope].push(arc);
            if is_ring {
                self.polygons_on[arc].push(owner);
                if let Some(sides) = self.boundary.barred.get_mut(arc) {
                    let own = barred(self.keep);
                    *sides = [0, 1].map(|side| sides[side] || own[side ^ usize::from(is_reversed)]);
                }
            }
            first = last;
        }
    }

    /// A ring without junctions is one arc. If another has it too, it must start where that does.
    fn start_of_loop(&self, ring: &[Vertex], known: &Known) -> usize {
        let is_known =
            |&at: &usize| known.contains_key(&key(ring[at], ring[(at + 1) % ring.len()]));
        let corner = || self.boundary.likely_corner(ring.iter().map(|vertex| vertex.point));
        (0..ring.len()).find(is_known).unwrap_or_else(corner)
    }

    /// The arc with these vertices, and whether it runs the other way.
    fn arc_for(&mut self, run: &[Vertex], known: &mut Known) -> (usize, bool) {
        if let Some(&found) = known.get(&key(run[0], run[1])) {
            return found;
        }
        let (arc, last) = (self.boundary.arcs.len(), run.len() - 1);
        known.insert(key(run[0], run[1]), (arc, false));
        known.insert(key(run[last], run[last - 1]), (arc, true));
        self.boundary.add_arc(run.iter().map(|vertex| vertex.point));
        self.boundary.barred.extend((self.keep != Keep::Near).then_some([false; 2]));
        self.polygons_on.push(Vec::new());
        (arc, false)
    }

    fn kept_places(&mut self, mut apart: Apart<'_>) -> Vec<bool> {
        let Self { boundary, polygons_on, scopes, .. } = self;
        let (mut is_kept, mut shortcuts) = (vec![false; boundary.points.len()], Vec::new());
        boundary.arcs.iter().for_each(|&arc| boundary.add_few_shortcuts(arc, &mut shortcuts));
        shortcuts.iter().flatten().for_each(|&place| is_kept[place] = true);
        for arcs in scopes.iter_mut() {
            arcs.sort_unstable();
            arcs.dedup();
        }

        // How many shortcuts each scope had when it was last free of conflicts.
        let (mut settled, mut is_changed) = (vec![0; scopes.len()], true);
        while core::mem::take(&mut is_changed) {
            for (scope, arcs) in scopes.iter().enumerate() {
                let shortcuts = shortcuts_of(arcs.iter().map(|&it| boundary.arcs[it]), &is_kept);
                let count = shortcuts.len();
                if count == settled[scope] {
                    continue;
                }
                let mut minds = |places: [usize; 2]| {
                    scope > 0 || apart.any(places.map(|it| &polygons_on[boundary.arc_at(it)][..]))
                };
                let shortcuts = resolve(boundary, shortcuts, &mut minds);
                shortcuts.iter().for_each(|&[from, _]| is_kept[from] = true);
                settled[scope] = shortcuts.len();
                is_changed |= shortcuts.len() > count;
            }
        }
        is_kept
    }
}

fn key(from: Vertex, to: Vertex) -> [u128; 2] {
    [from.point.sort_key(), to.point.sort_key()]
}

/// One from each kept place, so that the last of an arc has no length.
fn shortcuts_of(arcs: impl Iterator<Item = Shortcut>, is_kept: &[bool]) -> Vec<Shortcut> {
    let mut shortcuts = Vec::new();
    for [mut from, last] in arcs {
        for to in (from + 1..=last).filter(|&place| is_kept[place]).chain([last]) {
            shortcuts.push([from, to]);
            from = to;
        }
    }
    shortcuts
}
