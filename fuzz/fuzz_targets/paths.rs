//! Every method's path stays in the polygon and is as short as brute force finds.

#![no_main]

libfuzzer_sys::fuzz_target!(|survey: polyhew_fuzz::Survey| {
    let Some(case) = survey.case() else { return };
    case.check_paths();
});
