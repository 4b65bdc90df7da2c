//! Paths placed in the drawing, with the clips around them.

use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

use kurbo::{Affine, BezPath, PathEl, Rect, Shape as _};
use roxmltree::Node;

use super::contours::{self, Contours};
use super::css::Doubt;
use super::limits::{MAX_CLIP_POINTS, MAX_POINTS};
use super::source::Source;
use crate::{FillRule, Rings, SyntaxError};

/// The default tolerance, as a share of the drawing's longer side.
const RELATIVE_TOLERANCE: f64 = 1e-4;
/// How far a shape may leave the page unremarked, as a share of its side. Editors round coordinates.
const PAGE_SLACK: f64 = 1e-3;
/// The same for a rectangle that it is clipped to: the rounding of `f32`.
const CLIP_SLACK: f64 = 2e-7;

/// A path whose fill or stroke shows, or that is part of a clip.
pub(super) struct Shape<'a> {
    /// The element that draws it: the shape itself, or the outermost `use` of it.
    pub(super) element: Node<'a, 'a>,
    pub(super) fill: Option<FillRule>,
    pub(super) is_stroked: bool,
    pub(super) path: BezPath,
    /// A box around its control points, as far as the clips leave it.
    pub(super) bounds: Rect,
    pub(super) clips: Vec<Rc<Clip<'a>>>,
    /// What changes it in a way that is not read, and where that is.
    pub(super) doubt: Option<(Node<'a, 'a>, Doubt)>,
}

/// The union of some shapes.
pub(super) struct Clip<'a> {
    members: Vec<Shape<'a>>,
    /// Nothing if it has no members.
    bounds: Option<Rect>,
    is_rectangle: bool,
}

impl<'a> Shape<'a> {
    /// Filled by the default rule.
    pub(super) fn new(element: Node<'a, 'a>, mut path: BezPath, to_drawing: Affine) -> Self {
        let bounds = to_drawing.transform_rect_bbox(path.control_box());
        path.apply_affine(to_drawing);
        let fill = Some(FillRule::NonZero);
        Self { element, fill, is_stroked: false, path, bounds, clips: Vec::new(), doubt: None }
    }

    /// Returns whether any of it may be left. The frame that editors put around a drawing is not kept.
    pub(super) fn clip(&mut self, clip: &Rc<Clip<'a>>) -> bool {
        let Some(bounds) = clip.bounds else { return false };
        if self.path.is_empty() || clip.is_rectangle && self.is_within(bounds, CLIP_SLACK) {
            return true;
        }
        let is_left = self.bounds.overlaps(bounds);
        self.bounds = self.bounds.intersect(bounds);
        self.clips.push(clip.clone());
        is_left
    }

    pub(super) fn leaves(&self, page: Rect) -> bool {
        !self.is_within(page, PAGE_SLACK)
    }

    fn is_within(&self, frame: Rect, slack: f64) -> bool {
        let frame = frame.inflate(slack * frame.width(), slack * frame.height());
        frame.contains_rect(self.bounds)
            || frame.contains_rect(self.path.bounding_box().intersect(self.bounds))
    }
}

impl<'a> Clip<'a> {
    pub(super) fn new(members: Vec<Shape<'a>>) -> Rc<Self> {
        let bounds = members.iter().map(|it| it.bounds).reduce(|a, b| a.union(b));
        let is_rectangle =
            matches!(&members[..], [only] if only.clips.is_empty() && fills_its_box(only));
        Rc::new(Self { members, bounds, is_rectangle })
    }

    pub(super) fn doubt(&self) -> Option<Doubt> {
        self.members.iter().find_map(|it| Some(it.doubt.as_ref()?.1.clone()))
    }
}

fn fills_its_box(Shape { path, bounds, .. }: &Shape) -> bool {
    let Some((PathEl::MoveTo(start), rest)) = path.elements().split_first() else { return false };
    let mut corners = vec![*start];
    for segment in rest.strip_suffix(&[PathEl::ClosePath]).unwrap_or(rest) {
        let PathEl::LineTo(to) = segment else { return false };
        corners.push(*to);
    }
    corners.dedup();
    corners.pop_if(|last| last == start);
    let [a, b, c, d] = corners[..] else { return false };
    let is_upright = a.x == b.x && b.y == c.y && c.x == d.x && d.y == a.y;
    let is_level = a.y == b.y && b.x == c.x && c.y == d.y && d.x == a.x;
    (is_upright || is_level) && Rect::from_points(a, c) == *bounds
}

pub(super) type Flattened<'a, 's> = (&'s Shape<'a>, Contours);

/// Refuses shapes that are in doubt.
pub(super) fn flatten<'a, 's>(
    source: &Source,
    shapes: &[&'s Shape<'a>],
    tolerance: Option<f64>,
) -> Result<Vec<Flattened<'a, 's>>, SyntaxError> {
    if let Some((element, doubt)) = shapes.iter().find_map(|it| it.doubt.as_ref()) {
        return Err(
            source.error(*element, format!("the shapes depend on {doubt}, which is not read"))
        );
    }
    // One tolerance for the whole drawing, so that neighbours flatten a shared curve alike.
    let bounds = shapes.iter().map(|it| it.bounds).reduce(|a, b| a.union(b)).unwrap_or_default();
    let tolerance =
        tolerance.unwrap_or((bounds.size().max_side() * RELATIVE_TOLERANCE).max(f64::MIN_POSITIVE));
    let mut flattener =
        Flattener { tolerance, room: MAX_POINTS, clip_points: 0, clips: HashMap::new() };
    let flatten = |&shape: &&'s Shape<'a>| {
        Ok((shape, flattener.shape(shape).map_err(|it| source.error(shape.element, it))?))
    };
    shapes.iter().map(flatten).collect()
}

struct Flattener<'a> {
    tolerance: f64,
    room: usize,
    clip_points: usize,
    /// The members of each clip so far, and their points with those of their own clips.
    clips: HashMap<*const Clip<'a>, (Arc<[Rings]>, usize)>,
}

impl<'a> Flattener<'a> {
    fn shape(&mut self, shape: &Shape<'a>) -> Result<Contours, String> {
        let too_many =
            || format!("the shapes flatten to over {MAX_POINTS} points; raise the tolerance");
        let mut contours =
            contours::flatten(shape, self.tolerance, &mut self.room).ok_or_else(too_many)?;
        for clip in &shape.clips {
            let before = self.clip_points;
            if !self.clips.contains_key(&Rc::as_ptr(clip)) {
                let members = clip.members.iter().map(|it| Ok(self.shape(it)?.rings));
                let members = members.collect::<Result<Arc<[_]>, String>>()?;
                let own: usize = members.iter().map(|it| it.points.len() + 1).sum();
                self.clips.insert(Rc::as_ptr(clip), (members, own + self.clip_points - before));
            }
            let (members, points) = &self.clips[&Rc::as_ptr(clip)];
            contours.rings.clips.push(members.clone());
            self.clip_points = before + points;
            if self.clip_points > MAX_CLIP_POINTS {
                return Err(format!(
                    "the clip paths have over {MAX_CLIP_POINTS} points, counted for each shape"
                ));
            }
        }
        Ok(contours)
    }
}
