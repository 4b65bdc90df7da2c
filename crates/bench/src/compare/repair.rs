//! The repair job: invalid polygons to triangles, against checked i_triangle.

use std::path::{Path, PathBuf};

use i_triangle::i_overlay::core::fill_rule::FillRule as PeerRule;
use i_triangle::i_overlay::i_shape::flat::buffer::FlatContoursBuffer;
use i_triangle::int::triangulation::IntTriangulation;
use i_triangle::int::triangulator::IntTriangulator;
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_bench::results::Subject;
use polyhew_io::{ReadOptions, Reader, Rings};
use polyhew_repair::{FillRule, repair};
use polyhew_testkit::check_triangulation;
use polyhew_triangulate::{Algorithm, triangulate};

use crate::log::{Log, Per};
use crate::options::Options;
use crate::triangulate::judge::{by_share, triangle_area};
use crate::{Result, files};

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let mut names: Vec<String> = Vec::new();
    for path in choose(options)? {
        let inputs = read(&path).map_err(|error| files::locate(&path, error))?;
        let counts = || inputs.iter().map(|rings| rings.points.len());
        let name = files::distinct(&files::name(&path), |name| names.iter().any(|it| it == name));
        let subject = Subject::file(&name, counts().sum());
        if subject.vertices > 0 {
            let teams = [("polyhew", ours(&inputs)), ("i_triangle-checked", i_triangle(&inputs))];
            log.race(&subject, Per::vertex(counts()), teams, options.effort(true));
            names.push(name);
        }
    }
    Ok(())
}

/// The chosen files. A folder that has a table of invalid polygons stands for that.
fn choose(options: &Options) -> Result<Vec<PathBuf>> {
    let mut chosen: Vec<_> = files::paths(options)?.into_iter().map(|file| file.0).collect();
    for folder in options.paths.iter().filter(|path| path.is_dir()) {
        if let Some(table) = files::table(folder, "repair") {
            chosen.retain(|file| file.parent() != Some(folder));
            chosen.extend(options.wants_workload("repair").then_some(table));
        }
    }
    Ok(chosen)
}

/// The polygons of a WKT file or of a table's last column, valid or not.
fn read(path: &Path) -> Result<Vec<Rings>> {
    let mut text = std::fs::read_to_string(path)?;
    if path.extension().is_some_and(|extension| extension == "tsv") {
        let cells = text.lines().map(|line| line.rsplit('\t').next().filter(|it| it.contains('(')));
        text = cells.map(Option::unwrap_or_default).collect::<Vec<_>>().join("\n");
    }
    let mut polygons = Vec::new();
    for record in Reader::new(text.as_bytes(), ReadOptions::default()) {
        polygons.extend(record?.geometry?.polygons);
    }
    Ok(polygons)
}

fn ours(inputs: &[Rings]) -> Runners<'_> {
    let run = |output: &mut Option<_>, case: usize| {
        let repaired =
            repair(&inputs[case].points, &inputs[case].hole_starts, FillRule::EvenOdd).ok();
        *output = repaired.map(|repaired| (triangulate(&repaired, Algorithm::Auto), repaired));
    };
    runner(inputs.len(), None, run, |output, _| {
        let Some((triangles, repaired)) = output else {
            return Verdict::Wrong("refused".to_owned());
        };
        let (mut expected, mut first) = (Vec::new(), 0);
        for polygon in repaired.iter() {
            let own = triangulate(polygon, Algorithm::Auto);
            if let Err(fault) = check_triangulation(
                polygon.coordinates(),
                polygon.hole_starts(),
                own.as_flattened(),
            ) {
                return Verdict::Wrong(fault);
            }
            expected.extend(own.iter().map(|corners| corners.map(|corner| first + corner)));
            first += polygon.points().len() as u32;
        }
        Verdict::require(*triangles == expected, "the triangles are not those of the parts")
    })
}

/// Snapping to its grid is outside the clock, and its output is judged by area against our repair.
fn i_triangle(inputs: &[Rings]) -> Runners<'_> {
    let snap = |rings: &Rings| {
        let starts = || rings.hole_starts.iter().map(|&start| start as usize);
        let spans = [0].into_iter().chain(starts()).zip(starts().chain([rings.points.len()]));
        let contours: Vec<_> =
            spans.map(|(start, end)| rings.points[start..end].to_vec()).collect();
        let mut flat = FlatContoursBuffer::<i32>::default();
        (flat.set_with_resource(&contours).ok(), flat)
    };
    let (grids, snapped): (Vec<_>, Vec<_>) = inputs.iter().map(snap).unzip();
    let mut triangulator = IntTriangulator::<i32, u32>::default();
    triangulator.fill_rule = PeerRule::EvenOdd;
    let mut scratch = FlatContoursBuffer::<i32>::default();
    let run = move |output: &mut IntTriangulation<i32, u32>, case: usize| {
        scratch.points.clone_from(&snapped[case].points);
        scratch.ranges.clone_from(&snapped[case].ranges);
        triangulator.triangulate_flat_into(&mut scratch, output);
    };
    runner(inputs.len(), IntTriangulation::default(), run, move |output, case| {
        let Some(grid) = &grids[case] else { return Verdict::Wrong("refused".to_owned()) };
        let corner = |index: u32| grid.int_to_float(&output.points[index as usize]);
        let triangles = output.indices.as_chunks::<3>().0.iter();
        let found: f64 = triangles.map(|triangle| triangle_area(triangle.map(corner))).sum();
        let repaired = repair(&inputs[case].points, &inputs[case].hole_starts, FillRule::EvenOdd);
        let parts = repaired.iter().flat_map(|repaired| repaired.parts());
        let right: f64 = parts.map(|part| part.polygon().area()).sum();
        by_share(if found == right { 1.0 } else { found / right })
    })
}
