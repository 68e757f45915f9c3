// The TextMate grammars, run by the library that VS Code runs them with.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, type IRawGrammar, parseRawGrammar, Registry } from "vscode-textmate";

const HASKELL = "source.haskell.thunkscope";
const LITERATE = "text.literate-haskell.thunkscope";

const GRAMMARS = ["haskell", "literate", "strictness"].map((name) =>
  parseRawGrammar(readFileSync(`syntaxes/${name}.json`, "utf8"), `${name}.json`),
);
const onigLib = loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
  createOnigScanner,
  createOnigString,
}));

/** Checks the start of the innermost scope of each token in `expected`, where it first occurs. */
async function check(
  root: string,
  source: string,
  expected: Record<string, string>,
  others: IRawGrammar[] = [],
): Promise<void> {
  const grammar = await new Registry({
    onigLib,
    loadGrammar: (scope) => Promise.resolve([...GRAMMARS, ...others].find((it) => it.scopeName === scope)),
    getInjections: () => ["thunkscope.strictness"],
  }).loadGrammar(root);
  assert.ok(grammar);
  const scopes = new Map<string, string | undefined>();
  let state = INITIAL;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (const token of tokens) {
      const text = line.slice(token.startIndex, token.endIndex).trim();
      scopes.set(text, scopes.get(text) ?? token.scopes.at(-1));
    }
  }
  const actual = Object.entries(expected).map(([text, scope]) => [text, scopes.get(text)?.slice(0, scope.length)]);
  assert.deepEqual(Object.fromEntries(actual), expected);
}

const SIGNATURE = { f: "entity.name.function", S: "storage.modifier.strictness.strict", L: "storage.modifier" };

test("both forms of strictness signature", async () => {
  await check(HASKELL, "f : S -> L", SIGNATURE);
  await check(HASKELL, "g = 1 where f : S -> L -- local", SIGNATURE);
  await check(HASKELL, "g :: Int\n{- STRICTNESS f, (<+>) : S -> L -}", { ...SIGNATURE, STRICTNESS: "keyword" });
});

test("a list and a comment are not strictness signatures", async () => {
  await check(HASKELL, "xs = x : S", { S: "constant.other" });
  await check(HASKELL, "{-\nf : S\n-}", { "f : S": "comment" });
});

test("comments nest, and dashes may start an operator", () =>
  check(HASKELL, "{- a {- b -} c -} x --> 1 -- d", { c: "comment", "-->": "keyword.operator", "-- d": "comment" }));

test("primes, characters, strings and gaps", () =>
  check(HASKELL, `f' x' = g '"' "a\\\n  \\b" 0x1F "open\ny = 2`, {
    [`'"'`]: "string",
    b: "string",
    "0x1F": "constant.numeric",
    2: "constant.numeric",
  }));

test("a type signature ends with its indentation", () =>
  check(HASKELL, "f :: Maybe a\n  -> Int\nf Nothing = (1 :: Word) + Zero", {
    f: "entity.name.function",
    Int: "entity.name.type",
    Nothing: "constant.other",
    Word: "entity.name.type",
    Zero: "constant.other",
  }));

test("literate code in both styles", async () => {
  await check(LITERATE, "if prose\n\n> f : S -> L\n> g = 1", { ...SIGNATURE, "if prose": "text", 1: "constant" });
  await check(LITERATE, "\\begin{code}\nf : S -> L\n\\end{code}\nif prose", { ...SIGNATURE, "if prose": "text" });
});

test("another extension's grammar goes first, and strictness signatures still show", () => {
  const other = { scopeName: "source.haskell", patterns: [{ match: "\\w+|\\{-.*", name: "other" }] };
  const grammar = parseRawGrammar(JSON.stringify(other), "other.json");
  return check(HASKELL, "g = 1\n{- STRICTNESS f : S -> L -}", { ...SIGNATURE, 1: "other" }, [grammar]);
});
