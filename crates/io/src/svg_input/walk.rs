//! Follows the elements that are drawn, through `use`, `switch` and viewports.

use std::collections::HashMap;
use std::rc::Rc;

use kurbo::{Affine, Rect, Shape as _, Size};
use roxmltree::{Node, NodeId};

use super::css::{Cascade, Doubt, Property, Style, Value};
use super::ignored::Ignored;
use super::limits::{self, MAX_BYTES, MAX_DEPTH, MAX_ELEMENTS, MAX_POINTS};
use super::paint::{Paints, is_on};
use super::shapes::{Clip, Shape};
use super::source::{Source, link, svg_name};
use super::units::{Flaw, Ruler};
use super::viewport::{self, Viewport};
use super::{effects, outline, transform};
use crate::SyntaxError;
use crate::error::quoted;

/// What a drawing shows.
#[derive(Default)]
pub(super) struct Picture<'a> {
    /// In the order of drawing.
    pub(super) shapes: Vec<Shape<'a>>,
    /// Where the page is, if the drawing states one and does not move it.
    pub(super) page: Option<Rect>,
    /// The elements that draw a malformed shape.
    pub(super) faults: Vec<(Node<'a, 'a>, SyntaxError)>,
    pub(super) ignored: Ignored<'a>,
}

impl<'a> Picture<'a> {
    pub(super) fn of(
        source: &'a Source<'a>,
        sheets: &'a [(Node<'a, 'a>, String)],
    ) -> Result<Self, SyntaxError> {
        let mut walk = Walk {
            source,
            cascade: Cascade::new(source, sheets)?,
            paints: Paints::default(),
            clips: HashMap::new(),
            filters: HashMap::new(),
            picture: Self::default(),
            tally: Tally::default(),
        };
        let context = Context {
            to_drawing: Affine::FLIP_Y,
            viewport: Size::ZERO,
            is_sized: false,
            user: None,
            depth: 1,
            is_transparent: false,
            is_in_clip: false,
        };
        walk.element(source.root(), &Style::default(), None, context)?;
        walk.cascade
            .steps
            .excess()
            .map_or(Ok(walk.picture), |it| Err(source.error(source.root(), it)))
    }
}

/// A clip path, with the bits of its transform and of the viewport's sides.
type Placement = (NodeId, [u64; 6], [u64; 2]);

pub(super) struct Walk<'a> {
    pub(super) source: &'a Source<'a>,
    pub(super) cascade: Cascade<'a>,
    pub(super) paints: Paints,
    pub(super) clips: HashMap<Placement, (Rc<Clip<'a>>, Option<Doubt>)>,
    /// Whether each filter reshapes its source.
    pub(super) filters: HashMap<NodeId, bool>,
    pub(super) picture: Picture<'a>,
    pub(super) tally: Tally,
}

/// How much has been walked.
#[derive(Default)]
pub(super) struct Tally {
    elements: usize,
    bytes: usize,
    pub(super) segments: usize,
    /// The shapes, texts and images that show.
    pub(super) marks: usize,
}

/// What an element hands down beside its style.
#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub(super) to_drawing: Affine,
    pub(super) viewport: Size,
    /// Whether the drawing states that size, which otherwise is that of the viewer's window.
    pub(super) is_sized: bool,
    /// The outermost `use` around.
    pub(super) user: Option<Node<'a, 'a>>,
    pub(super) depth: usize,
    pub(super) is_transparent: bool,
    pub(super) is_in_clip: bool,
}

/// The bounding box of an element, in which what is transparent or clipped counts too.
#[derive(Clone, Copy, Default)]
pub(super) struct Extent {
    pub(super) bounds: Option<Rect>,
    /// Whether it also has text or images, whose size is not known.
    pub(super) has_lettering: bool,
}

/// What came of an element's content, and what keeps that from being known.
pub(super) type Content = Result<(Extent, Option<Doubt>), SyntaxError>;

