//! Label positions by polylabel. A case is a polygon and a tolerance, and its output a point.
//! `src/compare/driver/mod.rs` states the protocol.

use std::error::Error;
use std::hint::black_box;
use std::io;
use std::str::FromStr;
use std::time::Instant;

use geo_types::{LineString, Polygon};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let cases = several(|| {
        let mut rings = several(|| Ok(LineString::from(several(|| Ok([read()?, read()?]))?)))?;
        Ok((Polygon::new(rings.remove(0), rings), read::<f64>()?))
    })?;
    let solve = |(polygon, tolerance): &(Polygon, f64)| polylabel::polylabel(polygon, tolerance);

    println!();
    while let Ok(request) = read::<String>() {
        if request == "time" {
            let start = Instant::now();
            cases.iter().for_each(|case| drop(black_box(solve(case))));
            println!("{}", start.elapsed().as_secs_f64());
        } else {
            let point = solve(&cases[read::<usize>()?]);
            println!("{}", point.map_or(String::new(), |it| format!("{} {}", it.x(), it.y())));
        }
    }
    Ok(())
}

/// Reads a count, and then so many items.
fn several<T>(item: impl Fn() -> Result<T>) -> Result<Vec<T>> {
    (0..read::<usize>()?).map(|_| item()).collect()
}

fn read<T: FromStr<Err: Error + 'static>>() -> Result<T> {
    Ok(io::stdin().lines().next().ok_or("the input ended")??.parse()?)
}
