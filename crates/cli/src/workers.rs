//! Uses all cores on a stream, while keeping its order and holding only a short stretch of it.
//!
//! There is no thread for reading or for writing. Each one in its turn draws a bundle of items,
//! works on it, and consumes the results if all before them are done. So a record mostly stays in
//! one core's cache from its text to its answer, and is freed by the thread that allocated it.

use std::collections::BTreeMap;
use std::iter::Fuse;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

use rayon::{Scope, ThreadPool, ThreadPoolBuilder};

use crate::report::Stop;

/// Items are drawn in bundles of at least this weight, so that taking turns costs little.
const BUNDLE_WEIGHT: usize = 2048;
/// What an item weighs at least. A unit is about the work for one vertex.
const LEAST_WEIGHT: usize = 32;
/// How many bundles may be under way for each thread. More would only ride out slower records.
const BUNDLES_A_THREAD: usize = 64;
/// Beyond this weight under way, no more is read than keeps each thread busy.
const MOST_WEIGHT: usize = 1 << 20;

#[derive(Debug, clap::Args)]
pub(crate) struct Threads {
    /// How many threads compute; the output is the same [default: one for each core]
    #[arg(short = 'j', long, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

/// The threads that compute: the caller's, and those of the pool.
pub(crate) struct Workers {
    pool: Option<ThreadPool>,
}

impl Threads {
    pub(crate) fn start(&self) -> Result<Workers, Stop> {
        let cores = || thread::available_parallelism().map_or(1, NonZeroUsize::get);
        let count = self.threads.map_or_else(cores, usize::from);
        let pool = (count > 1).then(|| ThreadPoolBuilder::new().num_threads(count - 1).build());
        let failed = |error| Stop::Io(format!("cannot start {count} threads: {error}"));
        Ok(Workers { pool: pool.transpose().map_err(failed)? })
    }
}

/// The result for an item, which may take in that of the next. A bundle's results are then a few
/// blocks of memory, and freeing them on another thread does not hold up the allocator.
pub(crate) trait Absorb: Send {
    /// Returns whether it now stands for both.
    fn absorb(&mut self, next: &Self) -> bool;
}

impl Workers {
    /// Gives `consume` the result of `work` for each item, in order, until it fails. `work` may keep
    /// buffers in its `Scratch`.
    pub(crate) fn map_in_order<T, U: Absorb, Scratch: Default, E: Send>(
        &self,
        items: impl Iterator<Item = T> + Send,
        weight: impl Fn(&T) -> usize + Sync,
        work: impl Fn(T, &mut Scratch) -> U + Sync,
        mut consume: impl FnMut(U) -> Result<(), E> + Send,
    ) -> Result<(), E> {
        let Some(pool) = &self.pool else {
            let mut scratch = Scratch::default();
            return items.map(|item| work(item, &mut scratch)).try_for_each(consume);
        };
        let mut outcome = Ok(());
        let consume = |results: Vec<U>| {
            outcome = results.into_iter().try_for_each(&mut consume);
            outcome.is_ok()
        };
        let stream = Stream {
            threads: pool.current_num_threads() + 1,
            source: Mutex::new((items.fuse(), 0)),
            queue: Mutex::new(Queue { done: BTreeMap::new(), next: 0, under_way: 0, load: 0 }),
            has_room: Condvar::new(),
            consume: Mutex::new(consume),
            is_abandoned: AtomicBool::new(false),
        };
        pool.in_place_scope(|scope| stream.take_part(scope, &weight, &work));
        drop(stream);
        outcome
    }
}

/// What the threads share.
struct Stream<I, U, C> {
    threads: usize,
    /// The items, and how many bundles have been drawn.
    source: Mutex<(Fuse<I>, usize)>,
    queue: Mutex<Queue<U>>,
    has_room: Condvar,
    /// Returns whether to go on.
    consume: Mutex<C>,
    is_abandoned: AtomicBool,
}

struct Queue<U> {
    /// The results and the weight of each bundle that waits its turn, by its number.
    done: BTreeMap<usize, (Vec<U>, usize)>,
    /// Whose turn it is. That passes on only once the bundle has been consumed.
    next: usize,
    /// How many bundles have been drawn and not yet consumed, and their weight.
    under_way: usize,
    load: usize,
}

impl<I: Iterator + Send, U: Absorb, C: FnMut(Vec<U>) -> bool + Send> Stream<I, U, C> {
    /// Works until the items run out. Each of the first bundles calls in one more thread, so a short
    /// stream wakes none.
    fn take_part<'a, Scratch: Default>(
        &'a self,
        scope: &Scope<'a>,
        weight: &'a (impl Fn(&I::Item) -> usize + Sync),
        work: &'a (impl Fn(I::Item, &mut Scratch) -> U + Sync),
    ) {
        let _alarm = OnPanic(|| self.abandon());
        let (mut bundle, mut scratch) = (Vec::new(), Scratch::default());
        while let Some((number, total)) = self.draw(&mut bundle, weight) {
            if number + 1 < self.threads && total >= BUNDLE_WEIGHT {
                scope.spawn(move |scope| self.take_part(scope, weight, work));
            }
            let mut results: Vec<U> = Vec::new();
            for item in bundle.drain(..).take_while(|_| !self.is_abandoned.load(Relaxed)) {
                let result = work(item, &mut scratch);
                if !results.last_mut().is_some_and(|last| last.absorb(&result)) {
                    results.push(result);
                }
            }
            self.hand_in(number, results, total);
        }
    }

