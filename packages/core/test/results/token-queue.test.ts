// A cursor lets a kernel read ahead. Nothing that its user can see may show that.

import type { Cursor, Snapshot } from "@toks/core";
import fc from "fast-check";
import { defineLanguage, RegexParser, Toks } from "toks";
import { describe, expect, test } from "vitest";
import type { Run } from "../../src/host/run.js";
import { TUNING } from "../../src/host/tuning.js";
import { LOOP_ALONE } from "../kernel/watch.js";
import { expectSame } from "../properties/agreement.js";
import { cases, UNHURRIED } from "../properties/settings.js";
import { brief, ENGINES, type Options } from "../runs.js";

function logging(log: string[]) {
  const note = <Value>(entry: string, value: Value) => log.push(entry) && value;
  return new Toks({ fallback: "error", eof: "eof" })
    .addKeyword("(", "open", { enter: "main" })
    .addKeyword(")", "close", { leave: true })
    .addKeyword("?", "guarded", { when: (stream) => note(`when ${stream.pos()}`, true) })
    .addRegex(/\d/, "digit", { value: (text) => note(`value ${text}`, Number(text)) })
    .addParser(new RegexParser(/%/, "checked"), { validate: () => note("validate", undefined) as undefined })
    .addRegex(/!/, "throws", { value: (text) => JSON.parse(text) })
    .addRegex(/~/, "skipped", { skip: true, value: (text) => note("skipped value", text) })
    .addParser({
      type: "called",
      firstChars: "#",
      parse: (stream) =>
        note(`parse ${stream.pos()}`, stream.eat("#"))
          ? [stream.token("called"), stream.token("empty")]
          : null,
    })
    .addRegex(/[a-z]/, "letter");
}

describe.each(ENGINES)("%s", (_, engine) => {
  test.each([
    ["?", "when 40"],
    ["7", "value 7"],
    ["%", "validate"],
    ["#", "parse 40"],
    ["@", "onError"],
  ])("the user's code for %s runs once, when that token is asked for", (char, entry) => {
    for (const peeks of [false, true]) {
      const log: string[] = [];
      const options = { ...engine, onError: () => void log.push("onError") };
      const cursor = logging(log).cursor(`${"a ".repeat(20)}${char} b c d`, options);
      if (peeks) cursor.peek(19);
      else for (let count = 0; count < 20; count++) cursor.next();
      cursor.snapshot();
      expect(log).toEqual([]);
      cursor.peek(peeks ? 20 : 0);
      expect(log).toEqual([entry]);
      Array.from(cursor);
      expect(log).toEqual([entry]);
    }
  });

  test.each(["first", "longest"] as const)(
    "under match: %s, a guard is not asked far from its rule",
    (match) => {
      const places: number[] = [];
      const toks = new Toks({ match })
        .addKeyword("?", "guarded", { when: (stream) => places.push(stream.pos()) })
        .addRegex(/a(?=bc)|b/, "letter");
      Array.from(toks.cursor("abc b ? a", engine as object));
      expect(places).toEqual([6]);
    },
  );

  test("a value that throws comes after the tokens before it, and a snapshot goes on past it", () => {
    const toks = logging([]);
    const source = "a (1 b ! c) d";
    const cursor = toks.cursor(source, engine as object);
    expect(() => cursor.peek(6)).toThrow(SyntaxError);
    expect([0, 1, 2, 3].map(() => cursor.next()?.text)).toEqual(["a", "(", "1", "b"]);
    expect(() => cursor.next()).toThrow(SyntaxError);
    const snapshot = cursor.snapshot();
    expect(brief(toks.tokenize(source.slice(snapshot.offset), { snapshot }))).toEqual([
      "letter:c",
      "close:)",
      "letter:d",
      "eof:",
    ]);
  });
});

