//! What writers take, whatever the file's format.

use std::{io, iter};

use crate::{Enclosure, Geometry, Partition, Point, Rings};

/// The result for one record or query. Each kind has a form in every format.
///
/// Regions, routes and guards are drawn on the latest [backdrop](crate::Writer::backdrop).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Answer {
    /// One polygon. Without points, the empty polygon.
    Polygon(Rings),
    /// A multi-polygon.
    Polygons(Vec<Rings>),
    /// The triangles of each polygon of a record.
    Triangles(Vec<Triangulation>),
    /// The pieces of each polygon of a record.
    Pieces(Vec<Partition>),
    /// What validation found: `Ok`, or a one-line reason. `None` if there was nothing to check.
    /// It draws nothing.
    Verdict(Option<Result<(), String>>),
    /// What a point sees.
    Region(Region),
    /// A path inside a polygon.
    Route(Route),
    /// Vertices that together see everything.
    Guards(Guards),
    /// A shape around all points.
    Enclosure(Enclosure),
    /// Polygons, lines and points. Only GeoJSON has the last two: other formats write it as
    /// [`Polygons`](Self::Polygons).
    Geometry(Geometry),
}

/// A polygon and the triangles that fill it.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Triangulation {
    /// The polygon.
    pub polygon: Rings,
    /// Three indices into the polygon's points for each triangle.
    pub indices: Vec<u32>,
    /// If a least angle was asked for, the numbers of the triangles that have a smaller one.
    pub thin: Option<Vec<usize>>,
}

/// What a point sees. The default is the empty result of a query that could not be read.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Region {
    /// The viewpoint that was asked for.
    pub from: Option<[f64; 2]>,
    /// If the viewpoint was allowed to move, where it is now.
    pub eye: Option<[f64; 2]>,
    /// The area, if there is a result.
    pub area: Option<f64>,
    /// The outline, without a closing point. If it starts at the viewpoint and comes back to it,
    /// each lobe is written as a polygon of its own.
    pub points: Vec<[f64; 2]>,
}

/// A path or a line of sight inside a polygon. The default is the empty result of a query that could not be read.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Route {
    /// Where it is to start and to end.
    pub ends: Option<[[f64; 2]; 2]>,
    /// The length, if there is a result.
    pub length: Option<f64>,
    /// Both ends and the corners between them.
    pub points: Vec<[f64; 2]>,
    /// The index of each corner among the points of the record's polygons.
    pub corners: Vec<usize>,
    /// If its ends were allowed to move, whether each has.
    pub moved: Option<[bool; 2]>,
    /// For a line of sight, whether it is stopped before its end.
    pub is_blocked: Option<bool>,
}

/// Vertices that together see everything.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Guards {
    /// Where they stand.
    pub points: Vec<[f64; 2]>,
    /// The index of each among the points of the record's polygons.
    pub indices: Vec<usize>,
    /// No fewer vertices see everything, if that is known.
    pub lower_bound: Option<usize>,
}

impl Answer {
    /// The polygons that the answer holds, whole or cut.
    pub(crate) fn polygons(&self) -> impl Iterator<Item = &Rings> {
        (0..).map_while(move |index| match self {
            Self::Polygon(polygon) => (index == 0).then_some(polygon),
            Self::Polygons(parts) | Self::Geometry(Geometry { polygons: parts, .. }) => {
                parts.get(index)
            }
            Self::Triangles(parts) => parts.get(index).map(|part| &part.polygon),
            Self::Pieces(parts) => parts.get(index).map(|part| &part.polygon),
            _ => None,
        })
    }

