import { type Cursor, type Token, TokenizeError, type Toks } from "@toks/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build } from "../reference/build.js";
import { plainLoop } from "../reference/loop.js";
import { Unspecified } from "../reference/rules.js";
import type { GrammarSpec } from "../reference/spec.js";
import { byTokenize, ENGINES, type Fault, faultOf, type Options } from "../runs.js";
import { expectSame } from "./agreement.js";
import { farParsers, grammars, inputs, longInputs, runOptions, shortParsers } from "./grammars.js";
import { cases, UNHURRIED } from "./settings.js";

type Call =
  | readonly ["next" | "peek", number]
  | readonly ["move", string | undefined]
  | readonly ["pop", boolean]
  | readonly ["push" | "trivia" | "snapshot"];

/** A call of `enterMode` or, with no name, of `leaveMode`, after this many tokens. */
interface Change {
  readonly after: number;
  readonly name: string | undefined;
  readonly worked: boolean;
}

function calls(most: number): fc.Arbitrary<Call[]> {
  const of = fc.constantFrom;
  const count = fc.oneof(of(1), fc.nat(most));
  const kinds = [
    fc.tuple(of("next"), count),
    fc.tuple(of("next"), count),
    fc.tuple(of("peek"), fc.nat(2 * most)),
    fc.tuple(of("move"), of("main", "inner", "inner", undefined, undefined)),
    fc.tuple(of("move"), of("inner", undefined)),
    fc.tuple(of("pop"), of(true, true, false)),
    fc.tuple(of("push")),
    fc.tuple(of("trivia", "trivia", "snapshot")),
  ] as fc.Arbitrary<Call>[];
  return fc.array(fc.oneof(...kinds), { minLength: 6, maxLength: 24, size: "max" });
}

/** What the plain loop gives if the changes are made as it goes, with the skipped tokens before each token. */
function steered(spec: GrammarSpec, source: string, options: Options, changes: readonly Change[]) {
  const skipped = new Set<Token>();
  let made = 0;
  const steer = (all: readonly Token[], move: (name?: string) => boolean) => {
    const count = all.length - (options.trivia ? 0 : skipped.size);
    for (; changes[made]?.after <= count; made++) expect(move(changes[made].name)).toBe(changes[made].worked);
  };
  const { tokens: all, errors } = plainLoop(spec, source, { ...options, trivia: true }, { skipped, steer });
  const tokens: Token[] = [];
  const trivia: Token[][] = [[]];
  for (const token of all) {
    if (options.trivia || !skipped.has(token)) trivia[tokens.push(token)] = [];
    else if (token.type !== "whitespace" && token.text !== "") trivia[tokens.length].push(token);
  }
  return { tokens, trivia, errors, failure: options.recover ? undefined : errors[0] };
}

function attempt<Result>(action: () => Result): Result | Fault {
  try {
    return action();
  } catch (error) {
    if (error instanceof TokenizeError) return faultOf(error);
    throw error;
  }
}

function snapshotOf(cursor: Cursor) {
  try {
    return cursor.snapshot();
  } catch (error) {
    if (/change of mode is waiting/.test(String(error))) return undefined;
    throw error;
  }
}

function drive(
  toks: Toks,
  spec: GrammarSpec,
  source: string,
  options: Options,
  script: readonly Call[],
): void {
  const { recover, ...rest } = options;
  const reported: TokenizeError[] = [];
  const cursor = toks.cursor(source, {
    ...rest,
    onError: recover ? (error) => reported.push(error) : undefined,
  });
  const checkpoints: { place: number; changes: Change[] }[] = [];
  let [place, changes] = [0, [] as Change[]];
  let model = steered(spec, source, options, changes);
  const next = () => {
    expectSame(
      attempt(() => cursor.next()),
      model.tokens[place] ?? model.failure,
      `token ${place}`,
    );
    return place < model.tokens.length && ++place > 0;
  };
  for (const call of script) {
    const before = changes;
    if (call[0] === "next") {
      for (let count = call[1]; count > 0 && next(); count--);
    } else if (call[0] === "peek") {
      expectSame(
        attempt(() => cursor.peek(call[1])),
        model.tokens[place + call[1]] ?? model.failure,
        "peek",
      );
    } else if (call[0] === "move") {
      const name = call[1];
      const worked = !attempt(() => (name ? cursor.enterMode(name) : cursor.leaveMode()));
      changes = [...changes, { after: place, name, worked }];
    } else if (call[0] === "push") {
      cursor.pushState();
      checkpoints.push({ place, changes });
    } else if (call[0] === "pop") {
      const checkpoint = checkpoints.pop();
      if (checkpoint) cursor.popState(call[1]);
      if (checkpoint && call[1]) ({ place, changes } = checkpoint);
    } else if (call[0] === "trivia") {
      const failure = place === model.tokens.length ? model.failure : undefined;
      expectSame(
        attempt(() => cursor.trivia()),
        failure ?? model.trivia[place],
        `trivia before ${place}`,
      );
    } else if (recover) {
      const snapshot = snapshotOf(cursor);
      const resumed = snapshot && byTokenize(toks, source.slice(snapshot.offset), { ...options, snapshot });
      if (resumed) expectSame(resumed.tokens, model.tokens.slice(place), `snapshot before ${place}`);
    }
    if (changes !== before) model = steered(spec, source, options, changes);
    expectSame(cursor.previous, model.tokens[place - 1], "previous");
  }
  while (next());
  if (!recover) return;
  const told = new Set(reported.map((error) => JSON.stringify(faultOf(error))));
  expect(model.errors.filter((error) => !told.has(JSON.stringify(faultOf(error))))).toEqual([]);
  const repeats = (keys: string[]) => keys.length - new Set(keys).size;
  expect(repeats(reported.map(({ offset, code, reason }) => `${offset} ${code} ${reason}`))).toBe(0);
}

function agreement(grammar: fc.Arbitrary<GrammarSpec>, input: fc.Arbitrary<string>, most: number) {
  const options = fc
    .tuple(runOptions, fc.boolean())
    .map(([run, may]) => ({ ...run, trivia: run.trivia && may }));
  return fc.property(grammar, input, options, calls(most), (spec, source, run, script) => {
    try {
      const toks = build(spec);
      for (const [, engine] of ENGINES) drive(toks, spec, source, { ...run, ...engine }, script);
    } catch (error) {
      fc.pre(!(error instanceof Unspecified));
      throw error;
    }
  });
}

test(
  "a cursor gives what the plain loop gives, however it peeks, goes back and changes mode",
  UNHURRIED,
  () => {
    fc.assert(agreement(grammars(shortParsers), inputs, 3), cases(150));
  },
);

test("so it does on long inputs, where a kernel reads ahead", UNHURRIED, () => {
  const input = longInputs.map((source) => source.slice(0, 600));
  fc.assert(agreement(grammars(farParsers), input, 40), cases(10));
});
