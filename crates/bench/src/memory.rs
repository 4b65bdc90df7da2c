//! An allocator that counts the heap bytes a thread holds.

#![expect(unsafe_code, reason = "an allocator can only be an unsafe trait's implementation")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

/// The heap use of one call, in bytes above the level at its start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Usage {
    /// The most it held at once.
    pub peak: isize,
    /// What it still held at its end.
    pub kept: isize,
}

/// Runs `work` and measures its heap use, which is zero unless [`Counting`] is the global allocator.
pub fn measure<T>(work: impl FnOnce() -> T) -> (T, Usage) {
    let start = HELD.get();
    PEAK.set(start);
    let result = work();
    (result, Usage { peak: PEAK.get() - start, kept: HELD.get() - start })
}

/// The system allocator with counters. They are not atomic, so as not to slow peers that allocate.
#[derive(Debug)]
pub struct Counting;

thread_local! {
    static HELD: Cell<isize> = const { Cell::new(0) };
    static PEAK: Cell<isize> = const { Cell::new(0) };
}

fn count(change: isize) {
    HELD.set(HELD.get() + change);
    PEAK.set(PEAK.get().max(HELD.get()));
}

// SAFETY: every call goes unchanged to the system allocator, and counting does not allocate.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        // SAFETY: the caller's guarantees are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        // SAFETY: the caller's guarantees are passed on.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        count(new_size as isize - layout.size() as isize);
        // SAFETY: the caller's guarantees are passed on.
        unsafe { System.realloc(block, layout, new_size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        // SAFETY: the caller's guarantees are passed on.
        unsafe { System.dealloc(block, layout) }
    }
}

#[cfg(test)]
mod tests {
    use std::hint::black_box;

    use super::*;

    #[global_allocator]
    static ALLOCATOR: Counting = Counting;

    #[test]
    fn freed_memory_counts_toward_the_peak_only() {
        let (_kept, usage) = measure(|| {
            drop(black_box(vec![0u8; 1000]));
            let mut grown = black_box(vec![1u8; 100]);
            grown.reserve_exact(200);
            grown
        });
        assert_eq!(usage, Usage { peak: 1000, kept: 300 });
    }
}
