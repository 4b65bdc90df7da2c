//! Convex pieces, or pieces of other shapes.

use std::fmt;

use polyhew_decompose::{
    Algorithm, DecomposeError, Options, Partition, PartitionPart, decompose, monotone_direction,
};
use polyhew_polygon::{Geometry, Point, Polygon, Vertices};

use crate::face::Face;
use crate::record::Record;
use crate::space::View;
use crate::{Cause, Error, Job, Note, NoteKind, Outcome, Settings};

const ALONG_X: [f64; 2] = [1.0, 0.0];
/// With fewer vertices, a polygon is cut before a person could read how far that has got.
const WORTH_SHOWING: usize = 100;

/// Cuts a record's polygons into pieces that cover each level once.
///
/// ```
/// use polyhew_layer::{Decompose, Job, Rings, Settings};
///
/// let ell = Rings::new(vec![[0., 0.], [4., 0.], [4., 2.], [2., 2.], [2., 4.], [0., 4.]], vec![]);
/// assert_eq!(Decompose::default().run(ell.into(), &Settings::default()).result?.pieces().count(), 2);
/// # Ok::<(), polyhew_layer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Decompose<'a> {
    /// How to cut.
    pub algorithm: Algorithm,
    /// The most corners of a piece.
    pub max_vertices: Option<usize>,
    /// For [`Algorithm::Approximate`], which sees a record from above, as physics engines are flat.
    pub deviation: Option<f64>,
    /// For [`Algorithm::Monotone`].
    pub direction: Direction,
    /// Who is told how far each large polygon has got.
    pub progress: Option<&'a dyn Progress>,
}

/// Along which pieces are monotone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    /// This vector. The default is the x axis.
    Along([f64; 2]),
    /// For each part, one in which it needs no cut, or else the default. A note says which.
    Auto,
}

/// Follows long computations, on any thread.
pub trait Progress: Sync + fmt::Debug {
    /// What takes the share of a new one that is done, and is dropped at its end.
    fn start(&self) -> Box<dyn Fn(f64) + '_>;
}

impl Default for Direction {
    fn default() -> Self {
        Self::Along(ALONG_X)
    }
}

impl Job for Decompose<'_> {
    type Output = Partition;

    fn run(&self, mut geometry: Geometry, settings: &Settings) -> Outcome<Partition> {
        let settings = &if self.algorithm == Algorithm::Approximate {
            settings.seen_from_above()
        } else {
            *settings
        };
        Outcome::of(|notes| {
            let (mut record, mut parts) =
                (Record::new(&mut geometry, settings, notes)?, Vec::new());
            for face in std::mem::take(&mut record.faces) {
                let source = record.source_of(&face);
                let (direction, choice) = (self.algorithm == Algorithm::Monotone)
                    .then(|| self.direction.resolve(&face.polygon))
                    .unzip();
                notes.extend(choice.flatten().map(|it| Note::new(NoteKind::Choice, source, it)));
                let task = self
                    .progress
                    .filter(|_| face.indices.len() >= WORTH_SHOWING)
                    .map(Progress::start);
                let options = self.options(direction).limits(settings.limits);
                let decomposition =
                    decompose(&face.polygon, options.progress(task.as_deref().unwrap_or(&|_| {})))
                        .map_err(|error| {
                            self.explain(error, &face, &record.vertices).in_polygon(source)
                        })?;
                let added = decomposition.added_points().iter().map(|&point| {
                    record.vertices.add(face.view.place(
                        point,
                        if face.has_z() { face.relief().depth_at(point) } else { 0.0 },
                    ))
                });
                let indices = face.indices.iter().copied().chain(added).collect();
                let (View { axis: view_axis, is_flipped }, has_holes) =
                    (face.view, !face.polygon.hole_starts().is_empty());
                parts.push(PartitionPart {
                    polygon: face.source,
                    decomposition,
                    indices,
                    has_holes,
                    view_axis,
                    is_flipped,
                    direction,
                });
            }
            Ok(Partition::from_parts(record.vertices, parts, self.algorithm))
        })
    }
}

impl Decompose<'_> {
    fn options(&self, direction: Option<[f64; 2]>) -> Options {
        let options = match (self.algorithm, direction, self.deviation) {
            (_, Some(direction), _) => Options::monotone(direction),
            (Algorithm::Approximate, _, Some(deviation)) => Options::approximate(deviation),
            (algorithm, ..) => Options::new(algorithm),
        };
        self.max_vertices.into_iter().fold(options, Options::max_vertices)
    }

    /// Says why a face is refused in the input's own numbers, which a repair may have rearranged.
    fn explain(&self, error: DecomposeError, face: &Face, vertices: &Vertices) -> Error {
        let locate = |ring: usize, point: Point| {
            let start =
                ring.checked_sub(1).map_or(0, |hole| face.polygon.hole_starts()[hole] as usize);
            let offset = face.polygon.points()[start..].iter().position(|&other| other == point);
            locate(vertices, face.indices[start + offset.unwrap_or(0)] as usize)
        };
        let name = self.algorithm;
        match error {
            DecomposeError::HasHoles { first, .. } => Error::new(
                Cause::Holes,
                format_args!(
                    "`{name}` needs a polygon without holes, but one starts at {}",
                    locate(1, first)
                ),
            ),
            DecomposeError::NotRectilinear { ring, from, to, .. } => {
                let [from, to] = [from, to].map(|end| locate(ring, end));
                let message = format!(
                    "`{name}` needs edges parallel to the axes, but the one from {from} to {to} is slanted"
                );
                Error::new(Cause::Slant, message)
            }
            DecomposeError::OverLimit(error) => error.into(),
            DecomposeError::DeviationTooSmall { .. } => Error::new(Cause::Precision, error),
            _ => Error::other(error),
        }
    }
}

impl Direction {
    /// The vector for one polygon, and why, if there was a choice.
    fn resolve(self, polygon: &Polygon) -> ([f64; 2], Option<String>) {
        let (vector, reason) = match self {
            Self::Along(vector) => (vector, None),
            Self::Auto => match monotone_direction(polygon).map(|found| found.vector) {
                Some(Some(vector)) => (vector, Some("already monotone along")),
                Some(None) => {
                    (ALONG_X, Some("monotone only in directions that rounding spoils; using"))
                }
                None => (ALONG_X, Some("monotone in no direction; using")),
            },
        };
        // Adding zero turns negative zero into zero.
        let [x, y] = vector.map(|value| value + 0.0);
        ([x, y], reason.map(|reason| format!("{reason} {x},{y}")))
    }
}

/// A point's ring, vertex and coordinates.
fn locate(vertices: &Vertices, index: usize) -> String {
    let [x, y, z] = vertices.position(index);
    let position =
        if vertices.has_z() { format!("({x}, {y}, {z})") } else { Point::new(x, y).to_string() };
    let Some((polygon, place)) = vertices.source(index) else {
        return format!("the crossing {position}");
    };
    let starts = &vertices.polygons()[polygon].hole_starts;
    let ring = starts.partition_point(|&start| start as usize <= place);
    let start = ring.checked_sub(1).map_or(0, |hole| starts[hole] as usize);
    format!("ring {ring}, vertex {} {position}", place - start)
}
