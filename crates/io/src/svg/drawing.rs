//! What an answer looks like: paths in its own coordinates, grouped by how they are painted.

use std::collections::HashMap;

use crate::{Answer, Region, Rings, Route, Triangulation};

/// How many shades pieces come in. A triangle has three neighbours, so four always suffice.
pub(super) const SHADES: usize = 4;

pub(super) type Ring = Vec<[f64; 2]>;

/// The picture of one record.
#[derive(Debug, Default)]
pub(crate) struct Drawing {
    /// The rings of the polygons.
    pub(super) outline: Vec<Ring>,
    /// The pieces of each shade. Without any, the outline is filled instead.
    pub(super) pieces: [Vec<Ring>; SHADES],
    /// Whether the polygons are only the setting for what follows here.
    pub(super) is_backdrop: bool,
    /// Each viewpoint, and what it sees.
    pub(super) regions: Vec<([f64; 2], Ring)>,
    pub(super) paths: Vec<Vec<[f64; 2]>>,
    pub(super) guards: Vec<[f64; 2]>,
}

/// Adds an answer to the backdrop that it belongs on, or else as a drawing of its own.
pub(crate) fn draw(drawings: &mut Vec<Drawing>, answer: &Answer) {
    let is_overlay = matches!(answer, Answer::Region(_) | Answer::Route(_) | Answer::Guards(_));
    let backdrop = drawings.pop_if(|last| is_overlay && last.is_backdrop);
    let mut drawing = backdrop.unwrap_or(Drawing { is_backdrop: is_overlay, ..Drawing::default() });
    drawing.add(answer);
    drawings.push(drawing);
}

impl Drawing {
    pub(crate) fn backdrop(polygons: &[Rings]) -> Self {
        let mut drawing = Self { is_backdrop: true, ..Self::default() };
        polygons.iter().for_each(|polygon| drawing.add_outline(polygon));
        drawing
    }

    /// The points that the picture must have room for. Pieces add none to the outline's.
    pub(super) fn points(&self) -> impl Iterator<Item = &[f64; 2]> {
        let regions = self.regions.iter().map(|(_, ring)| ring);
        self.outline.iter().chain(regions).chain(&self.paths).flatten().chain(&self.guards)
    }

    fn add(&mut self, answer: &Answer) {
        match answer {
            Answer::Polygon(polygon) => self.add_outline(polygon),
            Answer::Triangles(parts) => {
                for part @ Triangulation { polygon, .. } in parts {
                    self.add_outline(polygon);
                    self.add_pieces(&polygon.points, part.triangles());
                }
            }
            Answer::Region(Region { from: Some(from), points, .. }) if !points.is_empty() => {
                self.regions.push((*from, points.clone()));
            }
            Answer::Route(Route { points, .. }) if !points.is_empty() => {
                self.paths.push(points.clone());
            }
            Answer::Guards(guards) => self.guards.extend(&guards.points),
            Answer::Verdict(_) | Answer::Region(_) | Answer::Route(_) => {}
        }
    }

    fn add_outline(&mut self, polygon: &Rings) {
        self.outline.extend(polygon.iter().map(|ring| match ring {
            [first, .., last] if first == last => ring[..ring.len() - 1].to_vec(),
            _ => ring.to_vec(),
        }));
    }

    /// Gives each piece the least used shade that no neighbour across an edge has yet.
    fn add_pieces(&mut self, points: &[[f64; 2]], pieces: &[impl AsRef<[u32]>]) {
        let mut shade_left_of = HashMap::new();
        for corners in pieces.iter().map(AsRef::as_ref) {
            let mut taken = [false; SHADES];
            for (from, to) in edges(corners) {
                if let Some(shade) = shade_left_of.remove(&(to, from)) {
                    taken[shade] = true;
                }
            }
            let cost = |&shade: &usize| (taken[shade], self.pieces[shade].len());
            let shade = (0..SHADES).min_by_key(cost).unwrap_or(0);
            shade_left_of.extend(edges(corners).map(|edge| (edge, shade)));
            self.pieces[shade].push(corners.iter().map(|&i| points[i as usize]).collect());
        }
    }
}

/// The ends of each edge of a ring.
pub(super) fn edges<T: Copy>(ring: &[T]) -> impl Iterator<Item = (T, T)> {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}
