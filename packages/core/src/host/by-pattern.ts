// The `parse` that every parser inherits. The machine reads by its pattern, as it would if the parser were data.

import { Grammar } from "../compile/grammar.js";
import { linkActions } from "../compile/link.js";
import { GrammarError, type TokenizeError } from "../contract/errors.js";
import { splitsWords } from "../contract/options.js";
import type { ParseResult, ParserLike } from "../contract/parser.js";
import type { Token } from "../contract/token.js";
import { complete } from "../machine/choose.js";
import { MAIN, type ModeFrame } from "../machine/frames.js";
import { previousIs } from "../machine/gate.js";
import type { Attempt, Match } from "../machine/machine.js";
import { isInWord, previousType } from "../machine/place.js";
import { INITIAL_STATE, isMidToken, type RunState } from "../machine/state.js";
import { innerOf, settle } from "../machine/take.js";
import { Definition, nameOf } from "../program/definition.js";
import { casesOf } from "../program/hints.js";
import { inheritedRules } from "../program/inherited.js";
import { noSuchGroup, referencesOfRule } from "../program/link.js";
import { lower } from "../program/lower.js";
import type { Action, Rule } from "../program/program.js";
import { follows } from "../program/queries.js";
import { lexerOf, linkerOf } from "./lexer.js";
import type { HostRun } from "./stream-host.js";
import type { TextReader } from "./text-reader.js";

/** As much of a `TokenStream` as is needed here. */
interface Stream extends TextReader {
  readonly rule: Rule | undefined;
  state: RunState;
  skipped: Token | undefined;
  moved: ModeFrame | undefined;
  token(type: string, value?: unknown, inner?: string): Token;
  discard(): void;
  raise(error: TokenizeError): never;
}

/** A case that is ready to be tried: the action that reads it, and the groups that it needs. */
interface InheritedCase {
  readonly rule: Rule;
  readonly action: Action;
  readonly references: readonly string[];
}

/** What the first case that matches makes, of those that are not openers. `run` is the stream's, if it has one. */
export function readByPattern(parser: ParserLike, stream: Stream, run: HostRun | undefined): ParseResult {
  const { rule, offset, state } = stream;
  // The run's tokenizer has the modes of the parser that it has called, and of no other.
  if (run && rule && (run.grammar.callbacks[rule.id].parser === parser || !parser.modes))
    return deliver(stream, run, matchOf(parser, rule, run, offset, state));
  // A run of its own would not know of the word that is under way.
  if (run && parser.options?.startsWord && isInWord(run, offset)) return null;
  const alone = runAlone(parser, stream);
  const match = matchOf(parser, alone.grammar.program.rules[0], alone, offset, alone.state);
  if (!run || !match) return deliver(stream, alone, match);
  if (match.state.frame !== alone.state.frame || match.state.pending)
    throw new GrammarError(
      `${rule?.name} asks ${nameOf(parser)} to parse, which enters a mode of its own. Add that parser to the tokenizer instead.`,
    );
  return deliver(stream, alone, { ...match, action: { ...match.action, change: undefined }, state });
}

function matchOf(parser: ParserLike, caller: Rule, run: HostRun, start: number, state: RunState): Attempt {
  const { closer, groups } = state.frame;
  for (const { rule, action, references } of casesFor(parser, caller, run, state)) {
    const { byText, after, notAfter } = rule;
    if ((rule.startsWord && isInWord(run, start)) || (action.rule?.move?.leave && closer !== undefined))
      continue;
    if ((after || notAfter) && !follows(rule, previousType(run) ?? "")) continue;
    if (byText?.after && !previousIs(byText.after, true)(run, start, state)) continue;
    if (byText?.notAfter && !previousIs(byText.notAfter, false)(run, start, state)) continue;
    for (const name of references)
      if (groups?.[name] === undefined) throw noSuchGroup(rule.name, name, "its mode has kept none");
    const match = complete(run, action, start, state, start);
    if (match) return settle(run, { ...match, isWanted: true }, start, state);
  }
  return undefined;
}

