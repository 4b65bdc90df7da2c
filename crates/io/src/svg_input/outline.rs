//! The document rewritten with nothing but structure, shapes and styles.
//!
//! Images, text, markers, patterns, masks and filters never reach usvg, so they can neither load
//! anything nor multiply. Every shape gets an id, by which its element is found again.

use std::collections::HashMap;

use roxmltree::Node;

use super::faults;
use super::source::{Source, style_text, svg_name, use_link};

const CONTAINERS: &[&str] = &["svg", "g", "a", "defs", "symbol", "switch", "style"];
const DRAWN: &[&str] = &["path", "rect", "circle", "ellipse", "polygon", "polyline", "use"];
const PAINTS: &[&str] = &["linearGradient", "radialGradient", "pattern"];

/// Starts the ids that are made up here. It is from Unicode's private use area.
const MADE_UP: char = '\u{e000}';

/// An SVG document for usvg, and the way back from it to the source.
#[derive(Default)]
pub(super) struct Outline<'a> {
    pub(super) text: String,
    /// The shapes and `use` elements, by their id in `text`.
    pub(super) drawn: HashMap<String, Node<'a, 'a>>,
    /// The elements that were left out as malformed, and why.
    pub(super) faults: Vec<(Node<'a, 'a>, String)>,
}

impl<'a> Outline<'a> {
    /// The source's nesting must be within the limit.
    pub(super) fn of(source: &'a Source) -> Self {
        let mut outline = Self::default();
        outline.element(source, source.root());
        outline
    }

    fn element(&mut self, source: &'a Source, element: Node<'a, 'a>) {
        let name = match (svg_name(element), faults::of(element)) {
            (name, None) if CONTAINERS.contains(&name) || DRAWN.contains(&name) => name,
            (name, None) if PAINTS.contains(&name) => "linearGradient",
            // usvg skips this element, while selectors and `use` still see it and its children.
            (_, fault) => {
                self.faults.extend(fault.map(|fault| (element, fault)));
                "desc"
            }
        };
        self.text.extend(["<", name]);
        if DRAWN.contains(&name) {
            self.register(source, element);
        } else if let Some(id) = element.attribute("id") {
            self.attribute("id", id);
        }
        if CONTAINERS.contains(&name) || DRAWN.contains(&name) {
            self.other_attributes(element, element == source.root());
        }
        self.text.push('>');
        match name {
            "style" => self.escaped(&style_text(element)),
            // A gradient of one stop is a plain colour, so what it paints still counts as filled.
            "linearGradient" => self.text.push_str("<stop/>"),
            _ => {}
        }
        for child in element.children().filter(Node::is_element) {
            self.element(source, child);
        }
        self.text.extend(["</", name, ">"]);
    }

    /// Writes the element's own id where that is unique, as selectors and links need it.
    fn register(&mut self, source: &Source, element: Node<'a, 'a>) {
        let usable = |id: &&str| {
            !id.is_empty()
                && !id.starts_with(MADE_UP)
                && source.by_id(id).is_some_and(|first| first.id() == element.id())
        };
        let made_up = || format!("{MADE_UP}{}", self.drawn.len());
        let id = element.attribute("id").filter(usable).map_or_else(made_up, str::to_owned);
        self.attribute("id", &id);
        self.drawn.insert(id, element);
    }

    fn other_attributes(&mut self, element: Node, is_root: bool) {
        let view_box = element.attribute("viewBox").filter(|_| is_root);
        let view_box = view_box.and_then(|text| text.parse::<svgtypes::ViewBox>().ok());
        for attribute in element.attributes().filter(|a| a.namespace().is_none()) {
            match attribute.name() {
                "id" | "href" => {}
                "viewBox" | "width" | "height" if view_box.is_some() => {}
                name => self.attribute(name, attribute.value()),
            }
        }
        // A page of the view box's size at the origin leaves coordinates as they were typed.
        if let Some(view_box) = view_box {
            self.attribute("width", &view_box.w.to_string());
            self.attribute("height", &view_box.h.to_string());
        }
        if let Some(link) = use_link(element) {
            self.attribute("href", link);
        }
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.text.extend([" ", name, "=\""]);
        self.escaped(value);
        self.text.push('"');
    }

    fn escaped(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '&' | '<' | '>' | '"' | '\t' | '\n' | '\r' => {
                    self.text.push_str(&format!("&#{};", u32::from(character)));
                }
                _ => self.text.push(character),
            }
        }
    }
}
