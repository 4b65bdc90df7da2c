//! One shape inside a record.

use polyhew_enclose::{large_convex, largest_circle};
use polyhew_io::{Enclosure, EnclosureKind};
use polyhew_polygon::{Bounds, Geometry, MultiPolygon};

use crate::record::Record;
use crate::{Error, Job, Note, NoteKind, Outcome, Settings};

const DEFAULT_SHARE: f64 = 1e-6;

/// Puts one shape into the part of a record that has the most room, seen from above.
///
/// ```
/// use polyhew_layer::{Inscribe, InscribedShape, Job, Rings, Settings};
///
/// let square = |x: f64| Rings::new(vec![[x, 0.], [x + 4., 0.], [x + 4., 4.], [x, 4.]], vec![]);
/// let stage = Inscribe::new(InscribedShape::Convex).run(vec![square(0.), square(2.)].into(), &Settings::default());
/// assert_eq!(stage.result?.area, Some(24.));
/// # Ok::<(), polyhew_layer::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Inscribe {
    /// What to put inside.
    pub shape: InscribedShape,
    /// Those of the polygon inside a circle. The default is 64.
    pub sides: usize,
    /// By how much a radius may fall short. The default is a millionth of the largest part's size.
    pub tolerance: Option<f64>,
    /// Whether the result is to have its [contents](Enclosure::contents), for a picture.
    pub keeps_contents: bool,
}

/// What can be inscribed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InscribedShape {
    /// The largest circle.
    Circle,
    /// A large convex polygon.
    Convex,
}

impl Job for Inscribe {
    type Output = Enclosure;

    fn run(&self, mut geometry: Geometry, settings: &Settings) -> Outcome<Enclosure> {
        Outcome::of(|notes| {
            let polygons = Record::flat(&mut geometry, settings, notes)?;
            let mut shape = match self.shape {
                _ if polygons.is_empty() => Enclosure::default(),
                InscribedShape::Circle => self.circle(&polygons, notes)?,
                InscribedShape::Convex => {
                    let corners = large_convex(&polygons);
                    Enclosure::new(&corners, corners.area(), EnclosureKind::Polygon)
                }
            };
            if self.keeps_contents {
                shape.contents = (&polygons).into();
            }
            Ok(shape)
        })
    }
}

impl Inscribe {
    /// With the defaults.
    pub const fn new(shape: InscribedShape) -> Self {
        Self { shape, sides: 64, tolerance: None, keeps_contents: false }
    }

    fn circle(&self, polygons: &MultiPolygon, notes: &mut Vec<Note>) -> Result<Enclosure, Error> {
        // Islands may lie far apart, and their circles are no larger for that.
        let size = |bounds: Bounds| bounds.width().max(bounds.height());
        let size = polygons.iter().map(|part| size(part.bounds())).fold(0.0, f64::max);
        let tolerance = self.tolerance.unwrap_or((DEFAULT_SHARE * size).next_up());
        let found = largest_circle(polygons, tolerance).map_err(Error::other)?;
        let (center, radius, bound) =
            (found.circle.center.into(), found.circle.radius, found.upper_bound);
        if bound - radius > 1.001 * tolerance {
            let message = format!(
                "the search fell short of the tolerance: a radius of up to {bound:e} may fit"
            );
            notes.push(Note::new(NoteKind::Shortfall, None, message));
        }
        let corners = found.corners(self.sides).map_err(Error::other)?;
        Ok(Enclosure::new(&corners, corners.area(), EnclosureKind::Circle { center, radius }))
    }
}
