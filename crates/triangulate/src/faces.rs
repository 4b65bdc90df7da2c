//! Faces for programs that fan each one out from its first corner, as importers of meshes do.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::internal::RingsRef;
use polyhew_predicates::{Orientation, Point, orientation};

use crate::Triangulator;

impl Triangulator {
    /// Convex faces that cover a ring, and wind as it does: the ring itself if it is convex, and else
    /// triangles. The ring may touch itself at corners. There are none if it crosses itself.
    ///
    /// ```
    /// let dart = [[0.0, 0.0], [4.0, 2.0], [0.0, 4.0], [1.0, 2.0]];
    /// let mut triangulator = polyhew_triangulate::Triangulator::new();
    /// assert_eq!(triangulator.convex_faces(&dart).len(), 2);
    /// assert_eq!(triangulator.convex_faces(&dart[..3]), [[0, 1, 2]]);
    /// ```
    pub fn convex_faces(&mut self, ring: &[[f64; 2]]) -> Vec<Vec<u32>> {
        let whole = vec![Vec::from_iter(0..ring.len() as u32)];
        if RingsRef::new(ring, &[]).is_err() {
            Vec::new()
        } else if is_convex(Point::from_arrays(ring)) {
            whole
        } else {
            // Few rings touch themselves, so the search for where they do comes second.
            self.fill(ring, &whole).or_else(|| self.fill(ring, &loops(ring))).unwrap_or_default()
        }
    }

    /// Triangulates these loops of a ring, if each is simple and all wind alike.
    fn fill(&mut self, ring: &[[f64; 2]], loops: &[Vec<u32>]) -> Option<Vec<Vec<u32>>> {
        let (mut triangles, mut indices, mut common) = (Vec::new(), Vec::new(), None);
        for corners in loops {
            let points = Vec::from_iter(corners.iter().map(|&corner| ring[corner as usize]));
            self.triangulate(&points, &[], &mut indices).ok()?;
            let winds_left = RingsRef::new(&points, &[]).ok()?.is_counter_clockwise(0);
            if *common.get_or_insert(winds_left) != winds_left {
                return None;
            }
            triangles.extend(indices.as_chunks().0.iter().map(|&[a, b, c]| {
                let turned = if winds_left { [a, b, c] } else { [a, c, b] };
                turned.map(|index| corners[index as usize]).to_vec()
            }));
        }
        Some(triangles)
    }
}

/// Whether a ring never turns both ways, and goes round once. Straight corners are allowed, but
/// not a point that repeats the one before it.
fn is_convex(ring: &[Point]) -> bool {
    let [.., mut before, mut corner] = *ring else { return true };
    let (mut turns_left, mut turns_right, mut reversals) = (false, false, 0);
    for &after in ring {
        let turn = orientation(before, corner, after);
        turns_left |= turn == Orientation::CounterClockwise;
        turns_right |= turn == Orientation::Clockwise;
        reversals += usize::from(before.lexicographic(corner) != corner.lexicographic(after));
        (before, corner) = (corner, after);
    }
    !(turns_left && turns_right) && reversals <= 2
}

/// Parts a ring wherever it returns to a position, as a view does to a viewpoint where rings touch.
/// Loops of fewer than three corners have no area, and are left out.
fn loops(ring: &[[f64; 2]]) -> Vec<Vec<u32>> {
    let key = |corner: u32| Point::from(ring[corner as usize]).sort_key();
    let (mut loops, mut path, mut place_in_path) = (Vec::new(), Vec::new(), BTreeMap::new());
    for corner in 0..ring.len() as u32 {
        if let Some(&start) = place_in_path.get(&key(corner)) {
            let closed = path.split_off(start);
            for &corner in &closed {
                place_in_path.remove(&key(corner));
            }
            loops.push(closed);
        }
        place_in_path.insert(key(corner), path.len());
        path.push(corner);
    }
    loops.push(path);
    loops.retain(|corners| corners.len() >= 3);
    loops
}
