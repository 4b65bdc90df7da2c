//! The status of the sweeps agrees with a sorted set, and asks only about items that it holds.
//!
//! A polygon seldom shows a stale item in a branch, as an edge that has ended mostly still compares
//! rightly.

use std::collections::BTreeSet;
use std::convert::Infallible;

use arbitrary::Arbitrary;
use polyhew_support::internal::OrderedList;

/// Enough items for three levels. It is prime, so no stride comes back early.
const LIMIT: u32 = 4099;

/// Evenly spaced items, each of which is removed if it is there and inserted otherwise.
#[derive(Arbitrary, Debug)]
pub(super) struct Run {
    first: u16,
    stride: i8,
    count: u16,
    /// Where searches start, from the item.
    hint: Option<i8>,
}

pub(super) fn check(runs: &[Run; 4]) {
    let (mut list, mut set) = (OrderedList::default(), BTreeSet::new());
    list.reset(LIMIT as usize);
    let wrap = |number: i32| number.rem_euclid(LIMIT as i32) as u32;
    for &Run { first, stride, count, hint } in runs {
        for step in 0..wrap(count.into()) as i32 {
            let number = i32::from(first) + step * i32::from(stride / 8);
            let (item, near) = (wrap(number), hint.map(|hint| wrap(number + i32::from(hint))));
            let Ok((found, place)) = list.search(near, |other| {
                assert!(list.contains(other), "{other} is stale");
                Ok::<_, Infallible>(other < item)
            });
            assert_eq!(found, set.range(..item).next_back().copied());
            assert_eq!(list.contains(item), set.contains(&item));
            if set.insert(item) {
                list.insert(place, item);
            } else {
                set.remove(&item);
                list.remove(item);
            }
        }
    }
}
