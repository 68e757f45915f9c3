//! Mutates real programs and asks every kind of question. Nothing may panic, and every range must lie in the text.
//!
//! `FUZZ_SEEDS=FROM..TO` runs other seeds than the usual few, and `FUZZ_FOLDER` other programs than the cases.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use fastrand::Rng;
use thunkscope_analysis::{Analysis, FileId, FileSettings, Host, TextRange, TextSize};

use crate::mutation::{mutate, on_big_stack, seeds};

const MUTATIONS_PER_SEED: usize = 8;
const SEEDS_PER_HOST: u64 = 200;
const MAX_PROGRAM_BYTES: usize = 12_000;

fn corpus() -> Vec<(String, bool)> {
    let cases = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/cases");
    let walk = ignore::WalkBuilder::new(std::env::var_os("FUZZ_FOLDER").map_or_else(cases, PathBuf::from))
        .sort_by_file_path(Path::cmp)
        .build();
    let read = |path: &Path| {
        let extension = path.extension()?.to_str().filter(|extension| matches!(*extension, "hs" | "lhs"))?;
        Some((std::fs::read_to_string(path).ok().filter(|text| text.len() < MAX_PROGRAM_BYTES)?, extension == "lhs"))
    };
    walk.flatten().filter_map(|entry| read(entry.path())).collect()
}

fn ask_everything(analysis: &Analysis, file: FileId, rng: &mut Rng) {
    let text = analysis.text(file);
    let check = |range: TextRange| {
        assert!(text.get(std::ops::Range::<usize>::from(range)).is_some(), "{range:?} is not in the text")
    };
    let (diagnostics, annotations) = (analysis.diagnostics(file).unwrap(), analysis.annotations(file, None).unwrap());
    diagnostics.iter().for_each(|diagnostic| check(diagnostic.range));
    annotations.binders.iter().for_each(|binder| check(binder.range));
    analysis.hints(file, None).unwrap().iter().for_each(|hint| check(TextRange::empty(hint.offset)));
    let anywhere = TextSize::new(text.floor_char_boundary(rng.usize(..=text.len())) as u32);
    let at_binder = rng.choice(&annotations.binders).map(|binder| binder.range.start());
    let at_diagnostic = rng.choice(&diagnostics).map(|diagnostic| diagnostic.range.start());
    for offset in [Some(anywhere), at_binder, at_diagnostic].into_iter().flatten() {
        analysis.hover(file, offset).unwrap().into_iter().for_each(|hover| check(hover.range));
        analysis.explain(file, offset).unwrap();
        analysis.definition(file, offset).unwrap();
        for action in analysis.actions(file, TextRange::empty(offset)).unwrap() {
            action.edits.iter().for_each(|edit| check(edit.place.range));
            assert!(
                action.edits.is_sorted_by(|left, right| left.place.range.end() <= right.place.range.start()),
                "{action:?}"
            );
        }
    }
}

#[test]
fn no_mutation_makes_the_pipeline_panic() {
    on_big_stack(|| {
        let (corpus, mut host, mut failed) = (corpus(), Host::default(), Vec::new());
        for seed in seeds("FUZZ_SEEDS", 0..40) {
            if seed % SEEDS_PER_HOST == 0 {
                host = Host::default();
            }
            let mut rng = Rng::with_seed(seed);
            let (mut text, literate) = corpus[rng.usize(..corpus.len())].clone();
            let mut settings = FileSettings::default();
            settings.literate = literate;
            let file = host.add_file("".into(), settings);
            for _ in 0..MUTATIONS_PER_SEED {
                text = mutate(&text, &corpus[rng.usize(..corpus.len())].0, &mut rng);
                host.set_text(file, text.as_str().into());
                if catch_unwind(AssertUnwindSafe(|| ask_everything(&host.analysis(), file, &mut rng))).is_err() {
                    eprintln!("seed {seed} panics on:\n{text}");
                    failed.push(seed);
                    break;
                }
            }
        }
        assert_eq!(failed, [0u64; 0]);
    });
}
