//! The geodesic diameter of a polygon without holes.
//!
//! If u, v, x and y are in this order along the boundary, the shortest paths u–x and v–y meet. Swapping
//! their halves gives the *quadrangle inequality*: d(u, x) + d(v, y) ≥ d(u, y) + d(v, x), and
//! likewise ≥ d(u, v) + d(x, y). It is used twice.
//!
//! A diagonal a–b cuts the polygon in balanced halves. By the inequality, the distances from one half
//! to the other are a totally monotone matrix. Its maximum takes O(n) lookups ([`smawk`]) of
//! O(log n) each ([`across`]).
//!
//! Now let f be farthest from a, and let a, f, x, y be in order, with x and y in the half without f.
//! Then d(a, x) + d(f, y) ≥ d(a, f) + d(x, y), so d(f, y) ≥ d(x, y): no pair in that half beats the
//! pairs across. So only the half with f is cut again, and the sizes fall geometrically.

mod across;
mod smawk;

use alloc::vec;
use alloc::vec::Vec;

use polyhew_dcel::HalfEdgeId;
use polyhew_predicates::Orientation;

use self::across::Across;
use crate::error::PrepareError;
use crate::ids::WedgeId;
use crate::paths::funnel::Funnel;
use crate::paths::path::Path;
use crate::rooms::Room;
use crate::scene::Scene;
use crate::scratch::Scratch;

impl Scene {
    /// The longest of all shortest paths in a polygon without holes, in O(n log n) time and O(n)
    /// memory. It runs between two vertices. Of several parts, it is the longest in any.
    ///
    /// Sources: Chazelle's Theorem 8 for the problem; J. Hershberger and S. Suri, "Matrix searching
    /// with the shortest-path metric" (1997), for the matrix.
    ///
    /// ```
    /// use polyhew_visibility::{Polygon, Scene};
    ///
    /// let vee = [[0.0, 0.0], [3.0, 5.0], [0.0, 1.0], [-3.0, 5.0]];
    /// assert_eq!(Scene::new(&Polygon::from_rings([vee])?).diameter()?.length(), 10.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`PrepareError::HasHoles`] if a polygon has a hole, or [`PrepareError::Empty`].
    #[doc(alias = "geodesic diameter", alias = "longest shortest path")]
    pub fn diameter(&self) -> Result<Path, PrepareError> {
        self.require_simple_rooms()?;
        let (nav, mut scratch) = (&self.nav, Scratch::new());
        let (mut across, mut places) = (Across::new(nav), vec![None; nav.wedge_count()]);
        let pairs =
            self.rooms.iter().map(|room| self.farthest_pair(room, &mut across, &mut places));
        let (_, pair) = pairs.max_by(|a, b| a.0.total_cmp(&b.0)).expect("there is a room");
        let end = |wedge| self.at_vertex(nav.wedge(wedge).vertex).expect("a wedge is at a vertex");
        self.find_path(pair.map(end), &mut scratch);
        Ok(scratch.path)
    }

    /// Their distance, and the two. `places` is room for where each wedge of the part is in `wedges`.
    fn farthest_pair(
        &self,
        room: &Room,
        across: &mut Across,
        places: &mut [Option<u32>],
    ) -> (f64, [WedgeId; 2]) {
        let (nav, triangles) = (&self.nav, &room.triangles);
        let edges = (3 * triangles.start..3 * triangles.end).map(HalfEdgeId::new);
        let edges = edges.map(|edge| [nav.origin(edge), nav.target(edge)]);
        // The part still in question: its diagonals, and its wedges in boundary order.
        let mut diagonals: Vec<_> = edges.filter(|[a, b]| a < b).collect();
        let first = diagonals.iter().map(|&[a, _]| a.into()).min().unwrap_or(0);
        let mut wedges: Vec<_> = (first..).take(triangles.len() + 2).map(WedgeId::new).collect();
        let mut funnel = Funnel::default();
        let mut best = (-1.0, [wedges[0]; 2]);
        let mut offer = |distance: f64, pair: [WedgeId; 2]| {
            if distance > best.0 {
                best = (distance, pair);
            }
        };
        while wedges.len() > 3 {
            wedges.iter().zip(0..).for_each(|(&wedge, place)| places[wedge.index()] = Some(place));
            let place = |wedge: WedgeId| places[wedge.index()].unwrap_or_default() as usize;
            diagonals.retain(|ends| ends.iter().all(|&end| places[end.index()].is_some()));
            let imbalance =
                |&[a, b]: &[WedgeId; 2]| (2 * place(a).abs_diff(place(b))).abs_diff(wedges.len());
            let Some(ends @ [a, b]) = diagonals.iter().copied().min_by_key(imbalance) else {
                break;
            };
            across.prepare(ends, &mut funnel, |wedge| places[wedge.index()].is_some());

            wedges.rotate_left(place(a));
            let (inner, outer) = wedges.split_at(place(b) - place(a));
            let [(farthest, from_a), (other, from_b)] =
                [0, 1].map(|end| across.farthest_from(end, &wedges));
            offer(from_a, [a, farthest]);
            offer(from_b, [b, other]);
            // A longest path ends at convex wedges.
            let [rows, columns] = [inner, outer].map(|side| {
                let is_convex =
                    |&wedge: &WedgeId| nav.wedge(wedge).turn == Orientation::CounterClockwise;
                side[1..].iter().copied().filter(is_convex).collect::<Vec<WedgeId>>()
            });
            let distance = |row: WedgeId, column: WedgeId| across.distance(row, column);
            for (&row, column) in rows.iter().zip(smawk::row_maxima(&rows, &columns, &distance)) {
                offer(distance(row, column), [row, column]);
            }

            let stays_inner = (a..=b).contains(&farthest);
            wedges.iter().for_each(|&wedge| places[wedge.index()] = None);
            wedges
                .retain(|&wedge| ends.contains(&wedge) || (a..=b).contains(&wedge) == stays_inner);
            let least = (0..wedges.len()).min_by_key(|&index| wedges[index]).unwrap_or(0);
            wedges.rotate_left(least);
        }
        for (&a, &b) in wedges.iter().zip(wedges.iter().cycle().skip(1)) {
            offer(nav.distance(nav.point(a), nav.point(b)), [a, b]);
        }
        best
    }
}
