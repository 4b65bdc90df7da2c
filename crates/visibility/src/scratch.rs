//! The working space of queries.

use alloc::vec::Vec;

use polyhew_dcel::HalfEdgeId;

use crate::expansion::Cone;
use crate::paths::funnel::Funnel;
use crate::paths::index::meeting::Meeting;
use crate::paths::path::Path;
use crate::paths::polyanya::{ManyGoals, Search};
use crate::region::disk::Bends;
use crate::region::result::Region;

/// Working space and room for results. Reusing one spares queries all allocation. It suits any
/// scene, and never affects an answer.
#[derive(Clone, Debug, Default)]
pub struct Scratch {
    pub(crate) opposite_edges: Vec<HalfEdgeId>,
    pub(crate) cones: Vec<Cone>,
    pub(crate) cone_ends: Vec<Cone>,
    pub(crate) region: Region,
    pub(crate) bends: Bends,
    pub(crate) vertices: Vec<u32>,
    pub(crate) path: Path,
    pub(crate) sleeve: Vec<HalfEdgeId>,
    pub(crate) funnel: Funnel,
    pub(crate) search: Search,
    pub(crate) goals: ManyGoals,
    pub(crate) meeting: Meeting,
}

impl Scratch {
    /// Empty working space, which grows with use.
    pub fn new() -> Self {
        Self::default()
    }
}
