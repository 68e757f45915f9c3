//! What the server tells the client unasked. Nothing here waits, so any thread may use it.

use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use futures::FutureExt;
use futures::future::BoxFuture;
use tokio::runtime::Handle;
use tokio::sync::{mpsc, watch};
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::{self, Notification};
use tower_lsp::lsp_types::request::{self, Request};
use tower_lsp::lsp_types::{
    MessageType, ProgressParams, ProgressParamsValue, ProgressToken, ShowMessageParams, WorkDoneProgress,
    WorkDoneProgressBegin, WorkDoneProgressCreateParams, WorkDoneProgressEnd, WorkDoneProgressReport,
};

#[derive(Clone)]
pub(super) struct Outbox {
    client: Client,
    runtime: Handle,
    queue: mpsc::UnboundedSender<BoxFuture<'static, ()>>,
}

/// Work that the editor shows until this is dropped.
pub(super) struct Progress(watch::Sender<u32>);

impl Outbox {
    pub(super) fn new(client: Client) -> Self {
        let (queue, mut queued) = mpsc::unbounded_channel::<BoxFuture<'static, ()>>();
        tokio::spawn(async move {
            while let Some(sending) = queued.recv().await {
                sending.await;
            }
        });
        Self { client, runtime: Handle::current(), queue }
    }

    /// Notifications leave in the order of these calls.
    pub(super) fn notify<N: Notification<Params: Send> + 'static>(&self, params: N::Params) {
        let client = self.client.clone();
        let _ = self.queue.send(async move { client.send_notification::<N>(params).await }.boxed());
    }

    pub(super) fn show(&self, typ: MessageType, message: &str) {
        // Editors turn `[text](target)` in a message into a link.
        let message = format!("thunkscope: {}", message.replace("](", "] ("));
        self.notify::<notification::ShowMessage>(ShowMessageParams { typ, message });
    }

    /// `then` gets the result, if the client ever sends one.
    pub(super) fn request<R>(&self, params: R::Params, then: impl FnOnce(R::Result) + Send + 'static)
    where
        R: Request<Params: Send> + 'static,
    {
        let client = self.client.clone();
        self.runtime.spawn(async move {
            match client.send_request::<R>(params).await {
                Ok(result) => then(result),
                Err(error) => tracing::debug!("the client refused {}: {error}", R::METHOD),
            }
        });
    }

    /// With a `delay`, work that ends sooner is never shown.
    pub(super) fn progress(&self, title: String, delay: Option<Duration>) -> Progress {
        let (sender, percentage) = watch::channel(0);
        let client = self.client.clone();
        self.runtime.spawn(async move {
            if let Some(delay) = delay {
                tokio::time::sleep(delay).await;
                if percentage.has_changed().is_err() {
                    return;
                }
            }
            show_progress(client, title, percentage).await;
        });
        Progress(sender)
    }
}

impl Progress {
    pub(super) fn report(&self, done: usize, total: usize) {
        self.0.send_replace((done * 100 / total.max(1)) as u32);
    }
}

async fn show_progress(client: Client, title: String, mut percentage: watch::Receiver<u32>) {
    static NEXT_TOKEN: AtomicU32 = AtomicU32::new(0);
    let token = ProgressToken::String(format!("thunkscope/{}", NEXT_TOKEN.fetch_add(1, Ordering::Relaxed)));
    let creation = WorkDoneProgressCreateParams { token: token.clone() };
    if client.send_request::<request::WorkDoneProgressCreate>(creation).await.is_err() {
        return;
    }
    let send = |step| {
        let value = ProgressParamsValue::WorkDone(step);
        client.send_notification::<notification::Progress>(ProgressParams { token: token.clone(), value })
    };
    send(WorkDoneProgress::Begin(WorkDoneProgressBegin { title, percentage: Some(0), ..Default::default() })).await;
    while percentage.changed().await.is_ok() {
        let percentage = Some(*percentage.borrow_and_update());
        send(WorkDoneProgress::Report(WorkDoneProgressReport { percentage, ..Default::default() })).await;
    }
    send(WorkDoneProgress::End(WorkDoneProgressEnd::default())).await;
}
