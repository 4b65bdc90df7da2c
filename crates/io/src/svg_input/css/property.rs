//! The properties that decide about shapes, and their values reduced to what matters for that.

use std::borrow::Cow;

use svgtypes::{Color, FontShorthand, Length, Paint};

use super::Doubt;
use crate::error::quoted;

/// Those before `Display` are inherited.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[rustfmt::skip]
pub(crate) enum Property {
    Fill, FillOpacity, FillRule, ClipRule, Stroke, StrokeOpacity, StrokeWidth, Color, Visibility,
    FontSize, MarkerStart, MarkerMid, MarkerEnd,
    Display, Opacity, Overflow, StopColor, StopOpacity, ClipPath, Clip, Mask, Filter, Animation,
    Transform, TransformOrigin, TransformBox, Translate, Rotate, Scale, OffsetPath,
    X, Y, Width, Height, Cx, Cy, R, Rx, Ry, D,
}

use Property::*;

/// Every property starts as `Initial`.
#[derive(Clone, Default, PartialEq)]
pub(crate) enum Value<'a> {
    /// It shows, or has no effect, or for a rule it is `nonzero`.
    #[default]
    Initial,
    /// The opposite: it does not show, or is `evenodd`. But a stroke or a marker starts as none, so
    /// for those it is there.
    Flipped,
    /// A link, a length, a path, a transform or `currentcolor`.
    Text(Cow<'a, str>),
    Unread(Doubt),
}

impl Value<'_> {
    /// How much text it takes to copy or to read it.
    pub(super) fn size(&self) -> usize {
        if let Self::Text(text) = self { text.len() } else { 0 }
    }
}

/// The colours that svgtypes does not know.
const SYSTEM_COLOURS: &[&str] = &[
    "accentcolor",
    "accentcolortext",
    "activetext",
    "buttonborder",
    "buttonface",
    "buttontext",
    "canvas",
    "canvastext",
    "field",
    "fieldtext",
    "graytext",
    "highlight",
    "highlighttext",
    "linktext",
    "mark",
    "marktext",
    "visitedtext",
    "window",
    "windowtext",
];

impl Property {
    pub(super) const COUNT: usize = D as usize + 1;
    pub(super) const INHERITED: usize = Display as usize;

