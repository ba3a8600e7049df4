// The plain loop, which is the meaning of the library. It shares no code with the engine.

import type { Token } from "@toks/core";
import type { Options, Outcome } from "../runs.js";
import { type Attempt, attempt } from "./rules.js";
import type { GrammarSpec, RuleSpec } from "./spec.js";

/** Stands for a parser that changes the mode through a cursor. */
export interface Driver {
  /** Gets each token that only `trivia` keeps. */
  readonly skipped: Set<Token>;
  /** Is called between rounds. `move` enters a mode or, with no name, leaves one, and says whether it could. */
  steer(tokens: readonly Token[], move: (name?: string) => boolean): void;
}

/** What a run of this grammar must give, with the tokens before an error. */
export function plainLoop(
  grammar: GrammarSpec,
  input: string,
  { trivia, recover }: Options = {},
  driver?: Driver,
): Outcome {
  const bom = input.startsWith("\uFEFF") ? 1 : 0;
  const source = input.slice(bom);
  const locate = locator(source, bom);
  const { tokens, errors }: Outcome = { tokens: [], errors: [] };
  const stack = [{ name: "main", opener: 0, closers: [] as string[] }];
  let [at, count, previous] = [0, 0, undefined as string | undefined];

  const top = () => stack[stack.length - 1];
  const mode = () => ({ ...grammar.options, ...grammar.modes[top().name] });
  const charAt = (index: number) => String.fromCodePoint(source.codePointAt(index) as number);
  const isBlank = (char: string) =>
    mode().whitespace ? [...(mode().whitespace ?? "")].includes(char) : /\s/.test(char);

  /** The rules in the order in which they are tried. In brackets, a `leave` rule is the last resort for a closer. */
  function lineup(): RuleSpec[] {
    const names = new Set([top().name, ...(mode().include ?? [])]);
    const rules = [...names].flatMap((name) => firstOnesFirst(grammar.modes[name].rules));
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
    for (const rule of lineup()) {
      if (rule.guard !== undefined && rule.guard === previous) continue;
      if (rule.notAfter?.includes(previous ?? "") || rule.after?.includes(previous ?? "") === false) continue;
      const splitsWords = mode().fallback === "text" || mode().fallback === "word-parts";
      const match = attempt(rule, source, index, { count, previous, splitsWords, inDefault: index > at });
      if (!match) continue;
      if (grammar.options.match !== "longest" || rule.first) return { ...match, rule };
      const lead = best ? match.end - best.end || (rule.priority ?? 0) - (best.rule.priority ?? 0) : 1;
      if (lead > 0) best = { ...match, rule };
    }
    return best;
  }

  function stretch(goesOn: (char: string, index: number) => boolean): number {
    let end = at + charAt(at).length;
    while (end < source.length && goesOn(charAt(end), end)) end += charAt(end).length;
    return end;
  }

  function emit(type: string, end: number, skip = false, value: unknown = source.slice(at, end)): void {
    if (!skip || trivia) tokens.push({ type, value, text: source.slice(at, end), ...locate(at) });
    if (skip && trivia) driver?.skipped.add(tokens[tokens.length - 1]);
    if (!skip) previous = type;
    at = end;
  }

  function gap(end: number): void {
    if (end > at) emit([...source.slice(at, end)].every(isBlank) ? "whitespace" : "trivia", end, true);
  }

  function fail(code: string, where: number, end: number): void {
    errors.push({ code, ...locate(where) });
    if (recover) emit("error", end);
  }

  function take({ rule, pieces, end, error, counted }: Attempt & { rule: RuleSpec }): void {
    const start = at;
    if (error) return void fail(error.code, error.at, end);
    const inner = ({ value, start, end }: Attempt["pieces"][0]) =>
      typeof value === "string" ? value.length : end - start;
    const invalid =
      rule.invalid === "always" || (rule.invalid && pieces.some((piece) => inner(piece) % 2 === 1));
    const left = top().closers.length === 0 && leaves(rule) ? (rule.move as { leave: number }).leave : 0;
    if (invalid || left >= stack.length) {
      count = counted ?? count;
      return void fail(
        invalid ? "invalid" : "unopened",
        at,
        invalid && end === at ? at + charAt(at).length : end,
      );
    }
    for (const piece of pieces) {
      gap(piece.start);
      emit(piece.type, piece.end, rule.skip, rule.convert ? `<${piece.value}>` : piece.value);
    }
    gap(end);
    count = counted ?? count;
    const text = source.slice(start, end);
    const closer = mode().brackets?.find(([opener]) => opener === text)?.[1];
    if (left > 0) stack.length -= left;
    else if (rule.move && "enter" in rule.move)
      stack.push({ name: rule.move.enter, opener: start, closers: [] });
    else if (rule.move && "switchTo" in rule.move)
      Object.assign(top(), { name: rule.move.switchTo, closers: [] });
    else if (!rule.skip && top().closers.at(-1) === text) top().closers.pop();
    else if (!rule.skip && !rule.move && closer) top().closers.push(closer);
  }

  function fallBack(): void {
    const { fallback = "words", forbidden = "" } = mode();
    let end = stretch((char, index) => {
      if (fallback === "words") return !isBlank(char);
      return (fallback === "text" || !isBlank(char)) && (fallback !== "error" || !!recover) && !winner(index);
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
    if (at >= source.length) break;
    const match = winner(at);
    if (match) take(match);
    else if (!isBlank(charAt(at))) fallBack();
    else
      emit(
        "whitespace",
        stretch((char, index) => isBlank(char) && !winner(index)),
        true,
      );
  }
  if (!recover && errors.length > 0) return { tokens, errors };
  for (const rule of Object.values(grammar.modes).flatMap(({ rules }) => firstOnesFirst(rules))) {
    if (rule.kind === "hand" && rule.name === "count")
      emit("total", at, rule.skip, rule.convert ? `<${count}>` : count);
  }
  const open = stack
    .slice(1)
    .reverse()
    .find(({ name, opener }) => opener >= 0 && grammar.modes[name].unclosed !== "accept");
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
