//! Runs a request's handler on a query thread, so that it gets exactly one reply whatever happens meanwhile.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use thunkscope_analysis::{Cancelled, FileId};
use tokio::sync::oneshot;
use tower_lsp::jsonrpc::{self, Error, ErrorCode};
use tower_lsp::lsp_types::Url;

use super::session::{Session, SessionHandle};
use super::snapshot::Snapshot;
use crate::disk;
use crate::threads::{Panicked, fenced};

const MAX_ATTEMPTS: usize = 100;
const FILES_PER_BATCH: usize = 128;
const REQUEST_FAILED: ErrorCode = ErrorCode::ServerError(-32803);

/// `None` is the protocol's `null`.
pub(super) type Answer<T> = Result<Option<T>, Failure>;

pub(super) enum Failure {
    Cancelled,
    /// The request cannot be met, for a reason that the user is shown.
    Refused(String),
}

impl From<Cancelled> for Failure {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

/// How much must be loaded for the answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    /// The document and what it imports.
    Imports,
    Workspace,
}

/// Whether a feature stays on in companion mode.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Topic {
    Laziness,
    /// Any Haskell server offers it.
    General,
}

/// A document, and every file of the workspace.
#[derive(Clone, Copy)]
pub(super) struct InWorkspace<'a> {
    pub(super) file: FileId,
    pub(super) files: &'a [FileId],
}

/// What a request is about.
pub(super) struct Subject {
    /// `None` if it names no document, or one that cannot be read.
    pub(super) file: Option<FileId>,
    /// The files of the workspace folders, and the open ones. Empty unless the request reaches the [`Reach::Workspace`].
    pub(super) workspace: Vec<FileId>,
}

struct Request<H> {
    uri: Option<Url>,
    reach: Reach,
    topic: Topic,
    handler: H,
    /// When the document had last been edited at the first attempt. The request's positions are in that text.
    edited_at: OnceLock<Option<u64>>,
}

enum Outcome<T> {
    Ran(Result<Answer<T>, Panicked>),
    DocumentChanged,
}

/// Stops the query when the client cancels the request, which drops its future.
#[derive(Default)]
struct Interruption(Arc<OnceLock<Box<dyn Fn() + Send + Sync>>>);

impl Drop for Interruption {
    fn drop(&mut self) {
        self.0.get().inspect(|interrupt| interrupt());
    }
}

impl SessionHandle {
    /// The first attempt is queued before the first `await`, so it sees exactly the edits that came before it.
    pub(super) async fn ask<T, H>(
        &self,
        uri: Option<Url>,
        reach: Reach,
        topic: Topic,
        handler: H,
    ) -> jsonrpc::Result<Option<T>>
    where
        T: Send + 'static,
        H: Fn(&Snapshot, &Subject) -> Answer<T> + Send + Sync + 'static,
    {
        let request = Arc::new(Request { uri, reach, topic, handler, edited_at: OnceLock::new() });
        for _ in 0..MAX_ATTEMPTS {
            let (reply, outcome) = oneshot::channel();
            let interruption = Interruption::default();
            let (request, interrupter) = (request.clone(), interruption.0.clone());
            self.send(move |session| {
                if reply.is_closed() {
                    return;
                }
                if request.topic == Topic::General && session.settings.companion {
                    let _ = reply.send(Outcome::Ran(Ok(Ok(None))));
                    return;
                }
                let Some(subject) = session.prepare(&request) else {
                    let _ = reply.send(Outcome::DocumentChanged);
                    return;
                };
                let snapshot = session.snapshot();
                interrupter.get_or_init(|| Box::new(snapshot.analysis.interrupter()));
                session.request_threads.spawn_fifo(move || {
                    if !reply.is_closed() {
                        let _ = reply.send(Outcome::Ran(fenced(|| (request.handler)(&snapshot, &subject))));
                    }
                });
            });
            match outcome.await {
                Ok(Outcome::Ran(Ok(Ok(answer)))) => return Ok(answer),
                Ok(Outcome::Ran(Ok(Err(Failure::Cancelled)))) => {}
                Ok(Outcome::Ran(Ok(Err(Failure::Refused(reason))))) => return Err(error(REQUEST_FAILED, reason)),
                Ok(Outcome::DocumentChanged) => break,
                Ok(Outcome::Ran(Err(Panicked))) | Err(_) => {
                    return Err(error(ErrorCode::InternalError, "a bug in thunkscope; its log says more".to_owned()));
                }
            }
        }
        Err(Error::content_modified())
    }
}

