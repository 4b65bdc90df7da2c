//! Point location, sight, rays and visibility regions agree with brute force.

#![no_main]

libfuzzer_sys::fuzz_target!(|survey: polyhew_fuzz::Survey| {
    let Some(case) = survey.case() else { return };
    case.check_locations();
    case.check_sight();
    case.check_visible_vertices();
    case.check_regions();
    case.check_ranges();
    case.check_no_spikes();
});
