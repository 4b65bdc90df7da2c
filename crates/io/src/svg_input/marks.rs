//! The part of the walk that takes in what leaves a mark: shapes, and what is only listed as ignored.

use kurbo::{Affine, BezPath, Shape as _};
use roxmltree::Node;

use super::css::{Doubt, Property, Style, Value};
use super::ignored::Feature;
use super::paint::{self, is_on};
use super::shapes::Shape;
use super::source::svg_name;
use super::units::{Flaw, Ruler};
use super::walk::{Content, Context, Extent, Walk};
use super::{effects, outline};
use crate::FillRule;
use crate::error::quoted;

/// The largest factor or shift of a transform, with those around it.
const MAX_TRANSFORM: f64 = 1e40;

impl<'a> Walk<'a> {
    pub(super) fn shape(
        &mut self,
        element: Node<'a, 'a>,
        ruler: Ruler<'a, '_>,
        context: Context<'a>,
    ) -> Content {
        let (name, style, drawer) =
            (svg_name(element), ruler.style, context.user.unwrap_or(element));
        let ([fill, stroke], rule) = match context.is_in_clip {
            true => ([is_on(style, Property::Visibility), Ok(false)], Property::ClipRule),
            false => (self.paints.of(style, self.source, &mut self.cascade), Property::FillRule),
        };
        let [is_filled, is_stroked] = [name != "line" && fill != Ok(false), stroke != Ok(false)];
        let shows = (is_filled || is_stroked) && !context.is_transparent;
        let path = match outline::of(element, ruler) {
            Ok(path) if path.is_empty() => return Ok((Extent::default(), None)),
            Ok(path) => path,
            Err(flaw) if shows => return self.flawed(element, flaw, is_filled, context),
            Err(_) => return Ok((Extent::default(), None)),
        };
        self.tally.segments += path.elements().len();
        self.check(element, context.depth)?;
        let markers = [Property::MarkerStart, Property::MarkerMid, Property::MarkerEnd];
        if !matches!(name, "rect" | "circle" | "ellipse")
            && markers.iter().any(|&it| style[it] != Value::Initial)
        {
            self.ignore(Feature::Marker, drawer, is_on(style, Property::Visibility), context);
        }
        let extent = Extent { bounds: Some(path.bounding_box()), has_lettering: false };
        if !shows {
            return Ok((extent, None));
        } else if !context.to_drawing.as_coeffs().iter().all(|it| it.abs() <= MAX_TRANSFORM) {
            let fault = format!("its transform has a number beyond ±{MAX_TRANSFORM:e}");
            return self.flawed(element, Flaw::Malformed(fault), is_filled, context);
        }
        let is_nonzero = is_on(style, rule);
        let rule = if is_nonzero == Ok(false) { FillRule::EvenOdd } else { FillRule::NonZero };
        let shape = Shape::new(drawer, path, context.to_drawing);
        self.picture.shapes.push(Shape { fill: is_filled.then_some(rule), is_stroked, ..shape });
        self.tally.marks += 1;
        Ok((extent, if is_filled { fill.err().or(is_nonzero.err()) } else { stroke.err() }))
    }

    /// A malformed shape is a bad record, unless others depend on it. Then it is one without a path.
    pub(super) fn flawed(
        &mut self,
        element: Node<'a, 'a>,
        flaw: Flaw,
        is_filled: bool,
        context: Context<'a>,
    ) -> Content {
        let drawer = context.user.unwrap_or(element);
        let doubt = match flaw {
            _ if context.is_transparent => None,
            Flaw::Malformed(fault) if !context.is_in_clip => {
                self.picture.faults.push((drawer, self.source.error(element, fault)));
                None
            }
            flaw => {
                let shape = Shape::new(drawer, BezPath::new(), Affine::IDENTITY);
                self.picture.shapes.push(Shape { fill: shape.fill.filter(|_| is_filled), ..shape });
                Some(flaw.into())
            }
        };
        Ok((Extent::default(), doubt))
    }

    /// Text, an image or a foreign object.
    pub(super) fn lettering(
        &mut self,
        element: Node<'a, 'a>,
        style: &Style<'a>,
        context: Context<'a>,
    ) -> Content {
        if context.is_in_clip {
            return self.flawed(element, Flaw::Unread("text in a clip path".into()), true, context);
        }
        let (feature, shows) = match svg_name(element) {
            "image" => (Feature::Image, is_on(style, Property::Visibility)),
            "foreignObject" => (Feature::ForeignObject, is_on(style, Property::Visibility)),
            _ => {
                self.children(element, style, context)?;
                let paints = self.paints.of(style, self.source, &mut self.cascade);
                (Feature::Text, Ok(paints != [Ok(false), Ok(false)]))
            }
        };
        let shows = paint::all([shows, Ok(effects::has_content(element))]);
        self.ignore(feature, context.user.unwrap_or(element), shows, context);
        Ok((Extent { bounds: None, has_lettering: true }, None))
    }

    /// Lists the filter of an element that shows, and names it if it changes the shapes.
    pub(super) fn filter(
        &mut self,
        element: Node<'a, 'a>,
        style: &Style<'a>,
        context: Context<'a>,
    ) -> Option<Doubt> {
        let value = &style[Property::Filter];
        self.ignore(
            Feature::Filter,
            context.user.unwrap_or(element),
            Ok(*value != Value::Initial),
            context,
        );
        let Value::Text(list) = value else { return None };
        let mut filters = list.split_inclusive(')').filter_map(|it| self.source.by_url(it.trim()));
        let reshapes =
            filters.any(|it| *self.filters.entry(it.id()).or_insert_with(|| effects::reshapes(it)));
        reshapes.then(|| format!("the filter {}", quoted(&**list)).into())
    }

    fn ignore(
        &mut self,
        feature: Feature,
        element: Node<'a, 'a>,
        shows: paint::Shows,
        context: Context,
    ) {
        if shows != Ok(false) && !context.is_transparent && !context.is_in_clip {
            self.picture.ignored.add(feature, element);
            self.tally.marks += 1;
        }
    }
}