fn error(code: ErrorCode, message: String) -> Error {
    Error { code, message: message.into(), data: None }
}

impl Session {
    /// Loads what the request needs. `None` if its document was edited since its first attempt.
    fn prepare<H>(&mut self, request: &Request<H>) -> Option<Subject> {
        let path = request.uri.as_ref().and_then(|uri| self.path(uri));
        let document = path.as_ref().and_then(|path| self.documents.get(path));
        let edited_at = document.map(|document| document.edited_at);
        if *request.edited_at.get_or_init(|| edited_at) != edited_at {
            return None;
        }
        let path = path.filter(|_| !document.is_some_and(|document| document.is_too_large()));
        let known = path.as_ref().and_then(|path| self.workspace.table().file(path));
        let file = known.or_else(|| self.workspace.load(path.as_slice()).pop()?.ok());
        if request.reach == Reach::Imports {
            return Some(Subject { file, workspace: Vec::new() });
        }
        let mut paths: Vec<_> = self.folders.iter().flat_map(|folder| disk::source_files(folder).files).collect();
        if let (Some(file), Some(path)) = (file, &path)
            && !self.folders.iter().any(|folder| path.starts_with(folder))
        {
            paths.extend(self.workspace.neighbours(file));
        }
        paths.extend(self.documents.iter().filter(|(_, open)| !open.is_too_large()).map(|(path, _)| path.clone()));
        paths.sort_unstable();
        paths.dedup();
        self.load_with_progress(paths.clone());
        Some(Subject { file, workspace: paths.iter().filter_map(|path| self.workspace.table().file(path)).collect() })
    }

    fn load_with_progress(&mut self, mut paths: Vec<PathBuf>) {
        paths.retain(|path| self.workspace.table().file(path).is_none());
        if paths.is_empty() {
            return;
        }
        let progress = self.progress("Reading the workspace".to_owned(), None);
        for (done, batch) in paths.chunks(FILES_PER_BATCH).enumerate() {
            progress.as_ref().inspect(|progress| progress.report(done * FILES_PER_BATCH, paths.len()));
            self.workspace.load(batch);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering};

    use tower_lsp::LspService;

    use super::super::backend::Backend;
    use super::super::capabilities::Abilities;
    use super::super::outbox::Outbox;
    use super::*;

    fn session() -> SessionHandle {
        let mut outbox = None;
        LspService::new(|client| {
            outbox = Some(Outbox::new(client.clone()));
            Backend::new(client)
        });
        SessionHandle::start(outbox.unwrap(), Abilities::of(&Default::default()), &Default::default()).unwrap()
    }

    #[tokio::test]
    async fn a_panic_costs_one_answer() {
        let session = session();
        let failed = session.ask::<(), _>(None, Reach::Imports, Topic::Laziness, |_, _| panic!("a bug")).await;
        assert_eq!(failed.unwrap_err().code, ErrorCode::InternalError);
        session.send(|_| panic!("a bug in the session"));
        assert_eq!(session.ask(None, Reach::Imports, Topic::Laziness, |_, _| Ok(Some(1))).await, Ok(Some(1)));
    }

    #[tokio::test]
    async fn an_interrupted_request_is_run_again() {
        let has_run = AtomicBool::new(false);
        let handler = move |_: &Snapshot, _: &Subject| match has_run.swap(true, Ordering::Relaxed) {
            false => Err(Failure::Cancelled),
            true => Ok(Some(1)),
        };
        assert_eq!(session().ask(None, Reach::Imports, Topic::Laziness, handler).await, Ok(Some(1)));
    }
}