impl<'a> Walk<'a> {
    /// `user` is the `use` that names this very element. The extent is in the parent's coordinates.
    fn element(
        &mut self,
        element: Node<'a, 'a>,
        parent: &Style<'a>,
        user: Option<Node>,
        mut context: Context<'a>,
    ) -> Result<Extent, SyntaxError> {
        self.count(element, context.depth)?;
        if !is_drawn(element, user.is_some(), context.is_in_clip) {
            return Ok(Extent::default());
        }
        let (name, style) = (svg_name(element), self.cascade.style(element, parent));
        let is_displayed =
            if name == "symbol" { Ok(true) } else { is_on(&style, Property::Display) };
        let is_opaque =
            if context.is_in_clip { Ok(true) } else { is_on(&style, Property::Opacity) };
        let page = (context.depth == 1)
            .then(|| Viewport::page(element, Ruler { viewport: context.viewport, style: &style }));
        let ruler =
            Ruler { viewport: page.as_ref().map_or(context.viewport, |it| it.size), style: &style };
        let placed = transform::of(ruler, page.as_ref().map(|it| it.frame.center()));
        let mut transform = placed.clone().unwrap_or_default();
        if is_displayed == Ok(false) || transform.determinant() == 0.0 {
            return Ok(Extent::default());
        }
        let (first, marks) = (self.picture.shapes.len(), self.tally.marks);
        context.is_transparent |= is_opaque == Ok(false);
        let mut doubt = is_displayed.err().or(is_opaque.err()).or(placed.err());
        if name == "use" {
            context.user = context.user.or(Some(element));
            match viewport::position(element, ruler) {
                Ok(position) => transform *= Affine::translate(position),
                Err(flaw) => doubt = Some(flaw.into()),
            }
        }
        context.to_drawing *= transform;

        let (extent, inner_doubt) = match name {
            "svg" | "symbol" => self.viewport(element, page, user, ruler, context)?,
            "use" => self.used(element, &style, context)?,
            "a" if is_in_text(element) => self.lettering(element, &style, context)?,
            "g" | "a" | "switch" => (self.children(element, &style, context)?, None),
            _ if outline::is_shape(element) => self.shape(element, ruler, context)?,
            _ => self.lettering(element, &style, context)?,
        };
        let doubt = doubt.or(inner_doubt).or(self.clip(
            first,
            &style,
            extent,
            Context { viewport: ruler.viewport, ..context },
        )?);
        let filter = if self.tally.marks > marks && !context.is_in_clip {
            self.filter(element, &style, context)
        } else {
            None
        };
        if let Some(doubt) = doubt.or(filter).or_else(|| effects::unread(&style, self.source)) {
            for shape in &mut self.picture.shapes[first..] {
                shape.doubt.get_or_insert_with(|| (element, doubt.clone()));
            }
        }
        Ok(Extent { bounds: extent.bounds.map(|it| transform.transform_rect_bbox(it)), ..extent })
    }

    pub(super) fn children(
        &mut self,
        element: Node<'a, 'a>,
        style: &Style<'a>,
        context: Context<'a>,
    ) -> Result<Extent, SyntaxError> {
        let (mut all, is_switch) = (Extent::default(), svg_name(element) == "switch");
        for child in element.children().filter(Node::is_element) {
            // A `switch` goes on to the fallback of a foreign object.
            if is_switch && (svg_name(child) == "foreignObject" || !is_drawn(child, false, false)) {
                self.count(child, context.depth)?;
                continue;
            }
            let extent =
                self.element(child, style, None, Context { depth: context.depth + 1, ..context })?;
            all.bounds = all.bounds.into_iter().chain(extent.bounds).reduce(|a, b| a.union(b));
            all.has_lettering |= extent.has_lettering;
            if is_switch {
                break;
            }
        }
        Ok(all)
    }

