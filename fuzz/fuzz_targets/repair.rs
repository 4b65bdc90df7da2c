//! Any rings are repaired into valid polygons that cover what the fill rule says.

#![no_main]

#[path = "../../crates/repair/tests/check/mod.rs"]
mod check;

libfuzzer_sys::fuzz_target!(|outline: polyhew_fuzz::Outline| {
    let rings = outline.rings();
    let in_range =
        rings.points.iter().all(|&point| polyhew_repair::Point::from(point).is_in_range());
    // The checks are quadratic in the crossings.
    if in_range && rings.points.len() <= 32 {
        check::check_repair(&rings.points, &rings.hole_starts);
    }
});
