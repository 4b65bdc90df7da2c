//! Runs the target named by `POLYHEW_FUZZ_TARGET` under libFuzzer, which owns the command line.

#![no_main]

polyhew_fuzz::entry_point!(std::env::var("POLYHEW_FUZZ_TARGET").unwrap_or_default());
