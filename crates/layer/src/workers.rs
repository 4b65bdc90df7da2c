//! Uses all cores on a stream, while keeping its order and holding only a short stretch of it.
//!
//! There is no thread for reading or for writing. Each one in its turn draws a bundle of items,
//! works on it, and consumes the results if all before them are done. So a record mostly stays in
//! one core's cache from its text to its answer, and is freed by the thread that allocated it.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::iter::Fuse;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, Scope};

/// Items are drawn in bundles of at least this weight, so that taking turns costs little.
const BUNDLE_WEIGHT: usize = 2048;
/// What an item weighs at least. A unit is about the work for one vertex.
const LEAST_WEIGHT: usize = 32;
/// How many bundles may be under way for each thread. More would only ride out slower records.
const BUNDLES_A_THREAD: usize = 64;
/// Beyond this weight under way, no more is read than keeps each thread busy.
const MOST_WEIGHT: usize = 1 << 20;

/// The threads that compute, the caller's among them. By default there is one for each core.
///
/// ```
/// let squares = polyhew_layer::Workers::default().map(0..1000, |_| 1, |n: u32| n * n);
/// assert_eq!(squares[..4], [0, 1, 4, 9]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Workers(NonZeroUsize);

impl Default for Workers {
    fn default() -> Self {
        thread::available_parallelism().map_or(Self::ONE, Self)
    }
}

impl Workers {
    /// The caller's thread alone.
    pub const ONE: Self = Self(NonZeroUsize::MIN);

    /// At most so many. They are started only when there is enough to do.
    pub const fn new(threads: NonZeroUsize) -> Self {
        Self(threads)
    }

    /// The result of `work` for each item, in order. An item's `weight` is about the vertices that it has.
    pub fn map<T, U: Send>(
        &self,
        items: impl IntoIterator<Item = T, IntoIter: Send>,
        weight: impl Fn(&T) -> usize + Sync,
        work: impl Fn(T) -> U + Sync,
    ) -> Vec<U> {
        let mut all = Vec::new();
        let work = |item, (): &mut (), results: &mut Vec<U>| results.push(work(item));
        let Ok(()) = self.stream(items.into_iter(), weight, work, |results| {
            all.extend(results);
            Ok::<_, Infallible>(())
        });
        all
    }

    /// The same for more items than memory holds. `work` adds an item's result to those of its bundle,
    /// and may keep buffers in its `Scratch`. `consume` gets the bundles in order.
    ///
    /// # Errors
    /// The first of `consume`, which ends the stream.
    pub fn stream<T, Bundle: Default + Send, Scratch: Default, E: Send>(
        &self,
        items: impl Iterator<Item = T> + Send,
        weight: impl Fn(&T) -> usize + Sync,
        work: impl Fn(T, &mut Scratch, &mut Bundle) + Sync,
        mut consume: impl FnMut(Bundle) -> Result<(), E> + Send,
    ) -> Result<(), E> {
        if *self == Self::ONE {
            let mut scratch = Scratch::default();
            return items.into_iter().try_for_each(|item| {
                let mut results = Bundle::default();
                work(item, &mut scratch, &mut results);
                consume(results)
            });
        }
        let mut outcome = Ok(());
        let consume = |results| {
            outcome = consume(results);
            outcome.is_ok()
        };
        let stream = Stream {
            threads: self.0.get(),
            source: Mutex::new((items.fuse(), 0)),
            queue: Mutex::new(Queue { done: BTreeMap::new(), next: 0, under_way: 0, load: 0 }),
            has_room: Condvar::new(),
            consume: Mutex::new(consume),
            is_abandoned: AtomicBool::new(false),
        };
        thread::scope(|scope| stream.take_part(scope, &weight, &work));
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
    done: BTreeMap<usize, (U, usize)>,
    /// Whose turn it is. That passes on only once the bundle has been consumed.
    next: usize,
    /// How many bundles have been drawn and not yet consumed, and their weight.
    under_way: usize,
    load: usize,
}

impl<I: Iterator + Send, U: Default + Send, C: FnMut(U) -> bool + Send> Stream<I, U, C> {
    /// Works until the items run out. Each of the first bundles calls in one more thread, so a short
    /// stream wakes none.
    fn take_part<'a, Scratch: Default>(
        &'a self,
        scope: &'a Scope<'a, '_>,
        weight: &'a (impl Fn(&I::Item) -> usize + Sync),
        work: &'a (impl Fn(I::Item, &mut Scratch, &mut U) + Sync),
    ) {
        let _alarm = OnPanic(|| self.abandon());
        let (mut bundle, mut scratch) = (Vec::new(), Scratch::default());
        while let Some((number, total)) = self.draw(&mut bundle, weight) {
            if number + 1 < self.threads && total >= BUNDLE_WEIGHT {
                // If no thread can be had, the others do its share.
                let _ = thread::Builder::new()
                    .spawn_scoped(scope, move || self.take_part(scope, weight, work));
            }
            let mut results = U::default();
            for item in bundle.drain(..).take_while(|_| !self.is_abandoned.load(Relaxed)) {
                work(item, &mut scratch, &mut results);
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
    fn hand_in(&self, number: usize, results: U, weight: usize) {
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

    const THREE: Workers = Workers(NonZeroUsize::new(3).unwrap());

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
            let outcome =
                THREE.stream(items, |_| weight, |item, &mut (), last| *last = item, consume);
            assert_eq!(outcome, Err("enough"));
        }
    }

    #[test]
    fn every_item_comes_out_once_and_in_order() {
        for count in [0, 1, 63, 64, 65, 128, 10_000] {
            assert!(THREE.map(0..count, |_| 0, |item| item).into_iter().eq(0..count));
        }
    }

    #[test]
    fn a_panic_stops_all_threads() {
        let run = || THREE.map(0.., |_| MOST_WEIGHT, |item: usize| assert_ne!(item, 5));
        assert!(catch_unwind(AssertUnwindSafe(run)).is_err());
    }
}
