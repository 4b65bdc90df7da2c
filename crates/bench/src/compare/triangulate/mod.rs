//! The triangulation job: its contenders, and our own runner.

pub(crate) mod growth;
pub(crate) mod i_triangle;
pub(crate) mod judge;
pub(crate) mod peers;
mod targets;

use polyhew_bench::race::{Contender, Runner, Runners, Verdict};
use polyhew_bench::workload::Workload;
use polyhew_polygon::{Polygon, PolygonError};
use polyhew_testkit::{check_delaunay, check_triangulation};
use polyhew_triangulate::{Algorithm, Triangulator};

use self::i_triangle::Mode;
use crate::options::Options;
use crate::{Result, field};

/// `trusted` and `checked` are the two entry points of `auto`; our others run trusted.
const CONTENDERS: &[Contender] = &[
    Contender { name: "trusted", ours: true, prepare: |w| ours(w, Algorithm::Auto, false) },
    Contender { name: "checked", ours: true, prepare: |w| ours(w, Algorithm::Auto, true) },
    Contender { name: "monotone", ours: true, prepare: |w| ours(w, Algorithm::Monotone, false) },
    Contender { name: "ear", ours: true, prepare: |w| ours(w, Algorithm::Ear, false) },
    Contender { name: "delaunay", ours: true, prepare: |w| ours(w, Algorithm::Delaunay, false) },
    Contender { name: "earcut", ours: false, prepare: peers::earcut },
    Contender { name: "itri", ours: false, prepare: |w| Mode::Unchecked.prepare(w) },
    Contender { name: "itri-checked", ours: false, prepare: |w| Mode::Checked.prepare(w) },
    Contender { name: "itri-delaunay", ours: false, prepare: |w| Mode::Delaunay.prepare(w) },
    Contender { name: "lyon", ours: false, prepare: peers::lyon },
    Contender { name: "spade", ours: false, prepare: peers::spade },
];

/// The contenders that have targets for growth and memory.
const SCALABLE: [&str; 3] = ["trusted", "checked", "monotone"];
/// Below this size, fixed costs and the switch between algorithms hide growth.
const SMALLEST_SCALED: usize = 1000;

pub(crate) fn run(options: &Options) -> Result<()> {
    let rows = field::measure("Triangulation", "triangulate", CONTENDERS, options)?;
    targets::report(&rows);
    field::require_ours_exact(&rows)
}

fn ours(workload: &Workload, algorithm: Algorithm, validates: bool) -> Runners<'_> {
    // The output is allocated here, so that only working memory is counted.
    let triangles = |polygon: &Polygon| polygon.points().len() + 2 * polygon.hole_starts().len();
    let most_triangles = workload.polygons.iter().map(triangles).max().unwrap_or(0);
    vec![Box::new(Polyhew {
        polygons: &workload.polygons,
        triangulator: Triangulator::with_algorithm(algorithm),
        algorithm,
        validates,
        indices: Vec::with_capacity(3 * most_triangles),
        error: None,
    })]
}

struct Polyhew<'a> {
    polygons: &'a [Polygon],
    triangulator: Triangulator,
    algorithm: Algorithm,
    validates: bool,
    indices: Vec<u32>,
    error: Option<PolygonError>,
}

impl Runner for Polyhew<'_> {
    fn cases(&self) -> usize {
        self.polygons.len()
    }

    fn run(&mut self, case: usize) {
        let (points, holes) =
            (self.polygons[case].coordinates(), self.polygons[case].hole_starts());
        let result = if self.validates {
            self.triangulator.triangulate(points, holes, &mut self.indices)
        } else {
            self.triangulator.triangulate_trusted(points, holes, &mut self.indices)
        };
        if let Err(error) = result {
            self.error = Some(error);
        }
    }

    fn judge(&self, case: usize) -> Verdict {
        if let Some(error) = &self.error {
            return Verdict::Wrong(error.to_string());
        }
        let check = match self.algorithm {
            Algorithm::Delaunay => check_delaunay,
            _ => check_triangulation,
        };
        check(self.polygons[case].coordinates(), self.polygons[case].hole_starts(), &self.indices)
            .map_or_else(Verdict::Wrong, |()| Verdict::Exact)
    }
}
