//! The document as written: its elements, their ids and their places.

use std::collections::HashMap;

use roxmltree::{Document, Node, NodeId};

use super::limits::{MAX_DEPTH, too_deep};
use super::xml;
use crate::error::quoted;
use crate::{Attributes, Geometry, Record, Rings, SyntaxError};

const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";
const XLINK_NAMESPACE: &str = "http://www.w3.org/1999/xlink";

/// A well-formed XML document whose root is `svg`.
pub(super) struct Source<'a> {
    document: Document<'a>,
    /// The first element with each id.
    ids: HashMap<String, NodeId>,
    /// How many bytes of blanks came before the document. XML allows none, but editors leave them.
    skipped: usize,
    line_starts: Vec<usize>,
}

impl<'a> Source<'a> {
    pub(super) fn parse(text: &'a str) -> Result<Self, SyntaxError> {
        let text = text.trim_start_matches('\u{feff}');
        let skipped = text.len() - text.trim_start().len();
        let document = xml::parse(text, skipped)?;

        let mut ids = HashMap::new();
        for node in document.descendants() {
            if let Some(id) = node.attribute("id") {
                ids.entry(id.to_owned()).or_insert(node.id());
            }
        }
        let line_ends = text.match_indices('\n').map(|(end, _)| end + 1);
        let line_starts = [0].into_iter().chain(line_ends).collect();
        let source = Self { document, ids, skipped, line_starts };
        if svg_name(source.root()) != "svg" {
            let found = quoted(source.root().tag_name().name());
            return Err(source.error(source.root(), format!("expected an SVG, found XML {found}")));
        }
        if let Some(deep) = source
            .root()
            .descendants()
            .find(|it| it.is_element() && it.ancestors().nth(MAX_DEPTH + 1).is_some())
        {
            return Err(source.error(deep, too_deep()));
        }
        Ok(source)
    }

    pub(super) fn root(&self) -> Node<'_, 'a> {
        self.document.root_element()
    }

    pub(super) fn by_id(&self, id: &str) -> Option<Node<'_, 'a>> {
        self.document.get_node(*self.ids.get(id)?)
    }

    /// The element of this document that an `href` names.
    pub(super) fn linked_by(&self, element: Node) -> Option<Node<'_, 'a>> {
        self.by_id(svgtypes::IRI::from_str(link(element)?).ok()?.0)
    }

    /// The element of this document that a value such as `url(#a)` names.
    pub(super) fn by_url(&self, value: &str) -> Option<Node<'_, 'a>> {
        self.by_id(svgtypes::FuncIRI::from_str(value).ok()?.0)
    }

    /// The `style` elements that hold CSS, each with its text.
    pub(super) fn sheets(&self) -> Vec<(Node<'_, 'a>, String)> {
        let is_css = |kind: &str| kind.is_empty() || kind.eq_ignore_ascii_case("text/css");
        let is_sheet =
            |it: &Node| it.tag_name().name() == "style" && it.attribute("type").is_none_or(is_css);
        let text = |sheet: Node| {
            sheet.children().filter(Node::is_text).filter_map(|it| it.text()).collect()
        };
        self.root().descendants().filter(is_sheet).map(|sheet| (sheet, text(sheet))).collect()
    }

    pub(super) fn error(&self, element: Node, message: impl Into<String>) -> SyntaxError {
        let (line, column) = self.place(element);
        SyntaxError::new(line, column, message)
    }

    /// An element's record, after its place as a key to sort by.
    pub(super) fn record(
        &self,
        element: Node,
        rings: Result<Rings, SyntaxError>,
    ) -> ((usize, usize), Record) {
        let geometry = rings.map(|rings| {
            let polygons = if rings.points.is_empty() { Vec::new() } else { vec![rings] };
            Geometry { polygons, ..Geometry::default() }
        });
        let place = self.place(element);
        let attributes = Attributes::from_text(element.attribute("id"), []);
        (place, Record { attributes, ..Record::new(place.0, geometry) })
    }

    /// The line and column at which a node starts.
    pub(super) fn place(&self, element: Node) -> (usize, usize) {
        let offset = self.skipped + element.range().start;
        let line = self.line_starts.partition_point(|&start| start <= offset);
        (line, offset - self.line_starts[line - 1] + 1)
    }
}

/// The name of an SVG element, or nothing for any other node.
pub(super) fn svg_name<'a>(node: Node<'_, 'a>) -> &'a str {
    match node.tag_name().namespace() {
        None | Some(SVG_NAMESPACE) => node.tag_name().name(),
        Some(_) => "",
    }
}

/// What an element refers to, as written.
pub(super) fn link<'a>(element: Node<'a, '_>) -> Option<&'a str> {
    let plain = element.attributes().find(|a| a.name() == "href" && a.namespace().is_none());
    plain.map(|link| link.value()).or_else(|| element.attribute((XLINK_NAMESPACE, "href")))
}
