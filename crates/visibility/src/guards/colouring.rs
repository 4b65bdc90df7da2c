//! Fisk's 3-colouring.
//!
//! Each triangle has a corner of each colour, and is seen whole from it. So the vertices of any one
//! colour guard the polygon. See section 3.1 of de Berg and others, *Computational Geometry*.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_dcel::{Dcel, HalfEdgeId};

use crate::rooms::{Room, Rooms};

/// In each room, the vertices of the colour that fewest have. They ascend.
pub(super) fn rarest_colours(triangles: &Dcel, rooms: &Rooms) -> Vec<u32> {
    let mut has_colour = vec![[false; 3]; triangles.vertices().len()];
    for (edge, colour) in triangles.half_edges().zip(colour_corners(triangles)) {
        has_colour[triangles.origin(edge).index()][usize::from(colour)] = true;
    }
    let class = |room: &Room, colour: usize| {
        let has_colour = &has_colour;
        room.points.clone().filter(move |&vertex| has_colour[vertex as usize][colour])
    };
    let rarest =
        |room| (0..3).map(|colour| class(room, colour)).min_by_key(|it| it.clone().count());
    rooms.iter().filter_map(rarest).flatten().collect()
}

/// A colour from 0 to 2 for the corner at each half-edge's origin. Every triangle gets all three.
///
/// Colours spread along a spanning forest of the triangles. The diagonals outside it count as cut, so
/// with holes a vertex may get one colour on each side of a cut.
pub fn colour_corners(triangles: &Dcel) -> Vec<u8> {
    const BLANK: u8 = 3;
    let mut colours = vec![BLANK; triangles.half_edges().len()];
    let mut portals = Vec::new();
    for root in (0..colours.len()).step_by(3) {
        if colours[root] == BLANK {
            colours[root..][..3].copy_from_slice(&[0, 1, 2]);
            portals.extend((root as u32..).take(3).map(HalfEdgeId::new));
        }
        while let Some(portal) = portals.pop() {
            if let Some(twin) = triangles.twin(portal).filter(|twin| colours[twin.index()] == BLANK)
            {
                let [right, left] =
                    [portal, triangles.next(portal)].map(|edge| colours[edge.index()]);
                let exits = [triangles.next(twin), triangles.previous(twin)];
                colours[twin.index()] = left;
                colours[exits[0].index()] = right;
                colours[exits[1].index()] = 3 - right - left;
                portals.extend(exits);
            }
        }
    }
    colours
}
