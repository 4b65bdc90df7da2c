//! Sharing out the work of the jobs that heed neighbours.

use crate::Workers;

/// The groups that `find` makes among the places of each axis, as faces in different views never meet.
/// It is given those places in this order, and names them by their position in it.
pub(super) fn by_axis(
    places: impl Iterator<Item = usize> + Clone,
    axis_of: impl Fn(usize) -> usize,
    find: impl Fn(&[usize]) -> Vec<Vec<usize>>,
) -> Vec<Vec<usize>> {
    let mut groups = Vec::new();
    for axis in 0..3 {
        let own = Vec::from_iter(places.clone().filter(|&place| axis_of(place) == axis));
        groups.extend(
            find(&own).into_iter().map(|group| group.into_iter().map(|it| own[it]).collect()),
        );
    }
    groups
}

/// The results in the order of their places. `work` gives one for each member of a group.
pub(super) fn map<T: Send>(
    groups: Vec<Vec<usize>>,
    workers: &Workers,
    weight: impl Fn(usize) -> usize + Sync,
    work: impl Fn(&[usize]) -> Vec<T> + Sync,
) -> Vec<T> {
    let results =
        workers.map(&groups, |group| group.iter().map(|&it| weight(it)).sum(), |group| work(group));
    let mut placed =
        Vec::from_iter(groups.into_iter().flatten().zip(results.into_iter().flatten()));
    placed.sort_by_key(|&(place, _)| place);
    placed.into_iter().map(|(_, result)| result).collect()
}
