//! Between space and the plane. A [`View`] leaves one coordinate out, its *depth*, and a [`Relief`]
//! tells the depth of new points.

mod plane;
mod relief;
mod view;

pub(crate) use plane::Plane;
pub(crate) use relief::{Edge, Relief};
pub(crate) use view::View;
