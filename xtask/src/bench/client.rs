//! Just enough of an editor to time the server.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::ops::Range;
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

pub(super) struct Client {
    server: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
    /// Numbers both requests and versions.
    counter: i64,
}

fn uri(path: &Path) -> String {
    format!("file://{}", path.display())
}

fn range(lines: Range<usize>, columns: Range<usize>) -> Value {
    json!({"start": {"line": lines.start, "character": columns.start}, "end": {"line": lines.end, "character": columns.end}})
}

impl Client {
    pub(super) fn start(binary: &Path, root: &Path) -> Result<Self> {
        let mut server = Command::new(binary).arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let (input, output) = (server.stdin.take().context("no input")?, server.stdout.take().context("no output")?);
        let mut client = Self { server, input, output: BufReader::new(output), counter: 0 };
        client.request("initialize", json!({"rootUri": uri(root), "capabilities": {}}))?;
        client.notify("initialized", json!({}))?;
        Ok(client)
    }

    fn send(&mut self, message: &Value) -> Result<()> {
        let body = message.to_string();
        Ok(self.input.write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())?)
    }

    fn notify(&mut self, method: &str, params: Value) -> Result<()> {
        self.send(&json!({"jsonrpc": "2.0", "method": method, "params": params}))
    }

    fn receive_until(&mut self, fits: impl Fn(&Value) -> bool) -> Result<Value> {
        loop {
            let (mut line, mut length) = (String::new(), 0);
            while line != "\r\n" {
                line.clear();
                ensure!(self.output.read_line(&mut line)? > 0, "the server has gone");
                length = line.strip_prefix("Content-Length:").map_or(Ok(length), |digits| digits.trim().parse())?;
            }
            let mut body = vec![0; length];
            self.output.read_exact(&mut body)?;
            let message = serde_json::from_slice(&body)?;
            if fits(&message) {
                return Ok(message);
            }
        }
    }

    fn request(&mut self, method: &str, params: Value) -> Result<Value> {
        self.counter += 1;
        let id = self.counter;
        self.send(&json!({"jsonrpc": "2.0", "id": id, "method": method, "params": params}))?;
        let mut reply = self.receive_until(|message| message["id"] == id && message["method"].is_null())?;
        ensure!(reply["error"].is_null(), "{method} failed: {}", reply["error"]);
        Ok(reply["result"].take())
    }

    pub(super) fn open(&mut self, path: &Path) -> Result<()> {
        let document =
            json!({"uri": uri(path), "languageId": "haskell", "version": 0, "text": fs::read_to_string(path)?});
        self.notify("textDocument/didOpen", json!({"textDocument": document}))
    }

    pub(super) fn close(&mut self, path: &Path) -> Result<()> {
        self.notify("textDocument/didClose", json!({"textDocument": {"uri": uri(path)}}))
    }

    pub(super) fn replace(&mut self, path: &Path, line: usize, columns: Range<usize>, text: &str) -> Result<()> {
        self.counter += 1;
        let change = json!({"range": range(line..line, columns), "text": text});
        let params = json!({"textDocument": {"uri": uri(path), "version": self.counter}, "contentChanges": [change]});
        self.notify("textDocument/didChange", params)
    }

    /// Fails if there are none, so that an empty answer is never timed.
    pub(super) fn hints(&mut self, path: &Path, lines: Range<usize>) -> Result<()> {
        let hints = self.request(
            "textDocument/inlayHint",
            json!({"textDocument": {"uri": uri(path)}, "range": range(lines, 0..0)}),
        )?;
        ensure!(hints.as_array().is_some_and(|hints| !hints.is_empty()), "no hints in {}", path.display());
        Ok(())
    }

    /// The most memory that the server has had, in MB. Linux only.
    pub(super) fn peak_memory(&self) -> Result<f64> {
        let status = fs::read_to_string(format!("/proc/{}/status", self.server.id()))?;
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).context("no peak memory")?;
        Ok(peak.trim().trim_end_matches("kB").trim().parse::<f64>()? / 1024.0)
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill().and_then(|()| self.server.wait());
    }
}
