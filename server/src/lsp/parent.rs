//! Ends the server when the editor's process dies, even if something else still holds our input open.

/// An id that names no process now comes from another container or machine, and is not watched.
#[cfg(unix)]
pub(super) fn exit_with(process: u32) {
    use std::os::unix::process::parent_id;
    use std::time::Duration;

    use rustix::io::Errno;
    use rustix::process::{Pid, test_kill_process};

    let Some(pid) = i32::try_from(process).ok().and_then(Pid::from_raw) else { return };
    // A dead parent still exists until it is waited for, but by then we have a new one.
    let is_parent = parent_id() == process;
    let is_alive = move || test_kill_process(pid) != Err(Errno::SRCH) && (!is_parent || parent_id() == process);
    if is_alive() {
        tokio::spawn(async move {
            while is_alive() {
                tokio::time::sleep(Duration::from_millis(500)).await;
            }
            std::process::exit(crate::cli::Status::Failed as i32);
        });
    }
}

/// Here the end of input is the only sign that the editor is gone.
#[cfg(not(unix))]
pub(super) fn exit_with(_process: u32) {}
