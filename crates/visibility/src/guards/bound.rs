//! A lower bound on set cover: how many vertices it takes to meet each of some lists, the *needs*.
//!
//! 1. Three rules shrink the problem, and keep its answer. The only vertex of a need is chosen. A need that
//!    contains another is dropped. So is a vertex whose needs another vertex all meets.
//! 2. What is left falls into parts that share no vertex, and their answers add up.
//! 3. For a part, give each need a *price*. Any cover costs at least the sum of the prices, less what each
//!    vertex's needs cost beyond 1. Good prices bring that near the bound of the linear programme
//!    (J. E. Beasley, "A Lagrangian heuristic for set-covering problems", 1990).
//! 4. If a greedy cover does not meet that bound, one vertex is tried both chosen and left out.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_support::internal::{NONE, UnionFind};

type Lists = Vec<Vec<u32>>;

/// Branching ends once this many entries have been touched, and some more for each of the problem's.
const BASE_EFFORT: usize = 1 << 18;
const EFFORT_AN_ENTRY: usize = 24;
const DEEPEST: u32 = 48;
const PRICE_ROUNDS: usize = 100;

/// The bound, or `enough` if it is at least that.
pub(super) fn fewest(mut needs: Lists, enough: usize) -> usize {
    for need in &mut needs {
        need.sort_unstable();
        need.dedup();
    }
    let mut effort = BASE_EFFORT + EFFORT_AN_ENTRY * entries(&needs);
    solve(needs, enough, 0, &mut effort)
}

fn entries(lists: &Lists) -> usize {
    lists.iter().map(Vec::len).sum()
}

fn solve(needs: Lists, enough: usize, depth: u32, effort: &mut usize) -> usize {
    let (mut count, needs) = shrink(needs, effort);
    let mut parts = parts(needs);
    parts.sort_by_key(Vec::len);
    for part in parts {
        if count < enough {
            count += solve_part(part, enough - count, depth, effort);
        }
    }
    count.min(enough)
}

fn solve_part(needs: Lists, enough: usize, depth: u32, effort: &mut usize) -> usize {
    let meets = transposed(&needs);
    let enough = enough.min(greedy_cover(&needs, &meets));
    let bound = bound_by_prices(&needs, &meets, enough, effort);
    if bound >= enough || depth == DEEPEST || *effort == 0 {
        return bound.min(enough);
    }
    let shortest = needs.iter().min_by_key(|need| need.len()).into_iter().flatten();
    let vertex = shortest.copied().max_by_key(|&it| meets[it as usize].len()).unwrap_or(NONE);
    let unmet = needs.iter().filter(|need| !need.contains(&vertex)).cloned().collect();
    let with = 1 + solve(unmet, enough - 1, depth + 1, effort);
    let others = |need: Vec<u32>| need.into_iter().filter(|&it| it != vertex).collect();
    if with <= bound {
        return bound;
    }
    bound.max(solve(needs.into_iter().map(others).collect(), with, depth + 1, effort))
}

/// For each number, the lists that it is in.
fn transposed(lists: &Lists) -> Lists {
    let mut others =
        vec![Vec::new(); lists.iter().flatten().max().map_or(0, |&it| it as usize + 1)];
    for (list, number) in lists.iter().zip(0..) {
        list.iter().for_each(|&item| others[item as usize].push(number));
    }
    others
}

/// Applies the three rules, and returns how many vertices they chose. No need that is left has only one.
fn shrink(mut needs: Lists, effort: &mut usize) -> (usize, Lists) {
    let mut chosen = 0;
    loop {
        let (before, meets) = (entries(&needs), transposed(&needs));
        let mut is_dropped = vec![false; needs.len()];
        let mut order = Vec::from_iter(0..needs.len());
        order.sort_by_key(|&need| needs[need].len());
        for need in order {
            if !is_dropped[need] {
                supersets(need, &needs, &meets, effort).for_each(|other| is_dropped[other] = true);
                is_dropped[need] = needs[need].len() == 1;
                chosen += usize::from(is_dropped[need]);
            }
        }
        let mut is_dropped = is_dropped.into_iter();
        needs.retain(|_| is_dropped.next() == Some(false));

        let mut meets = transposed(&needs);
        for vertex in 0..meets.len() {
            if *effort > 0 && supersets(vertex, &meets, &needs, effort).next().is_some() {
                meets[vertex].clear();
            }
        }
        meets.retain(|needs| !needs.is_empty());
        needs = transposed(&meets);
        *effort = effort.saturating_sub(before);
        let has_lone = needs.iter().any(|need| need.len() == 1);
        if !has_lone && (entries(&needs) == before || *effort == 0) {
            return (chosen, needs);
        }
    }
}

