import { readdirSync, readFileSync } from "node:fs";
import { Toks } from "toks/core";
import { verify } from "toks/inspect";
import { afterEach, expect, test, vi } from "vitest";
import { runExample } from "./run-example.js";

vi.mock("node:timers/promises", () => ({ setTimeout: async () => {} }));
vi.hoisted(() => vi.resetModules());
afterEach(() => vi.restoreAllMocks());

const folder = new URL("../src/", import.meta.url);

/** The examples that run a `Toks` themselves, not an editor, a document, a generated lexer or a bare stream, and mean its order to be right. `prompt` waits for a user, and has the tokenizer of `interpreter`. */
const names = readdirSync(folder)
  .filter(
    (file) => file.endsWith(".ts") && !readFileSync(new URL(file, folder), "utf8").includes("toks/binary"),
  )
  .map((file) => file.slice(0, -".ts".length))
  .filter(
    (name) =>
      ![
        "editor",
        "language-server",
        "lex-file",
        "stream-members",
        "rule-order",
        "prompt",
        "codemirror",
      ].includes(name),
  );

test.each(names)("check() and verify find nothing in the tokenizers that %s runs", async (name) => {
  const spies = (["tokenize", "scan", "cursor", "feed"] as const).map((method) =>
    vi.spyOn(Toks.prototype, method),
  );
  await runExample(name);
  const used = new Set(spies.flatMap((spy) => spy.mock.contexts as Toks[]));
  expect(used.size).toBeGreaterThan(0);
  expect([...used].flatMap((toks) => toks.check())).toEqual([]);
  const runs = spies.flatMap(({ mock }) =>
    mock.calls.map(([source], call) => [mock.contexts[call] as Toks, source] as const),
  );
  vi.restoreAllMocks();
  for (const [toks, source] of new Map(runs))
    if (typeof source === "string") expect(verify(toks, source.slice(0, 1000))).toEqual([]);
});

test("check() and verify find nothing in the tokenizer that codemirror gives to its editor", async () => {
  const { javascript } = await import("../src/grammars/javascript.js");
  expect(javascript.check()).toEqual([]);
  expect(verify(javascript, "const a = `one\ntwo$\x7b3}`;\n/* b\n*/ @")).toEqual([]);
});

test("rule-order shows a shadowed rule, and none once the order is right", async () => {
  const { output } = await runExample("rule-order");
  expect(output[0]).toBe("assign assign assign");
  expect(output[1]).toMatch(/^Keyword "==" \(type "equal"\) can never match/);
  expect(output.at(-1)).toBe("equal assign");
});
