//! Guards see the whole polygon, and are no more than promised.

#![no_main]

libfuzzer_sys::fuzz_target!(|survey: polyhew_fuzz::Survey| {
    let Some(case) = survey.case() else { return };
    case.check_guards();
});