    /// Those that a declaration of this name sets. It is in lower case.
    pub(super) fn named(name: &str) -> &'static [Self] {
        match name.strip_prefix("-webkit-").unwrap_or(name) {
            "fill" => &[Fill],
            "fill-opacity" => &[FillOpacity],
            "fill-rule" => &[FillRule],
            "clip-rule" => &[ClipRule],
            "stroke" => &[Stroke],
            "stroke-opacity" => &[StrokeOpacity],
            "stroke-width" => &[StrokeWidth],
            "color" => &[Color],
            "visibility" => &[Visibility],
            "font" | "font-size" => &[FontSize],
            "marker" => &[MarkerStart, MarkerMid, MarkerEnd],
            "marker-start" => &[MarkerStart],
            "marker-mid" => &[MarkerMid],
            "marker-end" => &[MarkerEnd],
            "display" | "all" => &[Display],
            "opacity" => &[Opacity],
            "overflow" => &[Overflow],
            "stop-color" => &[StopColor],
            "stop-opacity" => &[StopOpacity],
            "clip-path" => &[ClipPath],
            "clip" => &[Clip],
            "mask" | "mask-image" => &[Mask],
            "filter" => &[Filter],
            "animation" | "animation-name" => &[Animation],
            "transform" => &[Transform],
            "transform-origin" => &[TransformOrigin],
            "transform-box" => &[TransformBox],
            "translate" => &[Translate],
            "rotate" => &[Rotate],
            "scale" => &[Scale],
            "offset" | "offset-path" => &[OffsetPath],
            "x" => &[X],
            "y" => &[Y],
            "width" => &[Width],
            "height" => &[Height],
            "cx" => &[Cx],
            "cy" => &[Cy],
            "r" => &[R],
            "rx" => &[Rx],
            "ry" => &[Ry],
            "d" => &[D],
            _ => &[],
        }
    }

    /// The value of a declaration, whose text is plain: in lower case, without comments and
    /// variables. An invalid one has none, and so leaves the property to the others.
    pub(super) fn parse<'a>(self, name: &str, text: &str) -> Option<Value<'a>> {
        let flip = |is_flipped| Some(if is_flipped { Value::Flipped } else { Value::Initial });
        let unread = || Some(Value::Unread(quoted(format!("{name}: {text}")).into()));
        let keep = |text: &str| Some(Value::Text(text.to_owned().into()));
        let length = || text.parse::<Length>().ok();
        let value = match (self, text) {
            _ if name == "all" || text == "revert-layer" => unread(),
            (_, "") => None,
            (_, "initial") if self != Overflow => flip(false),
            (Fill | Stroke, "context-fill" | "context-stroke") => unread(),
            (Fill | Stroke | Color | StopColor, _) => match colour_shows(text) {
                Some(shows) => flip(shows == (self == Stroke)),
                None if text == "currentcolor" || text.starts_with("url(") => keep(text),
                None => None,
            },
            (Opacity | FillOpacity | StrokeOpacity | StopOpacity | StrokeWidth, _) => {
                length().and_then(|length| flip(length.number <= 0.0))
            }
            (FillRule | ClipRule, "evenodd" | "nonzero") => flip(text == "evenodd"),
            (Visibility, "visible" | "hidden" | "collapse") => flip(text != "visible"),
            (Overflow, _) => flip(matches!(text, "visible" | "auto" | "initial")),
            (TransformBox, _) => flip(text != "view-box"),
            (MarkerStart | MarkerMid | MarkerEnd, _) => flip(text != "none"),
            (Display, _) if !text.contains('(') => flip(text == "none"),
            (FillRule | ClipRule | Visibility | Display, _) => None,
            (FontSize, _) if name == "font" => {
                FontShorthand::from_str(text).map_or_else(|_| unread(), |it| keep(it.font_size))
            }
            (Rx | Ry | Width | Height | Clip, "auto") => flip(false),
            (X | Y | Width | Height | Cx | Cy | R | Rx | Ry, _) => {
                length().and_then(|_| keep(text))
            }
            (_, "none") => flip(false),
            (D, _) => {
                let inside = text.strip_prefix("path(").and_then(|it| it.strip_suffix(')'));
                inside.and_then(|it| keep(it.trim().trim_matches(['"', '\''])))
            }
            (Clip | Translate | Rotate | Scale | OffsetPath, _) => unread(),
            _ => keep(text),
        };
        // A function such as `calc()`, or a unit such as `vw`, is not invalid.
        let may_be_valid = text.contains('(') || (X..D).contains(&self) && !text.is_empty();
        value.or_else(|| unread().filter(|_| may_be_valid))
    }

    /// Whether it makes no difference to the shapes which of these it has.
    pub(super) fn is_same(self, a: &Value, b: &Value) -> bool {
        let none = if self == Stroke { Value::Initial } else { Value::Flipped };
        let shows = |it: &Value| *it != none && !matches!(it, Value::Unread(_));
        a == b || matches!(self, Fill | Stroke | StopColor) && shows(a) && shows(b)
    }
}

/// Whether a colour or `none` leaves a mark, or nothing if it is neither.
fn colour_shows(text: &str) -> Option<bool> {
    let text = text.strip_prefix("light-dark(").map_or(text, first_argument);
    if let Ok(colour) = text.parse::<Color>() {
        return Some(colour.alpha > 0);
    }
    match Paint::from_str(text) {
        Ok(Paint::None) => Some(false),
        Ok(Paint::Color(colour)) => Some(colour.alpha > 0),
        Ok(_) => None,
        Err(_) if text.starts_with("url(") => None,
        // A colour in a newer syntax has its alpha after a slash.
        Err(_) => match text.strip_suffix(')').map(|inside| inside.rsplit_once('/')) {
            Some(Some((_, alpha))) => alpha.trim().parse::<Length>().ok().map(|it| it.number > 0.0),
            Some(None) => Some(true),
            None => SYSTEM_COLOURS.contains(&text).then_some(true),
        },
    }
}

fn first_argument(arguments: &str) -> &str {
    let mut depth = 0;
    let is_end = |it: char| {
        depth += i64::from(it == '(') - i64::from(it == ')');
        it == ',' && depth == 0
    };
    arguments[..arguments.find(is_end).unwrap_or(0)].trim()
}
