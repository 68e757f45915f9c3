//! Which version of a dependency is taken, and where its source is found.

use std::process::Command;

use serde_json::Value;

use super::fixture::*;
use crate::sandbox::{Sandbox, each, parameters};

fn in_cabal_cache(sandbox: &Sandbox, cabal: &str, major: u32) {
    let path = format!("{cabal}/packages/hackage.haskell.org/tally/{major}.0/tally-{major}.0.tar.gz");
    sandbox.write(&path, tally_archive(major));
}

fn with_three_versions(bound: &str) -> Sandbox {
    let sandbox = user_of(&format!("tally {bound}"));
    [1, 2, 4].into_iter().for_each(|major| in_cabal_cache(&sandbox, ".cabal", major));
    sandbox
}

fn hints_from(command: &mut Command) -> String {
    let report: Value = serde_json::from_slice(&command.output().unwrap().stdout).unwrap();
    parameters(&report["files"][0], "use")
}

#[test]
fn the_newest_that_fits_the_bounds_is_taken() {
    assert_eq!(listed(&with_three_versions(""), "tally")["version"], "4.0");
    assert_eq!(hints(&with_three_versions("< 2")), ODD);
    let none_fits = with_three_versions("== 3.*");
    assert_eq!(hints(&none_fits), UNSEEN);
    assert_eq!(listed(&none_fits, "tally")["reason"], "the project needs >=3 && <4, and 4.0 is at hand");
    none_fits.write("cabal.project", "packages: .\nallow-newer: user:tally\n");
    assert_eq!(hints(&none_fits), EVEN);
}

#[test]
fn each_kind_of_project_file_pins_a_version() {
    let lock = "packages:\n- completed:\n    hackage: tally-1.0@sha256:00,1\n";
    for files in [
        &[("cabal.project.freeze", "constraints: any.base ==4.17.2.1,\n  any.tally ==1.0, setup.tally ==2.0\n")][..],
        &[("cabal.project", "packages: .\n"), ("cabal.project.local", "constraints: tally < 2\n")],
        &[
            ("cabal.project", "packages: .\nif impl(ghc < 9.6)\n  import: old/pins\nwith-compiler: ghc-9.4.8\n"),
            ("old/pins", "import: more\n"),
            ("old/more", "import: pins\nconstraints: tally ==1.0\n"),
        ],
        &[("stack.yaml", "snapshot: lts-22.0\nextra-deps:\n- tally-1.0@rev:0\n")],
        &[("stack.yaml", "resolver: own.yaml\n"), ("own.yaml", "resolver: lts-21.0\npackages: [tally-1.0]\n")],
        &[("stack.yaml", "snapshot: lts-22.0\n"), ("stack.yaml.lock", lock)],
    ] {
        let sandbox = with_three_versions("");
        files.iter().for_each(|(path, text)| sandbox.write(path, text));
        assert_eq!(listed(&sandbox, "tally")["version"], "1.0", "{files:?}");
    }
}

#[test]
fn a_plan_gives_the_version_the_compiler_and_the_hash() {
    let sandbox = with_three_versions("");
    write_plan(&sandbox, b"another archive");
    let outcome = sandbox.run(&["check", USER.0]);
    assert!(outcome.stderr.contains("tally-1.0.tar.gz: the archive's SHA-256 hash is"), "{}", outcome.stderr);
    assert_eq!(hints(&sandbox), UNSEEN);
    write_plan(&sandbox, &tally_archive(1));
    assert_eq!(hints(&sandbox), ODD);
    assert_eq!(listed(&sandbox, "base")["version"], "4.17.2.1");
}

#[test]
fn both_layouts_of_cabals_folders_are_searched() {
    for cabal in ["home/.cabal", ".cache/cabal"] {
        let sandbox = user_of("tally");
        in_cabal_cache(&sandbox, cabal, 1);
        let mut command = sandbox.command(&["annotate", "--json", USER.0]);
        command.env_remove("CABAL_DIR").env_remove("XDG_CONFIG_HOME").env("HOME", sandbox.path("home"));
        assert_eq!(hints_from(&mut command), ODD, "{cabal}");
    }
}

