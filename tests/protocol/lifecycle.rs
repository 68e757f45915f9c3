//! Start, end, and messages that break the rules.

use serde_json::{Value, json};

use super::editor::Editor;

#[test]
fn exit_status_says_whether_shutdown_came_first() {
    let mut editor = Editor::start(&[]);
    assert_eq!(editor.request("shutdown", Value::Null), Value::Null);
    assert_eq!(editor.error_of("textDocument/hover", editor.at("M.hs", 0, 0))["code"], -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_status(), 0);

    let mut editor = Editor::start(&[]);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_status(), 1);
}

#[test]
fn the_end_of_input_ends_the_server_after_its_replies() {
    let mut editor = Editor::launch(&[]);
    editor.begin("initialize", json!({"capabilities": {}}));
    let id = editor.begin("textDocument/hover", editor.at("Absent.hs", 0, 0));
    editor.close_input();
    assert_eq!(editor.exit_status(), 0);
    assert_eq!(editor.reply(id).get("result"), Some(&Value::Null));
}

#[cfg(unix)]
#[test]
fn the_server_ends_with_the_editor() {
    let mut editor = Editor::launch(&[]);
    let mut stand_in = Editor::launch(&[]);
    editor.initialize(json!({"capabilities": {}, "processId": stand_in.process_id()}));
    stand_in.close_input();
    stand_in.exit_status();
    assert_eq!(editor.exit_status(), 1);
}

#[test]
fn a_request_before_initialize_is_refused() {
    let mut editor = Editor::launch(&[]);
    assert_eq!(editor.error_of("textDocument/hover", editor.at("M.hs", 0, 0))["code"], -32002);
}

#[test]
fn a_malformed_message_costs_only_itself() {
    let mut editor = Editor::start(&[]);
    for (body, id, code) in [
        ("{\"jsonrpc\": ", json!(null), -32700),
        ("", json!(null), -32700),
        ("[1, 2]", json!(null), -32600),
        (r#"{"jsonrpc": "2.0", "id": "a"}"#, json!("a"), -32600),
        (r#"{"jsonrpc": "1.0", "id": "b", "method": "shutdown"}"#, json!("b"), -32600),
        (r#"{"jsonrpc": "2.0", "id": "c", "method": "absent"}"#, json!("c"), -32601),
        (r#"{"jsonrpc": "2.0", "id": "d", "method": "$/absent"}"#, json!("d"), -32601),
        (r#"{"jsonrpc": "2.0", "id": "e", "method": "textDocument/hover", "params": 1}"#, json!("e"), -32602),
    ] {
        editor.send_text(body);
        assert_eq!(editor.reply(id)["error"]["code"], code, "{body}");
    }
    editor.send_bytes(b"Content-Length: many\r\n\r\n{}");
    assert_eq!(editor.reply(Value::Null)["error"]["code"], -32700);
    editor.notify("textDocument/didOpen", json!({"textDocument": 1}));
    assert_eq!(editor.request("shutdown", Value::Null), Value::Null);
}
