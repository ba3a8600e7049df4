// A short text and the text after a change of mode are read directly, and trivia by a kernel. No result may show that.

import type { Cursor, RunOptions } from "@toks/core";
import fc from "fast-check";
import { Toks } from "toks";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Accelerator } from "../../src/host/accelerate.js";
import { Run } from "../../src/host/run.js";
import { LOOP_ALONE } from "../kernel/watch.js";
import { expectSame } from "../properties/agreement.js";
import { cases, UNHURRIED } from "../properties/settings.js";
import { brief, byTokenize } from "../runs.js";

interface Shape {
  readonly eof?: string | undefined;
  readonly whitespace?: string | undefined;
  /** These two let a rule start with a space. */
  readonly asksPrevious?: boolean;
  readonly padded?: boolean;
}

/** A parser whose text is an error if it has a bad escape. */
function checked(type: string, options: object) {
  return { type, pattern: { ...options, decode: { as: "string", escape: "\\" } } } as never;
}

function language({ eof, whitespace, asksPrevious, padded }: Shape = {}): Toks {
  const common = (mode: Toks): Toks =>
    mode
      .addRegex(/#[^\r\n]*/, "comment", { skip: true })
      .addRegex(/\/\*[^*]*\*\//, "block", { skip: true, value: (text) => text.length })
      .addRegex(padded ? / +(?=;)/ : /%/, "padding", { skip: true })
      .addRegex(asksPrevious ? / / : /_/, "gap", asksPrevious ? { after: ["number"] } : {})
      .addRegex(/\d+(?:\.\d+)?/, "number", { value: Number })
      .addRegex(/!/, "throws", { value: (text) => JSON.parse(text) })
      .addRegex(/~\r?/, "tilde")
      .addParser(checked("quoted", { regex: /'[^']*'/, dropStart: 1, dropEnd: 1 }))
      .addParser(checked("prefixed", { regex: /\$+[\\nq]+/, dropStart: /\$+/ }))
      .addParser(checked("entering", { regex: /&[\\nq]*/, enter: "main" }))
      .addParser(checked("refused", { regex: /\^[\\nq]*/, error: "refused" }))
      .addBeginEndPair('"', '"', "string", { multiline: true })
      .addKeyword("{", "open", { enter: "main" })
      .addKeyword("}", "close", { leave: true })
      .addRegex(/[().;]/, "mark");
  return common(new Toks({ fallback: "error", eof, whitespace }))
    .addIdentifier("name", { keywords: ["if"] })
    .addMode("inner", (mode) =>
      common(mode.addRegex(/[.;]/, "stop", { skip: true })).addRegex(/\p{L}/u, "letter"),
    ) as Toks;
}

const ACTIONS = {
  next: (cursor: Cursor) => cursor.next(),
  several: (cursor: Cursor) => Array.from({ length: 9 }, () => [cursor.trivia(), cursor.next()]),
  many: (cursor: Cursor) => Array.from({ length: 70 }, () => [cursor.next(), cursor.trivia()]),
  rest: (cursor: Cursor) => [...cursor],
  peek: (cursor: Cursor) => cursor.peek(3),
  trivia: (cursor: Cursor) => cursor.trivia(),
  enter: (cursor: Cursor) => cursor.enterMode("inner"),
  enterMain: (cursor: Cursor) => cursor.enterMode("main"),
  leave: (cursor: Cursor) => cursor.leaveMode(),
  push: (cursor: Cursor) => cursor.pushState(),
  pop: (cursor: Cursor) => cursor.popState(),
  snapshot(cursor: Cursor) {
    const { offset, line, column, resumption } = cursor.snapshot();
    const { frame } = resumption.state;
    return [offset, line, column, frame.name, frame.depth, resumption.previous, resumption.finished];
  },
};
type ActionName = keyof typeof ACTIONS;

function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

function transcript(toks: Toks, source: string, plan: readonly ActionName[], options: object): unknown[] {
  const log: unknown[] = [];
  const cursor = toks.cursor(source, { ...options, onError: ({ message }) => log.push(message) }) as Cursor;
  for (const name of plan) log.push([name, attempt(() => ACTIONS[name](cursor)), cursor.previous]);
  return log;
}

const PLAIN = [..."    \n\r().;~", "\r\n", "\t", "if", "ab", "1", "1.", "2.5", "#c\n", "/*\n*/", '"a\r\nb"'];
const UNUSUAL = ["'\\n'", "é", "𝒳", "\u00a0", "\ufeff", "x".repeat(40), `/*${"\n ".repeat(20)}*/`];
const NOT_DIRECT = [...'@!{}"&^', "'\\u'", "$$\\n", "$\\"];

function agreement(maxLength: number) {
  const textOf = (pieces: string[]) => fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" });
  const sources = fc
    .oneof(textOf(PLAIN), textOf([...PLAIN, ...UNUSUAL]), textOf([...PLAIN, ...UNUSUAL, ...NOT_DIRECT]))
    .map((pieces) => pieces.join(""));
  const shapes = fc.record({
    eof: fc.constantFrom(undefined, "eof"),
    whitespace: fc.constantFrom(undefined, " \r\n\t\u00a0"),
    asksPrevious: fc.boolean(),
    padded: fc.boolean(),
  });
  const names = fc.constantFrom<ActionName>(
    "next",
    "next",
    "enter",
    ...(Object.keys(ACTIONS) as ActionName[]),
  );
  const plans = fc.array(names, { minLength: 2, maxLength: maxLength / 5, size: "max" });
  const languages = new Map<string, Toks>();
  return fc.property(shapes, sources, plans, (shape, source, plan) => {
    const toks = languages.get(JSON.stringify(shape)) ?? language(shape);
    languages.set(JSON.stringify(shape), toks);
    const whole = (options: object) => attempt(() => byTokenize(toks, source, options));
    expectSame(whole({}), whole(LOOP_ALONE), "tokenize");
    expectSame(transcript(toks, source, plan, {}), transcript(toks, source, plan, LOOP_ALONE), "cursor");
  });
}

test("a short text gives what the loop alone gives", UNHURRIED, () => {
  fc.assert(agreement(25), cases(1000));
});

test("so does a long one, with changes of mode and calls of trivia()", UNHURRIED, () => {
  fc.assert(agreement(400), cases(60));
});

describe("the work", () => {
  afterEach(() => vi.restoreAllMocks());

  /** How many tokens and gaps the loop made, and how often a kernel was started. */
  function counted(action: () => unknown): { rounds: number; kernels: number } {
    const add = vi.spyOn(Run.prototype, "add");
    const list = vi.spyOn(Accelerator.prototype, "list");
    action();
    return { rounds: add.mock.calls.length, kernels: list.mock.calls.length };
  }

  test("on a short text needs neither the loop nor a kernel", () => {
    const toks = language({ eof: "eof" });
    const source = `if (a) "b" '\\n'; # c\n1.5`;
    const work = counted(() => expect([...toks.cursor(source)]).toEqual(toks.tokenize(source)));
    expect(work).toEqual({ rounds: 0, kernels: 0 });
  });

  test("nor does a change of mode at each bracket", () => {
    const cursor = language().cursor("a (b (c) 1); ".repeat(500));
    const { rounds, kernels } = counted(() => {
      for (const { text } of cursor) {
        if (text === "(") cursor.enterMode("inner");
        if (text === ")") cursor.leaveMode();
      }
    });
    expect(rounds + kernels).toBeLessThan(5);
  });

  test("of trivia() at each token is done in long stretches", () => {
    const cursor = language().cursor("a b # c\n".repeat(2000));
    let comments = 0;
    const { rounds, kernels } = counted(() => {
      while (cursor.next()) comments += cursor.trivia().length;
    });
    expect(comments).toBe(2000);
    expect(rounds + kernels).toBeLessThan(50);
  });
});

test("a value that throws in a short text leaves its end to a run that goes on from there", () => {
  const toks = language({ eof: "eof" });
  const cursor = toks.cursor("!");
  expect(() => cursor.next()).toThrow(SyntaxError);
  expect(brief(toks.tokenize("", { snapshot: cursor.snapshot() }))).toEqual(["eof:"]);
});

test("a value function may tokenize another short text", () => {
  const inner = language();
  const toks = new Toks()
    .addRegex(/<.*?>/, "nested", { value: (text) => brief(inner.tokenize(text.slice(1, -1))) })
    .addRegex(/\d/, "digit", { value: Number });
  expect(toks.tokenize("<a b> 1 <2>").map(({ value }) => value)).toEqual([
    ["name:a", "name:b"],
    1,
    ["number:2"],
  ]);
});

test("a cursor over a short text keeps the options that it was given", () => {
  const seen: string[] = [];
  const options: { onError: RunOptions["onError"] } = { onError: ({ reason }) => seen.push(reason) };
  const cursor = new Toks({ fallback: "error" })
    .addRegex(/\w/, "any")
    .addMode("digits", (mode) => mode.addRegex(/\d/, "digit"))
    .cursor("a", options);
  options.onError = undefined;
  cursor.enterMode("digits");
  expect([cursor.next()?.type, seen]).toEqual(["error", ['unexpected character "a"']]);
});
