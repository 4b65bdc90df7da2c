//! Uses all cores on a stream, while keeping its order and holding only a short stretch of it.

use std::collections::VecDeque;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc;
use std::{iter, thread};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::report::Stop;

/// Items travel in bundles of at least this weight, so that handing them over costs little.
const BUNDLE_WEIGHT: usize = 2048;
/// In a long stream, a bundle grows to this part of all before it: the last still ends soon after the others.
const BUNDLE_SHARE: usize = 128;
const MOST_BUNDLE_WEIGHT: usize = 8 * BUNDLE_WEIGHT;
/// What an item weighs at least. A unit is about the work for one vertex.
const LEAST_WEIGHT: usize = 32;
/// How many bundles may be under way for each thread. More would only ride out slower records.
const BUNDLES_A_THREAD: usize = 8;
/// Beyond this weight under way, no more is read than keeps each thread busy.
const MOST_WEIGHT: usize = 1 << 20;

#[derive(Debug, clap::Args)]
pub(crate) struct Threads {
    /// How many threads compute; the output is the same [default: one for each core]
    #[arg(short = 'j', long, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

/// The threads that compute. Without a pool, the caller's does.
pub(crate) struct Workers {
    pool: Option<ThreadPool>,
}

impl Threads {
    pub(crate) fn start(&self) -> Result<Workers, Stop> {
        let cores = || thread::available_parallelism().map_or(1, NonZeroUsize::get);
        let count = self.threads.map_or_else(cores, usize::from);
        let pool = (count > 1).then(|| ThreadPoolBuilder::new().num_threads(count).build());
        let failed = |error| Stop::Io(format!("cannot start {count} threads: {error}"));
        Ok(Workers { pool: pool.transpose().map_err(failed)? })
    }
}

impl Workers {
    /// Gives `consume` the result of `work` for each item, in order, until it fails. Items are
    /// drawn and consumed on the calling thread. `work` may keep buffers in its `Scratch`.
    pub(crate) fn map_in_order<T: Send, U: Send, Scratch: Default, E>(
        &self,
        items: impl Iterator<Item = T>,
        weight: impl Fn(&T) -> usize,
        work: impl Fn(T, &mut Scratch) -> U + Sync,
        mut consume: impl FnMut(U) -> Result<(), E>,
    ) -> Result<(), E> {
        let Some(pool) = &self.pool else {
            let mut scratch = Scratch::default();
            return items.map(|item| work(item, &mut scratch)).try_for_each(consume);
        };
        let threads = pool.current_num_threads();
        let (work, is_abandoned) = (&work, &AtomicBool::new(false));
        pool.in_place_scope_fifo(|scope| {
            let mut bundles = bundles(items, weight).fuse();
            let (mut under_way, mut load) = (VecDeque::new(), 0);
            loop {
                let window = threads * if load < MOST_WEIGHT { BUNDLES_A_THREAD } else { 1 };
                if under_way.len() < window
                    && let Some((bundle, weight)) = bundles.next()
                {
                    let (sender, receiver) = mpsc::sync_channel::<Vec<U>>(1);
                    scope.spawn_fifo(move |_| {
                        let mut scratch = Scratch::default();
                        let wanted = |_: &T| !is_abandoned.load(Ordering::Relaxed);
                        let bundle = bundle.into_iter().take_while(wanted);
                        let _ = sender.send(bundle.map(|item| work(item, &mut scratch)).collect());
                    });
                    under_way.push_back((receiver, weight));
                    load += weight;
                    continue;
                }
                let Some((receiver, weight)) = under_way.pop_front() else { return Ok(()) };
                load -= weight;
                // Only a panic leaves no results, and the scope passes that on.
                let Ok(results) = receiver.recv() else { return Ok(()) };
                let consumed = results.into_iter().try_for_each(&mut consume);
                consumed.inspect_err(|_| is_abandoned.store(true, Ordering::Relaxed))?;
            }
        })
    }
}

/// Runs of items, each with its weight.
fn bundles<T>(
    items: impl Iterator<Item = T>,
    weight: impl Fn(&T) -> usize,
) -> impl Iterator<Item = (Vec<T>, usize)> {
    let (mut items, mut before) = (items.fuse(), 0_usize);
    iter::from_fn(move || {
        let (mut bundle, mut total) = (Vec::new(), 0);
        while total < (before / BUNDLE_SHARE).clamp(BUNDLE_WEIGHT, MOST_BUNDLE_WEIGHT)
            && let Some(item) = items.next()
        {
            total += weight(&item).max(LEAST_WEIGHT);
            bundle.push(item);
        }
        before = before.saturating_add(total);
        (total > 0).then_some((bundle, total))
    })
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::{BUNDLES_A_THREAD, MOST_BUNDLE_WEIGHT, Threads};

    #[test]
    fn an_endless_stream_is_read_only_a_little_ahead() {
        let workers = Threads { threads: Some(3) }.start().unwrap();
        let (drawn, mut expected) = (Cell::new(0), 0);
        let items = (0..).inspect(|&item| drawn.set(item));
        let consume = |item: usize| {
            assert_eq!(item, expected);
            assert!(drawn.get() - item < 3 * BUNDLES_A_THREAD);
            expected += 1;
            if item < 500 { Ok(()) } else { Err("enough") }
        };
        let outcome =
            workers.map_in_order(items, |_| MOST_BUNDLE_WEIGHT, |item, &mut ()| item, consume);
        assert_eq!(outcome, Err("enough"));
    }
}
