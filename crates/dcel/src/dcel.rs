//! Building and walking the edge list.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_support::internal::NONE;

use crate::twins::{TwinFinder, linked, next_in_triangle, previous_in_triangle};
use crate::{DcelError, FaceId, HalfEdgeId, VertexId};

/// Vertices, half-edges and faces in flat arrays. Every step from one to another takes O(1).
///
/// Methods that take a handle panic, as indexing does, if it is out of this mesh's range.
#[doc(alias = "half-edge", alias = "halfedge", alias = "doubly connected edge list")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dcel {
    origins: Vec<u32>,
    twins: Vec<u32>,
    faces: Vec<u32>,
    /// Each face's first half-edge, and then the number of half-edges.
    face_starts: Vec<u32>,
    first_outgoing: Vec<u32>,
    next_outgoing: Vec<u32>,
}

impl Dcel {
    /// Builds the mesh whose faces have these vertices, counter-clockwise, in linear time.
    /// Vertices are numbered below `vertex_count`; some may be unused.
    ///
    /// # Errors
    /// If a face has fewer than three vertices or names an unknown one, the mesh is too large for
    /// `u32` handles, or [`check`](Self::check) fails.
    pub fn from_faces(
        vertex_count: usize,
        faces: impl IntoIterator<Item: AsRef<[u32]>>,
    ) -> Result<Self, DcelError> {
        let dcel = Self::unchecked(vertex_count, faces)?;
        dcel.check().map(|()| dcel)
    }

    /// The same for the pieces of a partition that is known to be sound.
    #[doc(hidden)]
    pub fn from_sound_faces(
        vertex_count: usize,
        faces: impl IntoIterator<Item: AsRef<[u32]>>,
    ) -> Self {
        let dcel = Self::unchecked(vertex_count, faces).expect("the faces are sound");
        debug_assert_eq!(dcel.check(), Ok(()));
        dcel
    }

    fn unchecked(
        vertex_count: usize,
        faces: impl IntoIterator<Item: AsRef<[u32]>>,
    ) -> Result<Self, DcelError> {
        if vertex_count >= NONE as usize {
            return Err(DcelError::TooLarge);
        }
        let mut dcel = Self::unlinked(Vec::new(), Vec::new(), vec![0]);
        for (vertices, face) in faces.into_iter().zip((0..).map(FaceId)) {
            let vertices = vertices.as_ref();
            if vertices.len() < 3 {
                return Err(DcelError::DegenerateFace(face));
            } else if vertices.iter().any(|&vertex| vertex as usize >= vertex_count) {
                return Err(DcelError::UnknownVertex(face));
            } else if dcel.origins.len() + vertices.len() >= NONE as usize {
                return Err(DcelError::TooLarge);
            }
            dcel.origins.extend_from_slice(vertices);
            dcel.faces.resize(dcel.origins.len(), face.0);
            dcel.face_starts.push(dcel.origins.len() as u32);
        }
        let (mut finder, mut twins) = (TwinFinder::default(), Vec::new());
        let next = |edge| dcel.next(HalfEdgeId(edge)).0;
        let previous = |edge| dcel.previous(HalfEdgeId(edge)).0;
        finder.pair(vertex_count, &dcel.origins, next, previous, &mut twins);
        Ok(dcel.linked(finder, twins))
    }

    /// Takes over the index buffer of a triangulation that is known to be sound.
    #[doc(hidden)]
    pub fn from_triangulation(vertex_count: usize, indices: Vec<u32>) -> Self {
        let (mut finder, mut twins) = (TwinFinder::default(), Vec::new());
        finder.pair(vertex_count, &indices, next_in_triangle, previous_in_triangle, &mut twins);
        Self::of_triangles(indices, finder, twins)
    }

    /// The same, where each half-edge's twin is known too.
    #[doc(hidden)]
    pub fn from_paired_triangulation(
        vertex_count: usize,
        indices: Vec<u32>,
        twins: Vec<u32>,
    ) -> Self {
        let mut finder = TwinFinder::default();
        finder.list_outgoing(vertex_count, &indices);
        Self::of_triangles(indices, finder, twins)
    }

    fn of_triangles(indices: Vec<u32>, finder: TwinFinder, twins: Vec<u32>) -> Self {
        let count = indices.len() as u32;
        let faces = (0..count).map(|edge| edge / 3).collect();
        let face_starts = (0..count / 3 + 1).map(|face| 3 * face).collect();
        let dcel = Self::unlinked(indices, faces, face_starts).linked(finder, twins);
        debug_assert_eq!(dcel.check(), Ok(()));
        dcel
    }

