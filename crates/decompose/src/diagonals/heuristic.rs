//! What `auto` does with holes, or over the limits: it improves Hertel and Mehlhorn's pieces by
//! solving hole-free regions of them exactly.
//!
//! Each round groups neighbouring pieces into simple polygons, and replaces each by its best
//! decomposition. The old pieces are one of those to choose from, so the count never rises. The
//! diagonals between regions, the *seams*, stay as they are; so the next round grows its regions
//! from there, which brings them inside.
//!
//! ```text
//!   round 1   │ a  b  c │ d  e  f │ g  h  i │
//!   round 2   │ a │ b  c  d │ e  f  g │ h  i │
//! ```

use alloc::vec;
use alloc::vec::Vec;

use polyhew_dcel::{Dcel, FaceId, HalfEdgeId};
use polyhew_polygon::{Limits, Polygon, Resource};
use polyhew_predicates::Point;
use polyhew_triangulate::{Algorithm, Mesh};

use super::choice::faster_variant;
use super::hertel_mehlhorn::{Merged, merge_triangles, triangles};
use super::lower_bound::diagonals_needed;
use super::regions::Regions;
use crate::outline::Outline;
use crate::request::Progress;
use crate::result::{Cutting, Pieces, Ran};
use crate::{DecomposeError, Options};

const ROUNDS: usize = 6;
/// If a later round gains nothing among so many pieces, no more are tried.
const MANY_PIECES: usize = 1000;
/// A region that takes more steps than this for each of its vertices is left as it is.
const STEPS_A_VERTEX: u64 = 50_000;

pub(super) fn cut(polygon: &Polygon, progress: Progress) -> Cutting {
    // Delaunay's triangles nearly always merge better, but the result must never be the worse one.
    let mesh = Mesh::new(polygon, Algorithm::Delaunay);
    let starts = [mesh.triangles().flatten().collect(), triangles(polygon, Algorithm::Auto)];
    let [plump, quick] = starts.map(|start| merge_triangles(polygon, &start));
    let Merged { mut pieces, diagonals, .. } =
        core::cmp::min_by_key(plump, quick, |merged| merged.pieces.len());
    // By Euler's formula, each diagonal less makes a piece less.
    let lower_bound = (pieces.len() + diagonals_needed(&mesh)).saturating_sub(diagonals).max(1);
    let mut is_on_seam = vec![false; polygon.points().len()];
    for round in 0..ROUNDS {
        if pieces.len() == lower_bound {
            break;
        }
        progress.tell(round, ROUNDS);
        let dcel = Dcel::from_sound_faces(polygon.points().len(), pieces.iter());
        pieces = improve(polygon.points(), &dcel, &mut is_on_seam);
        debug_assert!(pieces.len() <= dcel.faces().len());
        if round > 0 && pieces.len() == dcel.faces().len() && pieces.len() >= MANY_PIECES {
            break;
        }
    }
    Cutting { pieces, lower_bound, ran: Ran::Heuristic, ..Cutting::new(polygon) }
}

/// One round on the faces of `dcel`. `is_on_seam` tells the vertices on the last round's seams, and
/// afterwards those on this one's.
fn improve(points: &[Point], dcel: &Dcel, is_on_seam: &mut [bool]) -> Pieces {
    let touches_seam =
        |&face: &FaceId| dcel.corners(face).iter().any(|&vertex| is_on_seam[vertex as usize]);
    let seeds: Vec<FaceId> = dcel.faces().filter(touches_seam).chain(dcel.faces()).collect();
    is_on_seam.fill(false);
    let (mut regions, mut pieces) = (Regions::new(dcel), Pieces::new());
    for seed in seeds {
        if !regions.grow(seed) {
            continue;
        }
        let (rim, members) = (regions.rim(), regions.members());
        for &edge in rim.iter().filter(|&&edge| dcel.twin(edge).is_some()) {
            is_on_seam[dcel.origin(edge).index()] = true;
        }
        if members.len() == 1 || solve(points, dcel, &rim, &mut pieces).is_err() {
            members.iter().for_each(|&face| pieces.push(dcel.corners(face).iter().copied()));
        }
    }
    pieces
}

/// Adds the fewest pieces of the region within `rim`, or none if that takes too long.
fn solve(
    points: &[Point],
    dcel: &Dcel,
    rim: &[HalfEdgeId],
    pieces: &mut Pieces,
) -> Result<(), DecomposeError> {
    let outline = Outline::new(points, rim.iter().map(|&edge| dcel.origin(edge).into()));
    let steps = STEPS_A_VERTEX * rim.len() as u64;
    let options = Options::default().limits(Limits::DEFAULT.with(Resource::Work, steps));
    let solution = faster_variant(&outline).solve_or_switch(&outline, options.into())?;
    outline.cut(solution.diagonals, pieces);
    Ok(())
}
