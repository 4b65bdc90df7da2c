//! Every exact algorithm finds the same true hull, and the approximate one keeps its error bound.

#![no_main]

libfuzzer_sys::fuzz_target!(|scatter: polyhew_fuzz::Scatter| scatter.check_hulls());
