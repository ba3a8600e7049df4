import type { Token } from "@toks/core";
import { BOM, charLength } from "@toks/core/internal";
import {
  type Action,
  add,
  type Fault,
  type Finisher,
  type Lexer,
  type Match,
  type Mode,
  type Options,
  type Run,
  report,
  WHITESPACE,
} from "./run.js";
import { endOfStretch, isBlankAt } from "./unmatched.js";

/** Every token's action is read, which is quickest if all have the same fields. */
const SHAPE: Action = {
  type: "",
  skip: false,
  dropStart: 0,
  dropEnd: 0,
  decode: undefined,
  index: -1,
  read: undefined,
  settle: undefined,
};

/** The function `tokenize` of a grammar. The actions are by outcome, from 1 on. `readAll` may be the machine. */
export function tokenizer(
  tables: Lexer["tables"],
  given: readonly (Action | undefined)[],
  modes: Lexer["modes"],
  finishers: readonly Finisher[],
  readAll = (run: Run): void => {
    while (run.start < run.text.length) run.start = step(run, run.start, run.mode.best(run, run.start));
  },
): (source: string, options?: Options) => Token[] {
  const actions = [WHITESPACE, ...given].map((action) => Object.assign({}, SHAPE, action));
  return (source, { filename, trivia, onError, ...others } = {}) => {
    if (typeof source !== "string") throw new TypeError("The source must be a string.");
    for (const name in others) throw new TypeError(`This lexer has no option "${name}".`);
    const base = source[0] === BOM ? 1 : 0;
    const text = source.slice(base);
    const tokens: Token[] = [];
    const run: Run = {
      tables,
      actions,
      modes,
      mode: modes.get("main") as Mode,
      filename,
      trivia,
      onError,
      text,
      all: text,
      base,
      complete: true,
      tokens,
      start: 0,
      end: 0,
      previous: undefined,
      line: 0,
      lineStart: 0,
      nextLine: 0,
      notes: new Map(),
    };
    if (base && trivia)
      tokens.push({ type: "whitespace", value: BOM, text: BOM, offset: 0, line: 1, column: 1 });
    readAll(run);
    for (const finish of finishers) finish(run);
    return tokens;
  };
}

/** The three steps of the library's loop, given what the rules match. It gives the index to go on from. */
export function step(run: Run, start: number, match: Match | undefined): number {
  if (match || !isBlankAt(run, start)) return take(run, start, match ?? run.mode.fallBack(run, start));
  if (!run.trivia) return start + charLength(run.text, start);
  return take(run, start, { action: WHITESPACE, end: endOfStretch(run, start, true) });
}

function take(run: Run, start: number, match: Match): number {
  const { end } = match;
  const fault = match.fault ?? match.action.settle?.(run, start, end);
  return put(run, start, match, fault, fault && end === start ? end + charLength(run.text, start) : end);
}

/** Makes the match's tokens, or an error token that ends at `end`, and gives that index. */
export function put(run: Run, start: number, match: Match, fault: Fault | undefined, end: number): number {
  if (fault) report(run, start, end, fault);
  else if (match.emit) match.emit();
  else add(run, start, match);
  match.commit?.();
  return end;
}

/** Adds a last token of no width. */
export function endToken(type: string): Finisher {
  return (run) => add(run, run.text.length, { action: { type }, end: run.text.length });
}

/** For a rule with the option `error`. */
export function invalid(reason: string): Action["settle"] {
  return (_, start, end) => ["invalid", reason, start, end];
}
