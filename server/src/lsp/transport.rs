//! Carries messages between standard input and output and the service.
//!
//! tower-lsp's own transport stops at the first malformed message and waits for more input after `exit`. This one
//! also guarantees wire order: each handler runs up to its first `await` before the next message is looked at.

use std::io;
use std::panic::AssertUnwindSafe;
use std::sync::mpsc as sync;
use std::thread;
use std::time::Duration;

use futures::{FutureExt, SinkExt, StreamExt};
use serde::Serialize;
use serde_json::{Value, json};
use tokio::sync::{mpsc, oneshot};
use tokio::task::JoinSet;
use tokio::time::timeout;
use tower_lsp::jsonrpc::{Error, Id, Request, Response};
use tower_lsp::{ClientSocket, LspService};
use tower_service::Service;

use super::backend::Backend;
use super::framing;
use crate::cli::Status;

/// How long the end waits for answers that are still being worked out, and then for the editor to read them.
const GRACE: Duration = Duration::from_secs(2);

enum Outgoing {
    Message(String),
    Flushed(oneshot::Sender<()>),
}

#[derive(Clone)]
struct Output(sync::Sender<Outgoing>);

pub(super) async fn serve(mut service: LspService<Backend>, socket: ClientSocket) -> io::Result<Status> {
    let mut input = start_reading()?;
    let output = Output::start()?;
    let (mut to_client, mut from_client) = socket.split();
    let forwarding = output.clone();
    tokio::spawn(async move {
        while let Some(request) = to_client.next().await {
            forwarding.send(&request);
        }
    });

    let mut running = JoinSet::new();
    let mut status = Status::Done;
    let mut is_shut_down = false;
    while let Some(message) = input.recv().await {
        while running.try_join_next().is_some() {}
        match classify(message) {
            Incoming::Malformed(reply) => output.send(&reply),
            Incoming::Response(response) => _ = from_client.send(response).await,
            Incoming::Request(request) if request.method() == "exit" => {
                status = if is_shut_down { Status::Done } else { Status::Failed };
                break;
            }
            Incoming::Request(request) => {
                is_shut_down |= request.method() == "shutdown";
                let holds_back_the_rest = request.method() == "initialize";
                let mut handling = handle(&mut service, request, output.clone()).boxed();
                if holds_back_the_rest {
                    handling.await;
                } else if futures::poll!(&mut handling).is_pending() {
                    running.spawn(handling);
                }
            }
        }
    }
    let _ = timeout(GRACE, running.join_all()).await;
    let _ = timeout(GRACE, output.flush()).await;
    Ok(status)
}

/// A request gets exactly one reply, even if its handler panics.
fn handle(service: &mut LspService<Backend>, request: Request, output: Output) -> impl Future<Output = ()> + use<> {
    let id = request.id().cloned();
    let call = AssertUnwindSafe(service.call(request)).catch_unwind();
    async move {
        let outcome = call.await;
        let Some(id) = id else { return };
        output.send(&match outcome {
            Ok(Ok(Some(response))) => response,
            Ok(Ok(None)) => Response::from_error(id, Error::method_not_found()),
            _ => Response::from_error(id, Error::internal_error()),
        });
    }
}

enum Incoming {
    /// A request or a notification.
    Request(Request),
    Response(Response),
    /// With the reply that it gets.
    Malformed(Response),
}

fn classify(message: Result<Value, String>) -> Incoming {
    let malformed = |id, error: Error, cause: String| {
        tracing::warn!("{cause:?}");
        Incoming::Malformed(Response::from_error(id, Error { message: cause.into(), ..error }))
    };
    let mut message = match message {
        Ok(message) => message,
        Err(cause) => return malformed(Id::Null, Error::parse_error(), cause),
    };
    let id = serde_json::from_value(message["id"].clone()).unwrap_or(Id::Null);
    if message["method"].is_string() {
        // Clients differ on how to write "no parameters", and tower-lsp takes one way for each method.
        if message["method"] == "initialized" {
            message["params"] = json!({});
        } else if message["params"].is_null() || message["method"] == "shutdown" {
            message.as_object_mut().map(|fields| fields.remove("params"));
        }
        return match serde_json::from_value(message) {
            Ok(request) => Incoming::Request(request),
            Err(error) => malformed(id, Error::invalid_request(), format!("not a JSON-RPC request: {error}")),
        };
    }
    match (message.get("result"), message.get("error")) {
        (Some(result), None | Some(Value::Null)) => Incoming::Response(Response::from_ok(id, result.clone())),
        (_, Some(_)) => Incoming::Response(Response::from_error(id, Error::internal_error())),
        _ => malformed(id, Error::invalid_request(), "the message has no method, result or error".to_owned()),
    }
}

fn start_reading() -> io::Result<mpsc::UnboundedReceiver<Result<Value, String>>> {
    let (sender, receiver) = mpsc::unbounded_channel();
    thread::Builder::new().name("stdin".to_owned()).spawn(move || {
        let mut stdin = io::stdin().lock();
        while framing::read(&mut stdin).is_some_and(|message| sender.send(message).is_ok()) {}
    })?;
    Ok(receiver)
}

impl Output {
    fn start() -> io::Result<Self> {
        let (sender, receiver) = sync::channel();
        thread::Builder::new().name("stdout".to_owned()).spawn(move || {
            for outgoing in receiver {
                match outgoing {
                    Outgoing::Flushed(waiting) => _ = waiting.send(()),
                    Outgoing::Message(json) => {
                        if framing::write(&mut io::stdout().lock(), &json).is_err() {
                            // Nobody listens any more.
                            std::process::exit(Status::Failed as i32);
                        }
                    }
                }
            }
        })?;
        Ok(Self(sender))
    }

    fn send(&self, message: &impl Serialize) {
        match serde_json::to_string(message) {
            Ok(json) => _ = self.0.send(Outgoing::Message(json)),
            Err(error) => tracing::error!("cannot encode a message: {error}"),
        }
    }

    async fn flush(&self) {
        let (sender, flushed) = oneshot::channel();
        let _ = self.0.send(Outgoing::Flushed(sender));
        let _ = flushed.await;
    }
}
