// usage: node textmate.js GRAMMAR   Highlights sample.tiny with VS Code's own engine, and compares
// the result with sample.kinds. The engine comes from npm, so package.sh is what runs this.
"use strict";

const assert = require("assert");
const fs = require("fs");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const letters = [
  [/^keyword\.(other|control|operator\.expression)/, "k"],
  [/^support\.type/, "t"],
  [/^comment/, "c"],
  [/^constant\.numeric/, "n"],
  [/^constant\.language/, "v"],
  [/^string/, "s"],
  [/^/, "."],
];
const linesOf = (name) => fs.readFileSync(`${__dirname}/${name}`, "utf8").split("\n");

async function main() {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => JSON.parse(fs.readFileSync(process.argv[2], "utf8")),
  });
  const grammar = await registry.loadGrammar("source.tiny");
  let state = textmate.INITIAL;
  const kinds = linesOf("sample.tiny").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return line.replace(/\S/g, (_, at) => {
      const scope = tokens.find((token) => at < token.endIndex).scopes.at(-1);
      return letters.find(([pattern]) => pattern.test(scope))[1];
    });
  });
  assert.deepStrictEqual(kinds, linesOf("sample.kinds"));
}

main();
