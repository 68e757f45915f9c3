//! However a file was saved, it gets the answers of a clean one, or a message that names the cause.

use crate::sandbox::{Sandbox, each, parameters};

const SOURCE: &str = "\
-- Größe
module Main (main) where

größe :: Bool -> Int -> Int
größe é n = if é then doppelt else 0
  where
        doppelt = n + n
        unbenutzt = fehlt

main = print (größe True 1)
";

#[test]
fn encodings_and_line_ends_change_nothing() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{FEFF}{SOURCE}");
    let variants = [
        ("byte-order mark", marked.clone().into_bytes()),
        ("UTF-16 LE with a mark", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ("UTF-16 BE with a mark", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 LE", utf16(SOURCE, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(SOURCE, u16::to_be_bytes)),
        ("Latin-1", SOURCE.chars().map(|c| c as u8).collect()),
        ("CRLF", SOURCE.replace('\n', "\r\n").into_bytes()),
        ("CR", SOURCE.replace('\n', "\r").into_bytes()),
        ("no final newline", SOURCE.trim_end().into()),
        ("shebang", SOURCE.replace("-- Größe", "#!/usr/bin/env runghc").into_bytes()),
    ];
    let sandbox = Sandbox::new(&[("Größe.hs", SOURCE)]);
    let clean = sandbox.report("Größe.hs");
    assert!(each(&clean["binders"], "name").contains(&"größe"));
    assert!(each(&clean["diagnostics"], "code").contains(&"unbound-name"));
    for (name, bytes) in variants {
        sandbox.write("Größe.hs", bytes);
        assert_eq!(sandbox.report("Größe.hs"), clean, "{name}");
    }
}

#[test]
fn a_tab_reaches_the_next_multiple_of_eight() {
    let sandbox =
        Sandbox::new(&[("M.hs", "module M where\nf :: Int -> Int\nf n = b\n where\n\ta = n\n        b = a + 1\n")]);
    assert_eq!(parameters(&sandbox.report("M.hs"), "f"), "S1");
}

#[test]
fn a_bad_file_is_named_and_the_others_are_done() {
    let sandbox = Sandbox::new(&[("Good.hs", "module Good where\nsame x = x\n")]);
    sandbox.write("Binary.hs", b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0");
    let outcome = sandbox.run(&["annotate", "--json", "Binary.hs", "Absent.hs", "Good.hs"]);
    let expected = "error: Binary.hs: this is a binary file, not text: it contains NUL bytes\n\
                    error: Absent.hs: no such file or folder\n";
    assert_eq!((outcome.status, outcome.stderr.as_str()), (2, expected));
    let files = &outcome.json()["files"];
    assert_eq!(each(&files[0]["diagnostics"], "code"), ["unreadable-file"]);
    assert_eq!(parameters(&files[2], "same"), "S1");
}

#[test]
fn a_file_past_the_size_limit_is_a_warning() {
    let sandbox = Sandbox::new(&[]);
    std::fs::File::create(sandbox.path("Huge.hs")).unwrap().set_len(100 << 20).unwrap();
    let outcome = sandbox.run(&["check", "Huge.hs"]);
    assert!(outcome.stdout.starts_with("warning[limit-exceeded]: the file is larger than the limit of 16 MB"));
    assert_eq!(outcome.status, 0);
}

#[test]
fn an_empty_folder_is_an_error() {
    let outcome = Sandbox::new(&[("notes/readme.txt", "")]).run(&["check", "notes"]);
    assert_eq!((outcome.status, outcome.stderr.as_str()), (2, "error: notes: no .hs or .lhs files in this folder\n"));
}

#[test]
fn build_folders_and_ignored_files_are_skipped() {
    let sandbox = Sandbox::new(&[
        (".gitignore", "generated/\n"),
        ("generated/G.hs", ""),
        ("dist-newstyle/D.hs", ""),
        (".stack-work/S.hs", ""),
        ("src/b/B.lhs", ""),
        ("src/A.hs", ""),
    ]);
    #[cfg(unix)]
    std::os::unix::fs::symlink("..", sandbox.path("src/b/loop")).unwrap();
    let report = sandbox.run(&["annotate", "--json", "."]).json();
    let paths: Vec<_> = each(&report["files"], "path").iter().map(|path| path.replace('\\', "/")).collect();
    assert_eq!(paths, ["src/A.hs", "src/b/B.lhs"]);
}
