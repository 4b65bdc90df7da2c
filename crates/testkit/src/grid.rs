//! Seeded polygons on a small grid, where degenerate cases are the rule.
//!
//! A valid polygon is grown by random edits, keeping those that the oracle accepts. To get a near
//! miss, it is then given one edit that the oracle refuses.

use fastrand::Rng;

use crate::rings::edges;
use crate::{Point, is_valid};

type Ring = Vec<[i32; 2]>;

/// Points and hole starts with small integer coordinates; about half of all seeds give a valid
/// polygon.
///
/// They are dense in collinear vertices, repeated and closing points, both windings, rings touching
/// at vertices and mid-edge, and several rings at one point. The invalid ones are one edit away from
/// valid.
pub fn grid_rings(seed: u64) -> (Vec<Point>, Vec<u32>) {
    let mut rng = Rng::with_seed(seed);
    let size = rng.i32(3..=12);
    let mut sketch = Sketch { rng, size, rings: Vec::new() };
    sketch.grow();
    if sketch.rng.bool() {
        while !sketch.try_edit(Sketch::damage, false) {}
    }
    sketch.disguise();
    flatten(&sketch.rings)
}

struct Sketch {
    rng: Rng,
    size: i32,
    rings: Vec<Ring>,
}

impl Sketch {
    fn grow(&mut self) {
        let size = self.size;
        self.rings = vec![vec![[0, 0], [size, 0], [size, size], [0, size]]];
        for _ in 0..self.rng.u32(0..4) {
            self.try_edit(Self::move_vertex, true);
        }
        for _ in 0..self.rng.i32(0..3 * size) {
            self.try_edit(Self::insert_vertex, true);
        }
        if self.rng.u32(0..4) == 0 {
            return;
        }
        if self.rng.bool() {
            let hub = if self.rng.bool() { self.on_boundary() } else { self.anywhere() };
            for _ in 0..40 {
                self.try_edit(|sketch| sketch.add_hole_at(hub), true);
            }
        }
        for _ in 0..self.rng.i32(1..6 * size) {
            let edit = match self.rng.u32(0..8) {
                0 => Self::insert_vertex,
                1 => Self::move_vertex,
                2 => Self::add_free_hole,
                _ => Self::add_touching_hole,
            };
            self.try_edit(edit, true);
        }
    }

    /// Makes the edit, and keeps it if the polygon's validity is then as `wanted`.
    fn try_edit(&mut self, edit: impl FnOnce(&mut Self), wanted: bool) -> bool {
        let before = self.rings.clone();
        edit(self);
        let (points, hole_starts) = flatten(&self.rings);
        let kept = is_valid(&points, &hole_starts) == wanted;
        if !kept {
            self.rings = before;
        }
        kept
    }

    fn insert_vertex(&mut self) {
        let (ring, at) = self.pick_vertex();
        let point = if self.rng.bool() { self.near(self.rings[ring][at]) } else { self.anywhere() };
        self.rings[ring].insert(at, point);
    }

    fn move_vertex(&mut self) {
        let (ring, at) = self.pick_vertex();
        self.rings[ring][at] = self.near(self.rings[ring][at]);
    }

    fn add_free_hole(&mut self) {
        let corner = self.anywhere();
        self.add_hole_at(corner);
    }

    fn add_touching_hole(&mut self) {
        let corner = self.on_boundary();
        self.add_hole_at(corner);
    }

    /// Adds a triangle or a parallelogram.
    fn add_hole_at(&mut self, a: [i32; 2]) {
        // Corners close to each other make a thin hole, which fits more often.
        let b = self.near(a);
        let c = b.map(|value| value + self.rng.i32(-1..=1));
        let opposite = [b[0] + c[0] - a[0], b[1] + c[1] - a[1]];
        self.rings.push(if self.rng.u32(0..4) == 0 {
            vec![a, b, opposite, c]
        } else {
            vec![a, b, c]
        });
    }

