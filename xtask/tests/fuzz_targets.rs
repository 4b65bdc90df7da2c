//! `cargo fuzz list` and `cargo xtask fuzz` know the same targets.

use std::fs;
use std::path::Path;

#[test]
fn each_kept_corpus_has_a_listed_program() {
    let fuzz = Path::new(env!("CARGO_MANIFEST_DIR")).join("../fuzz");
    let read = |path: &str| fs::read_to_string(fuzz.join(path)).unwrap();
    let (manifest, kept) = (read("Cargo.toml"), fs::read_dir(fuzz.join("kept")).unwrap());
    let names = Vec::from_iter(kept.map(|entry| entry.unwrap().file_name().into_string().unwrap()));
    assert_eq!(names.len(), manifest.matches("fuzz_targets/").count());
    for name in names {
        let path = format!("fuzz_targets/{name}.rs");
        assert!(manifest.contains(&format!(r#"name = "{name}", path = "{path}""#)), "{name}");
        assert!(read(&path).contains(&format!(r#"entry_point!("{name}")"#)), "{name}");
    }
}
