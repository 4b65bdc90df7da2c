//! From a record's rings to the valid polygons that a command works on: repair, `--snap`, `--merge`.

use polyhew_io::Rings;
use polyhew_overlay::internal::snap_with_lines;
use polyhew_overlay::{Operation, OverlayError, overlay};
use polyhew_polygon::{Point, Polygon};
use polyhew_repair::{FillRule, Method, Options, RepairError, Repaired, repair};

use crate::amount;
use crate::batch::Content;
use crate::choice::one_of;
use crate::reply::Reply;
use crate::report::Level;
use crate::shape::{self, Shape};

/// How to repair.
#[derive(Debug, Default, clap::Args)]
pub(crate) struct Repair {
    /// What is inside the rings; SVG input has its own rule [default: non-zero for each ring, or
    /// even-odd for `winding`]
    #[arg(long, value_name = "RULE", help_heading = "Repair")]
    #[arg(value_parser = one_of(FillRule::ALL, FillRule::name))]
    fill_rule: Option<FillRule>,

    /// `structure` takes the shell less all holes; `nesting` also keeps islands and rings beside the
    /// shell; `winding` fills all rings alike [default: nesting, or winding with --fill-rule]
    #[arg(long, value_parser = one_of(Method::ALL, Method::name), help_heading = "Repair")]
    method: Option<Method>,

    /// Close gaps and slivers narrower than this, moving nothing by more
    #[arg(long, value_name = "D", help_heading = "Repair")]
    #[arg(allow_negative_numbers = true, value_parser = amount::length)]
    pub(crate) snap: Option<f64>,

    /// The most pairs of edges that may cross in one step, such as 1e8 [default: 2e6 in a repair,
    /// else 1e7]
    #[arg(long, value_name = "N", value_parser = amount::count, help_heading = "Repair")]
    crossing_limit: Option<u64>,
}

/// The options of the commands that need valid polygons.
#[derive(Debug, clap::Args)]
pub(crate) struct Validity {
    /// Refuse invalid polygons instead of repairing them
    #[arg(long, help_heading = "Repair", conflicts_with_all = ["fill_rule", "method"])]
    strict: bool,

    #[command(flatten)]
    pub(crate) repair: Repair,
}

/// Makes the help of a command tell that it [takes holes for obstacles](Validity::for_maps).
pub(crate) fn method_for_maps(method: clap::Arg) -> clap::Arg {
    method.help(
        "`structure` takes the shell less all holes; `nesting` also keeps islands and rings beside \
         the shell; `winding` fills all rings alike \
         [default: structure, or winding with --fill-rule]",
    )
}

impl Validity {
    /// For the commands to which a hole is an obstacle, whatever else it overlaps.
    pub(crate) fn for_maps(&mut self) {
        if self.repair.fill_rule.is_none() {
            self.repair.method.get_or_insert(Method::Structure);
        }
    }

    /// The shapes of a record, with a warning for each repair. There are none (`None`) in a record
    /// that is bad or of another kind; the user is told of those.
    pub(crate) fn shapes(&self, content: Content, reply: &mut Reply<'_>) -> Option<Vec<Shape>> {
        let shapes = self.repaired(content.polygons(reply)?, reply)?;
        self.repair.combined(shapes, reply)
    }

    /// Whether [`Self::shapes`] would leave these polygons as they are, if they are valid.
    pub(crate) fn keeps_if_valid(&self, polygons: &[Rings], reply: &Reply<'_>) -> bool {
        let is_plain = |rings: &Rings| rings.z.is_empty() && rings.fill.is_none();
        let has_options = self.repair.fill_rule.is_some() || self.repair.snap.is_some();
        !has_options && !reply.is_merged() && polygons.iter().all(is_plain)
    }

    /// As [`Self::shapes`], where `--merge` may be meant for lines and points. It then leaves a lone
    /// polygon as it is, with its Z.
    pub(crate) fn surrounding(
        &self,
        polygons: Vec<Rings>,
        reply: &mut Reply<'_>,
    ) -> Option<Vec<Shape>> {
        match self.repaired(polygons, reply)? {
            lone if lone.len() == 1 && self.repair.snap.is_none() => Some(lone),
            shapes => self.repair.combined(shapes, reply),
        }
    }