const ACTIONS = {
  next: (cursor: Cursor) => cursor.next(),
  peek: (cursor: Cursor) => cursor.peek(2),
  peekFar: (cursor: Cursor) => cursor.peek(70),
  skipMany: (cursor: Cursor) => Array.from({ length: 150 }, () => cursor.next()).at(-1),
  push: (cursor: Cursor) => cursor.pushState(),
  pop: (cursor: Cursor) => cursor.popState(),
  drop: (cursor: Cursor) => cursor.popState(false),
};

function describeSnapshot({ offset, line, column, resumption }: Snapshot) {
  const { state, previous, delivered, finished } = resumption;
  return [offset, line, column, state.frame.depth, state.frame.offset, previous, delivered, finished];
}

/** What each action gives, the snapshot after it, and the calls that it caused. */
function transcript(source: string, actions: (keyof typeof ACTIONS)[], options: Options): unknown[] {
  const log: string[] = [];
  const cursor = logging(log).cursor(source, {
    ...options,
    onError: ({ offset }) => log.push(`error ${offset}`),
  });
  return actions.map((action) => {
    let result: unknown;
    try {
      result = ACTIONS[action](cursor as Cursor);
    } catch (error) {
      result = String(error);
    }
    const calls = log.splice(0);
    const snapshot = describeSnapshot(cursor.snapshot());
    // A snapshot holds the previous token, and may work out its value again.
    log.length = 0;
    return [action, result, calls, snapshot];
  });
}

test(
  "tokens, calls and snapshots are those of the loop alone, whatever is done in any order",
  UNHURRIED,
  () => {
    const piece = fc.constantFrom(..."aaab  \n(()12~~?%#@", "(a)", "a ~ ");
    const run = fc.tuple(
      fc.array(piece, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(1, 1, 1, 9, 150, 600),
    );
    const sources = fc
      .tuple(fc.array(run, { minLength: 1, maxLength: 6 }), fc.constantFrom("", "", "!a b"))
      .map(([runs, end]) => runs.map(([parts, count]) => parts.join("").repeat(count)).join("") + end);
    const names = fc.constantFrom(
      "next",
      "next",
      "skipMany",
      ...(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]),
    );
    const plans = fc.array(names, { minLength: 10, maxLength: 40, size: "max" });
    const property = fc.property(sources, plans, fc.boolean(), (source, actions, trivia) => {
      const expected = transcript(source, actions, { ...LOOP_ALONE, trivia });
      for (const [name, engine] of ENGINES)
        expectSame(transcript(source, actions, { ...engine, trivia }), expected, name);
    });
    fc.assert(property, cases(30));
  },
);

describe("amid tokens that must be read again to find the run's state", () => {
  const toks = defineLanguage({ indentation: true, comments: ["#"], symbols: ["(", ")"] });
  const kernel = { [TUNING]: { kernel: "js" } } as object;

  test("going back to a checkpoint reads little again", () => {
    const source = "a (b c)\n  d e\n".repeat(300);
    let units = 0;
    let seen: Run | undefined;
    const watch = (_stop: number, read: number, run: Run) => {
      units += read;
      seen = run;
    };
    const cursor = toks.cursor(source, { [TUNING]: { watch } } as object);
    while (cursor.next()) {
      cursor.pushState();
      cursor.next();
      cursor.snapshot();
      cursor.popState();
      cursor.snapshot();
    }
    expect((units + (seen as Run).input.steps) / source.length).toBeLessThan(10);
  });

  test.each([true, false])("options that the user changes later do not count (trivia: %s)", (trivia) => {
    const options = { ...kernel, trivia };
    const cursor = toks.cursor("a b c # d\n  e f g\n".repeat(3), options);
    options.trivia = !trivia;
    for (let count = 0; count < 7; count++) cursor.next();
    expect(cursor.snapshot().offset).toBe(trivia ? 9 : 15);
  });

  test("a snapshot between two dedents lies before any skipped text, as the loop's does", () => {
    const offsets = (options: object) => {
      const cursor = toks.cursor("a\n b\n  c\n\f\nd e", options);
      return Array.from(cursor, () => cursor.snapshot().offset);
    };
    expect(offsets(kernel)).toEqual(offsets(LOOP_ALONE));
  });
});
