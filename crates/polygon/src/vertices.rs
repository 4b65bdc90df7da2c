//! The points that the indices of a record's result name.

use alloc::vec::Vec;

use crate::Rings;

/// The points of a record's polygons as given, closing and repeated ones included, and then those
/// that a job has added.
///
/// ```
/// use polyhew_polygon::{Rings, Vertices};
///
/// let triangle = Rings::new(vec![[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]], vec![]);
/// let mut vertices = Vertices::new(vec![triangle.clone(), triangle]);
/// assert_eq!(vertices.add([1.0, 1.0, 0.0]), 6);
/// assert_eq!((vertices.source(4), vertices.position(4)), (Some((1, 1)), [4.0, 0.0, 0.0]));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Vertices {
    polygons: Vec<Rings>,
    /// Where each polygon but the first starts.
    starts: Vec<usize>,
    given: usize,
    added: Vec<[f64; 3]>,
    has_z: bool,
}

impl Vertices {
    /// Those of some polygons.
    pub fn new(polygons: Vec<Rings>) -> Self {
        let (mut starts, mut given) = (Vec::new(), 0);
        for (number, rings) in polygons.iter().enumerate() {
            starts.extend((number > 0).then_some(given));
            given += rings.points.len();
        }
        let has_z = polygons.iter().any(|rings| !rings.z.is_empty());
        Self { polygons, starts, given, added: Vec::new(), has_z }
    }

    /// Has the added points keep their Z, though no polygon has any.
    #[must_use]
    pub fn with_z(self) -> Self {
        Self { has_z: true, ..self }
    }

    /// Adds a point, and returns its index. Indices beyond a `u32` wrap around.
    pub fn add(&mut self, position: [f64; 3]) -> u32 {
        self.added.push(position);
        (self.len() - 1) as u32
    }

    /// The polygons as given.
    pub fn polygons(&self) -> &[Rings] {
        &self.polygons
    }

    /// The polygons alone.
    pub fn into_polygons(self) -> Vec<Rings> {
        self.polygons
    }

    /// The points that were added.
    pub fn added(&self) -> &[[f64; 3]] {
        &self.added
    }

    /// Whether Z means anything. If it does, flat polygons lie at 0.
    pub fn has_z(&self) -> bool {
        self.has_z
    }

    /// How many there are.
    pub fn len(&self) -> usize {
        self.given + self.added.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The index of a polygon's first point. Panics if there is no such polygon.
    pub fn first_index(&self, polygon: usize) -> usize {
        polygon.checked_sub(1).map_or(0, |earlier| self.starts[earlier])
    }

    /// For a given point, its polygon and its place among that one's points.
    #[inline]
    pub fn source(&self, index: usize) -> Option<(usize, usize)> {
        let polygon = self.starts.partition_point(|&start| start <= index);
        (index < self.given).then(|| (polygon, index - self.first_index(polygon)))
    }

    /// Where one is. Panics if there is no such point.
    #[inline]
    pub fn position(&self, index: usize) -> [f64; 3] {
        match self.source(index) {
            Some((polygon, place)) => self.polygons[polygon].position(place),
            None => self.added[index - self.given],
        }
    }

    /// Where each is, in order.
    pub fn positions(&self) -> impl Iterator<Item = [f64; 3]> + Clone {
        let given =
            self.polygons.iter().flat_map(|it| (0..it.points.len()).map(|at| it.position(at)));
        given.chain(self.added.iter().copied())
    }
}

/// The triangles of all polygons of a record, in one index buffer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Triangulation {
    /// What the indices name.
    pub vertices: Vertices,
    /// Counter-clockwise, or with Z facing as their polygon's shell does.
    pub triangles: Vec<[u32; 3]>,
    /// For each polygon of the vertices, where its triangles end.
    pub ends: Vec<usize>,
    /// If a least angle was asked for, the numbers of the triangles that have a smaller one, ascending.
    pub thin: Option<Vec<usize>>,
}
