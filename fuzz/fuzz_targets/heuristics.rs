//! The convex heuristics give a partition and a true bound, and keep to `max_vertices`.

#![no_main]

libfuzzer_sys::fuzz_target!(|colliders: polyhew_fuzz::Colliders| colliders.check());
