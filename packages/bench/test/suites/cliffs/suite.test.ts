import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { byId } from "../../../src/harness/options.js";
import { queries, requireHighlighted } from "../../../src/suites/cliffs/peers.js";
import { anyType, digest } from "../../../src/suites/cliffs/row.js";
import { cellsOf, rows } from "../../../src/suites/cliffs/suite.js";
import { chinese, latin, vocabulary } from "../../../src/suites/cliffs/vocabulary.js";

// The others need downloads, a built checkout or much time. Each run of the suite checks them all.
const offline = rows.filter(({ id, prepare }) => !prepare && !/^(indentation|keystroke|tiny)/.test(id));

test.each(offline.map(({ id }) => id))("the sides of %s do the same work", async (id) => {
  const [ours, theirs] = await Promise.all(Object.values(byId(rows, id).sides).map((build) => build()));
  expect(ours.check()).toBe(theirs.check());
  expect(ours.units).toBe(theirs.units);
});

test("every ready-made grammar has a row", () => {
  const files = readdirSync(new URL("../../../../../grammars", import.meta.url));
  const measured = rows.flatMap(({ id }) => id.match(/(?<=^grammar-).*/) ?? []);
  expect([...measured, "javascript"].map((name) => `${name}.json`).sort()).toEqual(files.sort());
});

test.each([
  [latin, 5000],
  [chinese, 1500],
])("a text uses all of its vocabulary", (script, count) => {
  const { keywords, text } = vocabulary(script, count);
  const used = new Set(text.split(/\s/));
  expect(new Set(keywords.filter((word) => used.has(word))).size).toBe(count);
});

test("a query has 100 characters", () => {
  expect(new Set(queries().map(({ length }) => length))).toEqual(new Set([100]));
});

test("a text that does not use the feature is refused", () => {
  expect(() => digest((visitor) => visitor("name", 0, 1), { needs: "indent" })).toThrow('"indent"');
});

test("tokens of any type still differ by their places", () => {
  const of = (type, end) => digest((visitor) => visitor(type, 0, end), { as: anyType });
  expect(of("error", 1)).toBe(of("@", 1));
  expect(of("error", 1)).not.toBe(of("error", 2));
});

test("a highlighter must show the source, and colour it", () => {
  requireHighlighted('<span class="a">a &lt; &#x27;b&#39;</span>', "a < 'b'");
  expect(() => requireHighlighted("<span>a</span>", "a b")).toThrow("does not show");
  expect(() => requireHighlighted("a\nb", "a\nb")).toThrow("too few");
});

const figures = (times) =>
  Object.entries(times).map(([side, milliseconds]) => ({ side, milliseconds, outcome: "" }));

test("a ratio above its target is marked", () => {
  expect(cellsOf(byId(rows, "graphql"), figures({ Toks: 0.002, "graphql-js": 0.001 }))).toEqual([
    "2.00 µs",
    "graphql-js: 1.00 µs",
    "2.00×",
    "1.5×",
    "**no**",
  ]);
});

test("Toks is set against the fastest peer", () => {
  const times = { Toks: 1, Prism: 30, "highlight.js": 20, Shiki: 90 };
  expect(cellsOf(byId(rows, "highlight"), figures(times)).slice(2)).toEqual([
    "20.0× as fast",
    "15× as fast",
    "yes",
  ]);
});
