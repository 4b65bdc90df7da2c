//! The faces of a record among each other.

use std::mem::take;

use polyhew_overlay::{Operation, overlay, snap};
use polyhew_polygon::internal::{Contact, contact};
use polyhew_polygon::{MultiPolygon, Overlap, Polygon, Vertices};

use super::{Record, report};
use crate::face::{Face, polygons, relief};
use crate::levels::{Joining, levels};
use crate::space::View;
use crate::{Cause, Error, Note, NoteKind, Settings};

/// What makes the faces of a level be replaced by their union.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Unite {
    Overlaps,
    /// Those too, as OGC allows neither in a multi-polygon.
    SharedEdges,
}

impl Record {
    /// Leaves no two faces of a level overlapping.
    pub(crate) fn settle(
        mut self,
        unite: Unite,
        settings: &Settings,
        notes: &mut Vec<Note>,
    ) -> Result<Self, Error> {
        // Snapping is there to close slivers, and an overlap may be one.
        if settings.snap.is_some() || settings.merge {
            self = self.remade(settings)?;
        }
        if settings.merge {
            return Ok(self);
        }
        let troubles = self.troubles(unite, settings)?;
        if troubles.is_empty() {
            return Ok(self);
        }
        let mut faces = Vec::from_iter(take(&mut self.faces).into_iter().map(Some));
        for (level, fault) in troubles {
            if settings.strict {
                return Err(Error::new(Cause::Invalid, fault));
            }
            let level = Vec::from_iter(level.into_iter().filter_map(|place| faces[place].take()));
            let union = union(polygons(&level), settings)?;
            let summary =
                report::summary(level.iter().flat_map(|it| it.polygon.points()).copied(), &union);
            notes.push(Note::new(
                NoteKind::Repair,
                None,
                format_args!("{fault}; merged into {summary}"),
            ));
            self.adopt(union, &level);
        }
        self.faces.extend(faces.into_iter().flatten());
        self.faces.sort_by_key(|face| face.source);
        Ok(self)
    }

    /// For the jobs to which overlaps do not matter, unless they are to be refused.
    pub(crate) fn refuse_overlaps(&self, settings: &Settings) -> Result<(), Error> {
        let is_refused = settings.strict && !settings.merge && settings.snap.is_none();
        let troubles =
            if is_refused { self.troubles(Unite::Overlaps, settings)? } else { Vec::new() };
        troubles.first().map_or(Ok(()), |(_, fault)| Err(Error::new(Cause::Invalid, fault)))
    }

    /// The levels that are to be united, and why.
    fn troubles(
        &self,
        unite: Unite,
        settings: &Settings,
    ) -> Result<Vec<(Vec<usize>, String)>, Error> {
        // The parts of one repair share points at most.
        if self.faces.first().map(|it| it.source) == self.faces.last().map(|it| it.source) {
            return Ok(Vec::new());
        }
        let (all, mut troubles) = (Vec::from_iter(&self.faces), Vec::new());
        for axis in 0..3 {
            let places = Vec::from_iter((0..all.len()).filter(|&it| all[it].view.axis == axis));
            let faces = Vec::from_iter(places.iter().map(|&place| all[place]));
            match self.fault(&faces, unite) {
                None => {}
                Some(fault) if !self.vertices.has_z() => troubles.push((places, fault)),
                Some(_) => {
                    for level in levels(&faces, Joining::Overlaps, settings.limits)? {
                        let fault =
                            self.fault(&Vec::from_iter(level.iter().map(|&it| faces[it])), unite);
                        troubles
                            .extend(fault.map(|fault| {
                                (level.iter().map(|&it| places[it]).collect(), fault)
                            }));
                    }
                }
            }
        }
        Ok(troubles)
    }

    fn fault(&self, faces: &[&Face], unite: Unite) -> Option<String> {
        match contact(&polygons(faces.iter().copied())) {
            Ok(Contact::SharedEdge) if unite == Unite::SharedEdges => {
                Some("polygons share an edge".into())
            }
            Ok(_) => None,
            Err(Overlap { polygons: pair, point, .. }) => {
                let [first, second] = pair.map(|place| faces[place]);
                let sources = self.source_of(first).zip(self.source_of(second));
                let names = sources.map_or(String::new(), |(a, b)| format!(" {a} and {b}"));
                let place = match first.has_z() {
                    true => first
                        .view
                        .place(point, first.relief().depth_at(point))
                        .map(|it| it.to_string())
                        .join(", "),
                    false => format!("{}, {}", point.x, point.y),
                };
                Some(format!("polygons{names} overlap near ({place})"))
            }
        }
    }

    /// Takes in the union of some faces. Each part counts toward the first source that it has a vertex of.
    fn adopt(&mut self, union: MultiPolygon, level: &[Face]) {
        let mut names = Vec::from_iter(level.iter().flat_map(|face| &face.indices).copied());
        let relief = relief(level);
        for point in union.added_points() {
            let depth = relief.as_ref().map_or(0.0, |it| it.depth_at(point));
            names.push(self.vertices.add(level[0].view.place(point, depth)));
        }
        for part in union.parts() {
            let origins = part.indices().iter().filter_map(|&index| union.origin(index));
            let first = &level[origins.map(|origin| origin.polygon).min().unwrap_or(0)];
            let indices = part.indices().iter().map(|&index| names[index as usize]).collect();
            self.faces.push(self.face((part.polygon().clone(), indices), first.source, first.view));
        }
    }

    /// The record of the new polygons that snapping and merging make.
    fn remade(self, settings: &Settings) -> Result<Self, Error> {
        let (all, mut made) = (Vec::from_iter(&self.faces), Vec::new());
        for level in levels(&all, Joining::Within(settings.snap.unwrap_or(0.0)), settings.limits)? {
            let level = Vec::from_iter(level.into_iter().map(|place| all[place]));
            let mut results = match settings.snap_options() {
                Some(options) => snap(polygons(level.iter().copied()), options)?,
                None => vec![union(polygons(level.iter().copied()), settings)?],
            };
            if settings.snap.is_some() && settings.merge {
                results = vec![union(results.iter().flatten().collect(), settings)?];
            }
            let relief = relief(level);
            for polygon in results.into_iter().flatten() {
                let (view, depths) =
                    relief.as_ref().map_or((View::PLAN, Vec::new()), |it| it.place(&polygon));
                made.push(Face::new(polygon, Vec::new(), made.len(), view, depths));
            }
        }
        // The faces name the points of their outlines, which may run the other way.
        let outlines = Vec::from_iter(made.iter().map(Face::outline));
        let mut record =
            Self { vertices: Vertices::new(outlines), is_remade: true, ..Self::default() };
        for Face { source, view, polygon, .. } in made {
            let (rings, first) =
                (&record.vertices.polygons()[source], record.vertices.first_index(source));
            let polygon = match rings.z.is_empty() {
                true => polygon,
                false => Polygon::from_valid_parts(view.split(rings).0, rings.hole_starts.clone()),
            };
            let indices = (first..first + rings.points.len()).map(|index| index as u32).collect();
            record.faces.push(record.face((polygon, indices), source, view));
        }
        Ok(record)
    }
}

fn union(polygons: Vec<&Polygon>, settings: &Settings) -> Result<MultiPolygon, Error> {
    Ok(overlay(polygons, [], settings.overlay_options(Operation::Union))?)
}
