//! A record as the commands that see, route and guard need it: a floor less its obstacles.

use std::path::{Path, PathBuf};

use polyhew_navigate::{Navigator, Obstacle};
use polyhew_overlay::Operation;
use polyhew_polygon::{Point, Polygon};

use crate::batch::{Batch, Content};
use crate::map::{Map, Numbers, Part};
use crate::merging::SideFile;
use crate::records::Ignored;
use crate::reply::Reply;
use crate::report::{Report, Stop};
use crate::shape::{Shape, polygons};
use crate::validity::Validity;

#[derive(Debug, clap::Args)]
pub(crate) struct Obstacles {
    /// Polygons to take out of the floor, and lines as walls of no thickness
    #[arg(long, value_name = "FILE")]
    obstacles: Option<PathBuf>,
}

/// What turns each record into a map.
pub(crate) struct Floor<'a> {
    validity: &'a Validity,
    obstacles: SideFile,
    radius: f64,
}

/// A record's connected pieces, and the walls that stand on them.
#[derive(Default)]
struct Layout {
    polygons: Vec<Polygon>,
    parts: Vec<Part>,
    walls: Vec<Vec<Point>>,
    /// Only with walls.
    numbers: Option<Numbers>,
    /// The floor before the obstacles were taken out, and those, if there are any.
    uncut: Option<[Vec<Polygon>; 2]>,
}

impl Obstacles {
    pub(crate) fn path(&self) -> Option<&Path> {
        self.obstacles.as_deref()
    }
}

impl<'a> Floor<'a> {
    pub(crate) fn new(
        validity: &'a Validity,
        obstacles: Option<&Path>,
        batch: &Batch,
        report: &mut Report,
    ) -> Result<Self, Stop> {
        batch.expectations.add_distance("--snap", validity.repair.snap);
        let obstacles = SideFile::read(obstacles, Ignored::Points, validity, batch, report)?;
        Ok(Self { validity, obstacles, radius: 0.0 })
    }

    /// For an agent of this radius.
    pub(crate) fn with_radius(self, radius: f64) -> Self {
        Self { radius, ..self }
    }

    /// A record seen from above, which also becomes the backdrop of its answers. There is no map
    /// of a record that is bad or of another kind; the user is told of those.
    pub(crate) fn map(&self, content: Content, reply: &mut Reply<'_>) -> Option<Map> {
        let rings = content.seen_from_above().polygons(reply);
        let shapes = rings.and_then(|rings| self.validity.repaired(rings, reply));
        let is_plain = self.validity.repair.snap.is_none()
            && self.obstacles.shapes.is_empty()
            && self.obstacles.lines.is_empty()
            && !reply.is_merged();
        let layout = shapes.and_then(|shapes| match is_plain {
            true => Some(split(&shapes)),
            false => reply.check(self.combine(&shapes, reply.is_merged())),
        });
        match &layout {
            Some(Layout { polygons, walls, .. }) => reply.backdrop(polygons, walls),
            None => reply.backdrop(&[], &[]),
        }
        reply.check(self.navigable(layout?))
    }

    /// Snaps, merges and subtracts, as far as that is asked for.
    fn combine(&self, shapes: &[Shape], is_merged: bool) -> Result<Layout, String> {
        let Self { validity: Validity { repair, .. }, obstacles, .. } = self;
        let mut layout = Layout { walls: obstacles.lines.clone(), ..Layout::default() };
        let all = polygons(shapes).chain(polygons(&obstacles.shapes));
        let mut snapped = repair.snapped(all, &mut layout.walls)?.into_iter();
        let mut floors: Vec<Vec<Polygon>> = (shapes.iter())
            .map(|shape| snapped.by_ref().take(shape.repaired.parts().len()).flatten().collect())
            .collect();
        if is_merged {
            floors = vec![floors.concat()];
        }
        let blocks = Vec::from_iter(snapped.flatten());
        let given = shapes.iter().chain(&obstacles.shapes).flat_map(Shape::given_points);
        let mut numbers = Numbers::new(given.map(Point::from).chain(obstacles.lines.concat()));
        for (origin, floor) in floors.iter().enumerate() {
            for polygon in repair.overlay(floor, &blocks, Operation::Difference)? {
                let indices = polygon.points().iter().map(|&point| numbers.of(point)).collect();
                layout.parts.push(Part { origin, indices });
                layout.polygons.push(polygon);
            }
        }
        layout.numbers = (!layout.walls.is_empty()).then_some(numbers);
        layout.uncut = (!blocks.is_empty()).then(|| [floors.concat(), blocks]);
        Ok(layout)
    }

    fn navigable(&self, layout: Layout) -> Result<Map, String> {
        let Layout { polygons, parts, walls, numbers, uncut } = layout;
        let crossing_limit = self.validity.repair.overlay_limit();
        let navigator = Navigator::new(polygons, self.radius).map_err(|it| it.to_string())?;
        let mut navigator = navigator.with_separate_parts();
        if let Some([floor, blocks]) = uncut {
            navigator = navigator.cut_from(floor, blocks);
        }
        navigator.set_crossing_limit(crossing_limit);
        for wall in walls {
            navigator.add(Obstacle::wall(wall).map_err(|it| it.to_string())?);
        }
        let mut map = Map { navigator, parts, by_position: None, crossing_limit };
        // A path with a radius bends at no vertex, so it needs no numbers.
        if let Some(mut numbers) = numbers.filter(|_| self.radius == 0.0) {
            for &point in map.scenes()?.iter().flat_map(|(_, scene)| scene.mesh().points()) {
                numbers.of(point);
            }
            map.by_position = Some(numbers);
        }
        Ok(map)
    }
}

/// The parts that repair has left, as they are.
fn split(shapes: &[Shape]) -> Layout {
    let given = |shape: &Shape| shape.given_points().len();
    let (mut first_given, mut first_added) = (0, shapes.iter().map(given).sum::<usize>());
    let mut layout = Layout::default();
    for (origin, shape) in shapes.iter().enumerate() {
        let in_record = |&index: &u32| match (index as usize).checked_sub(given(shape)) {
            None => first_given + index as usize,
            Some(crossing) => first_added + crossing,
        };
        for part in shape.repaired.parts() {
            layout
                .parts
                .push(Part { origin, indices: part.indices().iter().map(in_record).collect() });
            layout.polygons.push(part.polygon().clone());
        }
        first_given += given(shape);
        first_added += shape.rings.added;
    }
    layout
}
