//! The page, and the viewports of `svg` and `symbol` elements within it.

use kurbo::{Affine, Point, Rect, Size, Vec2};
use roxmltree::Node;
use svgtypes::{Align, AspectRatio, Length, LengthUnit, ViewBox};

use super::units::{Flaw, Ruler, rounded};

/// What percentages are taken of in a drawing that states no size.
const DEFAULT_SIZE: Size = Size::new(100.0, 100.0);

pub(super) struct Viewport {
    /// Where it lies, in the coordinates around it.
    pub(super) frame: Rect,
    /// Whether the frame has a size of its own, rather than a share of that around it.
    pub(super) is_absolute: bool,
    /// From the coordinates inside to those around.
    pub(super) transform: Affine,
    /// Its size in the coordinates inside.
    pub(super) size: Size,
}

impl Viewport {
    /// The root's, in the units of its `viewBox`, which leaves coordinates as they were typed.
    pub(super) fn page(root: Node, ruler: Ruler) -> Self {
        let (frame, is_absolute) = view_box(root).map_or_else(
            || {
                let own = Self::of(root, None, Ruler { viewport: DEFAULT_SIZE, ..ruler }).ok();
                own.map_or((DEFAULT_SIZE.to_rect(), false), |it| {
                    (it.size.to_rect(), it.is_absolute)
                })
            },
            |frame| (frame, true),
        );
        Self { frame, is_absolute, transform: Affine::IDENTITY, size: frame.size() }
    }

    /// The `use` that draws it may override its size.
    pub(super) fn of(element: Node, user: Option<Node>, ruler: Ruler) -> Result<Self, Flaw> {
        let side =
            |name| user.and_then(|it| stated(it, name)).or(stated(element, name)).unwrap_or("100%");
        let is_absolute =
            |name| side(name).trim().parse().is_ok_and(|it: Length| it.unit != LengthUnit::Percent);
        let size = Size::new(
            ruler.length("width", side("width"))?,
            ruler.length("height", side("height"))?,
        );
        let corner = position(element, ruler)?;
        let (fit, inside) = view_box(element)
            .map_or((Affine::IDENTITY, size), |it| (fit(element, it, size), it.size()));
        Ok(Self {
            frame: Rect::from_origin_size(
                corner.to_point(),
                Size::new(size.width.max(0.0), size.height.max(0.0)),
            ),
            is_absolute: is_absolute("width") && is_absolute("height"),
            transform: Affine::new((Affine::translate(corner) * fit).as_coeffs().map(rounded)),
            size: inside,
        })
    }
}

/// The `x` and `y` of a viewport or a `use`.
pub(super) fn position(element: Node, ruler: Ruler) -> Result<Vec2, Flaw> {
    let along =
        |name| stated(element, name).map_or(Ok(0.0), |it| ruler.length(name, it).map(rounded));
    Ok(Vec2::new(along("x")?, along("y")?))
}

fn stated<'a>(element: Node<'a, '_>, name: &str) -> Option<&'a str> {
    element.attribute(name).filter(|text| !matches!(text.trim(), "" | "auto"))
}

fn view_box(element: Node) -> Option<Rect> {
    let ViewBox { x, y, w, h } = element.attribute("viewBox")?.parse().ok()?;
    Some(Rect::from_origin_size(Point::new(x, y), (w, h)))
}

/// Puts a view box into a viewport of this size.
fn fit(element: Node, view_box: Rect, size: Size) -> Affine {
    use Align::*;
    let stated = element.attribute("preserveAspectRatio").and_then(|text| text.parse().ok());
    let AspectRatio { align, slice, .. } = stated.unwrap_or_default();
    let (x, y) = (size.width / view_box.width(), size.height / view_box.height());
    let even = if slice { x.max(y) } else { x.min(y) };
    let (x, y) = if align == None { (x, y) } else { (even, even) };
    let order =
        [XMinYMin, XMidYMin, XMaxYMin, XMinYMid, XMidYMid, XMaxYMid, XMinYMax, XMidYMax, XMaxYMax];
    let place = order.iter().position(|&it| it == align).unwrap_or(0);
    let left = (size.width - view_box.width() * x) * (place % 3) as f64 / 2.0;
    let top = (size.height - view_box.height() * y) * (place / 3) as f64 / 2.0;
    Affine::new([x, 0.0, 0.0, y, left - view_box.x0 * x, top - view_box.y0 * y])
}
