//! Grouping neighbouring pieces into regions that are simple polygons.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_dcel::{Dcel, FaceId, HalfEdgeId};

use crate::result::rim;

/// A region stops growing at about this many pieces, so that solving all takes about linear time.
const PIECES_A_REGION: usize = 48;
/// Nor do its pieces have more neighbours than this in all. One piece, such as the back of a comb, may have any number.
const MOST_NEIGHBOURS: usize = 256;

/// Groups faces into regions, each named by its *seed*: the face that it grew from.
pub(super) struct Regions<'a> {
    dcel: &'a Dcel,
    region_of_face: Vec<Option<FaceId>>,
    /// The latest region that has each vertex.
    region_of_vertex: Vec<Option<FaceId>>,
    /// The faces of the latest region, seed first.
    members: Vec<FaceId>,
    /// How many neighbours each face has, and the sum for the members.
    degrees: Vec<usize>,
    degree: usize,
}

impl<'a> Regions<'a> {
    pub(super) fn new(dcel: &'a Dcel) -> Self {
        let [region_of_face, region_of_vertex] =
            [dcel.faces().len(), dcel.vertices().len()].map(|len| vec![None; len]);
        let degrees = dcel.faces().map(|face| dcel.neighbours(face).count()).collect();
        Self { dcel, region_of_face, region_of_vertex, members: Vec::new(), degrees, degree: 0 }
    }

    /// Grows a region breadth first, and returns false if the seed is taken already.
    pub(super) fn grow(&mut self, seed: FaceId) -> bool {
        self.members.clear();
        self.degree = 0;
        self.try_to_add(seed, seed);
        let mut next = 0;
        while let Some(&face) =
            self.members.get(next).filter(|_| self.members.len() < PIECES_A_REGION)
        {
            self.dcel.neighbours(face).for_each(|(_, neighbour)| self.try_to_add(neighbour, seed));
            next += 1;
        }
        !self.members.is_empty()
    }

    /// A neighbour shares an edge with the region. If it shares no third vertex, it closes no ring
    /// around a hole and touches nothing, so the region stays a simple polygon.
    fn try_to_add(&mut self, face: FaceId, seed: FaceId) {
        let corners = self.dcel.corners(face);
        let shared = || {
            corners.iter().filter(|&&vertex| self.region_of_vertex[vertex as usize] == Some(seed))
        };
        let degree = self.degree + self.degrees[face.index()];
        let fits = face == seed || degree <= MOST_NEIGHBOURS;
        if fits && self.region_of_face[face.index()].is_none() && shared().nth(2).is_none() {
            corners.iter().for_each(|&vertex| self.region_of_vertex[vertex as usize] = Some(seed));
            self.region_of_face[face.index()] = Some(seed);
            self.members.push(face);
            self.degree = degree;
        }
    }

    /// The faces of the latest region.
    pub(super) fn members(&self) -> &[FaceId] {
        &self.members
    }

    /// The half-edges around the latest region, in order.
    pub(super) fn rim(&self) -> Vec<HalfEdgeId> {
        let (dcel, seed) = (self.dcel, self.members[0]);
        let is_inner =
            |twin: &HalfEdgeId| self.region_of_face[dcel.face(*twin).index()] == Some(seed);
        let start = dcel.edges_of(seed).next();
        start.map_or_else(Vec::new, |start| rim(dcel, start, is_inner).collect())
    }
}
