//! `polyhew triangulate`

mod breaklines;
mod refining;

use std::cell::RefCell;
use std::mem::take;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use polyhew_io::{Answer, Geometry, Rings, Triangulation};
use polyhew_triangulate::{Algorithm, Triangulator};

use self::refining::Refining;
use crate::batch::{Batch, Content};
use crate::choice::one_of;
use crate::reply::Reply;
use crate::report::{Level, Report, Stop};
use crate::shape::{self, Shape};
use crate::validity::Validity;

const EXAMPLES: &str = "\
Examples:
  polyhew triangulate island.wkt --algorithm delaunay -o island.svg
  polyhew triangulate countries.geojson -o meshes.json
  polyhew triangulate gear.wkt --min-angle 30 --max-area 20 -o gear.svg
  polyhew triangulate survey.geojson --merge --subdivide --min-angle 25 -o terrain.obj
  polyhew triangulate logo.svg --tolerance 0.05 -o logo.obj
  polyhew triangulate glyphs.wkt --fill-rule non-zero -o glyphs.svg
  echo 'POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))' | polyhew triangulate";

/// Cut polygons into triangles
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// `auto` is tuned for speed; `delaunay` avoids thin triangles; the others are there to compare
    #[arg(long, default_value = "auto", value_parser = one_of(Algorithm::ALL, Algorithm::name))]
    algorithm: Algorithm,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,

    #[command(flatten)]
    refining: Refining,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        self.batch.expectations.add_distance("--snap", self.validity.repair.snap);
        if self.refining.is_wanted().map_err(|fault| Stop::Usage(fault.into()))? {
            return self.run_refining(report);
        }
        self.batch.each_record(report, |mut content, reply| {
            if let Some(meshes) = self.as_given(&mut content, reply) {
                return reply.answer(&Answer::Triangles(meshes));
            }
            let shapes = self.validity.shapes(content, reply).unwrap_or_default();
            self.tell_of_stand_in(&shapes, reply);
            let meshes = shapes.into_iter().map(|Shape { rings, repaired, .. }| {
                Triangulation::new(rings, repaired.triangulate(self.algorithm).into_flattened())
            });
            reply.answer(&Answer::Triangles(meshes.collect()));
        })
    }

    /// Takes polygons that need no repair. One sweep both proves that and cuts them.
    fn as_given(&self, content: &mut Content, reply: &Reply<'_>) -> Option<Vec<Triangulation>> {
        thread_local!(static TRIANGULATOR: RefCell<Triangulator> = RefCell::default());
        let Content::Polygons(Geometry { polygons, .. }) = content else { return None };
        let cut = |Rings { points, hole_starts, .. }: &Rings| {
            let mut indices = Vec::with_capacity(3 * points.len());
            TRIANGULATOR
                .with_borrow_mut(|it| it.triangulate(points, hole_starts, &mut indices))
                .ok()?;
            Some(indices)
        };
        if self.algorithm != Algorithm::Auto || !self.validity.keeps_if_valid(polygons, reply) {
            return None;
        }
        let indices = polygons.iter().map(cut).collect::<Option<Vec<_>>>()?;
        Some(
            polygons
                .drain(..)
                .zip(indices)
                .map(|(rings, it)| Triangulation::new(rings, it))
                .collect(),
        )
    }

    fn tell_of_stand_in(&self, shapes: &[Shape], reply: &mut Reply<'_>) {
        let [asked, used] = [self.algorithm, self.algorithm.with_holes()];
        if asked != used && shape::polygons(shapes).any(|it| !it.hole_starts().is_empty()) {
            let [asked, used] = [asked, used].map(Algorithm::name);
            reply
                .say(Level::Warning, format_args!("{asked} takes no holes, so {used} ran instead"));
        }
    }

    fn run_refining(self, report: &mut Report) -> Result<(), Stop> {
        if !matches!(self.algorithm, Algorithm::Auto | Algorithm::Delaunay) {
            let name = self.algorithm.name();
            return Err(Stop::Usage(format!(
                "refined meshes are Delaunay's, not those of --algorithm {name}"
            )));
        }
        let (thin, all) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let answer = |shapes: Option<Vec<Shape>>, inner: &Geometry, reply: &mut Reply<'_>| {
            let meshes = shapes.and_then(|it| self.refined(it, inner, reply)).unwrap_or_default();
            for mesh in &meshes {
                thin.fetch_add(mesh.thin.as_ref().map_or(0, Vec::len), Relaxed);
                all.fetch_add(mesh.indices.len() / 3, Relaxed);
            }
            reply.answer(&Answer::Triangles(meshes));
        };
        if self.refining.subdivide {
            self.batch.each_geometry(report, |mut geometry, reply| {
                let shapes = self.validity.surrounding(take(&mut geometry.polygons), reply);
                answer(shapes, &geometry, reply);
            })?;
        } else {
            self.batch.each_record(report, |content, reply| {
                answer(self.validity.shapes(content, reply), &Geometry::default(), reply);
            })?;
        }
        if let (thin @ 1.., Some(angle)) = (thin.into_inner(), self.refining.min_angle) {
            let (input, all) = (&self.batch.input, all.into_inner());
            let note = format!(
                "{input}: sharp corners leave an angle under {angle}° in {thin} of {all} triangles; JSON lists them"
            );
            report.say(Level::Note, note);
        }
        Ok(())
    }

    fn refined(
        &self,
        shapes: Vec<Shape>,
        inner: &Geometry,
        reply: &mut Reply<'_>,
    ) -> Option<Vec<Triangulation>> {
        let mut shares = reply.check(breaklines::share_out(inner, &shapes))?.into_iter();
        reply.each_polygon(shapes, |shape| self.refining.mesh(shape, &mut shares))
    }
}
