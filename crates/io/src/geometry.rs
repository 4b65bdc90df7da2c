//! What readers produce, whatever the file's format.

use std::iter;
use std::ops::Range;

use crate::{Attributes, FillRule, Polygon, PolygonError, SyntaxError};

/// How deep collections may nest. Real files stay within two or three levels.
pub(crate) const MAX_NESTING: usize = 64;
pub(crate) const CURVES: &str = "curves are not supported; flatten them first";

pub(crate) fn too_deep() -> String {
    format!("collections nest more than {MAX_NESTING} deep")
}

/// One entry of an input file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// The line on which it starts, from 1. Binary input has no lines, and gives 0.
    pub line: usize,
    /// Its number, from 1, in a GeoJSON collection or a binary file, where lines tell little.
    pub feature: Option<usize>,
    /// Its id and properties.
    pub attributes: Attributes,
    /// What it holds, or why it could not be read.
    pub geometry: Result<Geometry, SyntaxError>,
}

impl Record {
    /// A record without attributes.
    pub(crate) fn new(line: usize, geometry: Result<Geometry, SyntaxError>) -> Self {
        Self { line, feature: None, attributes: Attributes::default(), geometry }
    }
}

/// The members of a geometry by dimension, in file order. Multi-geometries and collections are
/// flattened, and empty members are left out.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Geometry {
    /// The polygons, which may be invalid.
    pub polygons: Vec<Rings>,
    /// The line strings.
    pub lines: Vec<Vec<[f64; 2]>>,
    /// The single points.
    pub points: Vec<[f64; 2]>,
    /// For each line up to the last one that has Z: the Z of each of its points, or nothing.
    pub line_z: Vec<Vec<f64>>,
    /// The Z of each single point, or nothing unless all have one.
    pub point_z: Vec<f64>,
    /// Whether the record has no geometry at all, as opposed to an empty one: a GeoJSON `null`,
    /// or a blank cell in a table.
    pub is_null: bool,
}

impl Geometry {
    pub(crate) fn has_lines_or_points(&self) -> bool {
        !self.points.is_empty() || self.lines.iter().any(|line| !line.is_empty())
    }

    pub(crate) fn add_point(&mut self, point: [f64; 2], z: Option<f64>) {
        match z.filter(|z| z.is_finite() && self.point_z.len() == self.points.len()) {
            Some(z) => self.point_z.push(z),
            None => self.point_z.clear(),
        }
        self.points.push(point);
    }

    pub(crate) fn add_line(&mut self, points: Vec<[f64; 2]>) {
        self.lines.extend(Some(points).filter(|points| !points.is_empty()));
    }

    /// Keeps `z` if it has a finite value for each point.
    pub(crate) fn add_line_with_z(&mut self, points: Vec<[f64; 2]>, z: Vec<f64>) {
        if !z.is_empty() && z.len() == points.len() && z.iter().all(|z| z.is_finite()) {
            self.line_z.resize(self.lines.len(), Vec::new());
            self.line_z.push(z);
        }
        self.add_line(points);
    }

    pub(crate) fn add_polygon(&mut self, rings: Rings) {
        self.polygons.extend(Some(rings).filter(|rings| !rings.points.is_empty()));
    }
}

/// A shell and its holes as a file has them: not validated, with closing and repeated points.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Rings {
    /// The points of all rings, shell first, and then the `added` ones.
    pub points: Vec<[f64; 2]>,
    /// Where each hole starts in `points`, ascending.
    pub hole_starts: Vec<u32>,
    /// The Z of each point, or nothing for a flat polygon.
    pub z: Vec<f64>,
    /// If set, the rings are unlabelled contours rather than a shell and its holes, and this rule
    /// tells what they enclose.
    pub fill: Option<FillRule>,
    /// How many points at the end belong to no ring, such as the crossings that a repair adds for
    /// triangles or pieces to use. Readers add none.
    pub added: usize,
}

impl Rings {
    /// A flat shell and its holes.
    pub fn new(points: Vec<[f64; 2]>, hole_starts: Vec<u32>) -> Self {
        Self { points, hole_starts, ..Self::default() }
    }

