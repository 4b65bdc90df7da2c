//! WKB, in binary and in hexadecimal.

#![no_main]

use polyhew_fuzz::reading::check;

libfuzzer_sys::fuzz_target!(|input: (bool, &[u8])| {
    let (is_little_endian, rest) = input;
    let bytes = [&[u8::from(is_little_endian)], rest].concat();
    check(&bytes);
    check(bytes.iter().map(|byte| format!("{byte:02X}")).collect::<String>().as_bytes());
});
