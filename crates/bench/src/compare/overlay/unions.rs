//! The unions job: whole layers, and heaps of disks.

use std::f64::consts::TAU;

use polyhew_bench::queries::Random;
use polyhew_overlay::{Bounds, Polygon};

use super::bounds;
use super::case::Case;
use super::field::{Contender, Field};
use super::ours::{OVERLAYER, POLYHEW};
use super::peers::{CLIPPER2, I_OVERLAY};
use crate::Result;
use crate::log::Log;
use crate::options::Options;

const GEOS: Contender = Contender::Native("geos", &["plain", "coverage", "subsets"]);
const DISKS: [usize; 3] = [2000, 20_000, 200_000];
const SIDES: usize = 24;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let contenders = [POLYHEW, OVERLAYER, CLIPPER2, I_OVERLAY, GEOS];
    let Some(field) = Field::new(&contenders, options, log)? else { return Ok(()) };
    for file in options.files.iter().filter(|it| it.is_named || is_map(&it.workload.polygons)) {
        let whole = Case::union(file.workload.polygons.clone());
        field.race_file(&format!("{}, merged", file.workload.name), &[whole], log)?;
    }
    for count in DISKS.into_iter().filter(|&it| options.wants_seeded("disks", it * SIDES)) {
        // The peers in C++ would spend the time limit, after a long wait for the input.
        let field =
            if count > DISKS[1] { &field.without("geos").without("clipper2") } else { &field };
        field.race_seeded("disks", &[disks(count)?], log)?;
    }
    Ok(())
}

/// Whether the polygons lie side by side, and not in a heap as glyphs do.
fn is_map(polygons: &[Polygon]) -> bool {
    let area = |bounds: Bounds| bounds.width() * bounds.height();
    polygons.iter().map(|it| area(it.bounds())).sum::<f64>() < 4.0 * area(bounds(polygons))
}

/// Unit disks that cover their square about twice, so that crossings grow as their number does.
fn disks(count: usize) -> Result<Case> {
    let (side, mut random) = ((count as f64 * TAU / 4.0).sqrt(), Random::default());
    let disk = |_| Polygon::circle([(); 2].map(|()| side * random.fraction()), 1.0, SIDES);
    Ok(Case::union((0..count).map(disk).collect::<std::result::Result<_, _>>()?))
}
