//! The part of the walk that clips what an element has drawn.

use std::rc::Rc;

use kurbo::{Affine, Rect};
use roxmltree::Node;

use super::css::{Doubt, Property, Style, Value};
use super::shapes::Clip;
use super::units::Ruler;
use super::walk::{Context, Extent, Walk};
use super::{effects, transform};
use crate::SyntaxError;
use crate::error::quoted;

impl<'a> Walk<'a> {
    /// Applies an element's `clip-path` to the shapes from `first` on, which have this extent in the
    /// coordinates of the context. Returns what keeps it from that.
    pub(super) fn clip(
        &mut self,
        first: usize,
        style: &Style<'a>,
        extent: Extent,
        context: Context<'a>,
    ) -> Result<Option<Doubt>, SyntaxError> {
        let link = match &style[Property::ClipPath] {
            Value::Text(link) if self.picture.shapes.len() > first => link,
            Value::Unread(doubt) => return Ok(Some(doubt.clone())),
            _ => return Ok(None),
        };
        if effects::is_broken(link, "clipPath", self.source) {
            return Ok(None);
        }
        let Some(element) = self.source.by_url(link) else {
            return Ok(Some(quoted(format!("clip-path: {link}")).into()));
        };
        self.count(element, context.depth)?;
        let style = self.cascade.in_place(element);
        let mut to_drawing =
            match transform::of(Ruler { viewport: context.viewport, style: &style }, None) {
                Ok(transform) => context.to_drawing * transform,
                Err(doubt) => return Ok(Some(doubt)),
            };
        if element.attribute("clipPathUnits") == Some("objectBoundingBox") {
            if extent.has_lettering {
                return Ok(Some("the bounding box of text or an image, for a clip path".into()));
            }
            let Rect { x0, y0, x1, y1 } = extent.bounds.unwrap_or_default();
            to_drawing *= Affine::new([x1 - x0, 0.0, 0.0, y1 - y0, x0, y0]);
        }
        let depth = context.depth + 1;
        let (clip, doubt) =
            self.clip_path(element, &style, Context { to_drawing, depth, ..context })?;
        if doubt.is_none() {
            self.cut(first, &clip);
        }
        Ok(doubt.or(self.clip(first, &style, extent, Context { depth, ..context })?))
    }

    pub(super) fn cut(&mut self, first: usize, clip: &Rc<Clip<'a>>) {
        self.picture
            .shapes
            .extract_if(first.., |it| it.doubt.is_none() && !it.clip(clip))
            .for_each(drop);
    }

    /// Elements in the same coordinates share a clip. Within a clip none is shared, so that the limits
    /// of the walk bound what is nested there.
    fn clip_path(
        &mut self,
        element: Node<'a, 'a>,
        style: &Style<'a>,
        context: Context<'a>,
    ) -> Result<(Rc<Clip<'a>>, Option<Doubt>), SyntaxError> {
        let sides = [context.viewport.width, context.viewport.height].map(f64::to_bits);
        let key = (element.id(), context.to_drawing.as_coeffs().map(f64::to_bits), sides);
        if let Some(known) = self.clips.get(&key).filter(|_| !context.is_in_clip) {
            return Ok(known.clone());
        }
        let first = self.picture.shapes.len();
        self.children(
            element,
            style,
            Context { is_in_clip: true, is_transparent: false, user: None, ..context },
        )?;
        let clip = Clip::new(self.picture.shapes.split_off(first));
        let found = (clip.clone(), clip.doubt());
        self.clips.insert(key, found.clone());
        Ok(found)
    }
}
