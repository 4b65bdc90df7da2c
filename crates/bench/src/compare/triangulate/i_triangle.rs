//! i_triangle at its best: its reusable integer triangulator on flat buffers.
//!
//! Snapping to its grid and winding the rings its way happen outside the clock, as does the way
//! back. Its ear clipper for small rings is raced both on and off.

use std::ops::Range;

use i_triangle::i_overlay::i_float::adapter::FloatPointAdapter;
use i_triangle::i_overlay::i_shape::flat::buffer::FlatContoursBuffer;
use i_triangle::int::triangulation::IntTriangulation;
use i_triangle::int::triangulator::IntTriangulator;
use polyhew_bench::race::{Runner, Runners, Verdict};
use polyhew_bench::workload::Workload;
use polyhew_polygon::Polygon;
use polyhew_testkit::{check_delaunay, check_triangulation, is_valid, orientation};

use super::judge;

/// The most vertices its ear clipper takes.
const SMALL_RING: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    Unchecked,
    Checked,
    /// Unchecked, then flipped to Delaunay.
    Delaunay,
}

impl Mode {
    pub(super) fn prepare(self, workload: &Workload) -> Runners<'_> {
        let mut runners: Runners = vec![Box::new(ITriangle::new(workload, self, false))];
        if workload.vertex_counts().any(|count| count <= SMALL_RING) {
            runners.push(Box::new(ITriangle::new(workload, self, true)));
        }
        runners
    }
}

type Grid = FloatPointAdapter<[f64; 2], i32>;

struct ITriangle<'a> {
    polygons: &'a [Polygon],
    mode: Mode,
    grids: Vec<Grid>,
    inputs: Vec<FlatContoursBuffer<i32>>,
    clips_ears: Vec<bool>,
    /// Checking rewrites its input, so it works on a copy, as it does behind the float interface.
    scratch: FlatContoursBuffer<i32>,
    triangulator: IntTriangulator<i32, u32>,
    output: IntTriangulation<i32, u32>,
}

impl<'a> ITriangle<'a> {
    fn new(workload: &'a Workload, mode: Mode, clips_ears: bool) -> Self {
        let mut triangulator = IntTriangulator::default();
        triangulator.delaunay = mode == Mode::Delaunay;
        let polygons = &workload.polygons;
        let (grids, inputs): (_, Vec<_>) = polygons.iter().map(snap).unzip();
        let safe = |input| mode == Mode::Checked || suits_ear_clipper(input);
        let clips_ears = inputs.iter().map(|input| clips_ears && safe(input)).collect();
        let (scratch, output) = Default::default();
        Self { polygons, mode, grids, inputs, clips_ears, scratch, triangulator, output }
    }
}

impl Runner for ITriangle<'_> {
    fn cases(&self) -> usize {
        self.inputs.len()
    }

    fn run(&mut self, case: usize) {
        let input = &self.inputs[case];
        self.triangulator.earcut = self.clips_ears[case];
        if self.mode == Mode::Checked {
            self.scratch.points.clone_from(&input.points);
            self.scratch.ranges.clone_from(&input.ranges);
            self.triangulator.triangulate_flat_into(&mut self.scratch, &mut self.output);
        } else {
            self.triangulator.uncheck_triangulate_flat_into(input, &mut self.output);
        }
    }

    fn judge(&self, case: usize) -> Verdict {
        let grid = &self.grids[case];
        let round = |point| grid.int_to_float(&grid.float_to_int(&point));
        let points: Vec<_> = self.output.points.iter().map(|p| grid.int_to_float(p)).collect();
        let check = if self.mode == Mode::Delaunay { check_delaunay } else { check_triangulation };
        judge::by_position(&self.polygons[case], round, &points, &self.output.indices, check)
    }
}

/// The polygon on i_triangle's grid, its shell counter-clockwise and its holes clockwise.
///
/// Unchecked, it may crash on rings that snapping has spoilt. So it gets to mend those here, as it
/// would when checked.
pub(crate) fn snap(polygon: &Polygon) -> (Grid, FlatContoursBuffer<i32>) {
    let wind = |(index, ring): (usize, &[_])| {
        let mut ring: Vec<[f64; 2]> = ring.iter().copied().map(Into::into).collect();
        if is_counter_clockwise(&ring) != (index == 0) {
            ring.reverse();
        }
        ring
    };
    let rings: Vec<_> = polygon.rings().enumerate().map(wind).collect();
    let mut flat = FlatContoursBuffer::default();
    let grid = flat.set_with_resource(&rings).expect("i_triangle takes a valid polygon's bounds");
    if !is_intact(&flat) {
        let IntTriangulator { mut overlay, fill_rule, .. } = IntTriangulator::<i32, u32>::default();
        overlay.simplify_flat_buffer(&mut flat, fill_rule);
    }
    (grid, flat)
}

/// Whether snapped rings are still a valid polygon, with no point repeated.
fn is_intact(flat: &FlatContoursBuffer<i32>) -> bool {
    let ring = |range: &Range<usize>| {
        flat.points[range.clone()].iter().map(|it| [it.x, it.y].map(f64::from))
    };
    Polygon::from_rings(flat.ranges.iter().map(ring))
        .is_ok_and(|polygon| polygon.boundaries().flatten().count() == flat.points.len())
}

/// The winding of a simple ring without repeated points.
pub(crate) fn is_counter_clockwise(ring: &[[f64; 2]]) -> bool {
    let n = ring.len();
    let at = (0..n).fold(0, |least, at| if ring[at] < ring[least] { at } else { least });
    orientation(ring[(at + n - 1) % n], ring[at], ring[(at + 1) % n]).is_gt()
}

/// Its ear clipper can loop forever on a ring that snapping has spoilt.
pub(crate) fn suits_ear_clipper(input: &FlatContoursBuffer<i32>) -> bool {
    if input.ranges.len() > 1 || input.points.len() > SMALL_RING {
        return false;
    }
    let ring: Vec<_> = input.points.iter().map(|point| [point.x, point.y].map(f64::from)).collect();
    (0..ring.len()).all(|at| ring[at] != ring[(at + 1) % ring.len()]) && is_valid(&ring, &[])
}
