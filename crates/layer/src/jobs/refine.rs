//! Meshes with added points, which agree along the borders of neighbours.

use std::collections::HashMap;
use std::mem::take;

use polyhew_polygon::{Geometry, Point, Triangulation, neighbour_groups};
use polyhew_triangulate::{Domain, DomainError, Quality, RefineError, Refinement, refine_together};

use super::breaklines::{Breaklines, share_out};
use super::groups;
use crate::face::Face;
use crate::record::Record;
use crate::{Error, Job, Note, Outcome, Settings, Workers};

/// Heights that differ by this share are the same height, interpolated from either side of a border.
const ROUNDING: f64 = 1e-12;
/// What a mesh weighs for the workers, as it is not known how fine it will be.
const WEIGHT: usize = 256;

/// Makes constrained Delaunay meshes of some quality. Neighbours get the same nodes along their common
/// border, and each triangle stays with its record. A bad record takes no neighbour with it, unless they
/// pass a limit together.
///
/// ```
/// use polyhew_layer::{Geometry, Job, Refine, Settings};
///
/// let mut survey = Geometry::default();
/// for (place, height) in [([0., 0.], 1.), ([9., 0.], 2.), ([9., 9.], 3.), ([0., 9.], 2.), ([4., 5.], 9.)] {
///     survey.add_point(place, Some(height));
/// }
/// let mut job = Refine::default();
/// job.subdivide = true;
/// let terrain = job.run(survey, &Settings::default()).result?;
/// assert!(terrain.triangles.len() == 4 && terrain.triangles.iter().all(|corners| corners.contains(&4)));
/// # Ok::<(), polyhew_layer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Refine {
    /// In degrees, up to 33. The result then lists the triangles that sharp corners leave thinner.
    pub min_angle: Option<f64>,
    /// Of each triangle.
    pub max_area: Option<f64>,
    /// Has the mesh follow the record's lines, which are split where they cross, and use its points. Each
    /// must lie within one polygon. Without polygons, the mesh fills their convex hull.
    pub subdivide: bool,
}

/// A face and what is to be inside it.
type Part<'a> = (&'a Face, &'a Breaklines);

/// The mesh of a face, in its own indices.
struct Patch {
    triangles: Vec<[u32; 3]>,
    thin: Vec<u32>,
    /// The points that the record does not have yet.
    added: Vec<[f64; 3]>,
}

impl Job for Refine {
    type Output = Triangulation;

    fn run(&self, record: Geometry, settings: &Settings) -> Outcome<Triangulation> {
        self.run_all(vec![record], settings, &Workers::ONE).remove(0)
    }

    fn needs_neighbours(&self) -> bool {
        true
    }

    fn run_all(
        &self,
        records: Vec<Geometry>,
        settings: &Settings,
        workers: &Workers,
    ) -> Vec<Outcome<Triangulation>> {
        let records = workers.map(records, Geometry::point_count, |it| {
            Outcome::of(|notes| self.prepare(it, settings, notes))
        });
        let valid = records.iter().flat_map(|outcome| &outcome.result);
        let parts =
            Vec::from_iter(valid.flat_map(|(record, shares)| record.faces.iter().zip(shares)));
        let find =
            |places: &[usize]| neighbour_groups(places.iter().map(|&it| &parts[it].0.polygon));
        let neighbours = groups::by_axis(0..parts.len(), |it| parts[it].0.view.axis, find);
        let mesh = |group: &[usize]| {
            self.patches(&Vec::from_iter(group.iter().map(|&it| parts[it])), settings)
        };
        let mut patches = groups::map(neighbours, workers, |_| WEIGHT, mesh).into_iter();
        let assemble = |outcome: Outcome<(Record, Vec<Breaklines>)>| {
            outcome.and_then(|(record, shares)| {
                let own = Vec::from_iter(patches.by_ref().take(shares.len()));
                self.assemble(record, shares, own)
            })
        };
        records.into_iter().map(assemble).collect()
    }
}

impl Refine {
    fn prepare(
        &self,
        mut geometry: Geometry,
        settings: &Settings,
        notes: &mut Vec<Note>,
    ) -> Result<(Record, Vec<Breaklines>), Error> {
        let mut record = Record::new(&mut geometry, settings, notes)?;
        let inner = if self.subdivide { geometry } else { Geometry::default() };
        let shares = share_out(&inner, &mut record, notes)?;
        Ok((record, shares))
    }

