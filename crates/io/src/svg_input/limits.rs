//! Bounds on what a document may grow into.

use std::cell::Cell;

/// How deep elements may nest, through `use` and clip paths too. This bounds all recursion.
pub(super) const MAX_DEPTH: usize = 100;
/// The most points of all shapes and clip paths together, once flattened.
pub(super) const MAX_POINTS: usize = 10_000_000;
/// The most elements that are drawn, with every `use` expanded.
pub(super) const MAX_ELEMENTS: usize = 500_000;
/// The most text, with every entity or every `use` expanded.
pub(super) const MAX_BYTES: usize = 256 << 20;
/// The most points of clip paths, counted again for each shape that they clip.
pub(super) const MAX_CLIP_POINTS: usize = 1_000_000_000;
/// The most steps to match and apply the CSS.
const MAX_STYLE_STEPS: usize = 200_000_000;

/// What is left of the steps for CSS.
pub(super) struct Steps(Cell<usize>);

impl Steps {
    pub(super) fn new() -> Self {
        Self(Cell::new(MAX_STYLE_STEPS))
    }

    /// Returns whether any are left. If not, the work may stop with any result.
    pub(super) fn take(&self, count: usize) -> bool {
        self.0.set(self.0.get().saturating_sub(count));
        self.0.get() > 0
    }

    pub(super) fn excess(&self) -> Option<String> {
        (self.0.get() == 0).then(|| format!("the CSS takes over {MAX_STYLE_STEPS} steps to apply"))
    }
}

pub(super) fn too_deep() -> String {
    format!("elements nest over {MAX_DEPTH} deep, or a `use` or a clip path refers to itself")
}

pub(super) fn too_much_text(expanded: &str) -> String {
    format!("the SVG may be over {} MiB with its {expanded} expanded", MAX_BYTES >> 20)
}
