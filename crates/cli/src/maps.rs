//! The records of the commands that see, route and guard, as maps.

use std::path::{Path, PathBuf};

use polyhew_io::{Answer, Format};
use polyhew_layer::{Error, Floor, Job, Map, Outcome, Settings};

use crate::batch::{Batch, Content};
use crate::merging::with_side_file;
use crate::records::Ignored;
use crate::repairing::Validity;
use crate::reply::Reply;
use crate::report::{Level, Report, Stop};
use crate::task::advise;

#[derive(Debug, clap::Args)]
pub(crate) struct Obstacles {
    /// Polygons to take out of the floor, and lines as walls of no thickness
    #[arg(long, value_name = "FILE")]
    obstacles: Option<PathBuf>,
}

/// What turns each record into a map.
pub(crate) struct Maps {
    floor: Floor,
    settings: Settings,
}

impl Obstacles {
    pub(crate) fn path(&self) -> Option<&Path> {
        self.obstacles.as_deref()
    }
}

impl Maps {
    pub(crate) fn new(
        obstacles: Option<&Path>,
        radius: f64,
        validity: &Validity,
        batch: &Batch,
        report: &mut Report,
    ) -> Result<Self, Stop> {
        let settings = validity.settings(batch);
        let make = |obstacles| Floor::new(obstacles, radius, &settings);
        Ok(Self {
            floor: with_side_file(obstacles, Ignored::Points, (batch, &settings), report, make)?,
            settings,
        })
    }

    /// It also becomes the backdrop of its answers. There is no map of a record that is bad or of another
    /// kind; the user is told of those.
    pub(crate) fn of(&self, content: Content, reply: &mut Reply<'_>) -> Option<Map> {
        let geometry = reply.readable(content).filter(|it| !Ignored::PointsAndLines.is_all_of(it));
        let map = geometry.and_then(|geometry| {
            let Outcome { result, notes } = self.floor.run(geometry, &self.settings);
            reply.pass_on(notes, Level::Warning);
            reply.check(result.map_err(|error| self.advise(error)))
        });
        if reply.format() == Format::Svg {
            reply.answer(Answer::Backdrop(map.as_ref().map(Map::to_geometry).unwrap_or_default()));
        }
        map
    }

    /// Asks each whole map one question.
    pub(crate) fn ask<T: Default>(
        &self,
        question: impl Fn(&Map) -> Result<T, Error> + Sync,
        answer: fn(T) -> Answer,
        batch: &Batch,
        report: &mut Report,
    ) -> Result<(), Stop> {
        batch.run(Ignored::PointsAndLines, report, |run| {
            run.each_record(0, |content, reply| {
                let result = self
                    .of(content, reply)
                    .and_then(|map| reply.check(question(&map).map_err(|it| self.advise(it))));
                reply.answer(answer(result.unwrap_or_default()));
            })
        })
    }

    pub(crate) fn advise(&self, error: Error) -> Error {
        advise(error, &self.settings, |_| None)
    }
}
