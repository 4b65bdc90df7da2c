//! Booleans, level by level.

use polyhew_overlay::{Operation, overlay, snap};
use polyhew_polygon::{Geometry, MultiPolygon, Polygon, Rings};

use super::shadow::shadow;
use crate::face::{Face, lift, polygons, relief};
use crate::levels::{Joining, levels};
use crate::record::Record;
use crate::{Error, Job, Note, NoteKind, Outcome, Settings};

/// Combines each record with the same other polygons.
///
/// If both have Z, only what is on one level combines. If one has none, it counts on every level and
/// cuts walls too, and the result has the heights of the other.
///
/// ```
/// use polyhew_layer::{Job, Operation, Overlay, Rings, Settings};
///
/// let square = |x: f64| Rings::new(vec![[x, x], [x + 4., x], [x + 4., x + 4.], [x, x + 4.]], vec![]);
/// let (roof, settings) = (Rings { z: vec![5.; 4], ..square(0.) }, Settings::default());
/// let notch = Overlay::new(Operation::Difference, square(2.).into(), &settings).result?;
/// assert_eq!(notch.run(roof.into(), &settings).result?.polygons[0].z, [5.; 6]);
/// # Ok::<(), polyhew_layer::Error>(())
/// ```
#[derive(Debug)]
pub struct Overlay {
    operation: Operation,
    other: Vec<Face>,
}

impl Overlay {
    /// Repairs the other polygons, which may overlap. With none, a union is that of each record's own.
    pub fn new(operation: Operation, mut other: Geometry, settings: &Settings) -> Outcome<Self> {
        Outcome::of(|notes| {
            Ok(Self { operation, other: Record::repaired(&mut other, settings, notes)?.faces })
        })
    }

    fn combine(
        &self,
        own: &[Face],
        settings: &Settings,
        notes: &mut Vec<Note>,
    ) -> Result<Vec<Rings>, Error> {
        let has_z = |faces: &[Face]| faces.first().is_some_and(Face::has_z);
        match (has_z(own), has_z(&self.other)) {
            (true, true) => self.in_space(own, settings, notes),
            (true, false) => self.with_flat(own, &self.other, settings),
            // The others do not depend on the order of their operands.
            (false, true) if self.operation != Operation::Difference => {
                self.with_flat(&self.other, own, settings)
            }
            (false, _) => {
                let ground = self.other.iter().filter(|face| face.view.is_plan());
                Ok(lift(&boolean(polygons(own), polygons(ground), self.operation, settings)?, None)
                    .collect())
            }
        }
    }

    fn in_space(
        &self,
        own: &[Face],
        settings: &Settings,
        notes: &mut Vec<Note>,
    ) -> Result<Vec<Rings>, Error> {
        let margin = settings.snap.unwrap_or(0.0);
        let is_near = |other: &Face| own.iter().any(|it| it.is_near(other, margin));
        let keeps_other = matches!(self.operation, Operation::Union | Operation::Xor);
        let all = Vec::from_iter(
            own.iter().chain(self.other.iter().filter(|it| keeps_other || is_near(it))),
        );
        let (mut result, mut is_combined) = (Vec::new(), false);
        for level in levels(&all, Joining::Within(margin), settings.limits)? {
            let faces = Vec::from_iter(level.iter().map(|&place| all[place]));
            let (subject, clip) = faces.split_at(level.partition_point(|&place| place < own.len()));
            is_combined |= !subject.is_empty() && !clip.is_empty();
            let [subject, clip] = [subject, clip].map(|faces| polygons(faces.iter().copied()));
            result.extend(lift(
                &boolean(subject, clip, self.operation, settings)?,
                relief(faces).as_ref(),
            ));
        }
        if !is_combined && all[own.len()..].iter().any(|it| is_near(it)) {
            notes.push(Note::new(
                NoteKind::Levels,
                None,
                "the other polygons are at another height, so they stay apart",
            ));
        }
        Ok(result)
    }

    fn with_flat(
        &self,
        raised: &[Face],
        flat: &[Face],
        settings: &Settings,
    ) -> Result<Vec<Rings>, Error> {
        let (all, flat, mut result) = (Vec::from_iter(raised), polygons(flat), Vec::new());
        let levels = levels(&all, Joining::Within(settings.snap.unwrap_or(0.0)), settings.limits)?;
        for level in
            levels.iter().map(|level| Vec::from_iter(level.iter().map(|&place| all[place])))
        {
            let own = polygons(level.iter().copied());
            let combined = match self.operation {
                _ if level[0].view.is_plan() => {
                    boolean(own, flat.clone(), self.operation, settings)?
                }
                Operation::Union => boolean(own, Vec::new(), Operation::Union, settings)?,
                operation => {
                    let operation =
                        if operation == Operation::Xor { Operation::Difference } else { operation };
                    let cut = |wall: &&Face| {
                        boolean(
                            vec![&wall.polygon],
                            shadow(wall, &flat).iter().collect(),
                            operation,
                            settings,
                        )
                    };
                    let pieces = level.iter().map(cut).collect::<Result<Vec<_>, _>>()?;
                    boolean(
                        pieces.iter().flatten().collect(),
                        Vec::new(),
                        Operation::Union,
                        settings,
                    )?
                }
            };
            result.extend(lift(&combined, relief(level).as_ref()));
        }
        // With nothing but walls, there is no level for it to be on.
        if matches!(self.operation, Operation::Union | Operation::Xor)
            && !raised.iter().any(|it| it.view.is_plan())
        {
            result.extend(lift(&boolean(flat, Vec::new(), Operation::Union, settings)?, None));
        }
        Ok(result)
    }
}

impl Job for Overlay {
    type Output = Geometry;

    fn run(&self, mut geometry: Geometry, settings: &Settings) -> Outcome<Geometry> {
        Outcome::of(|notes| {
            let record = Record::repaired(&mut geometry, settings, notes)?;
            record.refuse_overlaps(settings)?;
            Ok(self.combine(&record.faces, settings, notes)?.into())
        })
    }
}

/// Snaps both operands together first, if that is asked for.
fn boolean(
    subject: Vec<&Polygon>,
    clip: Vec<&Polygon>,
    operation: Operation,
    settings: &Settings,
) -> Result<MultiPolygon, Error> {
    let options = settings.overlay_options(operation);
    let Some(snapping) = settings.snap_options() else {
        return Ok(overlay(subject, clip, options)?);
    };
    let snapped = snap(subject.iter().chain(&clip).copied(), snapping)?;
    let (subject, clip) = snapped.split_at(subject.len());
    Ok(overlay(subject.iter().flatten(), clip.iter().flatten(), options)?)
}