    /// An edit that aims at one of the ways to be invalid.
    fn damage(&mut self) {
        let (ring, at) = self.pick_vertex();
        let vertex = self.rings[ring][at];
        let (touch, other_touch, nearby) =
            (self.on_boundary(), self.on_boundary(), self.near(vertex));
        match self.rng.u32(0..24) {
            0..4 => self.move_vertex(),
            4..8 => self.rings[ring][at] = touch,
            8..10 => self.rings[ring].insert(at, touch),
            10..12 => self.add_free_hole(),
            12..14 => self.add_touching_hole(),
            14..17 => self.rings.push(vec![touch, other_touch, nearby]),
            17 => drop(self.rings[ring].splice(at..at, [vertex, nearby])),
            18 => self.rings[ring].truncate(at % 3),
            19 => self.rings.push(self.rings[ring].clone()),
            20 => self.rings.swap(0, ring),
            _ => self.nest_hole(ring),
        }
    }

    /// Refines the grid and adds a half-size copy of one corner of the ring, mostly inside it.
    fn nest_hole(&mut self, ring: usize) {
        let [a, b, c] = [0, 1, 2].map(|at| self.rings[ring][at]);
        self.rings.iter_mut().flatten().for_each(|point| *point = point.map(|value| 4 * value));
        let toward = |p: [i32; 2]| [0, 1].map(|axis| a[axis] + b[axis] + c[axis] + p[axis]);
        let tip = if self.rng.bool() { toward(b) } else { self.rings[ring][1] };
        self.rings.push(vec![toward(a), tip, toward(c)]);
    }

    /// Changes how the rings are written, but not their shape.
    fn disguise(&mut self) {
        let rng = &mut self.rng;
        let (straight_odds, repeat_odds) = (rng.u32(0..3), rng.u32(0..2));
        for ring in self.rings.iter_mut().filter(|ring| !ring.is_empty()) {
            let mut written = Ring::new();
            for edge in edges(ring) {
                written.push(edge[0]);
                while rng.u32(0..8) < repeat_odds {
                    written.push(edge[0]);
                }
                written.extend(grid_points(edge).skip(1).filter(|_| rng.u32(0..4) < straight_odds));
            }
            let start = rng.usize(0..written.len());
            written.rotate_left(start);
            if rng.bool() {
                written.reverse();
            }
            if rng.u32(0..3) == 0 {
                written.push(written[0]);
            }
            *ring = written;
        }
        rng.shuffle(&mut self.rings[1..]);
    }

    fn pick_vertex(&mut self) -> (usize, usize) {
        let ring = self.rng.usize(0..self.rings.len());
        (ring, self.rng.usize(0..self.rings[ring].len()))
    }

    fn anywhere(&mut self) -> [i32; 2] {
        [self.rng.i32(0..=self.size), self.rng.i32(0..=self.size)]
    }

    fn near(&mut self, point: [i32; 2]) -> [i32; 2] {
        point.map(|value| value + self.rng.i32(-2..=2))
    }

    /// A vertex, or a grid point inside an edge.
    fn on_boundary(&mut self) -> [i32; 2] {
        let (ring, at) = self.pick_vertex();
        let ring = &self.rings[ring];
        let choices: Ring = grid_points([ring[at], ring[(at + 1) % ring.len()]]).collect();
        self.rng.choice(choices).unwrap_or(ring[at])
    }
}

/// The grid points on an edge, from its start and without its end.
fn grid_points([a, b]: [[i32; 2]; 2]) -> impl Iterator<Item = [i32; 2]> {
    let (dx, dy) = (b[0] - a[0], b[1] - a[1]);
    let steps = greatest_common_divisor(dx.abs(), dy.abs());
    (0..steps).map(move |step| [a[0] + dx / steps * step, a[1] + dy / steps * step])
}

fn greatest_common_divisor(a: i32, b: i32) -> i32 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}

fn flatten(rings: &[Ring]) -> (Vec<Point>, Vec<u32>) {
    let (mut points, mut starts) = (Vec::new(), Vec::new());
    for ring in rings {
        starts.push(points.len() as u32);
        points.extend(ring.iter().map(|point| point.map(f64::from)));
    }
    (points, starts.split_off(1))
}
