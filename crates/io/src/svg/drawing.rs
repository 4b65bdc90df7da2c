//! What an answer looks like: paths in its own coordinates, grouped by how they are painted.

use std::collections::HashMap;

use crate::{Answer, Rings, Triangulation};

/// How many shades pieces come in. A triangle has three neighbours, so four always suffice.
pub(super) const SHADES: usize = 4;

pub(super) type Ring = Vec<[f64; 2]>;

/// The picture of one answer.
#[derive(Debug, Default)]
pub(crate) struct Drawing {
    /// The rings of the polygons. Everything else lies within their bounds.
    pub(super) outline: Vec<Ring>,
    /// The pieces of each shade. Without any, the outline is filled instead.
    pub(super) pieces: [Vec<Ring>; SHADES],
}

impl Drawing {
    pub(crate) fn of(answer: &Answer) -> Self {
        let mut drawing = Self::default();
        match answer {
            Answer::Polygon(polygon) => drawing.add_outline(polygon),
            Answer::Triangles(parts) => {
                for part @ Triangulation { polygon, .. } in parts {
                    drawing.add_outline(polygon);
                    drawing.add_pieces(&polygon.points, part.triangles());
                }
            }
            Answer::Verdict(_) => {}
        }
        drawing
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