    /// Each polygon by itself, neither snapped nor merged.
    pub(crate) fn repaired(
        &self,
        polygons: Vec<Rings>,
        reply: &mut Reply<'_>,
    ) -> Option<Vec<Shape>> {
        if self.strict {
            reply.each_polygon(&polygons, shape::validate)?;
        }
        self.repair.shapes(polygons, Level::Warning, reply)
    }
}

impl Repair {
    /// Repairs each polygon by itself, and tells at this `level` what that changed.
    pub(crate) fn shapes(
        &self,
        polygons: Vec<Rings>,
        level: Level,
        reply: &mut Reply<'_>,
    ) -> Option<Vec<Shape>> {
        let shapes = reply.each_polygon(polygons, |rings| self.shape(rings))?;
        for (index, shape) in shapes.iter().enumerate() {
            if let Some(change) = shape.change(self.fill_rule) {
                reply.say_of_polygon(level, index, shapes.len(), change);
            }
        }
        Some(shapes)
    }

    pub(crate) fn shape(&self, rings: Rings) -> Result<Shape, String> {
        // Contours have no shell, and bring their own rule.
        let options = rings.fill.map_or(self.options(), Options::new);
        Shape::new(rings, |points, ring_starts| self.apply(points, ring_starts, options))
    }

    /// Repairs within the limit, or says why not.
    pub(crate) fn apply(
        &self,
        points: &[[f64; 2]],
        ring_starts: &[u32],
        options: Options,
    ) -> Result<Repaired, String> {
        let allowed = self.limit_or(Options::DEFAULT_CROSSING_LIMIT);
        repair(points, ring_starts, options.crossing_limit(allowed)).map_err(|error| match error {
            // A limit below the one given is the library's own cap, which no option lifts.
            RepairError::TooManyCrossings { limit, .. } if limit == allowed => {
                format!("{error}; raise --crossing-limit")
            }
            _ => error.to_string(),
        })
    }

    /// The shapes as `--snap` and `--merge` leave them. Either makes new polygons, seen from above.
    pub(crate) fn combined(&self, shapes: Vec<Shape>, reply: &mut Reply<'_>) -> Option<Vec<Shape>> {
        if self.snap.is_none() && !reply.is_merged() {
            return Some(shapes);
        } else if shapes.iter().any(|shape| !shape.rings.z.is_empty()) {
            return reply.check(Err("polygons with Z cannot be snapped or merged".into()));
        }
        let mut polygons = reply.check(self.snapped(shape::polygons(&shapes), &mut []))?.concat();
        if reply.is_merged() {
            polygons = reply.check(self.overlay(&polygons, [], Operation::Union))?;
        }
        Some(polygons.into_iter().map(Shape::from).collect())
    }

    /// What `--snap` makes of each polygon. It changes the walls in place.
    pub(crate) fn snapped<'a>(
        &self,
        polygons: impl Iterator<Item = &'a Polygon>,
        walls: &mut [Vec<Point>],
    ) -> Result<Vec<Vec<Polygon>>, String> {
        match self.snap {
            Some(distance) => snap_with_lines(polygons, walls, distance)
                .map_err(|error| format!("--snap: {error}")),
            None => Ok(polygons.map(|polygon| vec![polygon.clone()]).collect()),
        }
    }

    /// A boolean within the limit.
    pub(crate) fn overlay<'a>(
        &self,
        subject: impl IntoIterator<Item = &'a Polygon>,
        clip: impl IntoIterator<Item = &'a Polygon>,
        operation: Operation,
    ) -> Result<Vec<Polygon>, String> {
        let options = polyhew_overlay::Options::new(operation).crossing_limit(self.overlay_limit());
        overlay(subject, clip, options).map(|it| it.into_polygons()).map_err(|it| self.explain(it))
    }

    pub(crate) fn overlay_limit(&self) -> usize {
        self.limit_or(polyhew_overlay::Options::DEFAULT_CROSSING_LIMIT)
    }

    /// An error, with the option that helps.
    pub(crate) fn explain(&self, error: OverlayError) -> String {
        match error {
            OverlayError::TooManyCrossings { limit, .. } if limit == self.overlay_limit() => {
                format!("{error}; raise --crossing-limit")
            }
            _ => error.to_string(),
        }
    }

    fn limit_or(&self, default: usize) -> usize {
        self.crossing_limit.map_or(default, amount::saturated)
    }

    fn options(&self) -> Options {
        match self.fill_rule {
            Some(rule) => Options::new(rule).method(self.method.unwrap_or(Method::Winding)),
            None => self.method.unwrap_or_default().into(),
        }
    }
}
