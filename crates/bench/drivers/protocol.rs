//! What the drivers in Rust share: reading the input, and answering requests.
//! `src/compare/driver/mod.rs` states the protocol.

#[path = "../src/clock.rs"]
mod clock;

use std::error::Error;
use std::hint::black_box;
use std::io;
use std::str::FromStr;

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// `solve` makes the output of a case. That is timed, with dropping it, and `describe` is not.
pub fn serve<C, O>(
    cases: &[C],
    mut solve: impl FnMut(&C) -> O,
    describe: impl Fn(O, &C) -> Vec<f64>,
) -> Result<()> {
    println!();
    while let Ok(request) = read::<String>() {
        let numbers = if request == "time" {
            let lap = || cases.iter().for_each(|case| drop(black_box(solve(case))));
            vec![clock::time(lap).as_secs_f64()]
        } else {
            let case = &cases[read::<usize>()?];
            describe(solve(case), case)
        };
        println!("{}", Vec::from_iter(numbers.iter().map(f64::to_string)).join(" "));
    }
    Ok(())
}

/// Reads a count, and then so many items.
pub fn several<T>(item: impl Fn() -> Result<T>) -> Result<Vec<T>> {
    (0..read::<usize>()?).map(|_| item()).collect()
}

pub fn read<T: FromStr<Err: Error + 'static>>() -> Result<T> {
    Ok(io::stdin().lines().next().ok_or("the input ended")??.parse()?)
}
