//! A request while it is being worked on.

use core::fmt;

use super::options::Options;

/// [`Options`], and whom to tell of [progress](Options::progress). With that kept apart, options
/// borrow nothing, and threads can share them.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Job<'a> {
    pub(crate) options: Options,
    pub(crate) progress: Progress<'a>,
}

#[derive(Clone, Copy)]
pub(crate) struct Progress<'a>(pub(crate) &'a dyn Fn(f64));

impl<T: Into<Options>> From<T> for Job<'_> {
    /// One that nobody watches.
    fn from(options: T) -> Self {
        options.into().progress(&|_| {})
    }
}

impl Progress<'_> {
    #[inline]
    pub(crate) fn tell(self, done: usize, all: usize) {
        (self.0)(done as f64 / all.max(1) as f64);
    }
}

impl fmt::Debug for Progress<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Progress").finish_non_exhaustive()
    }
}
