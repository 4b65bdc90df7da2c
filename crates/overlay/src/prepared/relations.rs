//! Whether two shapes meet, and whether one covers the other.

use core::borrow::Borrow;

use polyhew_polygon::{Point, Polygon};
use polyhew_predicates::{SegmentRelation, segment_relation};

use super::Prepared;
use super::boxes::Probe;
use super::indexed::{Index, Indexed};
use super::ring::Place;
use super::traverse::Traverse;

impl<P: Borrow<Polygon>> Prepared<P> {
    /// Whether the polygons have a point in common with a shape, if only on their boundaries.
    ///
    /// A shape is any polygons, which may overlap. It takes a search for each of its edges.
    ///
    /// ```
    /// use polyhew_overlay::{Polygon, Prepared};
    ///
    /// let plot = Prepared::new([Polygon::rectangle([0, 0], [4, 4])?]);
    /// assert!(plot.intersects(&Polygon::rectangle([4, 4], [5, 5])?));
    /// # Ok::<(), polyhew_overlay::PolygonError>(())
    /// ```
    #[doc(alias = "meets", alias = "disjoint")]
    pub fn intersects<'a>(&self, shape: impl IntoIterator<Item = &'a Polygon>) -> bool {
        shape.into_iter().any(|polygon| {
            let mut index = None;
            let is_apart = self.near(Probe::within(polygon.bounds()), |_, own| {
                let index = index.get_or_insert_with(|| Index::of(polygon));
                (!meet(own, Indexed::new(polygon, index.as_deref()))).then_some(())
            });
            is_apart.is_none()
        })
    }

    /// Whether every point of a shape is in one of the polygons, or on its boundary. So the shape may
    /// lie across a border that two of them share, but not across a gap, however thin.
    ///
    /// It takes a search for each edge of either in the box of the other, and O(k log k) time for the
    /// k crossings on those edges.
    ///
    /// ```
    /// use polyhew_overlay::{Polygon, Prepared};
    ///
    /// let west = Polygon::rectangle([0, 0], [4, 4])?;
    /// let barn = Polygon::rectangle([3, 0], [5, 1])?;
    /// for (border, is_covered) in [(4.0, true), (4.0_f64.next_up(), false)] {
    ///     let east = Polygon::rectangle([border, 0.0], [8.0, 4.0])?;
    ///     assert_eq!(Prepared::new([&west, &east]).covers(&barn), is_covered);
    /// }
    /// # Ok::<(), polyhew_overlay::PolygonError>(())
    /// ```
    pub fn covers<'a>(&self, shape: impl IntoIterator<Item = &'a Polygon>) -> bool {
        shape.into_iter().all(|polygon| self.covers_polygon(polygon))
    }

    /// Whether a shape [covers](Self::covers) all of the polygons. If it does, that takes a search for
    /// each of their edges.
    #[doc(alias = "within")]
    pub fn is_covered_by<'a>(&self, shape: impl IntoIterator<Item = &'a Polygon>) -> bool {
        Prepared::new(shape).covers(self.polygons.iter().map(P::borrow))
    }

    /// What is left uncovered of a polygon would have a boundary: on the inner side of one of its
    /// edges, or on the outer side of one of ours.
    fn covers_polygon(&self, polygon: &Polygon) -> bool {
        let (bounds, mut traverse) = (polygon.bounds(), Traverse::default());
        if !self.bounds.contains(bounds.min) || !self.bounds.contains(bounds.max) {
            return false;
        }
        let (shape, window) = (Prepared::new(polygon), Probe::within(bounds));
        let is_rim_covered = shape.indexed(0).edges(window, |edge| {
            traverse.along(edge).among(0, self).stretches().all(|it| it.0[0].left > 0).then_some(())
        });
        let is_beside_gap = |traverse: &mut Traverse, edge: [Point; 2]| {
            traverse.along(edge).among(1, &shape).stretches().any(|it| it.0[1].right > 0)
                && (traverse.among(0, self).stretches())
                    .any(|([own, other], _)| own.right == 0 && other.right > 0)
        };
        let has_no_gap = |()| {
            self.near(window, |_, own| {
                own.edges(window, |edge| (!is_beside_gap(&mut traverse, edge)).then_some(()))
            })
        };
        is_rim_covered.and_then(has_no_gap).is_some()
    }
}

/// If their boundaries do not meet, one has the other's whole shell or nothing of it.
fn meet(a: Indexed<'_>, b: Indexed<'_>) -> bool {
    let holds_corner = |one: Indexed<'_>, other: Indexed<'_>| {
        let corner = other.polygon.points()[0];
        one.bounds().contains(corner) && one.locate(corner) != Place::Outside
    };
    let count = |it: Indexed<'_>| it.polygon.points().len();
    let (small, large) = if count(a) < count(b) { (a, b) } else { (b, a) };
    let misses = |edge: [Point; 2]| {
        large.edges(Probe::along(edge), |other| {
            (segment_relation(edge, other) == SegmentRelation::Disjoint).then_some(())
        })
    };
    holds_corner(a, b)
        || holds_corner(b, a)
        || small.edges(Probe::within(large.bounds()), misses).is_none()
}
