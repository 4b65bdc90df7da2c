//! Exact polygon algorithms.
