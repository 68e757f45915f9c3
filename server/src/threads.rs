//! Threads that may ask queries, and a fence around a query that panics.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex};
use std::{io, thread};

use rayon::{ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};
use thunkscope_analysis::{Cancelled, Host};

const SMALLEST_STACK: usize = 8 << 20;

/// Starts a thread with the stack that queries need, or with the largest that a cap on address space allows.
pub(crate) fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    // A failed spawn drops its closure, so the work waits in a slot that the attempts share.
    let slot = Arc::new(Mutex::new(Some(work)));
    let mut stack = Host::STACK_SIZE.min(affordable_stack().unwrap_or(usize::MAX)).max(SMALLEST_STACK);
    loop {
        let slot = slot.clone();
        let run = move || slot.lock().ok().and_then(|mut slot| slot.take()).map(|work| work());
        match thread::Builder::new().name(name.to_owned()).stack_size(stack).spawn(run) {
            Ok(_) => return Ok(()),
            Err(error) if stack <= SMALLEST_STACK => return Err(error),
            Err(_) => stack /= 4,
        }
    }
}

/// Under `ulimit -v`, stacks that are hardly touched must not take the room that the heap needs.
#[cfg(unix)]
fn affordable_stack() -> Option<usize> {
    usize::try_from(rustix::process::getrlimit(rustix::process::Resource::As).current? / 32).ok()
}

#[cfg(not(unix))]
fn affordable_stack() -> Option<usize> {
    None
}

/// A pool of query threads: `size` of them, or one for each core.
pub(crate) fn pool(name: &'static str, size: Option<usize>) -> Result<ThreadPool, ThreadPoolBuildError> {
    ThreadPoolBuilder::new()
        .num_threads(size.unwrap_or(0))
        .spawn_handler(|worker| spawn(name, move || worker.run()))
        .panic_handler(|_| {})
        .build()
}

/// The work panicked. The panic hook has logged why.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Panicked;

pub(crate) fn fenced<T>(work: impl FnOnce() -> T) -> Result<T, Panicked> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|_| Panicked)
}

/// Asks while no change can arrive. A cancellation then means that a query shared with another thread panicked
/// there, which need not happen here.
pub(crate) fn ask_undisturbed<T>(question: impl Fn() -> Result<T, Cancelled>) -> Result<T, Panicked> {
    const ATTEMPTS: usize = 4;
    for _ in 0..ATTEMPTS {
        if let Ok(answer) = fenced(&question)? {
            return Ok(answer);
        }
    }
    Err(Panicked)
}
