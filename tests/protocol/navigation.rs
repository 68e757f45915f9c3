//! Navigation through the protocol, in a workspace of which one file is open.

use serde_json::{Value, json};

use super::editor::{Editor, modern_capabilities, range};
use crate::sandbox::{each, items};

const PAIR: &str = "module Pair (first) where\nfirst :: a -> b -> a\nfirst : S -> L\nfirst a b =\n  a\n";
const USER: &str = "module User (use) where\nimport Pair (first)\nuse = call first\ncall g = g 'a' 'b'\n";
const OTHER: &str = "module Other where\r\nimport qualified Pair as P\r\nother = P.first\r\n";

fn editor() -> Editor {
    let mut editor = Editor::start(&[("Pair.hs", PAIR), ("User.hs", USER), ("Other.hs", OTHER)]);
    editor.open("User.hs", USER);
    editor
}

fn with(mut params: Value, field: &str, value: Value) -> Value {
    params[field] = value;
    params
}

fn places(locations: &Value) -> Vec<String> {
    let show = |it: &Value| {
        let (file, start) = (it["uri"].as_str().unwrap().rsplit('/').next().unwrap(), &it["range"]["start"]);
        format!("{file}:{}:{}", start["line"], start["character"])
    };
    items(locations).iter().map(show).collect()
}

#[test]
fn definition_and_implementation() {
    let mut editor = editor();
    assert_eq!(places(&editor.request("textDocument/definition", editor.at("User.hs", 2, 12))), ["Pair.hs:3:0"]);
    assert_eq!(places(&editor.request("textDocument/implementation", editor.at("User.hs", 3, 9))), ["Pair.hs:3:0"]);
}

#[test]
fn references_load_the_workspace_with_progress() {
    let mut editor = editor();
    let params = with(editor.at("User.hs", 2, 12), "context", json!({"includeDeclaration": false}));
    let found = editor.request("textDocument/references", params);
    assert_eq!(places(&found), ["Pair.hs:0:13", "User.hs:1:13", "User.hs:2:11", "Other.hs:2:10"]);
    let begun = editor.wait_for(|message| message["params"]["value"]["title"] == "Reading the workspace");
    editor.wait_for(|it| it["params"]["token"] == begun["params"]["token"] && it["params"]["value"]["kind"] == "end");
    assert_eq!(items(&editor.request("textDocument/documentHighlight", editor.at("User.hs", 2, 12))).len(), 2);
}

#[test]
fn rename_reaches_files_that_are_not_open() {
    let mut editor = editor();
    assert_eq!(editor.request("textDocument/prepareRename", editor.at("User.hs", 2, 12)), range([2, 11, 2, 16]));
    let edit = editor.request("textDocument/rename", with(editor.at("User.hs", 2, 12), "newName", json!("left")));
    assert_eq!(["Pair.hs", "User.hs"].map(|name| items(&edit["changes"][editor.uri(name)]).len()), [4, 2]);
    assert_eq!(edit["changes"][editor.uri("Other.hs")], json!([{"range": range([2, 10, 2, 15]), "newText": "left"}]));

    let refusal = editor.error_of("textDocument/rename", with(editor.at("User.hs", 2, 12), "newName", json!("call")));
    assert_eq!(refusal["code"], -32803);
    assert!(refusal["message"].as_str().unwrap().starts_with("`call` is already in scope"), "{refusal}");
}

#[test]
fn symbols_and_folds() {
    let mut editor = editor();
    let outline = editor.request("textDocument/documentSymbol", editor.document("Pair.hs"));
    assert_eq!((each(&outline, "name"), each(&outline, "detail")), (vec!["first"], vec!["a -> b -> a"]));
    assert_eq!(
        editor.request("textDocument/foldingRange", editor.document("Pair.hs")),
        json!([{"startLine": 3, "endLine": 4}])
    );
}

#[test]
fn workspace_symbols_come_from_every_folder() {
    let mut editor =
        Editor::launch(&[("one/A.hs", "sizeA = 1"), ("two/B.hs", "sizeB = 1"), ("three/C.hs", "sizeC = 1")]);
    let [one, two, three] = ["one", "two", "three"].map(|name| json!({"uri": editor.uri(name), "name": name}));
    editor.initialize(json!({"capabilities": modern_capabilities(), "workspaceFolders": [one, two]}));
    assert_eq!(each(&editor.request("workspace/symbol", json!({"query": "size"})), "name"), ["sizeA", "sizeB"]);
    editor.notify("workspace/didChangeWorkspaceFolders", json!({"event": {"added": [three], "removed": [one]}}));
    assert_eq!(each(&editor.request("workspace/symbol", json!({"query": "size"})), "name"), ["sizeC", "sizeB"]);
}

#[test]
fn completion_resolves_type_and_strictness() {
    let mut editor = editor();
    let all = editor.request("textDocument/completion", editor.at("User.hs", 2, 11));
    let item = items(&all).iter().find(|item| item["label"] == "first").unwrap();
    assert!(item.get("detail").is_none());
    assert_eq!(editor.request("completionItem/resolve", item.clone())["detail"], "a -> b -> a  -- S1 L0");
}

#[test]
fn the_call_hierarchy_has_higher_order_calls() {
    let mut editor = editor();
    let item = editor.request("textDocument/prepareCallHierarchy", editor.at("User.hs", 2, 12))[0].take();
    let callers = editor.request("callHierarchy/incomingCalls", json!({"item": item}));
    assert_eq!(items(&callers).iter().map(|call| &call["from"]["name"]).collect::<Vec<_>>(), ["other", "use", "call"]);
    let callees = editor.request("callHierarchy/outgoingCalls", json!({"item": callers[2]["from"]}));
    assert_eq!((&callees[0]["to"], &callees[0]["fromRanges"]), (&item, &json!([range([3, 9, 3, 10])])));
}

#[test]
fn semantic_tokens_carry_the_annotations() {
    let mut editor = Editor::launch(&[("Pair.hs", PAIR)]);
    let result = editor.initialize(json!({"capabilities": {}}));
    let legend = &result["capabilities"]["semanticTokensProvider"]["legend"];
    assert_eq!(legend["tokenModifiers"], json!(["declaration", "strict", "lazy", "once", "unused"]));
    let tokens = editor.request("textDocument/semanticTokens/full", editor.document("Pair.hs"));
    assert_eq!(tokens["data"], json!([3, 6, 1, 1, 0b01011, 0, 2, 1, 1, 0b10101, 1, 2, 1, 1, 0b01010]));
}

#[test]
fn a_companion_leaves_navigation_to_the_other_server() {
    let mut editor = editor();
    editor.notify("workspace/didChangeConfiguration", json!({"settings": {"thunkscope": {"companion": true}}}));
    for method in ["definition", "documentHighlight", "prepareRename", "completion", "documentSymbol", "foldingRange"] {
        assert_eq!(
            editor.request(&format!("textDocument/{method}"), editor.at("User.hs", 2, 12)),
            Value::Null,
            "{method}"
        );
    }
}