    /// The corners of each triangle or piece of the polygon at `index`.
    pub(crate) fn faces_of(&self, index: usize) -> Box<dyn Iterator<Item = &[u32]> + '_> {
        match self {
            Self::Triangles(parts) => Box::new(parts[index].indices.chunks(3)),
            Self::Pieces(parts) => Box::new(parts[index].pieces.iter().map(Vec::as_slice)),
            _ => Box::new(iter::empty()),
        }
    }

    /// The corners of every triangle or piece, with the polygon whose points they name.
    pub(crate) fn faces(&self) -> impl Iterator<Item = (&Rings, &[u32])> {
        let faces = |(index, polygon)| iter::repeat(polygon).zip(self.faces_of(index));
        self.polygons().enumerate().flat_map(faces)
    }

    /// If one polygon has Z, all are written with it, as formats do not mix dimensions.
    pub(crate) fn has_z(&self) -> bool {
        self.polygons().any(|polygon| !polygon.z.is_empty())
    }

    /// Whether it has any point, and so lies in a reference system.
    pub(crate) fn has_points(&self) -> bool {
        match self {
            Self::Region(Region { points, .. })
            | Self::Route(Route { points, .. })
            | Self::Guards(Guards { points, .. })
            | Self::Enclosure(Enclosure { points, .. }) => !points.is_empty(),
            Self::Geometry(geometry) if geometry.has_lines_or_points() => true,
            _ => self.polygons().any(|polygon| !polygon.points.is_empty()),
        }
    }

    /// What only some queries have to tell, by the names that all formats use.
    pub(crate) fn flags(&self) -> impl Iterator<Item = (&'static str, bool)> {
        let [from_moved, to_moved, blocked] = match *self {
            Self::Region(Region { from, eye, .. }) => [eye.map(|_| eye != from), None, None],
            Self::Route(Route { moved, is_blocked, .. }) => {
                [moved.map(|it| it[0]), moved.map(|it| it[1]), is_blocked]
            }
            _ => [None; 3],
        };
        let flags = [("from_moved", from_moved), ("to_moved", to_moved), ("blocked", blocked)];
        flags.into_iter().filter_map(|(name, flag)| Some((name, flag?)))
    }

    /// Refuses what no format can hold, so that writers need no checks of their own.
    pub(crate) fn check(&self) -> io::Result<()> {
        self.polygons().try_for_each(check_polygon)?;
        match self {
            Self::Triangles(parts) => parts.iter().try_for_each(Triangulation::check),
            Self::Pieces(parts) => Partition::check_all(parts),
            Self::Polygon(_) | Self::Polygons(_) | Self::Verdict(_) => Ok(()),
            Self::Region(Region { from, eye, area, points }) => {
                check_measure(*area)?;
                check_points(from.iter().chain(eye).chain(points))
            }
            Self::Route(Route { ends, length, points, .. }) => {
                require(points.len() != 1, "a path lacks an end")?;
                check_measure(*length)?;
                check_points(ends.iter().flatten().chain(points))
            }
            Self::Guards(guards) => check_points(&guards.points),
            Self::Enclosure(enclosure) => enclosure.check(),
            Self::Geometry(Geometry { lines, points, line_z, point_z, .. }) => {
                lines.iter().zip(line_z).try_for_each(|(line, z)| check_z(line, z))?;
                check_z(points, point_z)?;
                check_points(lines.iter().flatten().chain(points))
            }
        }
    }
}

impl Region {
    /// What is seen from a point.
    pub fn new(from: Point, outline: &[Point], area: f64) -> Self {
        Self {
            from: Some(from.into()),
            eye: None,
            area: Some(area),
            points: Point::as_arrays(outline).to_vec(),
        }
    }

    /// The ring of each polygon, if there are several.
    pub(crate) fn lobes(&self) -> Option<Vec<&[[f64; 2]]>> {
        let eye = self.eye.or(self.from).filter(|eye| self.points.first() == Some(eye))?;
        let lobes = self.points.chunk_by(|_, &next| next != eye).filter(|it| it.len() >= 3);
        Some(Vec::from_iter(lobes)).filter(|lobes| lobes.len() > 1)
    }
}

impl Route {
    /// A path from the first of these points to the last.
    pub fn new(points: &[Point], corners: Vec<usize>, length: f64) -> Self {
        let points = Point::as_arrays(points).to_vec();
        let ends = points.first().zip(points.last()).map(|(&from, &to)| [from, to]);
        Self { ends, length: Some(length), points, corners, moved: None, is_blocked: None }
    }
}

impl Guards {
    /// Guards by their positions and their indices.
    pub fn new(points: Vec<[f64; 2]>, indices: Vec<usize>) -> Self {
        Self { points, indices, lower_bound: None }
    }
}

impl Triangulation {
    /// A polygon with three indices for each of its triangles.
    pub fn new(polygon: Rings, indices: Vec<u32>) -> Self {
        Self { polygon, indices, thin: None }
    }

    pub(crate) fn triangles(&self) -> &[[u32; 3]] {
        self.indices.as_chunks().0
    }

    fn check(&self) -> io::Result<()> {
        let count = self.polygon.points.len();
        require(self.indices.len().is_multiple_of(3), "a triangle lacks an index")?;
        let is_known = |&number: &usize| number < self.triangles().len();
        require(self.thin.iter().flatten().all(is_known), "a thin triangle does not exist")?;
        require(self.indices.iter().all(|&i| (i as usize) < count), "an index names no point")
    }
}

fn check_polygon(Rings { points, z, added, .. }: &Rings) -> io::Result<()> {
    require(*added <= points.len(), "more points are added than there are")?;
    check_z(points, z)?;
    check_points(points)
}

fn check_z(points: &[[f64; 2]], z: &[f64]) -> io::Result<()> {
    require(z.is_empty() || z.len() == points.len(), "only some points have a Z")?;
    require(z.iter().all(|z| z.is_finite()), "a Z is NaN or infinite")
}

pub(crate) fn check_measure(measure: Option<f64>) -> io::Result<()> {
    require(measure.is_none_or(f64::is_finite), "an area or length is NaN or infinite")
}

pub(crate) fn check_points<'a>(points: impl IntoIterator<Item = &'a [f64; 2]>) -> io::Result<()> {
    let finite = points.into_iter().flatten().all(|value| value.is_finite());
    require(finite, "a coordinate is NaN or infinite")
}

pub(crate) fn require(holds: bool, otherwise: &str) -> io::Result<()> {
    if holds { Ok(()) } else { Err(io::Error::new(io::ErrorKind::InvalidInput, otherwise)) }
}
