//! A progress line on standard error, for a person at a terminal.

use std::fmt;
use std::io::{self, IsTerminal, Read};
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressState, ProgressStyle};

/// Shows nothing until it is started.
#[derive(Default)]
pub(crate) struct Progress {
    bar: Option<ProgressBar>,
    pub(crate) tasks: Tasks,
}

/// The percentages of the long computations that are under way, on any thread.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tasks(Arc<Mutex<Vec<Weak<AtomicU8>>>>);

impl polyhew_layer::Progress for Tasks {
    fn start(&self) -> Box<dyn Fn(f64)> {
        let percent = Arc::new(AtomicU8::new(0));
        self.under_way().push(Arc::downgrade(&percent));
        Box::new(move |share| percent.store((100.0 * share) as u8, Relaxed))
    }
}

impl Tasks {
    fn under_way(&self) -> MutexGuard<'_, Vec<Weak<AtomicU8>>> {
        let mut tasks = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        tasks.retain(|task| task.strong_count() > 0);
        tasks
    }
}

impl fmt::Display for Tasks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (number, percent) in self.under_way().iter().filter_map(Weak::upgrade).enumerate() {
            let lead = if number == 0 { ", at work:" } else { "" };
            write!(f, "{lead} {}%", percent.load(Relaxed))?;
        }
        Ok(())
    }
}

impl Progress {
    /// Starts to show how much of `source` has been read, if standard error is a terminal.
    pub(crate) fn follow(
        &mut self,
        source: Box<dyn Read + Send>,
        size: Option<u64>,
    ) -> Box<dyn Read + Send> {
        if !io::stderr().is_terminal() {
            return source;
        }
        let (bar, template) = match size {
            Some(size) => (
                ProgressBar::new(size),
                "{spinner} {elapsed} [{bar:24}] {bytes} of {total_bytes} read{msg}{tasks}",
            ),
            None => (ProgressBar::no_length(), "{spinner} {elapsed} {bytes} read{msg}{tasks}"),
        };
        let style = ProgressStyle::with_template(template).expect("the templates are well-formed");
        let tasks = self.tasks.clone();
        let style = style.with_key("tasks", move |_: &ProgressState, out: &mut dyn fmt::Write| {
            let _ = write!(out, "{tasks}");
        });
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

#[cfg(test)]
mod tests {
    use polyhew_layer::Progress;

    use super::Tasks;

    #[test]
    fn a_task_is_shown_for_as_long_as_it_runs() {
        let tasks = Tasks::default();
        let [first, second] = [tasks.start(), tasks.start()];
        first(0.5);
        second(0.071);
        assert_eq!(tasks.to_string(), ", at work: 50% 7%");
        drop(first);
        assert_eq!(tasks.to_string(), ", at work: 7%");
    }
}