    /// Validates the rings as a shell and its holes, seen from above. Invalid rings, and contours
    /// with a [`fill`](Self::fill), are a job for `polyhew-repair`.
    ///
    /// ```
    /// use polyhew_io::{InputFormat, Reader, Rings};
    ///
    /// let text = "POLYGON((0 0, 4 0, 0 3, 0 0))";
    /// let geometry = Reader::new(text.as_bytes(), InputFormat::Wkt).next().unwrap()?.geometry?;
    /// let polygon = geometry.polygons[0].to_polygon()?;
    /// assert_eq!(polygon.area(), 6.0);
    /// assert_eq!(Rings::from(&polygon), geometry.polygons[0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Polygon::new`].
    pub fn to_polygon(&self) -> Result<Polygon, PolygonError> {
        Polygon::new(&self.points[..self.given()], &self.hole_starts)
    }

    /// The points of each ring, shell first.
    pub fn iter(&self) -> impl Iterator<Item = &[[f64; 2]]> {
        self.ranges().map(|range| &self.points[range])
    }

    /// Where each ring lies in `points`. Hole starts that delimit no points give no ring.
    pub(crate) fn ranges(&self) -> impl Iterator<Item = Range<usize>> {
        let count = self.given();
        let cuts = self.hole_starts.iter().map(move |&start| count.min(start as usize));
        let starts = iter::once(0).chain(cuts.clone());
        let ends = cuts.chain([count]);
        starts.zip(ends).map(|(start, end)| start..end).filter(|range| !range.is_empty())
    }

    /// The indices in a ring's range, and the first again unless the ring is closed already.
    pub(crate) fn closed(&self, ring: Range<usize>) -> impl Iterator<Item = usize> {
        let is_open = self.position(ring.start) != self.position(ring.end - 1);
        ring.clone().chain(is_open.then_some(ring.start))
    }

    /// A point in space. A flat polygon lies at Z = 0.
    pub(crate) fn position(&self, index: usize) -> [f64; 3] {
        let [x, y] = self.points[index];
        [x, y, self.z.get(index).copied().unwrap_or(0.0)]
    }

    /// No rings yet, and room for the points of a building, which is the commonest polygon.
    pub(crate) fn with_room() -> Self {
        Self::new(Vec::with_capacity(16), Vec::new())
    }

    /// Marks where a ring starts that is not empty.
    pub(crate) fn start_ring(&mut self, is_shell: bool) -> Result<(), &'static str> {
        self.mark_ring(self.points.len(), is_shell)
    }

    /// Makes a ring of the points from `start` on, if there are any.
    pub(crate) fn end_ring(&mut self, start: usize, is_shell: bool) -> Result<(), &'static str> {
        if start < self.points.len() { self.mark_ring(start, is_shell) } else { Ok(()) }
    }

    /// Joins the points from `joint` on to the curve before them, which begins at `start`. Both
    /// list the point where they meet, and it is kept once.
    pub(crate) fn join(&mut self, start: usize, joint: usize) -> Result<(), &'static str> {
        if joint == start || joint == self.points.len() {
            return Ok(());
        }
        if self.points[joint - 1] != self.points[joint] {
            return Err("a part of the compound curve does not start where the last one ends");
        }
        if self.z.get(joint - 1) == self.z.get(joint) {
            self.points.remove(joint);
            if joint < self.z.len() {
                self.z.remove(joint);
            }
        }
        Ok(())
    }

    fn mark_ring(&mut self, start: usize, is_shell: bool) -> Result<(), &'static str> {
        match u32::try_from(start) {
            _ if is_shell => {}
            Ok(0) => return Err("the polygon has a hole, but its shell is empty"),
            Ok(start) => self.hole_starts.push(start),
            Err(_) => return Err("the polygon has too many points"),
        }
        Ok(())
    }

    /// How many points the rings have.
    pub(crate) fn given(&self) -> usize {
        self.points.len().saturating_sub(self.added)
    }
}

impl From<&Polygon> for Rings {
    fn from(polygon: &Polygon) -> Self {
        Self::new(polygon.coordinates().to_vec(), polygon.hole_starts().to_vec())
    }
}
