//! Exact geometric predicates for f64 points.
