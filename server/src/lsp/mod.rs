//! The language server.
//!
//! Messages pass in wire order from the [`transport`] through the [`backend`] to the one thread that owns the
//! [`session`]. It applies edits itself and hands each request, with a [`snapshot`], to a pool of query threads.
//! Diagnostics have a pool of their own, so a request never queues behind them.

mod backend;
mod capabilities;
mod diagnostics;
mod document;
mod framing;
mod handlers;
mod library_files;
mod markup;
mod outbox;
mod parent;
mod position;
mod requests;
mod session;
mod settings;
mod snapshot;
mod transport;
mod uri;

use tower_lsp::LspService;

use self::backend::Backend;
use crate::cli::Status;

pub(crate) fn run() -> anyhow::Result<Status> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
    let status = runtime.block_on(async {
        let (service, socket) =
            LspService::build(Backend::new).custom_method("thunkscope/explain", Backend::explain).finish();
        transport::serve(service, socket).await
    });
    runtime.shutdown_background();
    Ok(status?)
}
