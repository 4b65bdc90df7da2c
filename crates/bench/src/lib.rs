//! What polyhew's benchmarks share: workloads, a fair race between contenders, and tables.
//!
//! `cargo xtask compare` runs the `compare` binary, which has a module for each job, and
//! `cargo xtask bench` runs the criterion benchmarks.

pub mod cloud;
pub mod grid;
pub mod memory;
pub mod pieces;
pub mod queries;
pub mod race;
pub mod table;
pub mod workload;
