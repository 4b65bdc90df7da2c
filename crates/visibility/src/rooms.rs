//! The polygons of a scene, its *rooms*, and which of them hold a point.
//!
//! They share one mesh, in which no portal leads from one to another. So a query that has found its
//! room stays there by itself. Each room has its own locator, as their edges and vertices may coincide.

use alloc::vec::Vec;
use core::iter::once;
use core::ops::Range;

use polyhew_dcel::FaceId;
use polyhew_polygon::internal::BoxTree;
use polyhew_predicates::{Bounds, Point};
use polyhew_triangulate::Mesh;

use crate::error::QueryError;
use crate::locator::{Location, Locator};
use crate::nav_mesh::NavMesh;
use crate::scene::{Located, Scene};

#[derive(Clone, Debug)]
pub(crate) struct Rooms {
    rooms: Vec<(Room, Locator)>,
    /// A lone room needs none.
    tree: Option<BoxTree>,
}

/// What one polygon has of the mesh.
#[derive(Clone, Debug)]
pub(crate) struct Room {
    pub(crate) points: Range<u32>,
    pub(crate) triangles: Range<u32>,
    pub(crate) bounds: Bounds,
}

impl Rooms {
    /// `outlines` has each polygon's number of points, and its box.
    pub(crate) fn new(mesh: &Mesh, nav: &NavMesh, outlines: &[(usize, Bounds)]) -> Self {
        let (mut points, mut triangles) = (0..0, 0..0);
        let room = |&(count, bounds): &(usize, Bounds)| {
            points = points.end..points.end + count as u32;
            let is_own = |&it: &u32| mesh.dcel().corners(FaceId::new(it))[0] < points.end;
            let last = (triangles.end..nav.triangle_count() as u32).take_while(is_own).last();
            triangles = triangles.end..last.expect("a polygon has a triangle") + 1;
            let room = Room { points: points.clone(), triangles: triangles.clone(), bounds };
            let locator = Locator::new(mesh, nav, &room);
            (room, locator)
        };
        let tree = || BoxTree::new(outlines.len(), |room| outlines[room as usize].1);
        Self { rooms: outlines.iter().map(room).collect(), tree: (outlines.len() > 1).then(tree) }
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &Room> + Clone {
        self.rooms.iter().map(|(room, _)| room)
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.rooms.len()
    }

    /// The room that has the point with this index.
    pub(crate) fn of_vertex(&self, index: u32) -> u32 {
        self.rooms.partition_point(|(room, _)| room.points.end <= index) as u32
    }
}

impl Scene {
    /// A point as it lies in the first room that holds it.
    #[inline(always)]
    pub(crate) fn located(&self, point: Point) -> Result<Located, QueryError> {
        if !point.is_in_range() {
            return Err(QueryError::OutOfRange(point));
        }
        match &self.rooms.tree {
            None => self.located_in(0, point).ok_or(QueryError::Outside(point)),
            Some(tree) => self.search_first(tree, point).ok_or(QueryError::Outside(point)),
        }
    }

    #[inline(never)]
    fn search_first(&self, tree: &BoxTree, point: Point) -> Option<Located> {
        let mut first: Option<Located> = None;
        let try_room = |room| {
            if first.is_none_or(|first| room < first.room) {
                first = self.located_in(room, point).or(first);
            }
        };
        tree.search(|bounds| bounds.contains(point), try_room);
        first
    }

    #[inline(always)]
    pub(crate) fn located_in(&self, room: u32, point: Point) -> Option<Located> {
        Some(Located { point, location: self.location_in(room, point)?, room })
    }

    /// Apart from its callers, as this result fits in registers, and theirs would be copied.
    #[inline(never)]
    fn location_in(&self, room: u32, point: Point) -> Option<Location> {
        let (Room { bounds, .. }, locator) = self.rooms.rooms.get(room as usize)?;
        bounds.contains(point).then(|| locator.locate(self.mesh(), &self.nav, point))?
    }

    /// The same point in each other room that holds it, in their order.
    #[inline]
    pub(crate) fn in_other_rooms(&self, at: Located) -> Vec<Located> {
        match &self.rooms.tree {
            Some(tree) if !matches!(at.location, Location::Face(_)) => self.search_others(tree, at),
            _ => Vec::new(),
        }
    }

    #[inline(never)]
    fn search_others(&self, tree: &BoxTree, at: Located) -> Vec<Located> {
        let mut others = Vec::new();
        let add = |room| {
            others.extend((room != at.room).then(|| self.located_in(room, at.point)).flatten())
        };
        tree.search(|bounds| bounds.contains(at.point), add);
        others.sort_unstable_by_key(|it| it.room);
        others
    }

    /// A point in each room that holds it.
    #[inline]
    pub(crate) fn in_each_room(&self, at: Located) -> impl Iterator<Item = Located> {
        once(at).chain(self.in_other_rooms(at))
    }

    /// Two points in each room that holds both.
    #[inline]
    pub(crate) fn in_common_rooms(
        &self,
        from: Located,
        to: Located,
    ) -> impl Iterator<Item = [Located; 2]> {
        self.in_each_room(from).filter_map(move |from| {
            Some([
                from,
                if from.room == to.room { to } else { self.located_in(from.room, to.point)? },
            ])
        })
    }
}
