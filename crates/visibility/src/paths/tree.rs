//! The shortest paths from one point to every vertex.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::Point;

use super::queue::Queue;
use super::{Funnel, Link, Path, SOURCE};
use crate::expansion::Sightings;
use crate::floor_plan::FloorPlan;
use crate::{Location, QueryError, Scene};

/// The shortest paths from one point to every vertex. See [`Scene::shortest_path_tree`].
#[derive(Clone, Debug)]
pub struct PathTree<'a> {
    scene: &'a Scene,
    source: Point,
    links: Vec<Link>,
}

impl Scene {
    /// The shortest paths from a point to every vertex.
    ///
    /// Without holes this takes O(n) time, by splitting funnels (L. Guibas and others, 1987). With
    /// holes it is Dijkstra's algorithm, with one look around from each reflex vertex.
    ///
    /// ```
    /// use polyhew_visibility::{Polygon, Scene};
    ///
    /// let ell = [[0.0, 0.0], [9.0, 0.0], [9.0, 4.0], [4.0, 4.0], [4.0, 9.0], [0.0, 9.0]];
    /// let scene = Scene::new(&Polygon::from_rings([ell])?);
    /// let tree = scene.shortest_path_tree([8.0, 1.0])?;
    /// assert_eq!((tree.parent(4)?, tree.distance(4)?), (Some(3), 10.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn shortest_path_tree(&self, from: impl Into<Point>) -> Result<PathTree<'_>, QueryError> {
        let (from, plan, mut windows) = (self.spot(from.into())?, &self.plan, Vec::new());
        self.windows(from, &mut windows);
        let mut links = vec![Link { parent: SOURCE, distance: f64::INFINITY }; plan.corners.len()];
        if let Location::Vertex(vertex) = from.location {
            self.corners_at(vertex).for_each(|corner| links[corner as usize].distance = 0.0);
        }
        if self.has_holes() {
            spread_among_holes(plan, from.point, &windows, &mut links);
        } else {
            Funnel::default().spread(
                plan,
                from.point,
                windows,
                |_| true,
                |corner, parent| {
                    links[corner as usize] = Link::new(plan, from.point, &links, corner, parent);
                },
            );
        }
        Ok(PathTree { scene: self, source: from.point, links })
    }
}

fn spread_among_holes(plan: &FloorPlan, source: Point, windows: &[u32], links: &mut [Link]) {
    let (mut queue, mut cones, mut fan) = (Queue::default(), Vec::new(), windows.to_vec());
    let (mut parent, mut eye) = (SOURCE, source);
    loop {
        let mut relax = Sightings(|corner| {
            let link = Link::new(plan, source, links, corner, parent);
            if link.distance < links[corner as usize].distance {
                links[corner as usize] = link;
                if plan.corner(corner).is_reflex() {
                    queue.push(link.distance, corner);
                }
            }
        });
        plan.look_through(eye, fan.drain(..), &mut cones, &mut relax);
        let is_current =
            |&(distance, corner): &(f64, u32)| distance == links[corner as usize].distance;
        let Some((_, nearest)) = core::iter::from_fn(|| queue.pop()).find(is_current) else {
            return;
        };
        (parent, eye) = (nearest, plan.point(nearest));
        fan.extend(plan.fan(nearest));
    }
}

impl PathTree<'_> {
    /// The length of the shortest path to a vertex.
    pub fn distance(&self, vertex: u32) -> Result<f64, QueryError> {
        let corner = self.nearest_corner(vertex)?;
        Ok(self.scene.plan.to_length(self.links[corner as usize].distance))
    }

    /// The vertex that the shortest path to a vertex passes last, perhaps without bending,
    /// or `None` if it comes straight from the source.
    pub fn parent(&self, vertex: u32) -> Result<Option<u32>, QueryError> {
        let parent = self.parent_of(self.nearest_corner(vertex)?);
        Ok(parent.map(|corner| self.scene.plan.corner(corner).vertex))
    }

    /// The shortest path from the source to a vertex, in time proportional to its corners.
    pub fn path(&self, vertex: u32) -> Result<Path, QueryError> {
        let (end, plan) = (self.nearest_corner(vertex)?, &self.scene.plan);
        let corners = core::iter::successors(self.parent_of(end), |&corner| self.parent_of(corner));
        let mut path = Path::new(plan, [plan.point(end), self.source], corners);
        path.reverse();
        Ok(path)
    }

    fn parent_of(&self, corner: u32) -> Option<u32> {
        Some(self.links[corner as usize].parent).filter(|&parent| parent != SOURCE)
    }

    fn nearest_corner(&self, vertex: u32) -> Result<u32, QueryError> {
        let corners = self.scene.corners_at(self.scene.vertex(vertex)?);
        let distance = |&corner: &u32| self.links[corner as usize].distance.to_bits();
        corners.min_by_key(distance).ok_or(QueryError::UnknownVertex(vertex))
    }
}
