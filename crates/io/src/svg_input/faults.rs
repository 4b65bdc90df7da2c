//! Shapes that a renderer would draw in part or not at all, without a word.

use svgtypes::{NumberListParser, PathParser, PathSegment};

/// The largest number in a shape. An arc takes more curves the larger it is, so this bounds them.
const MAX_NUMBER: f64 = 1e12;
/// How much longer than wide an arc's ellipse may be. It is scaled up until it spans the arc's ends.
const MAX_ELONGATION: f64 = 1e6;

pub(super) fn in_path(data: &str) -> Option<String> {
    PathParser::from(data).enumerate().find_map(|(index, segment)| {
        let fault = match segment {
            Ok(segment) => in_segment(segment)?,
            Err(_) => "malformed path data".to_owned(),
        };
        Some(format!("{fault} in segment {}", index + 1))
    })
}

fn in_segment(segment: PathSegment) -> Option<String> {
    use PathSegment::*;
    match segment {
        ClosePath { .. } => None,
        HorizontalLineTo { x: to, .. } | VerticalLineTo { y: to, .. } => in_range(&[to]),
        MoveTo { x, y, .. } | LineTo { x, y, .. } | SmoothQuadratic { x, y, .. } => {
            in_range(&[x, y])
        }
        Quadratic { x1, y1, x, y, .. } | SmoothCurveTo { x2: x1, y2: y1, x, y, .. } => {
            in_range(&[x1, y1, x, y])
        }
        CurveTo { x1, y1, x2, y2, x, y, .. } => in_range(&[x1, y1, x2, y2, x, y]),
        EllipticalArc { rx, ry, x, y, .. } => in_range(&[rx, ry, x, y]).or_else(|| {
            let (short, long) = (rx.abs().min(ry.abs()), rx.abs().max(ry.abs()));
            (short > 0.0 && long > short * MAX_ELONGATION)
                .then(|| format!("an arc's radii differ over {MAX_ELONGATION:e} times"))
        }),
    }
}

pub(super) fn in_points(points: &str) -> Option<String> {
    let mut count = 0;
    for number in NumberListParser::from(points.trim()) {
        count += 1;
        let fault = number.map_or(Some("a malformed number".to_owned()), |n| in_range(&[n]));
        if let Some(fault) = fault {
            return Some(format!("{fault} in point {}", usize::div_ceil(count, 2)));
        }
    }
    (count % 2 == 1).then(|| "the last point has no y".to_owned())
}

pub(super) fn in_range(numbers: &[f64]) -> Option<String> {
    let fits = numbers.iter().all(|number| number.abs() <= MAX_NUMBER);
    (!fits).then(|| format!("a number is beyond ±{MAX_NUMBER:e}"))
}
