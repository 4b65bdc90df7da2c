//! The colliders job: `approximate` against parry2d's VHACD, on polygons that are scaled to 2 m.

use std::cell::RefCell;

use parry2d_f64::math::Vector;
use parry2d_f64::transformation::vhacd::{VHACD, VHACDParameters};
use parry2d_f64::transformation::voxelization::FillMode;
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_bench::results::Subject;
use polyhew_decompose::{Options as Settings, Polygon, decompose};
use polyhew_testkit::colliders::{check_colliders, check_fit, hausdorff_distance};

use crate::Result;
use crate::log::{Log, Per};
use crate::options::Options;

/// In metres: the longer side of each polygon's box, and the least edge that Box2D takes.
const SIZE: f64 = 2.0;
const DEVIATION: f64 = 0.02;
const MAX_VERTICES: usize = 8;
/// How much a measured deviation may be short.
const TOLERANCE: f64 = DEVIATION / 100.0;
/// A file of a folder needs this many polygons to be taken.
const FEWEST_POLYGONS: usize = 50;
/// Measuring deviations is slow, so a larger file is sampled evenly.
const MOST_POLYGONS: usize = 400;

type Pieces = Vec<Vec<[f64; 2]>>;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    for file in &options.files {
        let all = &file.workload.polygons;
        if !file.is_named && all.len() < FEWEST_POLYGONS {
            continue;
        }
        let count = all.len().min(MOST_POLYGONS);
        let bodies =
            Vec::from_iter((0..count).filter_map(|at| scaled(&all[at * all.len() / count])));
        let vertices = bodies.iter().map(|body| body.points().len()).sum();
        let subject = &Subject::file(&file.workload.name, vertices);
        let kept = [(); 2].map(|()| RefCell::new(vec![Pieces::new(); bodies.len()]));
        let teams =
            [("approximate", ours(&bodies, &kept[0])), ("parry2d", vhacd(&bodies, &kept[1]))];
        let names = teams.each_ref().map(|team| team.0);
        log.race(subject, Per::Polygon, teams, options.effort(false));
        for (name, outputs) in names.into_iter().zip(kept) {
            describe(&bodies, &outputs.into_inner(), |measure, value, unit| {
                log.value(subject, name, measure, value, unit);
            });
        }
    }
    Ok(())
}

/// None if rounding makes it invalid.
fn scaled(polygon: &Polygon) -> Option<Polygon> {
    let bounds = polygon.bounds();
    let (scale, min) = (SIZE / bounds.width().max(bounds.height()), bounds.min);
    let points = polygon.points().iter().map(|it| [(it.x - min.x) * scale, (it.y - min.y) * scale]);
    Polygon::new(&Vec::from_iter(points), polygon.hole_starts()).ok()
}

fn describe(bodies: &[Polygon], outputs: &[Pieces], mut keep: impl FnMut(&str, f64, &str)) {
    let pieces = || outputs.iter().flatten();
    let unfit = pieces().filter(|piece| check_fit(piece, DEVIATION, MAX_VERTICES).is_err());
    keep("pieces", pieces().count() as f64, "");
    keep("unfit", unfit.count() as f64, "");
    // Less than a tenth of what is asked for would take long to measure, and say nothing.
    let deviation = |(body, pieces): (&Polygon, &Pieces)| {
        let rings = (body.coordinates(), body.hole_starts());
        100.0 * hausdorff_distance(rings, pieces, DEVIATION / 10.0, TOLERANCE)
    };
    let solved = bodies.iter().zip(outputs).filter(|(_, pieces)| !pieces.is_empty());
    let mut deviations = Vec::from_iter(solved.map(deviation));
    deviations.sort_by(f64::total_cmp);
    if let Some(&most) = deviations.last() {
        keep("median deviation", deviations[deviations.len() / 2], "cm");
        keep("greatest deviation", most, "cm");
    }
}

fn ours<'a>(bodies: &'a [Polygon], kept: &'a RefCell<Vec<Pieces>>) -> Runners<'a> {
    let settings = Settings::approximate(DEVIATION).max_vertices(MAX_VERTICES);
    let run = move |output: &mut _, case: usize| *output = decompose(&bodies[case], settings).ok();
    runner(bodies.len(), None, run, |output, case| {
        let Some(result) = output else { return Verdict::Wrong("it refused".to_owned()) };
        let body = &bodies[case];
        let points = [body.points(), result.added_points()].concat();
        let corners = |piece: &[u32]| piece.iter().map(|&at| points[at as usize].into()).collect();
        let pieces = &mut kept.borrow_mut()[case];
        *pieces = result.pieces().map(corners).collect();
        check_colliders((body.coordinates(), body.hole_starts()), pieces, DEVIATION, MAX_VERTICES)
            .into()
    })
}

/// What `SharedShape::convex_decomposition` runs, but told to keep holes. It promises no deviation,
/// so any pieces count as close.
fn vhacd<'a>(bodies: &'a [Polygon], kept: &'a RefCell<Vec<Pieces>>) -> Runners<'a> {
    let outline = |body: &Polygon| {
        let mut edges = Vec::new();
        for ring in body.boundaries().map(Vec::from_iter) {
            edges.extend((0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]]));
        }
        let detect_cavities = !body.hole_starts().is_empty();
        let fill_mode = FillMode::FloodFill { detect_cavities, detect_self_intersections: false };
        let points = Vec::from_iter(body.points().iter().map(|it| Vector::new(it.x, it.y)));
        (points, edges, VHACDParameters { fill_mode, ..VHACDParameters::default() })
    };
    let inputs = Vec::from_iter(bodies.iter().map(outline));
    let run = move |output: &mut _, case: usize| {
        let (points, edges, parameters) = &inputs[case];
        *output = VHACD::decompose(parameters, points, edges, true)
            .compute_exact_convex_hulls(points, edges);
    };
    runner(bodies.len(), Vec::new(), run, |output: &Vec<Vec<Vector>>, case| {
        let hulls = output.iter().filter(|hull| hull.len() >= 3);
        let pieces = &mut kept.borrow_mut()[case];
        *pieces = hulls.map(|hull| hull.iter().map(|it| [it.x, it.y]).collect()).collect();
        if pieces.is_empty() { Verdict::Wrong("no pieces".to_owned()) } else { Verdict::Close }
    })
}
