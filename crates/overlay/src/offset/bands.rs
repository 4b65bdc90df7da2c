//! Drawing beside a ring that folds over and over within the distance, and whose dents cannot be bridged.
//!
//! Its raw curve winds as the ring does, plus the pieces beside it. Those of a short stretch make a *band*, and
//! bands are united half by half, as [crowds](super::crowds) are. Each two in a row share an edge.

use polyhew_polygon::Point;
use polyhew_winding::Curves;

use super::options::Cap;
use super::pen::Pen;
use crate::OverlayError;

/// The most vertices of a band.
pub(super) const SHORT: usize = 24;
/// How far a band reaches past its stretch, as a share of the distance.
pub(super) const OVERLAP: f64 = 1.0 / 512.0;

/// The stretch starts at the index `first` of its ring.
pub(super) fn draw(
    pen: &mut Pen,
    stretch: &[Point],
    first: usize,
    cap_at: &dyn Fn(usize) -> Option<Cap>,
) -> Result<(), OverlayError> {
    let middle = stretch.len() / 2;
    pen.draw_filled(&mut Curves::default(), |pen| {
        if stretch.len() <= SHORT {
            return pen.draw_band(stretch, |index| cap_at(first + index));
        }
        draw(pen, &stretch[..=middle], first, cap_at)?;
        draw(pen, &stretch[middle - 1..], first + middle - 1, cap_at)
    })
}