    fn viewport(
        &mut self,
        element: Node<'a, 'a>,
        page: Option<Viewport>,
        user: Option<Node>,
        ruler: Ruler<'a, '_>,
        context: Context<'a>,
    ) -> Content {
        let is_page = page.is_some();
        let Viewport { frame, is_absolute, transform, size } =
            match page.map_or_else(|| Viewport::of(element, user, ruler), Ok) {
                Ok(viewport) => viewport,
                Err(flaw) => {
                    return Ok((self.children(element, ruler.style, context)?, Some(flaw.into())));
                }
            };
        if frame.is_zero_area() && !is_page {
            return Ok((Extent::default(), None));
        }
        let (first, is_sized) = (self.picture.shapes.len(), is_absolute || context.is_sized);
        let inside = Context {
            to_drawing: context.to_drawing * transform,
            viewport: size,
            is_sized,
            ..context
        };
        let extent = self.children(element, ruler.style, inside)?;
        let hides_overflow = is_on(ruler.style, Property::Overflow);
        if is_page {
            let is_known = is_sized && context.to_drawing == Affine::FLIP_Y;
            self.picture.page = is_known.then(|| Affine::FLIP_Y.transform_rect_bbox(frame));
        } else if is_sized && hides_overflow == Ok(true) {
            self.cut(
                first,
                &Clip::new(vec![Shape::new(element, frame.to_path(0.0), context.to_drawing)]),
            );
        }
        // Renderers differ on whether its clip path is in the coordinates inside, or in those around.
        let is_unclear = ruler.style[Property::ClipPath] != Value::Initial
            && (transform != Affine::IDENTITY || is_page && element.has_attribute("viewBox"));
        let doubt = hides_overflow
            .err()
            .filter(|_| !is_page)
            .or(is_unclear.then(|| "a clip path on a viewport".into()));
        Ok((
            Extent { bounds: extent.bounds.map(|it| transform.transform_rect_bbox(it)), ..extent },
            doubt,
        ))
    }

    fn used(&mut self, element: Node<'a, 'a>, style: &Style<'a>, context: Context<'a>) -> Content {
        if let Some(link) = link(element).filter(|link| !link.trim_start().starts_with('#')) {
            let fault =
                format!("`use` refers to {}, and other files are never loaded", quoted(link));
            return self.flawed(element, Flaw::Malformed(fault), true, context);
        }
        let Some(used) = self.source.linked_by(element) else {
            return Ok((Extent::default(), None));
        };
        Ok((
            self.element(
                used,
                style,
                Some(element),
                Context { depth: context.depth + 1, ..context },
            )?,
            None,
        ))
    }

    pub(super) fn count(&mut self, element: Node, depth: usize) -> Result<(), SyntaxError> {
        let attributes = element.attributes().map(|it| it.name().len() + it.value().len());
        let children =
            element.children().map(|it| 1 + it.text().filter(|_| it.is_text()).map_or(0, str::len));
        self.tally.elements += 1;
        self.tally.bytes += attributes.chain(children).sum::<usize>();
        self.check(element, depth)
    }

    pub(super) fn check(&self, element: Node, depth: usize) -> Result<(), SyntaxError> {
        let Tally { elements, bytes, segments, .. } = self.tally;
        let excess = if depth > MAX_DEPTH {
            Some(limits::too_deep())
        } else if elements > MAX_ELEMENTS {
            Some(format!("the SVG has over {MAX_ELEMENTS} elements, with each `use` expanded"))
        } else if bytes > MAX_BYTES {
            Some(limits::too_much_text("`use` elements"))
        } else if segments > MAX_POINTS {
            Some(format!("the SVG has over {MAX_POINTS} segments, with each `use` expanded"))
        } else {
            self.cascade.steps.excess()
        };
        excess.map_or(Ok(()), |excess| Err(self.source.error(element, excess)))
    }
}

fn is_drawn(element: Node, is_used: bool, is_in_clip: bool) -> bool {
    let may_draw = match svg_name(element) {
        name if is_in_text(element) => matches!(name, "a" | "tspan" | "textPath"),
        "use" | "text" => true,
        "svg" | "g" | "a" | "switch" | "image" | "foreignObject" => !is_in_clip,
        "symbol" => is_used && !is_in_clip,
        _ => outline::is_shape(element),
    };
    may_draw && effects::is_enabled(element)
}

fn is_in_text(element: Node) -> bool {
    element.parent().is_some_and(|it| matches!(svg_name(it), "text" | "tspan" | "textPath"))
}
