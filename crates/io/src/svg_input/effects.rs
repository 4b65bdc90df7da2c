//! What an element asks for beside its shape: conditions, masks, filters and lettering.

use roxmltree::Node;

use super::css::{Doubt, Property, Style, Value};
use super::source::{Source, link, svg_name};
use crate::error::quoted;

/// Whether its conditions hold for a plain renderer, in English.
pub(super) fn is_enabled(element: Node) -> bool {
    let is_english = |it: &str| it.trim().split('-').next() == Some("en");
    !element.has_attribute("requiredExtensions")
        && !element.attribute("requiredFeatures").is_some_and(|it| it.ends_with("Extensibility"))
        && element.attribute("systemLanguage").is_none_or(|it| it.split(',').any(is_english))
}

/// What changes the area that an element shows, and is not applied.
pub(super) fn unread(style: &Style, source: &Source) -> Option<Doubt> {
    use Property::*;
    [Mask, Clip, Translate, Rotate, Scale, OffsetPath].into_iter().find_map(|it| match &style[it] {
        Value::Unread(doubt) => Some(doubt.clone()),
        Value::Text(mask) if !is_broken(mask, "mask", source) => {
            Some(format!("the mask {}", quoted(&**mask)).into())
        }
        _ => None,
    })
}

/// Whether a link leads to no element of this name, and not to another file. Such a one does nothing.
pub(super) fn is_broken(value: &str, name: &str, source: &Source) -> bool {
    svgtypes::FuncIRI::from_str(value).is_ok()
        && source.by_url(value).is_none_or(|it| svg_name(it) != name)
}

/// Whether a filter moves or reshapes its source. A shadow does so too, but draws the source over it.
pub(super) fn reshapes(filter: Node) -> bool {
    let moves =
        |it| matches!(svg_name(it), "feOffset" | "feMorphology" | "feDisplacementMap" | "feTile");
    let draws_source = |it: Node| {
        matches!(svg_name(it), "feBlend" | "feComposite" | "feMergeNode")
            && [it.attribute("in"), it.attribute("in2")].contains(&Some("SourceGraphic"))
    };
    filter.children().any(moves) && !filter.descendants().any(draws_source)
}

/// Whether text, an image or a foreign object has anything of its own to draw.
pub(super) fn has_content(element: Node) -> bool {
    let is_lettering =
        |child: Node| child.is_text() && child.text().is_some_and(|it| it.trim() != "");
    match svg_name(element) {
        "image" => link(element).is_some(),
        "foreignObject" => element.children().any(|it| it.is_element() || is_lettering(it)),
        _ => element.children().any(is_lettering),
    }
}
