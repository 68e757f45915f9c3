//! The long run. `cargo xtask soundness` builds it with optimisation and starts it.

use std::num::NonZeroUsize;
use std::process::ExitCode;

use clap::Parser;
use thunkscope_soundness::{Batch, Count, source};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Checks the claims of thunkscope against random programs.
#[derive(Parser)]
struct Arguments {
    /// How many programs to try.
    #[arg(long, default_value_t = 100_000)]
    count: u64,
    /// The seed of the first program. The others follow it.
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many threads to use [default: one for each core].
    #[arg(long)]
    jobs: Option<NonZeroUsize>,
    /// Stop after this many failures.
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u64).range(1..))]
    max_failures: u64,
    /// Print the program of the first seed, and check nothing.
    #[arg(long)]
    print: bool,
}

fn main() -> ExitCode {
    let Arguments { count, seed, jobs, max_failures, print } = Arguments::parse();
    if print {
        print!("{}", source(seed));
        return ExitCode::SUCCESS;
    }
    let jobs = jobs.or_else(|| std::thread::available_parallelism().ok()).unwrap_or(NonZeroUsize::MIN);
    let batch = Batch { seeds: seed..seed.saturating_add(count), jobs, max_failures };
    match batch.run(&|failure| println!("{failure}")) {
        Ok(tally) => {
            print!("{tally}");
            ExitCode::from(u8::from(tally.get(Count::Failures) > 0))
        }
        Err(error) => {
            eprintln!("error: cannot start {jobs} threads: {error}");
            ExitCode::from(2)
        }
    }
}
