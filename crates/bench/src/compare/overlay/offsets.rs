//! The offsets job: the polygons of files, grown and shrunk with round joins.

use super::case::Case;
use super::field::Field;
use super::ours::{OVERLAYER, POLYHEW};
use super::peers::{CLIPPER2, GEO, GEOS};
use super::{sample, size};
use crate::Result;
use crate::log::Log;
use crate::options::Options;

/// The distances, in percent of the diagonal of each polygon's box.
const PERCENTS: [f64; 6] = [0.5, -0.5, 3.0, -3.0, 25.0, -25.0];
const MOST_POLYGONS: usize = 500;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let contenders = [POLYHEW, OVERLAYER, CLIPPER2, GEOS, GEO];
    let Some(field) = Field::new(&contenders, options, log)? else { return Ok(()) };
    for file in &options.files {
        for percent in PERCENTS {
            let polygons = sample(file.workload.polygons.iter(), MOST_POLYGONS);
            let cases = polygons.map(|it| Case::offset(it, size(it.bounds()) * percent / 100.0));
            let name = format!("{}, {percent:+}%", file.workload.name);
            field.race_file(&name, &Vec::from_iter(cases), log)?;
        }
    }
    Ok(())
}
