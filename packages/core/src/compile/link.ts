// Gives a program's actions the operations that they need. The library links to the machine itself, and the generator of
// lexers to stand-ins that write the same calls into a file.

import type * as operations from "../machine/index.js";
import type { Condition, Exec, Finisher, LayoutRules, Probe, Reader } from "../machine/index.js";
import { inOneShape } from "../program/actions.js";
import type { Action, Callbacks, LonePattern, Program, Rule } from "../program/program.js";
import { commentTypes, finishingRules, matchingCases, wordsOf } from "../program/queries.js";
import type { LoneTables } from "./lone.js";

/** What differs between the library and a generated lexer. */
export interface Linker {
  readonly machine: typeof operations;
  /** The entry of the tables that tries a rule alone. */
  entryOf(rule: Rule): number;
  tablesOf(pattern: LonePattern): LoneTables;
  execFor(rule: Rule): Exec;
  decoderOf(action: Action, callbacks: Callbacks): Action["decoder"];
  /** What a run keeps the layout of a parser's indentation under. */
  layoutKeyOf(parser: object): object;
  /** Calls of the user's code, which a generated lexer cannot have. */
  readonly code?: {
    parse(rule: Rule): Reader;
    finish(rule: Rule): Reader;
    when(rule: Rule): Condition;
  };
}

/** Whether a rule may have an action that needs a function. Most rules are keywords, which have none. */
export function needsLinks({ cases, gate }: Rule, { actions }: Program): boolean {
  return (
    gate !== undefined || cases.some(({ outcome }) => !actions[outcome].listed || !actions[outcome].plain)
  );
}

/** Replaces those of a rule's actions that need functions. `isApart` says that they are not the lexer's own. */
export function linkActions(
  linker: Linker,
  program: Program,
  { rule, callbacks }: { readonly rule: Rule; readonly callbacks: Callbacks },
  actions: Action[],
  isApart = false,
): void {
  const { machine, code } = linker;
  const { cases, loneCases, gate, byText } = rule;
  const link = (outcome: number, members: Partial<Action>): void => {
    const { read, groupsOf, prefix, decoder } = members;
    if (read ?? groupsOf ?? prefix ?? decoder)
      actions[outcome] = inOneShape({ ...actions[outcome], ...members }, outcome);
  };
  for (const [index, { outcome, keywords, change, calls }] of matchingCases(rule).entries()) {
    const { role, decoderIndex, dropped } = actions[outcome];
    const { capture, declines } = change;
    const exec = capture?.regexes.length ? linker.execFor(rule) : undefined;
    const members: { -readonly [Name in keyof Action]?: Action[Name] } = {
      groupsOf: capture && machine.capturing(capture, exec, callbacks.groups[index]),
      prefix: dropped && probeOf(linker, rule, dropped),
      decoder: decoderIndex === undefined ? undefined : linker.decoderOf(actions[outcome], callbacks),
    };
    if (calls) members.read = code?.parse(rule);
    else if (role === "opener")
      members.read = machine.indentation(layoutOf(linker, program, rule, callbacks));
    else if (declines) members.read = machine.declining;
    link(outcome, members);
    for (const keyword of keywords) link(keyword.outcome, members);
  }
  if (loneCases) {
    const alone = loneCases.map((each) => ({
      probe: probeOf(linker, rule, each),
      actionFor: machine.byOutcome(
        each.outcome,
        wordsOf(each),
        each.ignoreCase,
        isApart ? actions : undefined,
      ),
      isBarred: each.startsWord ? machine.isInWord : undefined,
    }));
    link(cases[0].outcome, { read: machine.lone(alone, rule.empty ? 0 : 1) });
  }
  if (gate === undefined || isApart) return;
  const conditions = [
    byText?.after && machine.previousIs(byText.after, true),
    byText?.notAfter && machine.previousIs(byText.notAfter, false),
    rule.guarded ? code?.when(rule) : undefined,
  ];
  link(gate, {
    read: machine.gate(
      linker.entryOf(rule),
      conditions.flatMap((condition) => condition ?? []),
    ),
  });
}

/** What has a last word at the end of the input. */
export function linkFinishers(linker: Linker, program: Program, callbacks: readonly Callbacks[]): Finisher[] {
  return finishingRules(program, callbacks).flatMap(({ rule, modes }) => {
    const own = callbacks[rule.id];
    const readers = [
      own.parser.finish && linker.code?.finish(rule),
      rule.indentation && linker.machine.endOfIndentation(layoutOf(linker, program, rule, own)),
    ];
    const action = { type: rule.type, skip: rule.skip, rule: linker.code && rule };
    return readers.flatMap((read) => (read ? { read, action, modes } : []));
  });
}

export function layoutOf(
  linker: Linker,
  program: Program,
  { indentation }: Rule,
  { parser }: Callbacks,
): LayoutRules {
  const given = indentation as NonNullable<Rule["indentation"]>;
  return linker.machine.layoutRules(given, commentTypes(program), linker.layoutKeyOf(parser));
}

function probeOf(linker: Linker, rule: Rule, pattern: LonePattern): Probe {
  const { machine } = linker;
  const { native, regex, notFollowedBy: boundary } = pattern;
  if (!native) return machine.tableProbe(linker.tablesOf(pattern));
  const exec = linker.execFor(rule);
  const probe = machine.nativeProbe(exec, regex);
  if (!boundary) return probe;
  return machine.unlessFollowed(
    probe,
    machine.nativeProbe(exec, { parts: [boundary.source], flags: boundary.flags }),
  );
}
