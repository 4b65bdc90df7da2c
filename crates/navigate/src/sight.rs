//! Sight, which takes no notice of the radius.

use polyhew_polygon::Point;
use polyhew_visibility::internal::distance;
use polyhew_visibility::{Region, Scratch, View};
use polyhew_winding::{Curves, Rule, Winding};

use crate::error::checked;
use crate::room::Room;
use crate::{NavigateError, Navigator};

impl Navigator {
    /// Where the line of sight from one point to another is stopped, or `None` if it is not. The
    /// second point may be anywhere. See [`Scene::look`](polyhew_visibility::Scene::look).
    ///
    /// ```
    /// use polyhew_navigate::{Navigator, Obstacle, Polygon};
    ///
    /// let room = Polygon::from_rings([[[0.0, 0.0], [10.0, 0.0], [10.0, 6.0], [0.0, 6.0]]])?;
    /// let mut level = Navigator::new([room], 0.5)?;
    /// level.add(Obstacle::wall([[5.0, 0.0], [5.0, 4.0]])?);
    /// assert_eq!(level.look([1.0, 1.0], [9.0, 1.0])?, Some([5.0, 1.0].into()));
    /// assert_eq!(level.look([1.0, 4.0], [9.0, 4.0])?, None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Outside`](NavigateError::Outside) for `from`, or if a coordinate is out of range, or
    /// preparing is over a limit.
    #[doc(alias = "line of sight", alias = "raycast", alias = "sees")]
    pub fn look(
        &self,
        from: impl Into<Point>,
        to: impl Into<Point>,
    ) -> Result<Option<Point>, NavigateError> {
        let (from, to) = (checked(from)?, checked(to)?);
        let mut farthest = from;
        for (_, room) in self.rooms_of_eye(from)? {
            let Some(hit) = room.scene.look(from, to)? else { return Ok(None) };
            if distance(from, hit.point) > distance(from, farthest) {
                farthest = hit.point;
            }
        }
        Ok(Some(farthest))
    }

    /// What a point sees within a [`View`], as one counter-clockwise ring. See
    /// [`Scene::visible_region`](polyhew_visibility::Scene::visible_region). From a wall, or from where obstacles touch,
    /// it sees to all sides. Where that makes several polygons, each starts at the point.
    ///
    /// # Errors
    /// Those of [`look`](Self::look), and if the view's angles or range make no sense.
    #[doc(alias = "visibility polygon", alias = "view cone", alias = "field of view")]
    pub fn visible_region(
        &self,
        from: impl Into<Point>,
        view: impl Into<View>,
        scratch: &mut Scratch,
    ) -> Result<Region, NavigateError> {
        let (from, view) = (checked(from)?, view.into());
        let (mut rings, mut first_part) = (Vec::new(), None);
        for (part, room) in self.rooms_of_eye(from)? {
            let is_apart = self.is_floor_final && first_part.is_some_and(|it| it != part);
            if !is_apart
                && let ring @ [_, _, _, ..] = &room.scene.visible_region(from, view, scratch)?[..]
            {
                first_part = Some(part);
                rings.push(ring.to_vec());
            }
        }
        let ring = if rings.len() > 1 {
            self.join(from, &rings)?
        } else {
            rings.pop().unwrap_or_default()
        };
        Ok(Region::from_valid_ring(from, ring))
    }

    /// The union of the views into several rooms. They share an edge where a wall is seen edge-on.
    fn join(&self, eye: Point, rings: &[Vec<Point>]) -> Result<Vec<Point>, NavigateError> {
        let mut curves = Curves::default().limits(self.limits);
        rings.iter().for_each(|ring| curves.add_ring(ring, None, Winding::FIRST));
        let mut joined = Vec::new();
        for lobe in curves.fill(Rule::POSITIVE)? {
            // The eye sees all of it, so it has no hole.
            let shell = lobe.boundaries().take(1).flatten();
            let mut ring = Vec::from_iter(shell.map(|it| lobe.points()[it as usize]));
            let start = ring.iter().position(|&it| it == eye);
            ring.rotate_left(start.unwrap_or(0));
            joined.extend(ring);
        }
        Ok(joined)
    }

    /// The number of the first [part](Self::parts) that a point lies in, if any.
    ///
    /// # Errors
    /// If a coordinate is out of range, or preparing is over a limit.
    pub fn part_at(&self, point: impl Into<Point>) -> Result<Option<usize>, NavigateError> {
        Ok(self.map()?.bare_rooms(checked(point)?)?.first().map(|&(part, _)| part))
    }

    fn rooms_of_eye(&self, eye: Point) -> Result<Vec<(usize, &Room)>, NavigateError> {
        let rooms = self.map()?.bare_rooms(eye)?;
        if rooms.is_empty() { Err(NavigateError::Outside(eye)) } else { Ok(rooms) }
    }
}
