// What a generated lexer's `tokenize` and `cursor` are made from.

import type { Token } from "@toks/core";
import { BOM } from "@toks/core/internal";
import { type Action, finish, type Lexer, round } from "@toks/core/machine";
import type { Reading } from "../cursor/token-list.js";
import { readOrdinary } from "./ordinary.js";
import { type Options, TextRun } from "./run.js";
import { Text } from "./text.js";

/** Checks what the user has given, and starts a run on it. */
type Start = (source: string, options?: Options) => TextRun;

/** How many characters a cursor reads ahead, as long as that calls none of the user's code. */
const AHEAD = 2048;

/** An action that is no more than a type is written as that. */
export interface WrittenLexer extends Omit<Lexer, "actions"> {
  readonly actions: readonly (Action | string | undefined)[];
}

export function starter(given: WrittenLexer): Start {
  const actions = given.actions.map((type) => (typeof type === "string" ? { type } : type)) as Action[];
  const lexer = { ...given, actions, plainTypes: given.actions };
  return (source, options = {}) => {
    if (typeof source !== "string") throw new TypeError("The source must be a string.");
    for (const name in options)
      if (!/^(filename|trivia|onError)$/.test(name))
        throw new TypeError(`This lexer has no option "${name}".`);
    const run = new TextRun(lexer, new Text(source), options);
    if (run.offset && run.trivia)
      run.output.push({ type: "whitespace", value: BOM, text: BOM, offset: 0, line: 1, column: 1 });
    return run;
  };
}

export function tokenizer(start: Start): (source: string, options?: Options) => Token[] {
  return (source, options) => {
    const run = start(source, options);
    do (run.mode.readLines ?? readOrdinary)(run, run.input.text.length);
    while (round(run));
    finish(run);
    return run.output;
  };
}

/** Starts runs that go on only when they are asked to. */
export function reader(start: Start): (source: string, options?: Options) => Reading {
  return (source, options) => {
    const run = start(source, options);
    const { output, input } = run;
    const advance = (): boolean => {
      const { length } = output;
      (run.mode.readLines ?? readOrdinary)(run, Math.min(run.offset + AHEAD, input.text.length));
      if (output.length > length || round(run)) return true;
      finish(run);
      return false;
    };
    return [output, advance, run.errorAt.bind(run), () => input.position(source.length)];
  };
}
