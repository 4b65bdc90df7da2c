//! An element's transform, from CSS or its attribute.

use kurbo::{Affine, Point, Vec2};
use svgtypes::{Angle, Transform, TransformOrigin};

use super::css::{Doubt, Property, Value};
use super::units::{self, Ruler, rounded};
use crate::error::quoted;

/// A right angle's cosine is not quite zero.
const NOISE: f64 = 1e-15;

/// `centre` is that of the page if the element is the root, which turns about it.
pub(super) fn of(ruler: Ruler, centre: Option<Point>) -> Result<Affine, Doubt> {
    let Ruler { style, viewport } = ruler;
    let text = |property| match &style[property] {
        Value::Unread(doubt) => Err(doubt.clone()),
        Value::Text(text) => Ok(Some(&**text)),
        _ => Ok(None),
    };
    let Some(list) = text(Property::Transform)? else { return Ok(Affine::IDENTITY) };
    let unread = |name: &str, text: &str| Doubt::from(quoted(format!("{name}: {text}")));
    let has_own_box = style[Property::TransformBox] != Value::Initial;
    // The root's pixels are those of the screen, not the units of its `viewBox`.
    let pixels = |name: &str, text: &str| {
        let length = ruler.length(name, text).ok()?;
        (length == 0.0 || centre.is_none() && !(has_own_box && text.ends_with('%')))
            .then_some(length)
    };
    let parsed = list.parse().ok().or_else(|| from_css(list, pixels));
    let Transform { a, b, c, d, e, f } = parsed.ok_or_else(|| unread("transform", list))?;
    let noise = NOISE * a.hypot(b).min(c.hypot(d));
    let [a, b, c, d] = [a, b, c, d].map(|it| if it.abs() < noise { 0.0 } else { it });
    let matrix = Affine::new([a, b, c, d, e, f].map(rounded));
    if [a, b, c, d] == [1.0, 0.0, 0.0, 1.0] {
        return Ok(matrix);
    } else if has_own_box {
        return Err("`transform-box`".into());
    }
    let origin = match text(Property::TransformOrigin)? {
        None => centre.unwrap_or_default().to_vec2(),
        Some(text) => {
            let origin: TransformOrigin =
                text.parse().map_err(|_| unread("transform-origin", text))?;
            let x = units::pixels(origin.x_offset, viewport.width, style)?;
            Vec2::new(x, units::pixels(origin.y_offset, viewport.height, style)?)
        }
    };
    Ok(Affine::translate(origin) * matrix * Affine::translate(-origin))
}

/// Translates CSS's functions, if they all keep to the plane.
fn from_css(css: &str, pixels: impl Fn(&str, &str) -> Option<f64>) -> Option<Transform> {
    let mut list = String::new();
    for function in css.strip_suffix(')')?.split(')') {
        let (name, arguments) = function.split_once('(')?;
        let arguments: Vec<&str> = arguments.split(',').map(str::trim).collect();
        list += &match (name.trim(), &arguments[..]) {
            ("translate" | "translatex", [x]) => format!("translate({})", pixels("x", x)?),
            ("translatey", [y]) => format!("translate(0 {})", pixels("y", y)?),
            ("translate", [x, y]) | ("translate3d", [x, y, _]) => {
                format!("translate({} {})", pixels("x", x)?, pixels("y", y)?)
            }
            ("translatez", [_]) => String::new(),
            ("scale", [both]) => format!("scale({})", factor(both)?),
            ("scalex", [x]) => format!("scale({} 1)", factor(x)?),
            ("scaley", [y]) => format!("scale(1 {})", factor(y)?),
            ("scale", [x, y]) => format!("scale({} {})", factor(x)?, factor(y)?),
            ("rotate" | "rotatez", [angle]) => format!("rotate({})", degrees(angle)?),
            ("skew" | "skewx", [x]) => format!("skewX({})", degrees(x)?),
            ("skewy", [y]) => format!("skewY({})", degrees(y)?),
            ("skew", [x, y]) => {
                let [x, y] = [degrees(x)?, degrees(y)?].map(|angle| angle.to_radians().tan());
                format!("matrix(1 {y} {x} 1 0 0)")
            }
            ("scale3d", [x, y, _]) => format!("scale({} {})", factor(x)?, factor(y)?),
            ("matrix", six) => format!("matrix({})", six.join(" ")),
            _ => return None,
        };
    }
    list.parse().ok()
}

fn factor(text: &str) -> Option<f64> {
    match text.strip_suffix('%') {
        Some(percent) => Some(percent.parse::<f64>().ok()? / 100.0),
        None => text.parse().ok(),
    }
}

fn degrees(text: &str) -> Option<f64> {
    Some(text.parse::<Angle>().ok()?.to_degrees())
}
