//! The growth job: what ten times the vertices cost our O(n log n) triangulators.

use super::{CONTENDERS, SCALABLE, SMALLEST_SCALED};
use crate::options::Options;
use crate::{Result, ladder};

pub(crate) fn run(options: &Options) -> Result<()> {
    let mut contenders = CONTENDERS.to_vec();
    contenders.retain(|contender| SCALABLE.contains(&contender.name));
    let mut families = options.families("triangulate");
    families.retain_mut(|(_, sizes)| {
        sizes.retain(|&size| size >= SMALLEST_SCALED);
        !sizes.is_empty()
    });
    ladder::measure("Triangulation by size", &contenders, &families, options)
}
