//! Triangles between a record's own points.

use std::cell::RefCell;

use polyhew_polygon::internal::contact;
use polyhew_polygon::{Geometry, Point, Polygon, Rings, Triangulation, Vertices};
use polyhew_triangulate::{Algorithm, Triangulator, triangulate};

use crate::record::Record;
use crate::{Job, Note, NoteKind, Outcome, Settings};

/// Cuts a record's polygons into triangles that cover each level once. [`Refine`](crate::Refine) adds points.
///
/// ```
/// use polyhew_layer::{Job, Rings, Settings, Triangulate};
///
/// let mut wall = Rings::new(vec![[0., 0.], [6., 0.], [6., 0.], [0., 0.]], vec![]);
/// wall.z = vec![0., 0., 3., 3.];
/// assert_eq!(Triangulate::default().run(wall.into(), &Settings::default()).result?.triangles.len(), 2);
/// # Ok::<(), polyhew_layer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Triangulate {
    /// How to cut.
    pub algorithm: Algorithm,
}

impl Triangulate {
    /// With this algorithm.
    pub const fn new(algorithm: Algorithm) -> Self {
        Self { algorithm }
    }
}

impl Job for Triangulate {
    type Output = Triangulation;

    fn run(
        &self,
        Geometry { polygons, .. }: Geometry,
        settings: &Settings,
    ) -> Outcome<Triangulation> {
        Outcome::of(|notes| {
            if self.algorithm == Algorithm::Auto
                && settings.would_keep(&polygons)
                && let Some(mesh) = as_given(&polygons)
            {
                return Ok(Triangulation { vertices: Vertices::new(polygons), ..mesh });
            }
            let Record { vertices, faces, .. } =
                Record::new(&mut polygons.into(), settings, notes)?;
            let [asked, used] = [self.algorithm, self.algorithm.with_holes()];
            if asked != used && faces.iter().any(|face| !face.polygon.hole_starts().is_empty()) {
                notes.push(Note::new(
                    NoteKind::Shortfall,
                    None,
                    format_args!("{asked} takes no holes, so {used} ran instead"),
                ));
            }
            let mut mesh = Triangulation { vertices, ..Triangulation::default() };
            for face in &faces {
                mesh.ends.resize(face.source, mesh.triangles.len());
                mesh.triangles
                    .extend(triangulate(&face.polygon, asked).into_iter().map(|it| face.name(it)));
            }
            mesh.ends.resize(mesh.vertices.polygons().len(), mesh.triangles.len());
            Ok(mesh)
        })
    }
}

/// Takes polygons that need no repair. One sweep both proves that and cuts them.
fn as_given(polygons: &[Rings]) -> Option<Triangulation> {
    thread_local!(static BUFFERS: RefCell<(Triangulator, Vec<u32>)> = RefCell::default());
    let (mut mesh, mut first) = (Triangulation::default(), 0);
    BUFFERS.with_borrow_mut(|(triangulator, indices)| {
        polygons.iter().try_for_each(|Rings { points, hole_starts, .. }| {
            triangulator.triangulate(points, hole_starts, indices).ok()?;
            mesh.triangles
                .extend(indices.as_chunks().0.iter().map(|it: &[u32; 3]| it.map(|it| first + it)));
            mesh.ends.push(mesh.triangles.len());
            first += points.len() as u32;
            Some(())
        })
    })?;
    let valid = |it: &Rings| {
        Polygon::from_valid_parts(Point::from_arrays(&it.points).to_vec(), it.hole_starts.clone())
    };
    let are_apart =
        || contact(&Vec::from_iter(&Vec::from_iter(polygons.iter().map(valid)))).is_ok();
    (polygons.len() < 2 || are_apart()).then_some(mesh)
}
