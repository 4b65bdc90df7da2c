//! Writes answers as the objects of a Wavefront OBJ file.

use std::io::{self, Write};

use crate::faces::{self, Cutter, Face};
use crate::text::Number;
use crate::{Answer, Attributes, Enclosure, Region};

/// The most characters of an id that go into an object's name.
const MAX_NAME: usize = 60;

/// One answer. OBJ counts vertices through the whole file, so indices become text only in `write`.
#[derive(Debug, Default)]
pub(crate) struct Object {
    name: Option<String>,
    vertex_lines: Vec<u8>,
    vertices: usize,
    /// Each face (`f`), line (`l`) or set of points (`p`), with how many of `indices` it takes.
    elements: Vec<(char, usize)>,
    indices: Vec<usize>,
}

impl Object {
    pub(crate) fn of(answer: &Answer, attributes: &Attributes) -> io::Result<Self> {
        let mut object = Self { name: attributes.id().map(name), ..Self::default() };
        let mut cutter = Cutter::default();
        for (index, polygon) in answer.polygons().enumerate() {
            let first = object.add_vertices(&polygon.points, &polygon.z)?;
            let view_axis =
                if let Answer::Pieces(parts) = answer { parts[index].view_axis } else { None };
            for corners in answer.faces_of(index) {
                let face = match corners.len() {
                    ..=3 => Face::Convex,
                    _ => cutter.cut(faces::seen(polygon, corners, view_axis)),
                };
                object.add_face(face, corners.len(), |corner| first + corners[corner] as usize);
            }
            // A face cannot have holes, so whole polygons are outlines.
            if matches!(answer, Answer::Polygon(_) | Answer::Polygons(_) | Answer::Geometry(_)) {
                for ring in polygon.ranges() {
                    object.add('l', polygon.closed(ring).map(|corner| first + corner));
                }
            }
        }
        let (kind, points) = match answer {
            Answer::Region(Region { points, .. }) => {
                object.add_vertices(points, &[])?;
                object.add_face(cutter.cut(points.iter().copied()), points.len(), |corner| corner);
                return Ok(object);
            }
            Answer::Route(route) => ('l', &route.points),
            Answer::Guards(guards) => ('p', &guards.points),
            Answer::Enclosure(Enclosure { points, .. }) => match points.len() {
                1 => ('p', points),
                2 => ('l', points),
                _ => ('f', points),
            },
            _ => return Ok(object),
        };
        object.add_vertices(points, &[])?;
        object.add(kind, 0..points.len());
        Ok(object)
    }

    /// Writes the object that has this `number`, and counts its vertices into `earlier`.
    pub(crate) fn write(
        &self,
        out: &mut impl Write,
        number: usize,
        earlier: &mut usize,
    ) -> io::Result<()> {
        match &self.name {
            Some(name) => writeln!(out, "o {number}_{name}")?,
            None => writeln!(out, "o {number}")?,
        }
        out.write_all(&self.vertex_lines)?;
        let mut indices = self.indices.iter().map(|index| *earlier + index + 1);
        for &(kind, count) in self.elements.iter().filter(|(_, count)| *count > 0) {
            write!(out, "{kind}")?;
            indices.by_ref().take(count).try_for_each(|index| write!(out, " {index}"))?;
            writeln!(out)?;
        }
        *earlier += self.vertices;
        Ok(())
    }

    /// Returns the index of the first.
    fn add_vertices(&mut self, points: &[[f64; 2]], z: &[f64]) -> io::Result<usize> {
        for (index, &[x, y]) in points.iter().enumerate() {
            let [x, y] = [x, y].map(Number);
            match z.get(index) {
                Some(&z) => writeln!(self.vertex_lines, "v {x} {y} {}", Number(z))?,
                None => writeln!(self.vertex_lines, "v {x} {y} 0")?,
            }
        }
        self.vertices += points.len();
        Ok(self.vertices - points.len())
    }

    /// Adds a face of `count` corners, each of which is a `vertex`.
    fn add_face(&mut self, face: Face, count: usize, vertex: impl Fn(usize) -> usize) {
        match face {
            Face::Convex => self.add('f', (0..count).map(vertex)),
            Face::Triangles(triangles) => {
                triangles
                    .iter()
                    .for_each(|corners| self.add('f', corners.map(&vertex).into_iter()));
            }
            Face::Outline => self.add('l', (0..count).chain([0]).map(vertex)),
        }
    }

    fn add(&mut self, kind: char, indices: impl Iterator<Item = usize>) {
        let before = self.indices.len();
        self.indices.extend(indices);
        self.elements.push((kind, self.indices.len() - before));
    }
}

/// OBJ has no escapes, so a name keeps only what cannot end it or start a statement.
fn name(id: &str) -> String {
    let text = serde_json::from_str(id).unwrap_or_else(|_| id.to_owned());
    let safe = |c: char| if c.is_alphanumeric() || matches!(c, '-' | '.') { c } else { '_' };
    text.chars().take(MAX_NAME).map(safe).collect()
}
