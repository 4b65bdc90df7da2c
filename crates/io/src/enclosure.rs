//! A shape around a geometry or inside it, as writers take it.

use std::io;

use crate::check::{check_measure, check_points, check_unclipped};
use crate::{Geometry, Point};

/// A convex shape around a geometry, or inside it. The default is the empty result.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Enclosure {
    /// The corners, counter-clockwise and without a closing point. One is written as a point, and
    /// two as a line.
    pub points: Vec<[f64; 2]>,
    /// The area within the corners, if there is a result.
    pub area: Option<f64>,
    /// What the corners stand for.
    pub kind: EnclosureKind,
    /// What a picture shows with it. Other formats leave it out.
    pub contents: Geometry,
}

/// What the corners of an [`Enclosure`] stand for.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum EnclosureKind {
    /// Only themselves.
    #[default]
    Polygon,
    /// Points of the input.
    Hull {
        /// The index of each corner among the record's points.
        indices: Vec<u32>,
    },
    /// The circle that they surround, or for a shape inside a geometry, that they lie in.
    Circle {
        /// The centre.
        center: [f64; 2],
        /// The radius.
        radius: f64,
    },
    /// The ellipse that they surround.
    Ellipse {
        /// The centre.
        center: [f64; 2],
        /// The two semi-axes as vectors, the longer first.
        axes: [[f64; 2]; 2],
    },
}

impl Enclosure {
    /// A shape without contents.
    pub fn new(corners: &[Point], area: f64, kind: EnclosureKind) -> Self {
        let points = Point::as_arrays(corners).to_vec();
        Self { points, area: Some(area), kind, contents: Geometry::default() }
    }

    pub(crate) fn check(&self) -> io::Result<()> {
        let Geometry { polygons, lines, points, .. } = &self.contents;
        polygons.iter().try_for_each(check_unclipped)?;
        let vertices = polygons.iter().map(|polygon| &polygon.points).chain(lines).flatten();
        check_points(vertices.chain(points).chain(&self.points))?;
        check_measure(self.area)?;
        match &self.kind {
            EnclosureKind::Polygon | EnclosureKind::Hull { .. } => Ok(()),
            EnclosureKind::Circle { center, radius } => {
                check_measure(Some(*radius)).and(check_points([center]))
            }
            EnclosureKind::Ellipse { center, axes } => check_points(axes.iter().chain([center])),
        }
    }
}
