//! Finding faults, and mending them.

use polyhew_polygon::Geometry;

use crate::face::Face;
use crate::record::{Record, Unite, validate};
use crate::{Job, Outcome, Settings};

/// Makes one OGC-valid multi-polygon on each level. Valid polygons, lines and points pass as they are.
///
/// Polygons that overlap are united, and so are those in one plane that share an edge.
///
/// ```
/// use polyhew_layer::{Job, Repair, Rings, Settings};
///
/// let bow_tie = Rings::new(vec![[0., 0.], [2., 2.], [2., 0.], [0., 2.]], vec![]);
/// let outcome = Repair.run(bow_tie.into(), &Settings::default());
/// assert!(outcome.notes[0].message.starts_with("edges cross near (1, 1)"));
/// assert_eq!(outcome.result?.polygons.len(), 2);
/// # Ok::<(), polyhew_layer::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Repair;

/// Gives an error for an invalid polygon, or for two on one level that overlap. They may share edges,
/// as the members of a collection do.
///
/// ```
/// use polyhew_layer::{Job, Rings, Settings, Validate};
///
/// let roof = |z| Rings { z: vec![z; 3], ..Rings::new(vec![[0., 0.], [2., 0.], [0., 2.]], vec![]) };
/// let is_valid = |roofs: [Rings; 2]| Validate.run(roofs.to_vec().into(), &Settings::default()).result.is_ok();
/// assert!(is_valid([roof(3.), roof(6.)]) && !is_valid([roof(3.), roof(3.)]));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Validate;

impl Job for Repair {
    type Output = Geometry;

    fn run(&self, mut geometry: Geometry, settings: &Settings) -> Outcome<Geometry> {
        Outcome::of(|notes| {
            let record = Record::repaired(&mut geometry, settings, notes)?;
            let faces = record.settle(Unite::SharedEdges, settings, notes)?.faces;
            Ok(Geometry {
                polygons: faces.iter().map(Face::outline).collect(),
                is_one_polygon: false,
                ..geometry
            })
        })
    }
}

impl Job for Validate {
    type Output = ();

    fn run(&self, mut geometry: Geometry, settings: &Settings) -> Outcome<()> {
        if settings.drop_z {
            geometry.drop_z();
        }
        Outcome::of(|notes| {
            for (source, rings) in geometry.polygons.iter().enumerate() {
                validate(rings).map_err(|error| error.in_polygon(source))?;
            }
            let settings = Settings { limits: settings.limits, ..Settings::default() };
            match geometry.polygons.len() {
                0 | 1 => Ok(()),
                _ => Record::repaired(&mut geometry, &settings, notes)?
                    .refuse_overlaps(&Settings { strict: true, ..settings }),
            }
        })
    }
}
