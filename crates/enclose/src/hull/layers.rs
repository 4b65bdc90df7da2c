//! Convex layers.

use alloc::vec;
use alloc::vec::Vec;

use super::Hull;
use super::bridge_tree::BridgeTree;
use super::site::{Site, scan, sites};
use crate::EncloseError;
use crate::error::checked;

/// The hull, then the hull of what is left without its corners, and so on. Equal points count once,
/// and a point inside a layer's edge is left for a later layer.
///
/// It takes O(n log² n) time. The points are sorted, and scanned for each layer while that peels enough of
/// them. The rest go into the tree of a [`DynamicHull`](crate::DynamicHull), and are removed layer by layer.
///
/// Source: M. H. Overmars and J. van Leeuwen, "Maintenance of configurations in the plane" (1981).
///
/// ```
/// let points = [[0.0, 0.0], [9.0, 0.0], [0.0, 9.0], [1.0, 1.0], [2.0, 1.0]];
/// let layers = polyhew_enclose::convex_layers(&points)?;
/// assert!(layers.iter().map(|layer| layer.indices()).eq([&[0, 1, 2][..], &[3, 4]]));
/// # Ok::<(), polyhew_enclose::EncloseError>(())
/// ```
///
/// # Errors
/// Those of [`Hull::new`](crate::Hull::new).
#[doc(alias = "onion peeling")]
pub fn convex_layers(points: &[[f64; 2]]) -> Result<Vec<Hull>, EncloseError> {
    let mut rest: Vec<Site> = sites(checked(points)?).collect();
    rest.sort_by_key(Site::key);
    rest.dedup_by_key(|site| site.point);
    let (mut layers, mut is_peeled) = (Vec::new(), vec![false; points.len()]);
    let mut credit = FREE_SCANS * rest.len() as u64;
    while !rest.is_empty() && credit >= rest.len() as u64 {
        let corners = scan(&rest);
        credit = credit + SCANS_A_REMOVAL * corners.len() as u64 - rest.len() as u64;
        corners.iter().for_each(|corner| is_peeled[corner.index as usize] = true);
        rest.retain(|site| !is_peeled[site.index as usize]);
        layers.push(Hull::from_corners(&corners));
    }
    let mut tree = BridgeTree::of_sorted(&rest);
    while let corners @ [_, ..] = &tree.corners()[..] {
        corners.iter().for_each(|corner| tree.remove(corner.point));
        layers.push(Hull::from_corners(corners));
    }
    Ok(layers)
}

/// Removing a point from the tree costs about as much as scanning this many.
const SCANS_A_REMOVAL: u64 = 200;
/// The outer layers are small, and say little about the others.
const FREE_SCANS: u64 = 32;
