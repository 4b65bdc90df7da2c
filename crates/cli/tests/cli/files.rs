//! Files and pipes: nothing is lost or half-written.

use std::fs::{self, File};

use tempfile::{TempDir, tempdir};

use crate::{BOW_TIE, DART, command, polyhew, polyhew_in};

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempdir().unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    folder
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

#[test]
fn the_extension_picks_the_format() {
    let folder = folder_with(&[("a.wkt", "old")]);
    for (name, options, format) in [
        ("a.wkt", "", "wkt"),
        ("a.json", "", "json"),
        ("a.SVG", "", "svg"),
        ("a.geojson", "", "geojson"),
        ("a.obj", "", "obj"),
        ("a", "", "wkt"),
        ("b.svg", "--format json", "json"),
    ] {
        let run = polyhew_in(folder.path(), &format!("triangulate -o {name} {options}"), DART);
        assert_eq!(run.clean(), "");
        let expected = polyhew(&format!("triangulate --format {format}"), DART).clean();
        assert_eq!(read(&folder, name), expected, "{name}");
    }
}

#[test]
fn a_bad_record_names_its_file_and_the_rest_is_written() {
    let folder = folder_with(&[("in.wkt", &format!("\n{BOW_TIE}\n{DART}"))]);
    let run = polyhew_in(folder.path(), "triangulate --strict in.wkt -o out.wkt", "");
    assert!(run.status == 1 && run.stderr.starts_with("error: in.wkt:2: "), "{run}");
    let expected = format!("GEOMETRYCOLLECTION EMPTY\n{}", polyhew("triangulate", DART).clean());
    assert_eq!(read(&folder, "out.wkt"), expected);
}

#[test]
fn a_run_that_stops_changes_no_file() {
    let folder = folder_with(&[("old.wkt", DART)]);
    fs::write(folder.path().join("map.png"), b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").unwrap();
    for (arguments, status, message) in [
        ("triangulate missing.wkt -o old.wkt", 1, "cannot read missing.wkt"),
        ("triangulate map.png -o old.wkt", 1, "cannot read map.png"),
        ("triangulate old.wkt -o missing/new.wkt", 1, "cannot write missing/new.wkt"),
        ("triangulate old.wkt -o ./old.wkt", 2, "would replace the input"),
        ("triangulate old.wkt -o new.png", 2, "cannot write .png files"),
        ("generate --vertices 0 -o old.wkt", 2, "vertices"),
    ] {
        let run = polyhew_in(folder.path(), arguments, "");
        assert!(run.status == status && run.stderr.contains(message), "{arguments}: {run}");
        assert_eq!(read(&folder, "old.wkt"), DART);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2, "{arguments}");
    }
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = folder_with(&[("private.txt", ""), ("usual.txt", "")]);
    let path = |name| folder.path().join(name);
    let mode = |name| fs::metadata(path(name)).unwrap().permissions().mode() & 0o777;
    fs::set_permissions(path("private.txt"), fs::Permissions::from_mode(0o600)).unwrap();
    symlink("private.txt", path("link.txt")).unwrap();

    polyhew_in(folder.path(), "validate -o link.txt", DART).clean();
    polyhew_in(folder.path(), "validate -o new.txt", DART).clean();
    assert!(path("link.txt").is_symlink());
    assert_eq!(read(&folder, "private.txt"), "valid\n");
    assert_eq!((mode("private.txt"), mode("new.txt")), (0o600, mode("usual.txt")));
}

#[cfg(unix)]
#[test]
fn a_link_without_a_target_gets_one() {
    use std::os::unix::fs::symlink;

    let folder = folder_with(&[]);
    let path = |name| folder.path().join(name);
    fs::create_dir(path("below")).unwrap();
    for (target, link) in [("below/next", "link"), ("new", "below/next"), ("loop", "loop")] {
        symlink(target, path(link)).unwrap();
    }
    polyhew_in(folder.path(), "validate -o link", DART).clean();
    assert_eq!(read(&folder, "below/new"), "valid\n");
    assert_eq!(polyhew_in(folder.path(), "validate -o loop", DART).status, 1);
    assert!(["link", "below/next", "loop"].map(path).iter().all(|link| link.is_symlink()));
}

