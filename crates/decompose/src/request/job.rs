//! A request while it is being worked on.

use super::options::Options;

/// The options, and whom to tell what share of the work is done.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub(crate) options: Options,
    pub(crate) progress: Progress<'a>,
}

#[derive(Clone, Copy)]
pub(crate) struct Progress<'a>(pub(crate) &'a dyn Fn(f64));

impl From<Options> for Job<'_> {
    /// One that nobody watches.
    fn from(options: Options) -> Self {
        Self { options, progress: Progress(&|_| {}) }
    }
}

impl Progress<'_> {
    #[inline]
    pub(crate) fn tell(self, done: usize, all: usize) {
        (self.0)(done as f64 / all.max(1) as f64);
    }
}
