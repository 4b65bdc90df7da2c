//! The options that say how a record becomes valid polygons.

use polyhew_layer::{FillRule, Limits, Method, Resource, Settings};

use crate::amount;
use crate::batch::Batch;
use crate::choice::one_of;

/// How to repair.
#[derive(Debug, clap::Args)]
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
    snap: Option<f64>,

    /// The most pairs of edges that may cross in one step, such as 1e8 [default: 1e7]
    #[arg(long, value_name = "N", value_parser = amount::count, help_heading = "Repair")]
    crossing_limit: Option<u64>,
}

/// The options of the commands that need valid polygons.
#[derive(Debug, clap::Args)]
pub(crate) struct Validity {
    /// Refuse invalid or overlapping polygons instead of repairing them
    #[arg(long, help_heading = "Repair", conflicts_with_all = ["fill_rule", "method"])]
    strict: bool,

    #[command(flatten)]
    repair: Repair,
}

/// Makes the help of a command tell that it takes holes for obstacles.
pub(crate) fn method_for_maps(method: clap::Arg) -> clap::Arg {
    method.help(
        "`structure` takes the shell less all holes; `nesting` also keeps islands and rings beside \
         the shell; `winding` fills all rings alike \
         [default: structure, or winding with --fill-rule]",
    )
}

// The help spells these out.
const _: () = assert!(Limits::DEFAULT.of(Resource::Crossings) == 1e7 as u64);

impl Repair {
    pub(crate) fn settings(&self, batch: &Batch) -> Settings {
        batch.expectations.add_distance("--snap", self.snap);
        let mut settings = batch.settings();
        (settings.fill_rule, settings.method, settings.snap) =
            (self.fill_rule, self.method, self.snap);
        limit(&mut settings, Resource::Crossings, self.crossing_limit);
        settings
    }
}

impl Validity {
    pub(crate) fn settings(&self, batch: &Batch) -> Settings {
        let mut settings = self.repair.settings(batch);
        settings.strict = self.strict;
        settings
    }
}

/// Sets a limit, if its option is given.
pub(crate) fn limit(settings: &mut Settings, resource: Resource, most: Option<u64>) {
    settings.limits = most.map_or(settings.limits, |most| settings.limits.with(resource, most));
}
