//! The path of a shape element, in its own coordinates.

use kurbo::{Arc, BezPath, PathEl, Point, SvgArc, Vec2};
use roxmltree::Node;
use svgtypes::{PointsParser, SimplePathSegment, SimplifyingPathParser};

use super::css::{Property, Value};
use super::faults;
use super::limits::MAX_POINTS;
use super::source::svg_name;
use super::units::{Flaw, Ruler, rounded};

/// How far the curves of a round shape may stray from it, as svgtypes lets those of an arc.
const ARC_TOLERANCE: f64 = 0.1;

pub(super) fn is_shape(element: Node) -> bool {
    matches!(
        svg_name(element),
        "path" | "rect" | "circle" | "ellipse" | "polygon" | "polyline" | "line"
    )
}

/// It is empty if the shape has no size, and it ends soon after [`MAX_POINTS`].
pub(super) fn of(element: Node, ruler: Ruler) -> Result<BezPath, Flaw> {
    let length = |property, name| Ok(ruler.property(property, name)?.unwrap_or(0.0));
    // Either radius stands in for the other.
    let radii = || {
        let rx = ruler.property(Property::Rx, "rx")?.filter(|&it| it >= 0.0);
        let ry = ruler.property(Property::Ry, "ry")?.filter(|&it| it >= 0.0);
        Ok(Vec2::new(rx.or(ry).unwrap_or(0.0), ry.or(rx).unwrap_or(0.0)))
    };
    let segments = match svg_name(element) {
        "path" => match &ruler.style[Property::D] {
            Value::Text(data) if data != "none" => path(data)?,
            Value::Unread(doubt) => return Err(Flaw::Unread(doubt.clone())),
            _ => Vec::new(),
        },
        "rect" => {
            let corner = Point::new(length(Property::X, "x")?, length(Property::Y, "y")?);
            let size =
                Vec2::new(length(Property::Width, "width")?, length(Property::Height, "height")?);
            rectangle(corner, size, radii()?)
        }
        name @ ("circle" | "ellipse") => {
            let centre = Point::new(length(Property::Cx, "cx")?, length(Property::Cy, "cy")?);
            ellipse(
                centre,
                if name == "circle" { Vec2::splat(length(Property::R, "r")?) } else { radii()? },
            )
        }
        "line" => {
            let end = |name| element.attribute(name).map_or(Ok(0.0), |it| ruler.length(name, it));
            let [from, to] = [(end("x1")?, end("y1")?), (end("x2")?, end("y2")?)];
            vec![PathEl::MoveTo(from.into()), PathEl::LineTo(to.into())]
        }
        name => {
            let points = element.attribute("points").unwrap_or("");
            faults::in_points(points).map_or(Ok(()), |it| Err(Flaw::Malformed(it)))?;
            polyline(
                PointsParser::from(points).take(MAX_POINTS + 1).map(Point::from),
                name == "polygon",
            )
        }
    };
    let round = |Point { x, y }| Point::new(rounded(x), rounded(y));
    let round = |segment| match segment {
        PathEl::MoveTo(to) => PathEl::MoveTo(round(to)),
        PathEl::LineTo(to) => PathEl::LineTo(round(to)),
        PathEl::QuadTo(a, to) => PathEl::QuadTo(round(a), round(to)),
        PathEl::CurveTo(a, b, to) => PathEl::CurveTo(round(a), round(b), round(to)),
        PathEl::ClosePath => PathEl::ClosePath,
    };
    Ok(if segments.len() < 2 { BezPath::new() } else { segments.into_iter().map(round).collect() })
}

fn path(data: &str) -> Result<Vec<PathEl>, Flaw> {
    faults::in_path(data).map_or(Ok(()), |it| Err(Flaw::Malformed(it)))?;
    let at = Point::new;
    let segments = SimplifyingPathParser::from(data).map_while(Result::ok).take(MAX_POINTS + 1);
    let convert = |segment| match segment {
        SimplePathSegment::MoveTo { x, y } => PathEl::MoveTo(at(x, y)),
        SimplePathSegment::LineTo { x, y } => PathEl::LineTo(at(x, y)),
        SimplePathSegment::Quadratic { x1, y1, x, y } => PathEl::QuadTo(at(x1, y1), at(x, y)),
        SimplePathSegment::CurveTo { x1, y1, x2, y2, x, y } => {
            PathEl::CurveTo(at(x1, y1), at(x2, y2), at(x, y))
        }
        SimplePathSegment::ClosePath => PathEl::ClosePath,
    };
    Ok(segments.map(convert).collect())
}

fn polyline(mut points: impl Iterator<Item = Point>, is_closed: bool) -> Vec<PathEl> {
    let Some(first) = points.next() else { return Vec::new() };
    let rest = points.map(PathEl::LineTo).chain(is_closed.then_some(PathEl::ClosePath));
    [PathEl::MoveTo(first)].into_iter().chain(rest).collect()
}

fn rectangle(corner: Point, size: Vec2, radii: Vec2) -> Vec<PathEl> {
    let (Point { x: left, y: top }, Point { x: right, y: bottom }) = (corner, corner + size);
    let (rx, ry) = (radii.x.min(size.x / 2.0), radii.y.min(size.y / 2.0));
    if size.x <= 0.0 || size.y <= 0.0 {
        return Vec::new();
    } else if rx == 0.0 || ry == 0.0 {
        let corners = [(left, top), (right, top), (right, bottom), (left, bottom)];
        return polyline(corners.into_iter().map(Point::from), true);
    }
    let turns = [
        [(right - rx, top), (right, top + ry)],
        [(right, bottom - ry), (right - rx, bottom)],
        [(left + rx, bottom), (left, bottom - ry)],
        [(left, top + ry), (left + rx, top)],
    ];
    round_shape(turns, Vec2::new(rx, ry))
}

fn ellipse(Point { x, y }: Point, radii: Vec2) -> Vec<PathEl> {
    if radii.x <= 0.0 || radii.y <= 0.0 {
        return Vec::new();
    }
    let ends = [(x + radii.x, y), (x, y + radii.y), (x - radii.x, y), (x, y - radii.y)];
    round_shape([0, 1, 2, 3].map(|turn| [ends[turn], ends[(turn + 1) % 4]]), radii)
}

/// Four quarters of an ellipse, each from one point to another, and the lines between them.
fn round_shape(turns: [[(f64, f64); 2]; 4], radii: Vec2) -> Vec<PathEl> {
    let mut path = vec![PathEl::MoveTo(turns[3][1].into())];
    for [from, to] in turns.map(|ends| ends.map(Point::from)) {
        path.push(PathEl::LineTo(from));
        let arc = SvgArc { from, to, radii, x_rotation: 0.0, large_arc: false, sweep: true };
        path.extend(Arc::from_svg_arc(&arc).iter().flat_map(|arc| arc.append_iter(ARC_TOLERANCE)));
        // The end of an arc is computed, and so it misses by a little.
        match path.last_mut() {
            Some(PathEl::CurveTo(.., end)) => *end = to,
            _ => path.push(PathEl::LineTo(to)),
        }
    }
    path.push(PathEl::ClosePath);
    path
}
