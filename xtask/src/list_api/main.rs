//! Prints the public API that files of rustdoc's JSON describe, one `path: fact` a line.
//!
//! `cargo xtask api` runs this. It is a program of its own so that no other task has to compile its
//! dependencies. rustdoc has expanded macros, found auto traits and left out what is hidden.

mod impls;
mod items;
mod library;
mod spelling;

use std::env;
use std::error::Error;
use std::process::ExitCode;

use self::library::Library;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    for file in env::args().skip(1) {
        match Library::read(&file).and_then(|library| items::list(&library)) {
            Ok(lines) => println!("{}", lines.join("\n")),
            Err(error) => {
                eprintln!("error: {file}: {error}");
                return ExitCode::FAILURE;
            }
        }
    }
    ExitCode::SUCCESS
}