    /// One for each of some neighbours. Lines seldom cross, so they are split only once that shows.
    fn patches(&self, parts: &[Part<'_>], settings: &Settings) -> Vec<Result<Patch, Error>> {
        let refined = self.refine(parts, settings);
        if !matches!(refined, Err(DomainError { error: RefineError::Subdivision(_), .. })) {
            return finish(parts, refined);
        }
        // Each part by itself shows whether its lines are at fault.
        let check = |&(face, inner): &Part<'_>| {
            let inner = inner.noded(face, settings.limits)?;
            Self::default()
                .refine(&[(face, &inner)], settings)
                .map_err(|it| explain(it.error, (face, &inner)))?;
            Ok(inner)
        };
        let noded: Vec<Result<_, Error>> = parts.iter().map(check).collect();
        let sound = Vec::from_iter(
            parts.iter().zip(&noded).filter_map(|(part, it)| Some((part.0, it.as_ref().ok()?))),
        );
        let mut patches = finish(&sound, self.refine(&sound, settings)).into_iter();
        noded
            .into_iter()
            .filter_map(|it| it.map_or_else(|it| Some(Err(it)), |_| patches.next()))
            .collect()
    }

    fn refine(
        &self,
        parts: &[Part<'_>],
        settings: &Settings,
    ) -> Result<Vec<Refinement>, DomainError> {
        let quality = Quality::new()
            .min_angle(self.min_angle.unwrap_or(0.0))
            .max_area(self.max_area.unwrap_or(f64::INFINITY))
            .limits(settings.limits);
        let domains = parts.iter().map(|(face, inner)| Domain {
            polygon: &face.polygon,
            inner_points: Point::as_arrays(&inner.points),
            inner_edges: &inner.edges,
        });
        refine_together(&Vec::from_iter(domains), quality)
    }

    fn assemble(
        &self,
        mut record: Record,
        shares: Vec<Breaklines>,
        patches: Vec<Result<Patch, Error>>,
    ) -> Result<Triangulation, Error> {
        let (mut mesh, mut thin) = (Triangulation::default(), Vec::new());
        for ((mut face, inner), patch) in
            take(&mut record.faces).into_iter().zip(shares).zip(patches)
        {
            let mut patch = patch.map_err(|error| error.in_polygon(record.source_of(&face)))?;
            face.indices.extend(inner.indices);
            face.indices
                .extend(patch.added.into_iter().map(|position| record.vertices.add(position)));
            patch.triangles.iter_mut().for_each(|corners| *corners = face.name(*corners));
            thin.extend(patch.thin.iter().map(|&it| it as usize + mesh.triangles.len()));
            mesh.ends.resize(face.source, mesh.triangles.len());
            mesh.triangles.append(&mut patch.triangles);
        }
        mesh.ends.resize(record.vertices.polygons().len(), mesh.triangles.len());
        Ok(Triangulation { vertices: record.vertices, thin: self.min_angle.map(|_| thin), ..mesh })
    }
}

fn finish(
    parts: &[Part<'_>],
    refined: Result<Vec<Refinement>, DomainError>,
) -> Vec<Result<Patch, Error>> {
    let mut depths = (parts.len() > 1).then(HashMap::new);
    match refined {
        Ok(meshes) => parts
            .iter()
            .zip(meshes)
            .map(|(&part, mesh)| Ok(Patch::new(part, mesh, depths.as_mut())))
            .collect(),
        Err(DomainError { error, domain, .. }) => {
            parts.iter().map(|_| Err(explain(error, parts[domain]))).collect()
        }
    }
}

fn explain(error: RefineError, (face, inner): Part<'_>) -> Error {
    match error {
        RefineError::OverLimit(error) => error.into(),
        RefineError::Subdivision(error) => inner.explain(error, face),
        _ => Error::other(error),
    }
}

impl Patch {
    /// `known` has the depths of the neighbours' points, so that no crack opens between them by rounding.
    fn new(
        (face, inner): Part<'_>,
        refined: Refinement,
        mut known: Option<&mut HashMap<u128, f64>>,
    ) -> Self {
        let (points, first_new) =
            (refined.mesh().points(), face.indices.len() + inner.indices.len());
        let mut depths = Vec::new();
        if face.has_z() {
            depths = refined.interpolate(&[&face.depths[..], &inner.depths].concat());
            let noise = ROUNDING * face.depths.iter().fold(0.0, |most, it| it.abs().max(most));
            for (point, depth) in points.iter().zip(&mut depths).skip(first_new) {
                let first =
                    known.as_mut().map(|known| *known.entry(point.sort_key()).or_insert(*depth));
                *depth = first.filter(|first| (first - *depth).abs() <= noise).unwrap_or(*depth);
            }
        }
        let place = |index: usize| {
            face.view.place(points[index], depths.get(index).copied().unwrap_or(0.0))
        };
        let added = (first_new..points.len()).map(place).collect();
        Self {
            triangles: refined.mesh().triangles().collect(),
            thin: refined.thin_triangles().to_vec(),
            added,
        }
    }
}
