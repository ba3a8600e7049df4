import { type Cursor, defineLanguage, GrammarError, TokenizeError, Toks } from "toks";
import { describe, expect, test } from "vitest";
import type { Run } from "../../src/host/run.js";
import { TUNING, type Tuning } from "../../src/host/tuning.js";
import { brief, thrown } from "../runs.js";

const toks = new Toks({ fallback: "error", limits: { depth: 2 } })
  .addIdentifier("name")
  .addRegex(/\d[\d.]*/, "number", { value: JSON.parse })
  .addRegex(/#.*/, "comment", { skip: true })
  .addMode("raw", (mode) => mode.addRegex(/[^ ]+/, "word"));

test("the mode changes just after previous, so skipped and peeked text is read again", () => {
  const cursor = toks.cursor("a #b\n c d");
  cursor.next();
  cursor.peek(9);
  cursor.enterMode("raw");
  expect(cursor.snapshot()).toMatchObject({ offset: 1, mode: "raw" });
  expect(brief([cursor.expect("word"), cursor.expect("word")])).toEqual(["word:#b\n", "word:c"]);
  cursor.peek();
  cursor.leaveMode();
  expect(brief(cursor)).toEqual(["name:d"]);
});

test.each(["@", "1.2.3"])("the failure at %j is discarded, and comes back with its checkpoint", (text) => {
  const cursor = toks.cursor(`a ${text}`);
  cursor.next();
  expect(() => cursor.peek()).toThrow(SyntaxError);
  cursor.pushState();
  cursor.enterMode("raw");
  expect(brief(cursor)).toEqual([`word:${text}`]);
  cursor.popState();
  expect(() => cursor.peek()).toThrow(SyntaxError);
});

test("onError is not told twice of an error that is read twice", () => {
  const offsets: number[] = [];
  const cursor = toks.cursor("@ a @ b @", { onError: ({ offset }) => offsets.push(offset) });
  for (let count = 0; count < 5; count++) {
    cursor.peek(2);
    cursor.enterMode("raw");
    cursor.leaveMode();
    expect(cursor.next()?.type).toBe(count % 2 ? "name" : "error");
  }
  expect(offsets).toEqual([0, 4, 8]);
});

test("tokens that one parser made together stand, and the change comes after them", () => {
  const indented = defineLanguage({ indentation: true }).addMode("raw", (mode) =>
    mode.addRegex(/.+/, "rest"),
  );
  const source = "a\n b\n  c\nd e";
  const cursor = indented.cursor(source);
  cursor.skipUntil("dedent");
  cursor.next();
  const resumed = indented.cursor(source.slice(cursor.snapshot().offset), { snapshot: cursor.snapshot() });
  for (const each of [cursor, resumed]) {
    each.enterMode("raw");
    expect(() => each.snapshot()).toThrow("a change of mode is waiting");
    expect([each.next()?.type, each.snapshot().mode, each.next()?.text]).toEqual(["dedent", "raw", "d e"]);
  }
});

test("a change that cannot be made is an error, and changes nothing", () => {
  const cursor = toks.cursor("a b");
  cursor.next();
  expect(thrown(GrammarError, () => cursor.enterMode("rwa")).message).toMatch(
    /^enterMode: .*Did you mean "raw"/,
  );
  expect(thrown(TokenizeError, () => cursor.leaveMode())).toMatchObject({ code: "unopened", offset: 0 });
  cursor.enterMode("raw");
  cursor.enterMode("main");
  expect(thrown(TokenizeError, () => cursor.enterMode("raw")).code).toBe("limit");
  expect(brief(cursor)).toEqual(["name:b"]);
});

describe.each(["js", "wasm"] as const)("the units that are read, with the %s kernel", (kernel) => {
  // In `main`, which the parser leaves before it gets there, a quote starts a token that runs to the end.
  const quoting = new Toks()
    .addIdentifier("name")
    .addRegex(/#.*/, "comment", { skip: true })
    .addRegex(/"[^!]*/, "string")
    .addMode("quote", (mode) => mode.addKeyword('"', "quote"));

  /** How often the kernel and the matcher read a unit of the source, on average. */
  function readings(source: string, parse: (cursor: Cursor) => void): number {
    let [units, seen] = [0, undefined as Run | undefined];
    const watch: Tuning["watch"] = (_, count, run) => {
      units += count;
      seen = run;
    };
    const cursor = quoting.cursor(source, { [TUNING]: { kernel, watch } } as object);
    while (cursor.peek()) parse(cursor);
    return (units + (seen as Run).input.steps) / source.length;
  }

  test.each([1, 5, 12, 100])("stay in proportion when the mode changes after every %i names", (count) => {
    const parse = (cursor: Cursor) => {
      for (let index = 0; index < count; index++) cursor.expect("name");
      cursor.enterMode("quote");
      cursor.expect("quote");
      cursor.leaveMode();
    };
    const source = `${"abc ".repeat(count)}" `.repeat(Math.ceil(3000 / count));
    expect(readings(source, parse)).toBeLessThan(5);
  });

  test.each<[string, (cursor: Cursor) => void]>([
    ["enters a mode", (cursor) => cursor.enterMode("main")],
    ["asks for trivia", (cursor) => cursor.trivia()],
    [
      "tries a mode and goes back",
      (cursor) => {
        cursor.pushState();
        cursor.enterMode("main");
        cursor.next();
        cursor.popState();
      },
    ],
  ])("stay in proportion when a parser peeks and %s at every token", (_, action) => {
    // The matcher counts only the steps of long tokens.
    const source = `${"a".repeat(40)} #${"b".repeat(40)}\n`.repeat(1000);
    const parse = (cursor: Cursor) => {
      cursor.peek(1);
      action(cursor);
      cursor.next();
    };
    expect(readings(source, parse)).toBeLessThan(5);
  });

  test("a kernel rests while the mode keeps changing, and takes over when it stays", () => {
    const calls: number[] = [];
    const watch: Tuning["watch"] = (_stop, _units, { offset }) => calls.push(offset);
    const cursor = quoting.cursor("a ".repeat(2000), { [TUNING]: { kernel, watch } } as object);
    for (let count = 0; count < 1000; count++) {
      cursor.enterMode("main");
      cursor.next();
    }
    expect([calls.length, [...cursor].length]).toEqual([0, 1000]);
    expect(calls[0]).toBeLessThan(2100);
  });
});

test("an error that lies beyond the token which replaces its own is not reported twice either", () => {
  let count = 0;
  const texts = new Toks({ fallback: "text", forbidden: "!" }).addMode("words", () => {}, {
    fallback: "words",
  });
  const cursor = texts.cursor("a !", { onError: () => count++ });
  cursor.peek();
  cursor.enterMode("words");
  expect([brief(cursor), count]).toEqual([["default:a", "error:!"], 1]);
});

test("a change that an inner checkpoint has kept is undone by the outer one", () => {
  const cursor = toks.cursor("a b c");
  cursor.pushState();
  cursor.next();
  cursor.pushState();
  cursor.enterMode("raw");
  cursor.popState(false);
  expect(cursor.next()?.type).toBe("word");
  cursor.leaveMode();
  cursor.popState();
  expect(brief(cursor)).toEqual(["name:a", "name:b", "name:c"]);
});