#[test]
fn a_local_repository_is_searched() {
    for file in ["cabal.project.local", ".cabal/config"] {
        let sandbox = user_of("tally");
        sandbox.write("repo/tally-1.0.tar.gz", tally_archive(1));
        sandbox.write(file, format!("repository own\n  url: file+noindex://{}\n", sandbox.path("repo").display()));
        assert_eq!(hints(&sandbox), ODD, "{file}");
    }
}

#[test]
fn package_dirs_hold_folders_of_any_name_and_archives() {
    let sandbox = user_of("tally < 2");
    sandbox.write("one/tally-2.0.tar.gz", tally_archive(2));
    write_all(&sandbox, "two/whatever", &tally(1));
    let folders = std::env::join_paths([sandbox.path("one"), sandbox.path("two")]).unwrap();
    let mut command = sandbox.command(&["annotate", "--json", USER.0]);
    assert_eq!(hints_from(command.env("THUNKSCOPE_PACKAGE_DIRS", folders)), ODD);

    sandbox.write("user.cabal", library("user", "0", "build-depends: base, tally"));
    sandbox.write("thunkscope.toml", "package-dirs = ['one', 'two']");
    assert_eq!(hints(&sandbox), EVEN);
    sandbox.write("user.cabal", library("user", "0", "build-depends: base"));
    assert_eq!(hints(&sandbox), UNSEEN);
}

#[test]
fn a_folder_leaves_out_the_dependencies_below_it() {
    let sandbox = user_of("tally");
    write_all(&sandbox, "vendor/tally", &tally(1));
    sandbox.write("thunkscope.toml", "package-dirs = ['vendor']");
    let files = |path| sandbox.run(&["annotate", "--json", path]).json()["files"].take();
    assert_eq!(each(&files("."), "path"), [USER.0]);
    assert_eq!(each(&files("vendor/tally"), "path"), ["vendor/tally/src/Tally.hs"]);
}

#[test]
fn a_source_repository_is_its_checkout_and_never_a_release() {
    let sandbox = with_three_versions("");
    let stanza = "source-repository-package\n  type: git\n  location: https://example.invalid/all.git\n  \
                  tag: abcdef1234\n  subdir: tally\n";
    sandbox.write("cabal.project", format!("packages: .\n{stanza}"));
    assert_eq!(hints(&sandbox), UNSEEN);
    write_all(&sandbox, "vendor/tally", &tally(2));
    sandbox.write("thunkscope.toml", "package-dirs = ['vendor']");
    assert_eq!(hints(&sandbox), EVEN);
    for (folder, commit, major) in [("all-11", "abcdef1234567", 1), ("all-22", "0123456789abc", 2)] {
        write_all(&sandbox, &format!("dist-newstyle/src/{folder}/tally"), &tally(major));
        sandbox.write(&format!("dist-newstyle/src/{folder}/.git/HEAD"), commit);
    }
    assert_eq!(hints(&sandbox), ODD);
}

#[test]
fn the_bundled_library_goes_before_a_release_but_not_before_a_member() {
    let user = "module Use where\nimport Data.Set\nuse a = size a\n";
    let sandbox = user_of("containers");
    sandbox.write(USER.0, user);
    sandbox.write("vendor/c/containers.cabal", library("containers", "0.7", "exposed-modules: Data.Set"));
    sandbox.write("vendor/c/src/Data/Set.hs", "module Data.Set where\nsize _ = ()\n");
    sandbox.write("thunkscope.toml", "package-dirs = ['vendor']");
    assert_eq!(hints(&sandbox), "S1");
    sandbox.write("cabal.project", "packages: . vendor/c\n");
    assert_eq!(hints(&sandbox), "L0");
}

