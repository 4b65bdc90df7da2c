//! Indices that only some uses need.

use alloc::boxed::Box;
use core::sync::atomic::{AtomicUsize, Ordering};

use once_cell::race::OnceBox;

/// A value that is built when doing without it has cost about as much as building it. So few
/// questions never pay for it, and many pay at most twice. It must not change any answer.
#[derive(Debug)]
pub(super) struct Earned<T> {
    price: usize,
    paid: AtomicUsize,
    value: OnceBox<T>,
}

impl<T> Earned<T> {
    pub(super) fn at(price: usize) -> Self {
        Self { price, paid: AtomicUsize::new(0), value: OnceBox::new() }
    }

    #[inline]
    pub(super) fn get(&self) -> Option<&T> {
        self.value.get()
    }

    /// The thread that completes the price builds the value. Others carry on without it meanwhile.
    #[inline]
    pub(super) fn pay(&self, amount: usize, build: impl FnOnce() -> T) -> Option<&T> {
        let owed = self.price.checked_sub(self.paid.fetch_add(amount, Ordering::Relaxed))?;
        (amount > owed).then(|| self.value.get_or_init(|| Box::new(build())))
    }
}
