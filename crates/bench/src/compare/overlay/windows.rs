//! The windows job: clipping to a rectangle, against Clipper2's `RectClip` and `GEOSClipByRect`.

use polyhew_overlay::{Point, Polygon};

use super::case::{Case, Shape, Task};
use super::field::{Contender, Field};
use super::ours::{OVERLAYER, POLYHEW};
use super::peers::CLIPPER2;
use super::{sample, shapes};
use crate::Result;
use crate::log::Log;
use crate::options::Options;

const GEOS: Contender = Contender::Native("geos", &["plain", "rectangle"]);
/// The sides of the windows on a huge polygon, in percent of those of its box.
const PERCENTS: [f64; 2] = [5.0, 30.0];
const WINDOWS: usize = 8;
/// A file with this many polygons has each clipped, up to the most.
const POLYGONS: [usize; 2] = [100, 4000];

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let contenders = [POLYHEW, OVERLAYER, CLIPPER2, GEOS];
    let Some(field) = Field::new(&contenders, options, log)? else { return Ok(()) };
    for file in options.files.iter().filter(|it| it.workload.polygons.len() >= POLYGONS[0]) {
        // The window covers the box's middle and one corner, as a tile's corner would.
        let case = |polygon: &Polygon| {
            let window = window(polygon, polygon.bounds().min, 1.2)?;
            Some(Case::new(Task::Rectangle, &Shape::of([polygon.clone()]), &Shape::of([window])))
        };
        let cases =
            Vec::from_iter(sample(file.workload.polygons.iter(), POLYGONS[1]).filter_map(case));
        field.race_file(&format!("{}, each", file.workload.name), &cases, log)?;
    }
    for (whole, polygon) in shapes::huge(options) {
        let huge = Shape::of([polygon.clone()]);
        for percent in PERCENTS {
            let windows = shapes::spots(&polygon, WINDOWS)
                .filter_map(|it| window(&polygon, it, percent / 100.0));
            let cases = windows.map(|it| Case::new(Task::Rectangle, &huge, &Shape::of([it])));
            let mut subject = whole.clone();
            subject.name += &format!(", {percent}%");
            field.race(&subject, &Vec::from_iter(cases), log)?;
        }
    }
    Ok(())
}

/// A rectangle whose sides are a share of those of a polygon's box.
fn window(polygon: &Polygon, Point { x, y }: Point, share: f64) -> Option<Polygon> {
    let [dx, dy] = [polygon.bounds().width(), polygon.bounds().height()].map(|it| it * share / 2.0);
    Polygon::rectangle([x - dx, y - dy], [x + dx, y + dy]).ok()
}