/// The other lists that contain one. With no effort left, it finds them only for a list of one.
fn supersets<'a>(
    own: usize,
    lists: &'a Lists,
    holders: &'a Lists,
    effort: &'a mut usize,
) -> impl Iterator<Item = usize> {
    let list = &lists[own];
    let rarest = list.iter().map(|&item| &holders[item as usize]).min_by_key(|it| it.len());
    let candidates = rarest.filter(|_| *effort > 0 || list.len() == 1).into_iter().flatten();
    candidates.map(|&other| other as usize).filter(move |&other| {
        let is_held = |item| {
            *effort = effort.saturating_sub(1);
            lists[other].binary_search(item).is_ok()
        };
        other != own && lists[other].len() >= list.len() && list.iter().all(is_held)
    })
}

/// Each with its vertices numbered from 0.
fn parts(needs: Lists) -> Vec<Lists> {
    let (mut meets, mut joined) = (transposed(&needs), UnionFind::default());
    joined.reset(needs.len());
    for pair in meets.iter().flat_map(|needs| needs.windows(2)) {
        joined.join(pair[0], pair[1]);
    }
    meets.sort_by_cached_key(|needs| joined.find(needs[0]));
    let mut numbers = vec![NONE; needs.len()];
    let renumbered = |part: &[Vec<u32>]| {
        let mut needs = Lists::new();
        for (own, vertex) in part.iter().zip(0..) {
            for &need in own {
                if numbers[need as usize] == NONE {
                    numbers[need as usize] = needs.len() as u32;
                    needs.push(Vec::new());
                }
                needs[numbers[need as usize] as usize].push(vertex);
            }
        }
        needs
    };
    meets.chunk_by(|a, b| joined.find(a[0]) == joined.find(b[0])).map(renumbered).collect()
}

/// The size of some cover.
fn greedy_cover(needs: &Lists, meets: &Lists) -> usize {
    let (mut is_met, mut count) = (vec![false; needs.len()], 0);
    for (need, vertices) in needs.iter().enumerate() {
        if !is_met[need] {
            let unmet = |its: &&Vec<u32>| its.iter().filter(|&&it| !is_met[it as usize]).count();
            let best = vertices.iter().map(|&vertex| &meets[vertex as usize]).max_by_key(unmet);
            best.into_iter().flatten().for_each(|&it| is_met[it as usize] = true);
            count += 1;
        }
    }
    count
}

/// Raises the prices of the needs that no overpaid vertex meets, and lowers those that several do.
fn bound_by_prices(needs: &Lists, meets: &Lists, enough: usize, effort: &mut usize) -> usize {
    let most_met =
        |need: &Vec<u32>| need.iter().map(|&it| meets[it as usize].len()).fold(1, usize::max);
    let mut prices = Vec::from_iter(needs.iter().map(|need| 1.0 / most_met(need) as f64));
    let (mut slopes, size) = (vec![0.0_f64; needs.len()], entries(needs));
    // Far more than the rounding of the sums.
    let whole = |value: f64| libm::ceil(value * (1.0 - 1e-6)) as usize;
    let (mut best, mut stride) = (1.0_f64, 1.0);
    for _ in 0..PRICE_ROUNDS {
        let mut value: f64 = prices.iter().sum();
        let mut lean = vec![1.0; needs.len()];
        for own in meets {
            let excess = own.iter().map(|&need| prices[need as usize]).sum::<f64>() - 1.0;
            if excess > 0.0 {
                value -= excess;
                own.iter().for_each(|&need| lean[need as usize] -= 1.0);
            }
        }
        *effort = effort.saturating_sub(size / 4);
        (best, stride) = if value > best { (value, stride) } else { (best, stride * 0.95) };
        // A memory of earlier slopes damps the zigzag.
        for ((slope, lean), &price) in slopes.iter_mut().zip(lean).zip(&prices) {
            *slope = (0.7 * *slope + lean).max(if price > 0.0 { f64::MIN } else { 0.0 });
        }
        let square: f64 = slopes.iter().map(|slope| slope * slope).sum();
        if whole(best) >= enough || square < 1e-9 {
            break;
        }
        let step = stride * (enough as f64 - value) / square;
        prices
            .iter_mut()
            .zip(&slopes)
            .for_each(|(price, slope)| *price = (*price + step * slope).clamp(0.0, 1.0));
    }
    whole(best)
}

#[cfg(test)]
mod tests {
    use polyhew_support::internal::Lcg;

    use super::*;

    #[test]
    fn small_covers_are_solved_and_never_overrated() {
        let mut random = Lcg::default();
        for case in 0..2_000 {
            let (count, length) = (1 + random.below(30), 1 + case % 5);
            let need =
                |_| Vec::from_iter((0..length + random.below(2)).map(|_| random.below(11) as u32));
            let mut needs = Vec::from_iter((0..count).map(need));
            let covers =
                |set: &u32| needs.iter().all(|need| need.iter().any(|it| set >> it & 1 == 1));
            let least = (0..1 << 11).filter(covers).map(u32::count_ones).min().unwrap() as usize;
            assert_eq!(fewest(needs.clone(), 99), least, "{needs:?}");
            needs
                .iter_mut()
                .for_each(|need| *need = Vec::from_iter((0..11).filter(|it| need.contains(it))));
            assert!(solve(needs, 99, 0, &mut (case % 300)) <= least);
        }
    }
}
