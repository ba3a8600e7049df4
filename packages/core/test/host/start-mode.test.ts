import { GrammarError, Toks } from "toks";
import { expect, test } from "vitest";
import { expectEverywhere } from "../properties/agreement.js";
import { brief, byCursor, thrown } from "../runs.js";

const toks = new Toks()
  .addIdentifier("name")
  .addKeyword("}", "end", { leave: true })
  .addMode("text", (mode) =>
    mode
      .addKeyword("{", "code", { enter: "main" })
      .addKeyword('"', "close", { leave: true })
      .addRegex(/[^{"]+/, "text"),
  );

test("a run starts in the mode, may end in it, and cannot leave it", () => {
  const [source, options] = ['a {b} c"d', { mode: "text", recover: true }];
  const outcome = byCursor(toks, source, options);
  expect(brief(outcome.tokens)).toEqual([
    "text:a ",
    "code:{",
    "name:b",
    "end:}",
    "text: c",
    'error:"',
    "text:d",
  ]);
  expect(outcome.errors).toMatchObject([{ code: "unopened", offset: 7 }]);
  expectEverywhere(toks, source, options, [2], outcome);
});

test("a snapshot's mode comes first", () => {
  const cursor = toks.cursor("a {", { mode: "text", partial: true });
  expect([cursor.snapshot().mode, [...cursor].length]).toEqual(["text", 2]);
  const rest = toks.tokenize("b}c", { mode: "text", snapshot: cursor.snapshot() });
  expect(brief(rest)).toEqual(["name:b", "end:}", "text:c"]);
});

test("an unknown mode is refused at once", () => {
  for (const run of [() => toks.cursor("", { mode: "txet" }), () => toks.feed({ mode: "txet" })])
    expect(thrown(GrammarError, run).message).toMatch(
      /^Run options: there is no mode "txet". Did you mean "text"/,
    );
});