/** Has the stream consume a match, and gives its tokens or raises its error. */
function deliver(stream: Stream, run: HostRun, match: Match | undefined): ParseResult {
  if (!match) return null;
  const { action, end, state, fault, tokens, groups } = match;
  const { type, skip, decoder, change, plain } = action as Action;
  const inner = innerOf(run, match, stream.offset);
  const isText = plain && inner.length === end - stream.offset;
  const made = tokens?.map((token) => {
    stream.offset = token.offset;
    stream.discard();
    stream.offset += token.text.length;
    return stream.token(token.type);
  });
  stream.offset = end;
  stream.state = state;
  if (fault) stream.raise(run.errorOf(fault) as TokenizeError);
  if (change?.move) stream.moved = state.frame;
  if (made) return made;
  const value = decoder && !isMidToken(state) ? decoder(groups).decode(inner) : inner;
  const token = isText ? stream.token(type) : stream.token(type, value, inner);
  if (skip) stream.skipped = token;
  return token;
}

/** By grammar and parser, and then by a number for the caller and for whether the fallback looks inside words. */
const known = new WeakMap<Grammar, WeakMap<ParserLike, Map<number, readonly InheritedCase[]>>>();

function casesFor(parser: ParserLike, caller: Rule, run: HostRun, state: RunState): readonly InheritedCase[] {
  const { grammar, options } = run;
  const { name } = state.frame;
  const splits = splitsWords(options.fallback ?? grammar.mode(name).fallback);
  const byParser = remembered(known, grammar, () => new WeakMap());
  return remembered(
    remembered(byParser, parser, () => new Map()),
    2 * caller.id + Number(splits),
    () => {
      const { rules, actions: lowered } = inheritedRules(parser, caller, grammar.program, name, splits);
      const actions = [...lowered];
      for (const each of rules) linkActions(linkerOf(grammar), grammar.program, each, actions, true);
      return rules.map((each) => ({
        rule: each.rule,
        action: actions[each.rule.cases[0].outcome],
        references: referencesOfRule(each),
      }));
    },
  );
}

/** By parser, or for all that lead to no mode under one key. */
const grammarsAlone = new WeakMap<object, Grammar>();

/** A run of a tokenizer that has only the parser's modes. It serves for attempts, and gives out nothing. */
function runAlone(parser: ParserLike, { input, offset, state: { data } }: Stream): HostRun {
  const grammar = remembered(grammarsAlone, parser, () => grammarWithModesOf(parser));
  const nothing = (): undefined => undefined;
  return {
    grammar,
    lexer: lexerOf(grammar),
    input,
    offset,
    state: { ...INITIAL_STATE, data },
    mode: grammar.mode(MAIN),
    options: {},
    lastType: undefined,
    previous: nothing,
    add: nothing,
    addToken: nothing,
    report: nothing,
    errorOf: (fault) => input.errorOf(fault),
  };
}

function grammarWithModesOf({ type, pattern = [], modes }: ParserLike): Grammar {
  const cases = [pattern, ...Object.values(modes ?? {}).map((mode) => mode?.rules ?? [])].flatMap(casesOf);
  const named = cases.flatMap((given) =>
    [given?.enter ?? [], given?.switchTo ?? [], given?.enterNextLine ?? []].flat(),
  );
  const make = (): Grammar => {
    const definition = new Definition({});
    for (const name of named) if (!modes?.[name]) definition.mode(name);
    definition.addRule(MAIN, { type, pattern: [], modes, parse: () => null }, undefined);
    const { program, callbacks } = lower(definition);
    return new Grammar(program, callbacks);
  };
  return modes || named.length > 0 ? make() : remembered(grammarsAlone, INITIAL_STATE, make);
}

function remembered<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
