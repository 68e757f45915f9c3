//! Incremental equals fresh: after any edits, broken states included, every answer is what a new host gives.
//!
//! `CONSISTENCY_SEEDS=FROM..TO` runs other seeds than the usual few.

use std::fmt::Write;

use fastrand::Rng;
use thunkscope_analysis::{FileId, FileSettings, Host, TextSize};

use crate::mutation::{mutate, on_big_stack, seeds};

const MODULES: [(&str, &str); 3] = [
    ("Stack", include_str!("programs/Stack.hs")),
    ("Machine", include_str!("programs/Machine.hs")),
    ("Main", include_str!("programs/Main.hs")),
];

const EDITS_PER_SEED: usize = 12;

/// Replacements that keep the program valid and change what its callers learn.
const REWRITES: [(&str, &str); 8] = [
    ("acc + x", "acc"),
    ("Stack !Int", "Stack Int"),
    ("if n == 0 then x", "if n == 0 then 0"),
    ("cost (Push _) = 1", "cost (Push n) = n"),
    ("step : S -> L", "step : S -> S"),
    ("module Stack where", "module Stack (Stack (..), empty, push, pop, total, repeatedly) where"),
    ("limit = 10", "limit = undefined"),
    ("isOdd n = n /= 0 &&", "isOdd n = True ||"),
];

struct Project {
    host: Host,
    files: Vec<FileId>,
}

impl Project {
    fn new(texts: &[String]) -> Self {
        let mut host = Host::default();
        let files: Vec<FileId> =
            texts.iter().map(|text| host.add_file(text.as_str().into(), FileSettings::default())).collect();
        for &file in &files {
            host.set_import_targets(
                file,
                MODULES.iter().zip(&files).map(|((name, _), file)| ((*name).to_owned(), *file)),
            );
        }
        Self { host, files }
    }

    fn answers(&self, module: usize, hover_at: usize) -> String {
        let (analysis, file, mut all) = (self.host.analysis(), self.files[module], String::new());
        let offset = TextSize::new(analysis.text(file).floor_char_boundary(hover_at) as u32);
        let annotations = analysis.annotations(file, None).unwrap();
        annotations.binders.iter().for_each(|binder| writeln!(all, "{binder:?}").unwrap());
        annotations.calls.iter().for_each(|call| writeln!(all, "{call:?}").unwrap());
        analysis.hints(file, None).unwrap().iter().for_each(|hint| writeln!(all, "{hint:?}").unwrap());
        analysis.diagnostics(file).unwrap().iter().for_each(|diagnostic| writeln!(all, "{diagnostic:?}").unwrap());
        writeln!(all, "{:?}", analysis.hover(file, offset).unwrap()).unwrap();
        all
    }
}

#[track_caller]
fn assert_same(incremental: &str, fresh: &str, context: &str) {
    let difference = incremental.lines().zip(fresh.lines()).find(|(left, right)| left != right);
    assert!(incremental == fresh, "incremental and fresh differ: {difference:#?}\n{context}");
}

fn originals() -> Vec<String> {
    MODULES.iter().map(|(_, text)| (*text).to_owned()).collect()
}

#[test]
fn the_program_is_valid_to_begin_with() {
    on_big_stack(|| {
        let project = Project::new(&originals());
        for module in 0..MODULES.len() {
            let answers = project.answers(module, 0);
            assert!(answers.contains("analysed: true") && !answers.contains("analysed: false"), "{answers}");
        }
        assert!(REWRITES.iter().all(|(old, _)| MODULES.iter().any(|(_, text)| text.contains(old))));
    });
}

#[test]
fn random_edits_across_modules_give_the_fresh_answers() {
    on_big_stack(|| {
        for seed in seeds("CONSISTENCY_SEEDS", 0..4) {
            let (mut rng, mut texts) = (Rng::with_seed(seed), originals());
            let mut project = Project::new(&texts);
            for step in 0..EDITS_PER_SEED {
                let (old, new) = REWRITES[rng.usize(..REWRITES.len())];
                let rewritable = texts.iter().position(|text| text.contains(old)).filter(|_| rng.bool());
                let module = rewritable.unwrap_or_else(|| rng.usize(..texts.len()));
                texts[module] = match rewritable {
                    Some(_) => texts[module].replace(old, new),
                    None if rng.u8(..3) == 0 => MODULES[module].1.to_owned(),
                    None => mutate(&texts[module], MODULES[rng.usize(..MODULES.len())].1, &mut rng),
                };
                project.host.set_text(project.files[module], texts[module].as_str().into());
                // The two hosts are asked in different orders, and the edited one not always about everything.
                let fresh = Project::new(&texts);
                let asked: Vec<(usize, usize)> = (0..texts.len())
                    .map(|module| (module, rng.usize(..=texts[module].len())))
                    .filter(|(_, at)| at % 4 != 0)
                    .collect();
                let expected: Vec<String> = asked.iter().map(|(module, at)| fresh.answers(*module, *at)).collect();
                for ((module, at), expected) in asked.iter().zip(expected).rev() {
                    assert_same(
                        &project.answers(*module, *at),
                        &expected,
                        &format!("seed {seed}, step {step}:\n{}", texts.join("\n")),
                    );
                }
            }
        }
    });
}

#[test]
fn typing_a_module_in_gives_the_fresh_answers() {
    on_big_stack(|| {
        let (mut texts, typed) = (originals(), 1);
        texts[typed].clear();
        let mut project = Project::new(&texts);
        for character in MODULES[typed].1.chars() {
            texts[typed].push(character);
            project.host.set_text(project.files[typed], texts[typed].as_str().into());
            let end = texts[typed].len();
            let answers = project.answers(typed, end);
            if end % 37 == 0 || end == MODULES[typed].1.len() {
                let fresh = Project::new(&texts);
                assert_same(&answers, &fresh.answers(typed, end), &texts[typed]);
                assert_same(&project.answers(2, 0), &fresh.answers(2, 0), &texts[typed]);
            }
        }
    });
}
