//! Shortest paths as the textbook finds them: Dijkstra's algorithm on the tangents between corners.
//!
//! testkit's oracle takes any polygon, but cubic time. This one is fast enough for the game map, as
//! it assumes what holds there: no rings touch, and no tangent runs through a vertex into a wall.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use polyhew_polygon::Polygon;
use polyhew_testkit::orientation;

use crate::distance;

type Point = [f64; 2];

pub(crate) struct Roadmap {
    walls: Vec<[Point; 2]>,
    /// The reflex vertices, each between its neighbours.
    corners: Vec<[Point; 3]>,
    /// For each corner, those that a taut path can go on to, and how far they are.
    links: Vec<Vec<(usize, f64)>>,
}

impl Roadmap {
    pub(crate) fn new(map: &Polygon) -> Self {
        let (mut walls, mut corners) = (Vec::new(), Vec::new());
        for boundary in map.boundaries() {
            let ring = Vec::from_iter(boundary.map(|vertex| map.coordinates()[vertex as usize]));
            for at in 0..ring.len() {
                let [a, b, c] = [0, 1, 2].map(|step| ring[(at + step) % ring.len()]);
                walls.push([a, b]);
                corners.extend(orientation(a, b, c).is_lt().then_some([a, b, c]));
            }
        }
        let mut roadmap = Self { walls, corners, links: Vec::new() };
        let links = |&corner: &[Point; 3]| roadmap.tangents(corner[1], |to| is_tangent(corner, to));
        roadmap.links = roadmap.corners.iter().map(links).collect();
        roadmap
    }

    pub(crate) fn path_length(&self, from: Point, to: Point) -> f64 {
        if is_clear([from, to], &self.walls) {
            return distance(from, to);
        }
        // The bits of positive floats are ordered as the floats are.
        let entry = |(corner, length): (usize, f64)| Reverse((length.to_bits(), corner));
        let mut open = BinaryHeap::from_iter(self.tangents(from, |_| true).into_iter().map(entry));
        let mut reached = vec![f64::INFINITY; self.corners.len()];
        while let Some(Reverse((bits, corner))) = open.pop() {
            let so_far = f64::from_bits(bits);
            if so_far < reached[corner] {
                reached[corner] = so_far;
                let onward = self.links[corner].iter().filter(|link| reached[link.0] > so_far);
                open.extend(onward.map(|&(next, length)| entry((next, so_far + length))));
            }
        }
        let last_legs = self.tangents(to, |_| true).into_iter();
        last_legs.map(|(corner, length)| reached[corner] + length).fold(f64::INFINITY, f64::min)
    }

    /// The corners that a line of sight grazes, among those that it `may_head` for, and how far.
    fn tangents(&self, from: Point, may_head: impl Fn(Point) -> bool) -> Vec<(usize, f64)> {
        // Most lines end at a wall nearby, so those are tried first.
        let mut walls = self.walls.clone();
        walls.sort_by_cached_key(|wall| distance(from, wall[0]).to_bits());
        let link = |(number, &corner): (usize, &[Point; 3])| {
            let to = corner[1];
            (may_head(to) && is_tangent(corner, from) && is_clear([from, to], &walls))
                .then(|| (number, distance(from, to)))
        };
        self.corners.iter().enumerate().filter_map(link).collect()
    }
}

fn is_tangent([before, apex, after]: [Point; 3], toward: Point) -> bool {
    !separates([apex, toward], [before, after])
}

fn is_clear(line: [Point; 2], walls: &[[Point; 2]]) -> bool {
    !walls.iter().any(|&wall| separates(line, wall) && separates(wall, line))
}

/// Whether the points lie strictly on either side of the line.
fn separates([a, b]: [Point; 2], points: [Point; 2]) -> bool {
    let [first, second] = points.map(|point| orientation(a, b, point));
    first.is_ne() && first == second.reverse()
}