    /// Fills `bundle` once there is room, and returns its number and its weight.
    fn draw(
        &self,
        bundle: &mut Vec<I::Item>,
        weight: impl Fn(&I::Item) -> usize,
    ) -> Option<(usize, usize)> {
        let (items, drawn) = &mut *self.source.lock().ok()?;
        let is_full = |queue: &mut Queue<U>| {
            let share = if queue.load < MOST_WEIGHT { BUNDLES_A_THREAD } else { 1 };
            queue.under_way >= self.threads * share && !self.is_abandoned.load(Relaxed)
        };
        drop(self.has_room.wait_while(lock(&self.queue), is_full));
        let mut total = 0;
        while total < BUNDLE_WEIGHT
            && !self.is_abandoned.load(Relaxed)
            && let Some(item) = items.next()
        {
            total += weight(&item).max(LEAST_WEIGHT);
            bundle.push(item);
        }
        let mut queue = lock(&self.queue);
        (queue.under_way, queue.load) = (queue.under_way + 1, queue.load + total);
        *drawn += 1;
        (total > 0).then_some((*drawn - 1, total))
    }

    /// Queues a bundle's results, and consumes all whose turn has come.
    fn hand_in(&self, number: usize, results: Vec<U>, weight: usize) {
        let mut queue = lock(&self.queue);
        queue.done.insert(number, (results, weight));
        while let next = queue.next
            && let Some((results, weight)) = queue.done.remove(&next)
        {
            drop(queue);
            if self.is_abandoned.load(Relaxed) || !lock(&self.consume)(results) {
                return self.abandon();
            }
            queue = lock(&self.queue);
            queue.next += 1;
            (queue.under_way, queue.load) = (queue.under_way - 1, queue.load - weight);
            self.has_room.notify_one();
        }
    }

    fn abandon(&self) {
        // Under the lock, a thread that is about to wait cannot miss it.
        let _queue = lock(&self.queue);
        self.is_abandoned.store(true, Relaxed);
        self.has_room.notify_one();
    }
}

/// The scope passes a panic on, but only once the other threads have stopped.
struct OnPanic<F: Fn()>(F);

impl<F: Fn()> Drop for OnPanic<F> {
    fn drop(&mut self) {
        if thread::panicking() {
            self.0();
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use std::panic::{AssertUnwindSafe, catch_unwind};
    use std::sync::atomic::AtomicUsize;

    use super::*;

    impl Absorb for usize {
        fn absorb(&mut self, _: &Self) -> bool {
            false
        }
    }

    fn three() -> Workers {
        Threads { threads: Some(3) }.start().unwrap()
    }

    #[test]
    fn an_endless_stream_is_read_only_a_little_ahead() {
        for (weight, most_ahead) in [(BUNDLE_WEIGHT, 3 * BUNDLES_A_THREAD), (MOST_WEIGHT, 3)] {
            let (drawn, mut expected) = (AtomicUsize::new(0), 0);
            let items = (0..).inspect(|&item| drawn.store(item, Relaxed));
            let consume = |item: usize| {
                assert_eq!(item, expected);
                assert!(drawn.load(Relaxed) - item < most_ahead);
                expected += 1;
                if item < 2_000 { Ok(()) } else { Err("enough") }
            };
            let outcome = three().map_in_order(items, |_| weight, |item, &mut ()| item, consume);
            assert_eq!(outcome, Err("enough"));
        }
    }

    #[test]
    fn every_item_comes_out_once_and_in_order() {
        for count in [0, 1, 63, 64, 65, 128, 10_000] {
            let mut seen = Vec::new();
            let consume = |item| -> Result<(), ()> {
                seen.push(item);
                Ok(())
            };
            three().map_in_order(0..count, |_| 0, |item, &mut ()| item, consume).unwrap();
            assert!(seen.into_iter().eq(0..count));
        }
    }

    #[test]
    fn a_panic_stops_all_threads() {
        let work = |item: usize, _: &mut ()| if item == 5 { panic!("as planned") } else { item };
        let run = || three().map_in_order(0.., |_| MOST_WEIGHT, work, |_| Ok::<(), ()>(()));
        assert!(catch_unwind(AssertUnwindSafe(run)).is_err());
    }
}
