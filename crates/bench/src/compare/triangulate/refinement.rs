//! The refine job: the polygons of files to a least angle, against spade's `refine`.

use std::cell::Cell;

use polyhew_bench::race::{Runner, Runners, Verdict, runner};
use polyhew_bench::results::Subject;
use polyhew_polygon::{Limits, Resource};
use polyhew_testkit::quality::{angles, area, check_mesh};
use polyhew_triangulate::{HalfEdgeId, Polygon, Quality, refine};
use spade::{AngleLimit, RefinementParameters, Triangulation};

use super::peers::{Cdt, graph, inside};
use crate::Result;
use crate::log::{Log, Per};
use crate::options::Options;

const DEGREES: [f64; 2] = [25.0, 30.0];
/// A file of a folder needs this many polygons to be taken.
const FEWEST_POLYGONS: usize = 1000;
/// spade's own limit is ten points for each vertex, at which it would stop early.
const POINT_LIMIT: usize = 1_000_000;

/// For each polygon, its triangles and how many of them are thin.
type Counts = [Cell<[usize; 2]>];

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    for file in &options.files {
        let (workload, polygons) = (&file.workload, &file.workload.polygons[..]);
        for degrees in
            DEGREES.into_iter().filter(|_| file.is_named || polygons.len() >= FEWEST_POLYGONS)
        {
            let subject =
                &Subject { name: format!("{}, {degrees}°", workload.name), ..workload.subject() };
            let counts = [(); 2].map(|()| vec![Cell::new([0; 2]); polygons.len()]);
            let spade = Spade { polygons, degrees, counts: &counts[1], meshes: Vec::new() };
            let teams = [
                ("polyhew", ours(polygons, degrees, &counts[0])),
                ("spade", vec![Box::new(spade) as _]),
            ];
            log.race(subject, Per::vertex_of(workload), teams, options.effort(true));
            let total =
                |team: usize, kind: usize| counts[team].iter().map(|it| it.get()[kind]).sum();
            for (team, name) in ["polyhew", "spade"].into_iter().enumerate() {
                log.count(subject, name, "triangles", total(team, 0));
                log.count(subject, name, "thin", total(team, 1));
            }
            let share = total(0, 0) as f64 / total(1, 0) as f64;
            log.value(subject, "polyhew", "triangles over spade", share, "ratio");
        }
    }
    Ok(())
}

/// Whether triangles have the polygon's area, and their [`Counts`].
fn measure(
    polygon: &Polygon,
    points: &[[f64; 2]],
    triangles: &[[u32; 3]],
    degrees: f64,
) -> (Verdict, [usize; 2]) {
    let corners = || triangles.iter().map(|triangle| triangle.map(|it| points[it as usize]));
    let error = (corners().map(area).sum::<f64>() / polygon.area() - 1.0).abs();
    let thin = corners().filter(|&triangle| angles(triangle)[0] < degrees - 1e-6).count();
    (Verdict::require(error < 1e-9, "the area is wrong"), [triangles.len(), thin])
}

fn ours<'a>(polygons: &'a [Polygon], degrees: f64, counts: &'a Counts) -> Runners<'a> {
    let limits = Limits::DEFAULT.with(Resource::Points, POINT_LIMIT as u64);
    let quality = Quality::new().min_angle(degrees).limits(limits);
    let run = move |output: &mut _, case: usize| *output = refine(&polygons[case], quality).ok();
    runner(polygons.len(), None, run, move |output, case| {
        let Some(refined) = output else { return Verdict::Wrong("it refused".to_owned()) };
        let points = Vec::from_iter(refined.mesh().points().iter().map(|&point| point.into()));
        let triangles = Vec::from_iter(refined.mesh().triangles());
        let (verdict, count) = measure(&polygons[case], &points, &triangles, degrees);
        counts[case].set(count);
        let is_fixed = |edge| refined.segment(HalfEdgeId::new(edge as u32)).is_some();
        let is_frank = count[1] <= refined.thin_triangles().len();
        verdict
            .max(check_mesh(&points, &triangles, is_fixed).map(drop).into())
            .max(Verdict::require(is_frank, "a thin triangle is not reported"))
    })
}

/// Its first triangulation is outside the clock, where ours is within.
struct Spade<'a> {
    polygons: &'a [Polygon],
    degrees: f64,
    counts: &'a Counts,
    meshes: Vec<Option<Cdt>>,
}

impl Runner for Spade<'_> {
    fn cases(&self) -> usize {
        self.polygons.len()
    }

    fn refill(&mut self) {
        let load = |(vertices, edges)| Cdt::bulk_load_cdt(vertices, edges).ok();
        self.meshes = self.polygons.iter().map(graph).map(load).collect();
    }

    fn run(&mut self, case: usize) {
        let parameters = RefinementParameters::new()
            .with_angle_limit(AngleLimit::from_deg(self.degrees))
            .with_max_additional_vertices(POINT_LIMIT)
            .exclude_outer_faces(true);
        self.meshes[case].as_mut().map(|cdt| cdt.refine(parameters));
    }

    fn judge(&self, case: usize) -> Verdict {
        let Some(cdt) = &self.meshes[case] else {
            return Verdict::Wrong("input refused".to_owned());
        };
        let points: Vec<[f64; 2]> = cdt.vertices().map(|vertex| vertex.position().into()).collect();
        let (verdict, count) =
            measure(&self.polygons[case], &points, inside(cdt).as_chunks().0, self.degrees);
        self.counts[case].set(count);
        verdict
    }
}
