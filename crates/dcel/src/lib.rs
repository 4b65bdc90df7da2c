//! Half-edge topology in flat arrays.
