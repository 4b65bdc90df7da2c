//! Every enclosing shape, as rounded, contains every point by exact test.

#![no_main]

libfuzzer_sys::fuzz_target!(|scatter: polyhew_fuzz::Scatter| scatter.check_enclosures());