/// Only root can make the files of others.
#[cfg(unix)]
#[test]
fn a_file_keeps_its_owner_and_is_not_replaced_by_who_may_not_write_it() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    use std::os::unix::process::CommandExt;
    use std::process::Command;

    let folder = folder_with(&[("theirs", "old, and longer"), ("dart.wkt", DART)]);
    let path = |name| folder.path().join(name);
    if chown(path("theirs"), Some(4001), Some(4002)).is_err() {
        return eprintln!("skipped, as this user is not root");
    }
    let set_mode = |name, mode| fs::set_permissions(path(name), fs::Permissions::from_mode(mode));
    set_mode("", 0o777).unwrap();
    // Others may not reach the build folder. Were the copy ours, another test's child could hold it open.
    Command::new("cp").arg(env!("CARGO_BIN_EXE_polyhew")).arg(path("polyhew")).status().unwrap();
    for (user, mode, status, text) in
        [(4003, 0o644, 1, "old, and longer"), (4003, 0o666, 0, "valid\n"), (0, 0o640, 0, "valid\n")]
    {
        set_mode("theirs", mode).unwrap();
        let mut command = Command::new(path("polyhew"));
        command
            .args(["validate", "dart.wkt", "-o", "theirs"])
            .current_dir(&folder)
            .uid(user)
            .gid(user);
        assert_eq!(command.output().unwrap().status.code(), Some(status));
        let now = fs::metadata(path("theirs")).unwrap();
        assert_eq!((now.uid(), now.gid(), now.mode() & 0o777), (4001, 4002, mode));
        assert_eq!(
            (read(&folder, "theirs"), fs::read_dir(&folder).unwrap().count()),
            (text.into(), 3)
        );
    }
}

#[test]
fn control_characters_in_names_do_not_reach_the_terminal() {
    for arguments in
        ["validate a\x1b[2J\x07", "validate a b\x1b[2J\x07", "generate -o a.\x1b[2J\x07"]
    {
        let run = polyhew(arguments, "");
        assert!(run.stderr.contains(r"\u{1b}[2J\u{7}") && !run.stderr.contains('\x1b'), "{run}");
    }
}

#[test]
fn the_file_on_standard_input_is_not_replaced() {
    let folder = folder_with(&[("dart.wkt", DART), ("points.txt", "2,2")]);
    for (arguments, name) in [
        ("triangulate", "dart.wkt"),
        ("triangulate -", "dart.wkt"),
        ("visibility dart.wkt --queries -", "points.txt"),
        ("visibility dart.wkt --queries points.txt", "points.txt"),
    ] {
        let before = read(&folder, name);
        let mut command = command(&format!("{arguments} -o {name}"), "");
        command.current_dir(&folder).stdin(File::open(folder.path().join(name)).unwrap());
        let output = command.output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{arguments}");
        assert!(String::from_utf8(output.stderr).unwrap().contains("would replace"));
        assert_eq!(read(&folder, name), before);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn descriptors_are_written_to_and_not_replaced() {
    let folder = folder_with(&[("dart.wkt", DART)]);
    std::os::unix::fs::symlink("/dev/stderr", folder.path().join("link")).unwrap();
    let shell = |script: &str| {
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", script, env!("CARGO_BIN_EXE_polyhew")]).current_dir(&folder);
        shell.output().unwrap().status.code()
    };
    for (path, number) in [
        ("/dev/stdout", 1),
        ("/dev/fd/1", 1),
        ("/proc/self/fd/1", 1),
        ("/dev/stderr", 2),
        ("link", 2),
        ("/dev/fd/7", 7),
    ] {
        fs::write(folder.path().join("log"), "before\n").unwrap();
        let run = format!("\"$0\" validate dart.wkt -o {path} && echo after >&{number}");
        assert_eq!(shell(&format!("({run}) {number}>>log")), Some(0), "{path}");
        assert_eq!(read(&folder, "log"), "before\nvalid\nafter\n", "{path}");
    }
    // The first free descriptor is the one that the input gets.
    assert_eq!(shell("\"$0\" validate dart.wkt -o /dev/fd/3 3>&-"), Some(1));
    assert_eq!(read(&folder, "dart.wkt"), DART);
}

#[test]
fn a_shapefile_is_read_with_its_sidecars_and_they_are_not_replaced() {
    let folder = tempdir().unwrap();
    let samples = concat!(env!("CARGO_MANIFEST_DIR"), "/../io/tests/layers/files");
    for (from, to) in [("yard.shp", "a.shp"), ("yard.dbf", "A.DBF"), ("yard.fgb", "a.fgb")] {
        fs::copy(format!("{samples}/{from}"), folder.path().join(to)).unwrap();
    }
    let run = polyhew_in(folder.path(), "repair a.shp -o A.DBF --format wkt", "");
    assert!(run.status == 2 && run.stderr.contains("would replace the input, A.DBF"), "{run}");
    for name in ["a.shp", "a.fgb"] {
        let run = polyhew_in(folder.path(), &format!("repair {name} --format json"), "");
        assert!(run.status == 0 && run.stdout.contains("Müller"), "{run}");
    }
}
