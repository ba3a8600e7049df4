// The plain loop, which is the meaning of the library. It shares no code with the engine.

import type { Token } from "@toks/core";
import type { Options, Outcome } from "../runs.js";
import { type Attempt, attempt, matchWithGroup } from "./rules.js";
import type { GrammarSpec, RuleSpec } from "./spec.js";

/** Stands for a parser that changes the mode through a cursor. */
export interface Driver {
  /** Gets each token that only `trivia` keeps. */
  readonly skipped: Set<Token>;
  /** Is called between rounds. `move` enters a mode or, with no name, leaves one, and says whether it could. */
  steer(tokens: readonly Token[], move: (name?: string) => boolean): void;
}

/** A level of the stack, or a mode that waits to become one. */
interface Level {
  name: string;
  opener: number;
  closers: string[];
  group?: string;
  /** What a joined mode that has waited makes. */
  token?: Pick<RuleSpec, "type" | "skip" | "convert" | "invalid">;
  /** Those that go on waiting until it has left. */
  later?: Level[];
}

/** What a run of this grammar must give, with the tokens before an error. */
export function plainLoop(
  grammar: GrammarSpec,
  input: string,
  { trivia, recover }: Options = {},
  driver?: Driver,
): Outcome {
  const bom = input.startsWith("\uFEFF") ? 1 : 0;
  const all = input.slice(bom);
  /** The text as far as the first cut. */
  let source = all;
  const locate = locator(all, bom);
  const { tokens, errors }: Outcome = { tokens: [], errors: [] };
  const stack: Level[] = [{ name: "main", opener: 0, closers: [] }];
  let waiting: Level[] = [];
  /** The text in which the last token started, and the cuts that made it. */
  let around = { source, seen: new Set<string>() };
  /** Inside a joined token, its errors. */
  let inside: { code: string; where: number }[] | undefined;
  let [at, count, previous] = [0, 0, undefined as string | undefined];

  const top = () => stack[stack.length - 1];
  const mode = () => ({ ...grammar.options, ...grammar.modes[top().name] });
  const charAt = (index: number) => String.fromCodePoint(source.codePointAt(index) as number);
  const isBlank = (char: string, { whitespace } = mode()) =>
    whitespace === undefined ? /\s/.test(char) : [...whitespace].includes(char);

  const firstJoined = () => stack.findIndex(({ name }) => grammar.modes[name].joined);
  const startsLine = (index: number) => /\n|\r(?!\n)/y.test(all.slice(index - 1, index + 1)) && index > 0;
  const isFree = (index: number) => !(waiting.length > 0 && startsLine(index)) && !winner(index);

  /** The rules in the order in which they are tried. In brackets, a `leave` rule is the last resort for a closer. */
  function lineup(): RuleSpec[] {
    const names = new Set([top().name, ...(mode().include ?? [])]);
    const rules = [...names].flatMap((name) => firstOnesFirst(grammar.modes[name].rules));
    for (const text of mode().joined ? (mode().brackets?.flat() ?? []) : [])
      rules.push({ kind: "keyword", text, type: "default", options: { wholeWord: false } });
    if (top().closers.length === 0) return rules;
    const closes = (rule: RuleSpec) =>
      rule.kind === "keyword" && mode().brackets?.some(([, end]) => end === rule.text);
    return [
      ...rules.filter((rule) => !leaves(rule)),
      ...rules.filter((rule) => leaves(rule) && closes(rule)),
    ];
  }

  function winner(index: number): (Attempt & { rule: RuleSpec }) | undefined {
    let best: ReturnType<typeof winner>;
    let bestEnd = 0;
    for (const rule of lineup()) {
      if (rule.guard !== undefined && rule.guard === previous) continue;
      if (rule.notAfter?.includes(previous ?? "") || rule.after?.includes(previous ?? "") === false) continue;
      if (index === source.length && !rule.empty) continue;
      const splitsWords = mode().fallback === "text" || mode().fallback === "word-parts";
      const match = attempt(rule, source, index, {
        count,
        previous,
        splitsWords,
        inDefault: index > at,
        group: top().group,
      });
      if (!match) continue;
      if (grammar.options.match !== "longest" || rule.first) return { ...match, rule };
      const end = joinedEnd({ ...match, rule }, index);
      const lead = best ? end - bestEnd || (rule.priority ?? 0) - (best.rule.priority ?? 0) : 1;
      if (lead > 0) [best, bestEnd] = [{ ...match, rule }, end];
    }
    return best;
  }

  function entersJoined({ move }: RuleSpec): boolean {
    const targets = move && !("leave" in move) ? Object.values(move).flat() : [];
    return targets.some((name) => grammar.modes[name].joined);
  }

  /** Where a match at an index ends, with the joined mode that it enters. It changes nothing. */
  function joinedEnd(match: Attempt & { rule: RuleSpec }, index: number): number {
    if (inside || match.error || !entersJoined(match.rule)) return match.end;
    const before = { at, source, stack: structuredClone(stack), waiting: [...waiting] };
    at = index;
    moveBy(match, 0, source.slice(index, match.end));
    const { end } = join(match.rule.type, match.end);
    stack.splice(0, Infinity, ...before.stack);
    ({ at, source, waiting } = before);
    return end;
  }

  function stretch(goesOn: (char: string, index: number) => boolean): number {
    let end = at + charAt(at).length;
    while (end < source.length && goesOn(charAt(end), end)) end += charAt(end).length;
    return end;
  }

  function emit(type: string, end: number, skip = false, value: unknown = all.slice(at, end)): void {
    if (!inside && (!skip || trivia)) tokens.push({ type, value, text: all.slice(at, end), ...locate(at) });
    if (!inside && skip && trivia) driver?.skipped.add(tokens[tokens.length - 1]);
    if (!skip) previous = type;
    at = end;
  }

  function gap(end: number, outer: ReturnType<typeof mode>): void {
    if (end > at)
      emit(
        [...source.slice(at, end)].every((char) => isBlank(char, outer)) ? "whitespace" : "trivia",
        end,
        true,
      );
  }

  function fail(code: string, where: number, end: number): void {
    if (inside) inside.push({ code, where });
    else errors.push({ code, ...locate(where) });
    if (recover || inside) emit("error", end);
  }

  function dropTo(length: number): void {
    while (stack.length > length) waiting = [...(stack.pop()?.later ?? []), ...waiting];
  }

  /** The innermost level from this index on in which the input may not end. */
  function unclosedFrom(index: number): Level | undefined {
    return stack
      .slice(index)
      .findLast(({ name, opener }) => opener >= 0 && grammar.modes[name].unclosed !== "accept");
  }

  /** Ends the text at the first cut, and gives the index of the level whose cut that is, or -1. */
  function cutText(): number {
    source = inside ? around.source : all;
    const seen = new Set(inside ? around.seen : []);
    let ending = -1;
    for (const [level, { name, group }] of stack.entries()) {
      const { cut } = grammar.modes[name];
      const key = `${name} ${typeof cut === "object" && !(cut instanceof RegExp) ? group : ""}`;
      if (cut === undefined || seen.has(key)) continue;
      if (!inside && firstJoined() >= 0 && level >= firstJoined()) continue;
      seen.add(key);
      const isAt = (index: number) =>
        typeof cut === "string" ? source.startsWith(cut, index) : matchWithGroup(cut, group, source, index);
      let index = at;
      while (index < source.length && !isAt(index)) index += charAt(index).length;
      if (isAt(index)) [source, ending] = [source.slice(0, index), level];
    }
    if (!inside) around = { source, seen };
    return ending;
  }

  /** Reads from `from` until no joined mode is left. It gives the end and the first error, and stays where it is. */
  function join(type: string, from: number) {
    const before = [at, previous, waiting] as const;
    [at, previous, waiting, inside] = [from, type, [], []];
    while (firstJoined() >= 0) round();
    const result = { end: at, error: inside[0] };
    [at, previous, waiting, inside] = [before[0], before[1], [...before[2], ...waiting], undefined];
    return result;
  }

  /** It says whether there was anything to do. */
  function round(): boolean {
    const ending = cutText();
    const joined = firstJoined();
    const match = joined < 0 || inside ? winner(at) : undefined;
    if (joined >= 0 && !inside) {
      const { type, skip, convert, invalid } = stack[joined].token ?? { type: "default" };
      const { end, error } = join(type, at);
      if (error) fail(error.code, error.where, end);
      else if (invalid === "odd" && (end - at) % 2 === 1) fail("invalid", at, end);
      else if (end > at) emit(type, end, skip, convert ? `<${all.slice(at, end)}>` : undefined);
    } else if (match) {
      take(match);
    } else if (at === source.length) {
      if (ending < 0 && !inside) return false;
      const isCut = ending >= 0 && (!inside || ending >= joined);
      const open = unclosedFrom(isCut ? ending + 1 : joined);
      if (open) fail("unclosed", open.opener, at);
      dropTo(isCut ? ending : joined);
    } else if (inside) {
      at = stretch((_, index) => isFree(index));
    } else if (isBlank(charAt(at))) {
      emit(
        "whitespace",
        stretch((char, index) => isBlank(char) && isFree(index)),
        true,
      );
    } else {
      fallBack();
    }
    if (waiting.length > 0 && startsLine(at) && (!inside || firstJoined() >= 0)) {
      stack.push({ ...waiting[0], later: waiting.slice(1) });
      waiting = [];
    }
    return true;
  }

  function take(match: Attempt & { rule: RuleSpec }): void {
    const { rule, counted } = match;
    let { pieces, end, error } = match;
    const start = at;
    if (error) return void fail(error.code, error.at, end);
    const isInvalid = () =>
      rule.invalid === "always" ||
      (rule.invalid &&
        !(inside && entersJoined(rule)) &&
        pieces.some(
          ({ value, start, end }) => (typeof value === "string" ? value.length : end - start) % 2 === 1,
        ));
    const left = top().closers.length === 0 && leaves(rule) ? (rule.move as { leave: number }).leave : 0;
    const joins = !inside && entersJoined(rule);
    // An invalid token makes no move, unless it is part of a joined one or is empty. A joined one must be read first.
    const mustMove = joins || inside || (rule.empty && end === at);
    const isStuck = left >= stack.length || (isInvalid() && !mustMove);
    const [outer, last] = [mode(), pieces.at(-1)];
    const before = { stack: structuredClone(stack), waiting: [...waiting] };
    const hasMoved = !isStuck && moveBy(match, left, source.slice(start, end));
    count = counted ?? count;
    if (joins && last) {
      const joined = join(last.type, end);
      end = joined.end;
      pieces = [...pieces.slice(0, -1), { ...last, end, value: all.slice(last.start, end) }];
      if ((joined.error || isInvalid()) && end > start) {
        stack.splice(0, Infinity, ...before.stack);
        ({ waiting } = before);
      }
      if (joined.error) return void fail(joined.error.code, joined.error.where, end);
    }
    if (isStuck || isInvalid()) {
      const takesOne = isInvalid() && end === at && !hasMoved && at < source.length;
      return void fail(isInvalid() ? "invalid" : "unopened", at, takesOne ? at + charAt(at).length : end);
    }
    for (const piece of pieces) {
      gap(piece.start, outer);
      if (rule.skip && rule.empty && piece.end === at) continue;
      emit(piece.type, piece.end, rule.skip, rule.convert ? `<${piece.value}>` : piece.value);
    }
    gap(end, outer);
  }

  /** It says whether anything has changed. */
  function moveBy(
    { rule, pieces, group }: Attempt & { rule: RuleSpec },
    left: number,
    text: string,
  ): boolean {
    const closer = mode().brackets?.find(([opener]) => opener === text)?.[1];
    const level = (name: string): Level => ({ name, opener: at, closers: [], group });
    const { move, skip, enterNextLine } = rule;
    if (enterNextLine)
      waiting.push({ ...level(enterNextLine), token: { ...rule, type: pieces.at(-1)?.type ?? rule.type } });
    if (left > 0) dropTo(stack.length - left);
    else if (move && "enter" in move) stack.push(...[move.enter].flat().map(level));
    else if (move && "switchTo" in move)
      Object.assign(top(), { name: move.switchTo, closers: [], group: group ?? top().group });
    else if (!skip && top().closers.at(-1) === text) top().closers.pop();
    else if (!skip && !move && closer) top().closers.push(closer);
    else return enterNextLine !== undefined;
    return true;
  }

  function fallBack(): void {
    const { fallback = "words", forbidden = "" } = mode();
    let end = stretch((char, index) => {
      if (fallback === "words") return !isBlank(char);
      return (fallback === "text" || !isBlank(char)) && (fallback !== "error" || !!recover) && isFree(index);
    });
    const chars = [...source.slice(at, end)];
    while (isBlank(chars[chars.length - 1])) end -= (chars.pop() as string).length;
    const bad = fallback === "error" ? 0 : chars.findIndex((char) => [...forbidden].includes(char));
    if (bad < 0) emit("default", end);
    else fail("unexpected-character", at + chars.slice(0, bad).join("").length, end);
  }

  function move(name?: string): boolean {
    if (name !== undefined) stack.push({ name, opener: -1, closers: [] });
    return name !== undefined || (stack.length > 1 && stack.pop() !== undefined);
  }

  if (bom && trivia) {
    tokens.push({ type: "whitespace", value: "\uFEFF", text: "\uFEFF", offset: 0, line: 1, column: 1 });
    driver?.skipped.add(tokens[0]);
  }
  while (recover || errors.length === 0) {
    driver?.steer(tokens, move);
    if (!round()) break;
  }
  if (!recover && errors.length > 0) return { tokens, errors };
  for (const rule of Object.values(grammar.modes).flatMap(({ rules }) => firstOnesFirst(rules))) {
    if (rule.kind === "hand" && rule.name === "count")
      emit("total", at, rule.skip, rule.convert ? `<${count}>` : count);
  }
  const open = unclosedFrom(1) ?? waiting[0] ?? stack.flatMap(({ later = [] }) => later.slice(0, 1)).at(-1);
  if (open) fail("unclosed", open.opener, at);
  if (grammar.options.eof && (recover || !open)) emit(grammar.options.eof, at);
  return { tokens, errors };
}

function firstOnesFirst(rules: RuleSpec[]): RuleSpec[] {
  return [...rules.filter(({ first }) => first), ...rules.filter(({ first }) => !first)];
}

function leaves({ move }: RuleSpec): boolean {
  return move !== undefined && "leave" in move;
}

function locator(source: string, bom: number) {
  const starts = [0, ...Array.from(source.matchAll(/\r\n|\r|\n/g), (end) => end.index + end[0].length)];
  let line = 1;
  return (index: number) => {
    while (starts[line] <= index) line++;
    while (starts[line - 1] > index) line--;
    return { offset: index + bom, line, column: index - starts[line - 1] + 1 };
  };
}
