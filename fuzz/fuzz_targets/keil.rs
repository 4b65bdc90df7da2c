//! `keil-reduced` finds as few pieces as `keil`, and both, like `min-ink`, equal brute force.

#![no_main]

libfuzzer_sys::fuzz_target!(|chains: polyhew_fuzz::Chains| chains.check());
