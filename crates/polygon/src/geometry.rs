//! What a record holds.

use alloc::vec;
use alloc::vec::Vec;

use crate::{MultiPolygon, Polygon, Rings};

/// Polygons, lines and points, unchecked. Multi-geometries and collections are flattened into it.
///
/// ```
/// use polyhew_polygon::{Geometry, Polygon};
///
/// let mut site = Geometry::from(&Polygon::rectangle([0, 0], [9, 9])?);
/// site.add_line(vec![[1.0, 1.0], [8.0, 8.0]], vec![]);
/// site.add_point([2.0, 7.0], Some(31.5));
/// assert_eq!(site.paths().map(|(points, z)| (points.len(), z.len())).collect::<Vec<_>>(), [(2, 0), (1, 1)]);
/// # Ok::<(), polyhew_polygon::PolygonError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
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
    /// Whether it was made of a [`Polygon`], and so is written as one and not as a multi-polygon.
    pub is_one_polygon: bool,
    /// If set, it is written as a multi-geometry however few members it has, and when it has none,
    /// as an empty one of this [dimension](Self::dimensions).
    pub multi_dimension: Option<usize>,
}

impl Geometry {
    /// Adds a polygon, unless it has no points.
    pub fn add_polygon(&mut self, rings: Rings) {
        self.polygons.extend(Some(rings).filter(|rings| !rings.points.is_empty()));
    }

    /// Adds a line, unless it has no points. `z` is kept if it has a finite value for each.
    pub fn add_line(&mut self, points: Vec<[f64; 2]>, z: Vec<f64>) {
        if !z.is_empty() && z.len() == points.len() && z.iter().all(|z| z.is_finite()) {
            self.line_z.resize(self.lines.len(), Vec::new());
            self.line_z.push(z);
        }
        self.lines.extend(Some(points).filter(|points| !points.is_empty()));
    }

    /// Adds a single point. Z is kept for as long as all have a finite one.
    pub fn add_point(&mut self, point: [f64; 2], z: Option<f64>) {
        match z.filter(|z| z.is_finite() && self.point_z.len() == self.points.len()) {
            Some(z) => self.point_z.push(z),
            None => self.point_z.clear(),
        }
        self.points.push(point);
    }

    /// Adds the members of another.
    pub fn append(&mut self, Self { polygons, lines, points, line_z, point_z, .. }: Self) {
        self.polygons.extend(polygons);
        let (mut line_z, mut point_z) = (line_z.into_iter(), point_z.into_iter());
        lines.into_iter().for_each(|line| self.add_line(line, line_z.next().unwrap_or_default()));
        points.into_iter().for_each(|point| self.add_point(point, point_z.next()));
    }

    /// How many points its members have in all.
    pub fn point_count(&self) -> usize {
        self.polygons
            .iter()
            .map(|rings| &rings.points)
            .chain(&self.lines)
            .chain([&self.points])
            .map(Vec::len)
            .sum()
    }

    /// Whether it has anything but polygons.
    pub fn has_lines_or_points(&self) -> bool {
        !self.points.is_empty() || self.lines.iter().any(|line| !line.is_empty())
    }

    /// Whether any member has Z.
    pub fn has_z(&self) -> bool {
        self.polygons.iter().any(|rings| !rings.z.is_empty())
            || self.paths().any(|(_, z)| !z.is_empty())
    }

    /// Those that it has members of: 2 for polygons, 1 for lines and 0 for points, in that order.
    pub fn dimensions(&self) -> impl Iterator<Item = usize> + use<> {
        let has_polygons = self.polygons.iter().any(|rings| !rings.points.is_empty());
        let is_present =
            [!self.points.is_empty(), self.lines_with_z().next().is_some(), has_polygons];
        (0..3).rev().filter(move |&dimension| is_present[dimension])
    }

    /// Every point in space: those of the polygons, then of the lines, and then the single ones.
    pub fn positions(&self) -> impl Iterator<Item = [f64; 3]> + Clone {
        let rings = self.polygons.iter().map(|rings| (&rings.points[..], &rings.z[..]));
        rings.chain(self.paths()).flat_map(|(points, z)| {
            points.iter().enumerate().map(|(at, &[x, y])| [x, y, z.get(at).copied().unwrap_or(0.0)])
        })
    }

    /// Each line that has points, with their Z or none.
    pub fn lines_with_z(&self) -> impl Iterator<Item = (&[[f64; 2]], &[f64])> + Clone {
        let z = |number: usize| self.line_z.get(number).map_or(&[][..], Vec::as_slice);
        let lines = self.lines.iter().enumerate().filter(|(_, line)| !line.is_empty());
        lines.map(move |(number, line)| (&line[..], z(number)))
    }

    /// The same, followed by each single point as a line of one.
    pub fn paths(&self) -> impl Iterator<Item = (&[[f64; 2]], &[f64])> + Clone {
        let z = |number: usize| self.point_z.get(number..=number).unwrap_or_default();
        self.lines_with_z()
            .chain(self.points.chunks(1).enumerate().map(move |(at, dot)| (dot, z(at))))
    }

    /// Forgets all heights.
    pub fn drop_z(&mut self) {
        self.polygons.iter_mut().for_each(|rings| rings.z.clear());
        self.line_z.clear();
        self.point_z.clear();
    }
}

impl From<Vec<Rings>> for Geometry {
    fn from(polygons: Vec<Rings>) -> Self {
        Self { polygons, ..Self::default() }
    }
}

impl From<Rings> for Geometry {
    fn from(rings: Rings) -> Self {
        vec![rings].into()
    }
}

impl From<&Polygon> for Geometry {
    fn from(polygon: &Polygon) -> Self {
        Self { is_one_polygon: true, ..Rings::from(polygon).into() }
    }
}

impl From<&MultiPolygon> for Geometry {
    fn from(polygons: &MultiPolygon) -> Self {
        Vec::from_iter(polygons.iter().map(Rings::from)).into()
    }
}
