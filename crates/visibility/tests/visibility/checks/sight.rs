//! Point location, lines of sight, rays and the vertices that a vertex sees.

use polyhew_testkit::{Meeting, meeting, orientation};
use polyhew_visibility::RayIndex;
use polyhew_visibility::{Location, Scratch};

use super::{Case, Xy, distance, ring_edges};

impl Case {
    /// Each query is found in the lowest-dimensional part of the mesh that holds it.
    pub fn check_locations(&self) {
        let dcel = self.scene.mesh().dcel();
        for &query in &self.queries {
            let Some(location) = self.answer(&[query], self.scene.locate(query)) else { continue };
            let is_right = match location {
                Location::Vertex(vertex) => self.point(vertex.into()) == query,
                Location::Edge(edge) => {
                    let ends = [dcel.origin(edge), dcel.target(edge)];
                    let ends = ends.map(|end| self.point(end.into()));
                    !ends.contains(&query) && meeting(ends, [query; 2]) != Meeting::Apart
                }
                Location::Face(face) => {
                    let ring: Vec<Xy> = dcel.corners(face).iter().map(|&v| self.point(v)).collect();
                    ring_edges(&ring).all(|[a, b]| orientation(a, b, query).is_gt())
                }
            };
            assert!(is_right, "{query:?} is not at {location:?}");
        }
    }

    /// Sight and rays from each query to each other.
    pub fn check_sight(&self) {
        for &from in &self.queries {
            for &to in &self.queries {
                if let Some(sees) = self.answer(&[from, to], self.scene.sees(from, to)) {
                    assert_eq!(sees, self.room.sees(from, to), "sight from {from:?} to {to:?}");
                }
                self.check_ray(from, to);
                self.check_look(from, to);
            }
        }
    }

    /// The vertices seen are the oracle's, in its cyclic order, each named by its first index.
    pub fn check_visible_vertices(&self) {
        let scratch = &mut Scratch::new();
        let first_index = |point| self.points().iter().position(|&it| it == point).unwrap() as u32;
        for vertex in self.some_vertices(40) {
            let seen = self.scene.visible_vertices(vertex, scratch).unwrap();
            let expected = self.room.visible_vertices(self.point(vertex));
            let mut expected: Vec<u32> = expected.into_iter().map(first_index).collect();
            let start = expected.iter().position(|it| Some(it) == seen.first());
            expected.rotate_left(start.unwrap_or(0));
            assert_eq!(seen, expected, "the vertices seen from vertex {vertex}");
        }
    }

    /// The index gives what the walk does: through vertices, which is degenerate, and a little beside them.
    pub fn check_ray_index(&self) {
        let Ok(index) = RayIndex::new(&self.scene) else { return assert!(self.scene.has_holes()) };
        let some = || self.points().iter().step_by(self.points().len().div_ceil(24));
        for (&from, &[x, y]) in some().flat_map(|from| some().map(move |toward| (from, toward))) {
            for toward in [[x, y], [x.next_up(), y], [x.midpoint(from[0]), y]] {
                assert_eq!(
                    index.shoot(from, toward),
                    self.scene.shoot(from, toward),
                    "{from:?} {toward:?}"
                );
            }
        }
    }

    /// A look at any point is stopped where the ray is, unless it gets there.
    fn check_look(&self, from: Xy, to: Xy) {
        let Some(hit) = self.answer(&[from], self.scene.look(from, to)) else { return };
        let is_seen = self.covers(to) && self.room.sees(from, to);
        let expected = (!is_seen).then(|| self.scene.shoot(from, to).unwrap());
        assert_eq!(hit, expected, "the look from {from:?} at {to:?}");
    }

    fn check_ray(&self, from: Xy, toward: Xy) {
        let result = self.scene.shoot(from, toward);
        if from == toward {
            return assert!(result.is_err(), "a ray from {from:?} to itself gave {result:?}");
        }
        let Some(hit) = self.answer(&[from], result) else { return };
        let stop = self.room.shoot(from, toward);
        let [a, b] = hit.edge.map(|end| self.point(end));
        assert!(
            self.covers(hit.point.into()),
            "the ray from {from:?} toward {toward:?} ends outside"
        );
        let tolerance = if stop.walls.len() > 1 { 0.0 } else { 3.0 * self.tolerance };
        let near = |it: f64| [it.next_down(), it, it.next_up()];
        let [xs, ys] = stop.point.map(near);
        let is_pinched = || !xs.iter().any(|&x| ys.iter().any(|&y| self.covers([x, y])));
        assert!(
            (distance(hit.point.into(), stop.point) <= tolerance || is_pinched())
                && stop.walls.iter().any(|&wall| wall == [a, b] || wall == [b, a]),
            "the ray from {from:?} toward {toward:?} gave {hit:?}, not {stop:?}"
        );
    }
}
