//! From the vertical decomposition to monotone pieces.
//!
//! A vertical wall through each vertex, up and down to the boundary, cuts a polygon into
//! trapezoids. Each has one vertex on its left wall and one on its right, since vertices with the
//! same x count as lying in the order of y. A vertex in the middle of a wall is a *cusp*: the boundary
//! turns back there. Joining each cusp to the vertex across its trapezoid leaves monotone pieces.
//!
//! ```text
//!   ‾‾‾‾‾‾‾o‾‾‾‾‾‾‾‾‾‾‾:‾‾‾‾‾‾
//!          :  ‾ - _    :   /
//!          :        ‾ -o cusp
//!   _______:___________:___\__
//! ```

/// A cell of the vertical decomposition. Each pair is a left vertex and a right one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trapezoid {
    pub(crate) walls: [u32; 2],
    pub(crate) floor: [u32; 2],
    pub(crate) ceiling: [u32; 2],
}

impl Trapezoid {
    /// The diagonal across it, if it has a cusp.
    #[inline]
    pub(crate) fn diagonal(&self) -> Option<[u32; 2]> {
        let is_cusp = |end: usize| ![self.floor[end], self.ceiling[end]].contains(&self.walls[end]);
        (is_cusp(0) || is_cusp(1)).then_some(self.walls)
    }
}
