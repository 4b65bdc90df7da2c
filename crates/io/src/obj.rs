//! Writes answers as the objects of a Wavefront OBJ file.
//!
//! OBJ counts vertices through the whole file. So an object's vertices can be written ahead of its
//! turn, but not its elements.

use std::io::{self, Write};

use crate::text::{Number, closed};
use crate::{Answer, Attributes, Enclosure, Guards, Region, Route};

/// The most characters of an id that go into an object's name.
const MAX_NAME: usize = 60;

/// Writes the line that starts the object with this number.
pub(crate) fn write_name(
    out: &mut impl Write,
    number: usize,
    attributes: &Attributes,
) -> io::Result<()> {
    let Some(id) = attributes.id() else { return writeln!(out, "o {number}") };
    // OBJ has no escapes, so a name keeps only what cannot end it or start a statement.
    let text = serde_json::from_str(id).unwrap_or_else(|_| id.to_owned());
    let safe = |c: char| if c.is_alphanumeric() || matches!(c, '-' | '.') { c } else { '_' };
    writeln!(out, "o {number}_{}", String::from_iter(text.chars().take(MAX_NAME).map(safe)))
}

pub(crate) fn write_vertices(out: &mut impl Write, answer: &Answer) -> io::Result<()> {
    let mut write_vertex = |position: [f64; 3]| {
        out.write_all(b"v")?;
        position
            .into_iter()
            .try_for_each(|it| out.write_all(b" ").and_then(|()| Number(it).write(out)))?;
        out.write_all(b"\n")
    };
    match answer {
        Answer::Geometry(geometry) => geometry.positions().try_for_each(write_vertex),
        Answer::Region(Region { points, .. })
        | Answer::Route(Route { points, .. })
        | Answer::Guards(Guards { points, .. })
        | Answer::Enclosure(Enclosure { points, .. }) => {
            points.iter().try_for_each(|&[x, y]| write_vertex([x, y, 0.0]))
        }
        _ => answer
            .vertices()
            .map_or(Ok(()), |vertices| vertices.positions().try_for_each(write_vertex)),
    }
}

/// Writes the faces (`f`), lines (`l`) and points (`p`) of an object that follows so many vertices.
pub(crate) fn write_elements(
    out: &mut impl Write,
    answer: &Answer,
    earlier: usize,
) -> io::Result<()> {
    let mut elements = Elements::new(out, earlier);
    let count = answer.point_count();
    match answer {
        Answer::Geometry(geometry) => {
            let mut first = 0;
            // A face cannot have holes, so whole polygons are outlines.
            for polygon in &geometry.polygons {
                polygon.ranges().try_for_each(|ring| {
                    elements.add('l', closed(polygon, ring).map(|at| first + at))
                })?;
                first += polygon.points.len();
            }
            for line in &geometry.lines {
                elements.add('l', first..first + line.len())?;
                first += line.len();
            }
            elements.add('p', first..count)
        }
        #[cfg(feature = "decompose")]
        Answer::Pieces(partition) => partition.parts().iter().try_for_each(|part| {
            let seen = |&corner: &u32| {
                let position = partition.vertices().position(corner as usize);
                [1, 2].map(|step| position[(part.view_axis + step) % 3])
            };
            part.pieces().try_for_each(|it| {
                elements.add_ring(&Vec::from_iter(it.iter().map(seen)), |at| it[at] as usize)
            })
        }),
        Answer::Region(region) if count > 0 => elements.add_ring(&region.points, |corner| corner),
        Answer::Route(_) => elements.add('l', 0..count),
        Answer::Guards(_) => elements.add('p', 0..count),
        Answer::Enclosure(_) => elements.add(['p', 'p', 'l', 'f'][count.min(3)], 0..count),
        _ => {
            answer.each_face(|corners, _| elements.add('f', corners.iter().map(|&it| it as usize)))
        }
    }
}

struct Elements<'a, W> {
    out: &'a mut W,
    earlier: usize,
    #[cfg(feature = "triangulate")]
    triangulator: Option<polyhew_triangulate::Triangulator>,
}

impl<'a, W: Write> Elements<'a, W> {
    fn new(out: &'a mut W, earlier: usize) -> Self {
        Self {
            out,
            earlier,
            #[cfg(feature = "triangulate")]
            triangulator: None,
        }
    }

    /// Adds a ring that need not be convex, each of whose corners is a `vertex`.
    fn add_ring(&mut self, ring: &[[f64; 2]], vertex: impl Fn(usize) -> usize) -> io::Result<()> {
        #[cfg(feature = "triangulate")]
        if let faces @ [_, ..] = &self.triangulator.get_or_insert_default().convex_faces(ring)[..] {
            return faces
                .iter()
                .try_for_each(|face| self.add('f', face.iter().map(|&it| vertex(it as usize))));
        }
        self.add('l', (0..ring.len()).chain([0]).map(vertex))
    }

    fn add(&mut self, kind: char, indices: impl Iterator<Item = usize>) -> io::Result<()> {
        let mut indices = indices.peekable();
        if indices.peek().is_none() {
            return Ok(());
        }
        write!(self.out, "{kind}")?;
        indices.try_for_each(|index| write!(self.out, " {}", self.earlier + index + 1))?;
        writeln!(self.out)
    }
}
