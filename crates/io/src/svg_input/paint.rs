//! Whether a fill or a stroke leaves a mark. Its colour is of no interest.

use std::collections::HashMap;

use roxmltree::{Node, NodeId};
use svgtypes::{Paint, PaintFallback};

use super::css::{Cascade, Doubt, Property, Style, Value};
use super::source::{Source, svg_name};

/// How many gradients or patterns are followed, each of which takes its content from the next.
const MAX_LINKS: usize = 100;

/// Whether something shows, or what keeps that from being known.
pub(super) type Shows = Result<bool, Doubt>;

/// The verdict of each gradient or pattern, or nothing if it has no content of its own.
#[derive(Default)]
pub(super) struct Paints(HashMap<NodeId, Option<Shows>>);

impl Paints {
    /// The fill and the stroke.
    pub(super) fn of<'a>(
        &mut self,
        style: &Style<'a>,
        source: &'a Source<'a>,
        cascade: &mut Cascade<'a>,
    ) -> [Shows; 2] {
        use Property::*;
        let mut paint = |property| match &style[property] {
            Value::Text(text) => match Paint::from_str(text) {
                Ok(Paint::FuncIRI(id, fallback)) => {
                    match (source.by_id(id).filter(|&it| is_server(it)), fallback) {
                        (Some(server), _) => self.server(server, source, cascade),
                        (None, Some(PaintFallback::Color(colour))) => Ok(colour.alpha > 0),
                        (None, Some(PaintFallback::CurrentColor)) => is_on(style, Color),
                        (None, _) => Ok(false),
                    }
                }
                _ => is_on(style, Color),
            },
            _ => is_on(style, property).map(|is_on| is_on != (property == Stroke)),
        };
        let on = |property| is_on(style, property);
        [
            all([paint(Fill), on(FillOpacity), on(Visibility)]),
            all([paint(Stroke), on(StrokeOpacity), on(StrokeWidth), on(Visibility)]),
        ]
    }

    fn server<'a>(
        &mut self,
        server: Node<'a, 'a>,
        source: &'a Source<'a>,
        cascade: &mut Cascade<'a>,
    ) -> Shows {
        let linked = std::iter::successors(Some(server), |&server| source.linked_by(server));
        let verdict =
            |it: Node<'a, 'a>| self.0.entry(it.id()).or_insert_with(|| own(it, cascade)).clone();
        let shows = linked.take(MAX_LINKS).find_map(verdict).unwrap_or(Ok(false));
        self.0.insert(server.id(), Some(shows.clone()));
        shows
    }
}

/// Whether a property such as `display` or `opacity` lets its element show.
pub(super) fn is_on(style: &Style, property: Property) -> Shows {
    match &style[property] {
        Value::Unread(doubt) => Err(doubt.clone()),
        Value::Text(_) if property == Property::StopColor => is_on(style, Property::Color),
        value => Ok(*value != Value::Flipped),
    }
}

pub(super) fn all<const N: usize>(verdicts: [Shows; N]) -> Shows {
    if verdicts.contains(&Ok(false)) {
        Ok(false)
    } else {
        verdicts.into_iter().find(Result::is_err).unwrap_or(Ok(true))
    }
}

fn is_server(element: Node) -> bool {
    matches!(svg_name(element), "linearGradient" | "radialGradient" | "pattern")
}

/// Whether a gradient's own stops show, if it has any. A pattern is taken to, unless it is empty.
fn own<'a>(server: Node<'a, 'a>, cascade: &mut Cascade<'a>) -> Option<Shows> {
    if svg_name(server) == "pattern" {
        return server.first_element_child().map(|_| Ok(true));
    }
    let around = cascade.in_place(server);
    let shows = |stop| {
        let style = cascade.style(stop, &around);
        all([Property::StopColor, Property::StopOpacity].map(|it| is_on(&style, it)))
    };
    let stops = server.children().filter(|&child| svg_name(child) == "stop");
    stops.map(shows).reduce(|a, b| if a == Ok(true) || b == Ok(false) { a } else { b })
}
