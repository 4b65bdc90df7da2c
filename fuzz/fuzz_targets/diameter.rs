//! The diameter is the longest of all shortest paths, or is refused because of holes.

#![no_main]

libfuzzer_sys::fuzz_target!(|survey: polyhew_fuzz::Survey| {
    let Some(case) = survey.case() else { return };
    case.check_diameter();
});
