import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const java = { scopeName: "source.java", patterns: [{ name: "string.java", begin: '"', end: '"' }] };
const injection = readFileSync("syntaxes/clause.injection.json", "utf8");
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  getInjections: () => ["clause.injection"],
  loadGrammar: async (scope) =>
    textmate.parseRawGrammar(scope === "source.java" ? JSON.stringify(java) : injection, "grammar.json"),
}).loadGrammar("source.java");

/** The innermost scope of each token. */
function scopes(source: string): Map<string, string | undefined> {
  const found = new Map<string, string | undefined>();
  let state = textmate.INITIAL;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    tokens.forEach((token) => found.set(line.slice(token.startIndex, token.endIndex), token.scopes.at(-1)));
    state = ruleStack;
  }
  return found;
}

test("colours each part of a clause", () => {
  const found = scopes(String.raw`@Clause(function = "f", value = "%Pen{ink: :red, n: n} when odd(n, \"a)\") -> MAX")`);
  assert.equal(found.get('"f"'), "string.quoted.double.java");
  assert.equal(found.get("Pen"), "entity.name.type.clause");
  assert.equal(found.get("ink:"), "support.type.property-name.clause");
  assert.equal(found.get(":red"), "variable.other.enummember.clause");
  assert.equal(found.get("when"), "keyword.control.clause");
  assert.equal(found.get("odd"), "entity.name.function.clause");
  assert.equal(found.get(String.raw`\"a)\"`), "string.quoted.double.clause");
  assert.equal(found.get("MAX"), "variable.other.constant.clause");
});

test("reads a text block, and stops with the annotation", () => {
  const found = scopes('@Clause("""\n  "GET" <> rest # any\n  """) String s = "Plain";');
  assert.equal(found.get('"GET"'), "string.quoted.double.clause");
  assert.equal(found.get("# any"), "comment.line.number-sign.clause");
  assert.equal(found.get("Plain"), "string.java");
});

test("colours a table, and Java's operators in it", () => {
  const found = scopes('@Clauses("""\n  ?a, n -> n > 0 ? (long) ~n : 1L\n  """)');
  assert.equal(found.get("?a"), "constant.numeric.character.clause");
  for (const operator of ["?", ":", "~"]) {
    assert.equal(found.get(operator), "keyword.operator.clause");
  }
  assert.equal(found.get("long"), "storage.type.primitive.clause");
  assert.equal(found.get("1L"), "constant.numeric.clause");
});
