//! The fewest convex pieces of a simple polygon, by Keil's dynamic programme.
//!
//! Source: M. Keil and J. Snoeyink, "On the time bound for convex decomposition of simple polygons"
//! (2002), section 3. It takes O(nr²) time and memory: their Theorem 3.
//!
//! # Subproblems
//!
//! A diagonal between two convex vertices is never needed. So the *subproblems* are the edges and
//! the [chords](super::chords) that have a reflex end: (i, k), with i < k, stands for the polygon
//! i, i + 1, …, k, and P(i, k) for its fewest pieces. An edge has P = 0. The whole outline is
//! (0, n − 1), where 0 is reflex.
//!
//! # The recurrence (sections 3.2 and 3.3)
//!
//! Call the piece that lies on (i, k) the *base piece*. One triangle (i, j, k) can be taken off it,
//! such that one of (i, j) and (j, k) is a side of the piece. The other, the *spoke*, is made to end
//! at a reflex vertex, so both are subproblems:
//!
//! ```text
//!    Type A: i is reflex           Type B: i is convex, so k is reflex
//!
//!       i ───────── k                    i ───────── k
//!       │ ·        ╱                      ╲        · │
//!       s   ·     ╱ side              side ╲     ·   t
//!       ┊     ·  ╱                          ╲  ·     ┊
//!       t ───── j                            j ───── s
//!
//!      spoke (i, j)                        spoke (j, k)
//! ```
//!
//! ```text
//! P(i, k) = the least, over j, of  P(i, j) + P(j, k) + 0  if the triangle extends a base piece
//!                                                         of the spoke, and that stays convex
//!                                  P(i, j) + P(j, k) + 1  otherwise: the triangle is a piece
//! ```
//!
//! Only the spoke's best solutions need be tried. Any other has a piece more, and for that price
//! the triangle can be a piece by itself, which has smaller angles at i and k than any extension.
//!
//! # Narrowest pairs (section 3.1)
//!
//! Whether a base piece stays convex depends only on its angles at the two ends of its chord, and
//! so on its *pair* (s, t): the corner after the lower end, and the corner before the higher.
//! Around a vertex, the others that it sees come in the order of their positions (Observation 1).
//! So a higher s or a lower t means a smaller angle, and a pair whose range s..=t holds another's
//! is of no use. The rest are the *narrowest pairs*, and they ascend in both s and t.
//!
//! # Stacks (sections 3.3 and 3.4)
//!
//! In type A, the spoke's pairs that are convex at j are those up to some t, and the last of them
//! has the smallest angle at i: if it fails there, all do. As k rises the side (j, k) turns towards
//! the spoke, so a pair that has been convex at j stays so. A cursor that only moves forward thus
//! finds that pair in amortised constant time. Type B is the mirror image: as i falls, a cursor
//! moves back. The two cursors are the paper's two [stacks](pairs::Stack).
//!
//! # Where this departs from the paper
//!
//! - It counts pieces rather than diagonals, and visits only the chords that exist.
//! - It solves by falling i and then rising k, rather than by size. That too has each subproblem
//!   ready in time and moves each cursor one way, and it keeps the chords from i in one dense row.
//! - Where columns are long, it skips [`runs`] of j that cannot be best.
//! - The paper's diagonals pass through no vertex, but the spoke of a piece with straight corners
//!   may have to. So such *grazing* chords are subproblems too, and a triangle may be flat. They
//!   serve only as spokes, never as sides, so no flat piece is ever finished. Nor is a solution
//!   lost because the triangle on a grazing spoke cannot be a piece: either the spoke's base piece
//!   is flat, and all solutions have one pair, or the triangle is, and all can be extended alike.

mod pairs;
mod programme;
mod runs;
#[cfg(any(test, feature = "fuzzing"))]
#[cfg_attr(not(feature = "fuzzing"), allow(unreachable_pub, reason = "only that exports it"))]
mod table;

use alloc::vec::Vec;

use self::programme::Programme;
#[cfg(feature = "fuzzing")]
pub use self::table::keil_table;
use super::chords::Chords;
use super::sight::Sight;
use crate::DecomposeError;
use crate::outline::Outline;
use crate::request::Budget;

/// The diagonals of a best decomposition of an outline that has a reflex vertex.
pub(super) fn fewest_diagonals(
    outline: &Outline,
    sight: Sight,
    budget: &mut Budget,
) -> Result<Vec<[u32; 2]>, DecomposeError> {
    Ok(solve(outline, sight, budget, |_, _, _| {})?.diagonals())
}

/// Fills the table. `before_row` is told how many rows are done.
fn solve<'a>(
    outline: &'a Outline,
    mut sight: Sight,
    budget: &mut Budget,
    before_row: impl Fn(usize, &mut Programme, &Chords),
) -> Result<Programme<'a>, DecomposeError> {
    let chords = Chords::new(outline, &mut sight, budget)?;
    // The tables need the room.
    drop(sight);
    let mut programme = Programme::new(outline, &chords, budget)?;
    for (row, low) in (0..outline.len() - 1).rev().enumerate() {
        before_row(row, &mut programme, &chords);
        programme.solve_row(low, &chords.heads[chords.from(low)], budget)?;
        budget.progress.tell(chords.heads.len() - chords.from(low).start, chords.heads.len());
    }
    Ok(programme)
}
