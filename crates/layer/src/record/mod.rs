//! From a record's rings to the valid faces that a job works on.
//!
//! Each polygon is [clipped](apply_clips) and [repaired](Record::repaired) by itself. Then its faces are [settled](Record::settle)
//! among each other: snapped, merged, or united where they overlap.

mod clipping;
mod repairing;
mod report;
mod settling;

use polyhew_polygon::{Geometry, MultiPolygon, Polygon, Vertices};

pub(crate) use self::clipping::apply_clips;
pub(crate) use self::repairing::validate;
pub(crate) use self::settling::Unite;
use crate::face::Face;
use crate::space::View;
use crate::{Error, Note, Settings};

/// The polygons of a record, made valid.
#[derive(Debug, Default)]
pub(crate) struct Record {
    /// What the faces' indices name.
    pub(crate) vertices: Vertices,
    /// In the order of their sources.
    pub(crate) faces: Vec<Face>,
    /// The polygons that were invalid.
    pub(crate) repaired: Vec<usize>,
    /// Whether snapping or merging has put new polygons in the place of the given ones.
    is_remade: bool,
}

impl Record {
    /// Faces that do not overlap on any level.
    pub(crate) fn new(
        geometry: &mut Geometry,
        settings: &Settings,
        notes: &mut Vec<Note>,
    ) -> Result<Self, Error> {
        Self::repaired(geometry, settings, notes)?.settle(Unite::Overlaps, settings, notes)
    }

    /// The same seen from above, as one multi-polygon.
    pub(crate) fn flat(
        geometry: &mut Geometry,
        settings: &Settings,
        notes: &mut Vec<Note>,
    ) -> Result<MultiPolygon, Error> {
        let faces = Self::new(geometry, &settings.seen_from_above(), notes)?.faces;
        Ok(MultiPolygon::from_disjoint(faces.into_iter().map(|face| face.polygon).collect()))
    }

    /// The given polygon that a message about a face is to name.
    pub(crate) fn source_of(&self, face: &Face) -> Option<usize> {
        (!self.is_remade).then_some(face.source)
    }

    /// A face whose points are among the vertices.
    pub(crate) fn face(
        &self,
        (polygon, indices): (Polygon, Vec<u32>),
        source: usize,
        view: View,
    ) -> Face {
        let depth = |&index: &u32| self.vertices.position(index as usize)[view.axis];
        let depths =
            if self.vertices.has_z() { indices.iter().map(depth).collect() } else { Vec::new() };
        Face::new(polygon, indices, source, view, depths)
    }
}
