//! The options that add points to a mesh, and the meshes that they make.

use polyhew_io::Triangulation;
use polyhew_polygon::{Point, Polygon};
use polyhew_triangulate::{Quality, RefineError, Refinement, refine, refine_subdivision};

use super::breaklines::Breaklines;
use crate::amount;
use crate::shape::Shape;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Refinement")]
pub(super) struct Refining {
    /// Add points until no angle is under A degrees, up to 33, except in sharp corners
    #[arg(long, value_name = "A", allow_negative_numbers = true, value_parser = least_angle)]
    pub(super) min_angle: Option<f64>,

    /// Add points until no triangle's area is over S
    #[arg(long, value_name = "S", allow_negative_numbers = true, value_parser = amount::length)]
    max_area: Option<f64>,

    /// Have the mesh follow the record's lines, and use its points
    #[arg(long)]
    pub(super) subdivide: bool,

    /// The most points that may be added to one polygon [default: 1e7]
    #[arg(long, value_name = "N", value_parser = amount::count)]
    point_limit: Option<u64>,
}

// The help above spells these out.
const _: () = assert!(Quality::DEFAULT_POINT_LIMIT == 1e7 as usize);
const _: () = assert!(Quality::GREATEST_MIN_ANGLE == 33.0);

impl Refining {
    /// Whether any of it is asked for, or else what is asked in vain.
    pub(super) fn is_wanted(&self) -> Result<bool, &'static str> {
        match (self.min_angle.or(self.max_area), self.point_limit) {
            (None, Some(_)) => Err("--point-limit needs --min-angle or --max-area"),
            (bound, _) => Ok(bound.is_some() || self.subdivide),
        }
    }

    /// Takes the next of `shares` for each part.
    pub(super) fn mesh(
        &self,
        mut shape: Shape,
        shares: &mut impl Iterator<Item = Breaklines>,
    ) -> Result<Triangulation, String> {
        let (view, mut indices, mut thin) = (shape.view(), Vec::new(), Vec::new());
        let Shape { rings, repaired, .. } = &mut shape;
        for (part, inner) in repaired.parts().iter().zip(shares) {
            let refined = self.refine(part.polygon(), &inner)?;
            let (own, first) = (part.indices(), rings.points.len() as u32);
            let name = |index: u32| {
                own.get(index as usize).copied().unwrap_or_else(|| first + index - own.len() as u32)
            };
            thin.extend(refined.thin_triangles().iter().map(|&it| it as usize + indices.len() / 3));
            indices.extend(refined.mesh().triangles().flatten().map(name));

            let new_points = &refined.mesh().points()[own.len()..];
            rings.added += new_points.len();
            if rings.z.is_empty() {
                rings.points.extend(Point::as_arrays(new_points));
                continue;
            }
            // What the view leaves out is interpolated, so that the mesh keeps to uneven ground.
            let hidden = view.axes[2];
            let given = own.iter().map(|&index| {
                let [x, y] = rings.points[index as usize];
                [x, y, rings.z[index as usize]]
            });
            let depths =
                Vec::from_iter(given.chain(inner.given.iter().copied()).map(|it| it[hidden]));
            for (&point, &depth) in
                new_points.iter().zip(&refined.interpolate(&depths)[own.len()..])
            {
                let mut placed = view.place(view.mirror(point.into()));
                placed[hidden] = depth;
                rings.points.push([placed[0], placed[1]]);
                rings.z.push(placed[2]);
            }
        }
        let mut mesh = Triangulation::new(shape.rings, indices);
        mesh.thin = self.min_angle.map(|_| thin);
        Ok(mesh)
    }

    fn refine(&self, polygon: &Polygon, inner: &Breaklines) -> Result<Refinement, String> {
        let allowed = self.point_limit.map_or(Quality::DEFAULT_POINT_LIMIT, amount::saturated);
        let quality = Quality::new()
            .min_angle(self.min_angle.unwrap_or(0.0))
            .max_area(self.max_area.unwrap_or(f64::INFINITY))
            .point_limit(allowed);
        let refined = match inner.points[..] {
            [] => refine(polygon, quality),
            _ => refine_subdivision(polygon, &inner.points, &inner.edges, quality),
        };
        refined.map_err(|error| match error {
            RefineError::TooManyPoints { limit, .. } if limit == allowed => {
                format!("{error}; raise --point-limit, or ask less of --min-angle or --max-area")
            }
            RefineError::Subdivision(error) => inner.explain(error, polygon),
            _ => error.to_string(),
        })
    }
}

fn least_angle(text: &str) -> Result<f64, &'static str> {
    let angle = text.parse().ok().filter(|it| (0.0..=Quality::GREATEST_MIN_ANGLE).contains(it));
    angle.ok_or("expected degrees from 0 to 33; refinement to more might never end")
}
