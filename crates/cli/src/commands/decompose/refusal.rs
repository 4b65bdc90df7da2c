//! Says why a polygon is refused, in the input's own numbers, and what would help.

use polyhew_decompose::{Algorithm, DecomposeError};
use polyhew_io::Rings;
use polyhew_polygon::Point;
use polyhew_repair::Part;

use super::Options;
use crate::shape::Shape;

pub(super) fn explain(
    error: DecomposeError,
    options: &Options,
    shape: &Shape,
    part: &Part,
) -> String {
    let name = options.algorithm.name();
    let locate = |ring, point| locate(&shape.rings, index_of(part, ring, point));
    match error {
        DecomposeError::HasHoles { first, .. } => {
            let others = match options.algorithm {
                Algorithm::Steiner => "auto or naive",
                Algorithm::Balanced => "auto, with --max-vertices for small pieces",
                _ => "auto or hertel-mehlhorn",
            };
            format!(
                "`{name}` needs a polygon without holes, but one starts at {}; \
                 use --algorithm {others}",
                locate(1, first)
            )
        }
        DecomposeError::NotRectilinear { ring, from, to, .. } => {
            let other = if options.algorithm == Algorithm::Quads { "star" } else { "trapezoid" };
            format!(
                "`{name}` needs edges parallel to the axes, but the one from {} to {} is slanted; \
                 use --algorithm {other}",
                locate(ring, from),
                locate(ring, to)
            )
        }
        DecomposeError::TooMuchWork { .. } => {
            format!("{error}; raise --work-limit, or use --algorithm auto")
        }
        // A limit below the one given is the library's own cap, which no option lifts.
        DecomposeError::TooMuchMemory { limit, .. } if limit == options.memory_limit() => {
            format!("{error}; raise --memory-limit, or use --algorithm auto")
        }
        DecomposeError::DeviationTooSmall { .. } => {
            format!("{error}; raise --deviation, or move the polygon nearer to the origin")
        }
        DecomposeError::BeyondF32 { .. } => error.to_string(),
        _ => format!("{error}; use --algorithm auto"),
    }
}

/// The input's index for a point on one of a part's rings, which a repair may have rearranged.
fn index_of(part: &Part, ring: usize, point: Point) -> usize {
    let start = ring.checked_sub(1).map_or(0, |hole| part.polygon().hole_starts()[hole] as usize);
    let offset = part.polygon().points()[start..].iter().position(|&other| other == point);
    part.indices()[start + offset.unwrap_or(0)] as usize
}

/// A point's ring, vertex and coordinates.
fn locate(rings: &Rings, index: usize) -> String {
    let point = Point::from(rings.points[index]);
    let position = match rings.z.get(index) {
        Some(z) => format!("({}, {}, {z})", point.x, point.y),
        None => point.to_string(),
    };
    if index >= rings.points.len() - rings.added {
        return format!("the crossing {position}");
    }
    let ring = rings.hole_starts.partition_point(|&start| start as usize <= index);
    let start = ring.checked_sub(1).map_or(0, |hole| rings.hole_starts[hole] as usize);
    format!("ring {ring}, vertex {} {position}", index - start)
}
