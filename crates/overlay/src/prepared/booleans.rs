//! Booleans that are given only what is near the subject.

use core::borrow::Borrow;

use polyhew_polygon::{MultiPolygon, Polygon};

use super::Prepared;
use crate::{Options, OverlayError, overlay};

impl<P: Borrow<Polygon>> Prepared<P> {
    /// The [`overlay`] of a subject with these polygons as the clip.
    ///
    /// # Errors
    /// Those of [`overlay`].
    pub fn overlay<'a>(
        &self,
        subject: impl IntoIterator<Item = &'a Polygon>,
        options: impl Into<Options>,
    ) -> Result<MultiPolygon, OverlayError> {
        overlay(subject.into_iter().map(|it| it), self.polygons.iter().map(P::borrow), options)
    }
}