    /// Makes a boundary of the half-edges that `is_slit` accepts by their ends, and of their twins.
    #[doc(hidden)]
    pub fn slit(&mut self, is_slit: impl Fn([VertexId; 2]) -> bool) {
        for edge in self.half_edges() {
            if is_slit([self.origin(edge), self.target(edge)]) {
                self.twins[edge.index()] = NONE;
            }
        }
    }

    fn unlinked(origins: Vec<u32>, faces: Vec<u32>, face_starts: Vec<u32>) -> Self {
        let [twins, first_outgoing, next_outgoing] = Default::default();
        Self { origins, twins, faces, face_starts, first_outgoing, next_outgoing }
    }

    fn linked(self, finder: TwinFinder, twins: Vec<u32>) -> Self {
        let TwinFinder { first_outgoing, next_outgoing, .. } = finder;
        Self { twins, first_outgoing, next_outgoing, ..self }
    }

    /// All vertices, also those that no face uses.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone + use<> {
        (0..self.first_outgoing.len() as u32).map(VertexId)
    }

    /// All half-edges, face by face.
    pub fn half_edges(&self) -> impl ExactSizeIterator<Item = HalfEdgeId> + Clone + use<> {
        (0..self.origins.len() as u32).map(HalfEdgeId)
    }

    /// All faces. The space outside the boundary is not a face.
    pub fn faces(&self) -> impl ExactSizeIterator<Item = FaceId> + Clone + use<> {
        (0..self.face_starts.len() as u32 - 1).map(FaceId)
    }

    /// The vertex that a half-edge starts at.
    #[inline]
    pub fn origin(&self, edge: HalfEdgeId) -> VertexId {
        VertexId(self.origins[edge.index()])
    }

    /// The vertex that a half-edge ends at.
    #[inline]
    pub fn target(&self, edge: HalfEdgeId) -> VertexId {
        self.origin(self.next(edge))
    }

    /// The face on a half-edge's left.
    #[inline]
    pub fn face(&self, edge: HalfEdgeId) -> FaceId {
        FaceId(self.faces[edge.index()])
    }

    /// The other half of an edge, or `None` on the boundary.
    #[inline]
    pub fn twin(&self, edge: HalfEdgeId) -> Option<HalfEdgeId> {
        Some(HalfEdgeId(self.twins[edge.index()])).filter(|twin| twin.0 != NONE)
    }

    /// The following half-edge of the same face.
    #[inline]
    pub fn next(&self, edge: HalfEdgeId) -> HalfEdgeId {
        let (start, end) = self.span(self.face(edge));
        HalfEdgeId(if edge.0 + 1 == end { start } else { edge.0 + 1 })
    }

    /// The preceding half-edge of the same face.
    #[inline]
    pub fn previous(&self, edge: HalfEdgeId) -> HalfEdgeId {
        let (start, end) = self.span(self.face(edge));
        HalfEdgeId(if edge.0 == start { end } else { edge.0 } - 1)
    }

    /// A face's half-edges, counter-clockwise.
    #[inline]
    pub fn edges_of(
        &self,
        face: FaceId,
    ) -> impl ExactSizeIterator<Item = HalfEdgeId> + Clone + use<> {
        let (start, end) = self.span(face);
        (start..end).map(HalfEdgeId)
    }

    /// A face's vertex numbers, counter-clockwise.
    #[inline]
    pub fn corners(&self, face: FaceId) -> &[u32] {
        let (start, end) = self.span(face);
        &self.origins[start as usize..end as usize]
    }

    /// The dual graph: each face across an edge of `face`, with `face`'s half of that edge.
    #[inline]
    pub fn neighbours(&self, face: FaceId) -> impl Iterator<Item = (HalfEdgeId, FaceId)> + Clone {
        self.edges_of(face).filter_map(|edge| Some((edge, self.face(self.twin(edge)?))))
    }

    /// The half-edges that start at a vertex, one for each corner of a face there, in no
    /// particular order.
    #[inline]
    pub fn outgoing(&self, vertex: VertexId) -> impl Iterator<Item = HalfEdgeId> + Clone {
        linked(self.first_outgoing[vertex.index()], &self.next_outgoing).map(HalfEdgeId)
    }

    #[inline]
    fn span(&self, face: FaceId) -> (u32, u32) {
        (self.face_starts[face.index()], self.face_starts[face.index() + 1])
    }
}
