//! A progress line on standard error, for a person at a terminal.

use std::io::{self, IsTerminal, Read};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

/// Shows nothing until it is started.
#[derive(Default)]
pub(crate) struct Progress {
    bar: Option<ProgressBar>,
}

impl Progress {
    /// Starts to show how much of `source` has been read, if standard error is a terminal.
    pub(crate) fn follow(&mut self, source: Box<dyn Read>, size: Option<u64>) -> Box<dyn Read> {
        if !io::stderr().is_terminal() {
            return source;
        }
        let (bar, template) = match size {
            Some(size) => (
                ProgressBar::new(size),
                "{spinner} {elapsed} [{bar:24}] {bytes} of {total_bytes} read{msg}",
            ),
            None => (ProgressBar::no_length(), "{spinner} {elapsed} {bytes} read{msg}"),
        };
        let style = ProgressStyle::with_template(template).expect("the templates are well-formed");
        bar.set_style(style.progress_chars("=> "));
        bar.enable_steady_tick(Duration::from_millis(200));
        Box::new(self.bar.insert(bar).wrap_read(source))
    }

    pub(crate) fn show_queries(&self, done: usize, total: usize) {
        if let Some(bar) = &self.bar {
            bar.set_message(format!(", query {done} of {total}"));
        }
    }

    /// Takes the line off the screen while `print` runs.
    pub(crate) fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        match &self.bar {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }

    pub(crate) fn clear(&mut self) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
    }
}