#[test]
fn two_projects_each_see_a_shared_dependency_over_their_own_versions() {
    let sandbox = Sandbox::new(&[
        ("thunkscope.toml", "package-dirs = ['vendor']"),
        ("vendor/front/front.cabal", &library("front", "1", "exposed-modules: Front\nbuild-depends: base, tally")),
        ("vendor/front/src/Front.hs", "module Front (pick) where\nimport Tally\n"),
    ]);
    for major in [1, 2] {
        write_all(&sandbox, &format!("vendor/{major}"), &tally(major));
        let fields = format!("build-depends: base, front, tally == {major}.0");
        sandbox.write(&format!("{major}/user.cabal"), library("user", "0", &fields));
        sandbox.write(&format!("{major}/{}", USER.0), USER.1.replace("import Tally", "import Front"));
    }
    let report = sandbox.run(&["annotate", "--json", "1", "2"]).json();
    assert_eq!([0, 1].map(|n| parameters(&report["files"][n], "use")), [ODD, EVEN]);
}

#[test]
fn an_interface_module_keeps_its_package() {
    let sandbox = with_three_versions("");
    sandbox.write("thunkscope.toml", "interfaces = ['api']");
    sandbox.write("api/Tally.hs", "{- INTERFACE -}\nmodule Tally where\npick :: a -> a -> a\npick : S -> L\n");
    assert_eq!(hints(&sandbox), "Sω Lω");
    assert_eq!(listed(&sandbox, "tally")["status"], "interface");
}

#[test]
fn the_note_names_the_package_and_the_remedy() {
    assert_eq!(
        note(&user_of("other, tally")),
        "The module `Tally` is probably in the package `tally`, but its source is not at hand. \
         `thunkscope deps --fetch` downloads what is missing. Whatever uses its names gets safe answers."
    );
    assert!(note(&user_of("one, two")).contains("a package whose source is not at hand: `one`, `two`."));
}

#[test]
fn deps_prints_a_table() {
    let sandbox = user_of("tally, absent >= 2");
    write_all(&sandbox, "vendor/tally", &tally(1));
    sandbox.write("thunkscope.toml", "package-dirs = ['vendor']");
    expect_test::expect![[r#"
        absent  -         missing    its source is not at hand
        base    4.20.0.0  bundled
        tally   1.0       found      vendor/tally
        3 dependencies for ghc-9.10.1, 1 missing. `thunkscope deps --fetch` downloads what it can.
    "#]]
    .assert_eq(&sandbox.run(&["deps"]).stdout);
    let outcome = Sandbox::new(&[]).run(&["deps"]);
    assert_eq!(
        (outcome.status, &*outcome.stderr),
        (2, "error: .: it is in no Cabal or Stack project, and is no script\n")
    );
}

/// Run by `cargo test --test end_to_end real_cabal -- --ignored`.
#[test]
#[ignore = "needs cabal and GHC"]
fn real_cabal_makes_a_plan_that_leads_into_the_dependency() {
    let sandbox = user_of("tally");
    [1, 2].into_iter().for_each(|it| sandbox.write(&format!("repo/tally-{it}.0.tar.gz"), tally_archive(it)));
    // Only the plan knows of this configuration and this constraint. It names no other repository.
    sandbox.write(
        "for-cabal/config",
        format!("repository own\n  url: file+noindex://{}\n", sandbox.path("repo").display()),
    );
    assert_eq!(hints(&sandbox), UNSEEN);
    let output = Command::new("cabal")
        .args(["build", "--offline", "--dry-run", "--constraint=tally<2"])
        .current_dir(sandbox.path(""))
        .env("CABAL_DIR", sandbox.path("for-cabal"))
        .env("CABAL_CONFIG", sandbox.path("for-cabal/config"))
        .output()
        .expect("cabal is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(hints(&sandbox), ODD);
}

#[test]
fn a_missing_instance_is_an_error_only_where_the_version_is_fixed() {
    let sandbox = with_three_versions("");
    sandbox.write(USER.0, "module Use where\nimport Tally\nuse :: a -> Bool\nuse a = pick a a == a\n");
    assert_eq!(sandbox.run(&["check", USER.0]).status, 0);
    sandbox.write("cabal.project.freeze", "constraints: any.tally ==1.0\n");
    sandbox.write("cabal.project", "packages: .\n");
    assert_eq!(sandbox.run(&["check", USER.0]).status, 1);
}
