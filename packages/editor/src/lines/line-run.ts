import {
  type Action,
  detach,
  type Grammar,
  type Lexer,
  matchPart,
  NEEDS_INPUT,
  type NfaNode,
  type Rule,
  Snapshot,
  step,
} from "@toks/core/internal";
import { hasUnhintedCode, PositionWatcher } from "../engine/position-watcher.js";
import { SpanRun } from "../span-run.js";
import { readsToEnd } from "./reads-to-end.js";

/**
 * Each undecided round may read all the rest of the text. Together they may read all of it this often, and some code
 * units more. After that, the text is read as if it were all.
 */
const [MOST_READINGS, SPARE_UNITS] = [32, 65_536];
/** The start of an ordinary next line. A rule that only looks past blanks, as for `name (`, is decided by it. */
const SAMPLE = "x ";

/** A stretch of one colour. */
export interface Span {
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

/** A round whose result depends on the lines that follow. */
export interface Undecided {
  /** The index of the text at which it starts, and the state there. */
  readonly index: number;
  readonly snapshot: Snapshot;
  /** Whether its token reaches the end of the text. If not, it only looks that far. */
  readonly isOpen: boolean;
}

/** An attempt that has needed more text. */
interface Doubt {
  readonly start: number;
  /** The action whose token would include the end of the text. There is none if only a lookahead reads there. */
  readonly action: Action | undefined;
}

const lexers = new WeakMap<Lexer, Lexer>();

/**
 * Reads whole lines, after which more follow. Where a rule cannot decide without those, it notes the place and guesses
 * the colours: a token that is under way has its rule's, and all else is read as if the text ended here.
 */
export class LineRun extends SpanRun {
  declare lexer: Lexer;
  readonly undecided: Undecided[] = [];
  /** The innermost attempt of the last round that needed more text, and the rule of the last call that matched. */
  doubt: Doubt | undefined;
  matched: Rule | undefined;

  constructor(
    grammar: Grammar,
    text: string,
    snapshot: Snapshot | undefined,
    readonly found: Span[] = [],
  ) {
    super(
      grammar,
      text,
      { snapshot, partial: true },
      { add: (type, start, end) => found.push({ type, start, end }) },
    );
    const { input, lexer } = this;
    this.lexer = lexers.get(lexer) ?? noting(lexer);
    lexers.set(lexer, this.lexer);
    input.readsToEnd = (regex, index) => readsToEnd(regex, input.text, index);
    input.earliest = this.offset;
    if (hasUnhintedCode(grammar)) input.watcher = new PositionWatcher(input);
  }

  /** Whether the user's code has read an offset. */
  get hasReadOffset(): boolean {
    return this.zero > 1 && this.input.earliest === 0;
  }

  read(): this {
    const { length } = this.text;
    for (let credit = MOST_READINGS * length + SPARE_UNITS; this.status !== "done"; ) {
      this.goOn(credit < 0);
      this.readOn();
      credit -= length - (this.offset - this.zero) + 1;
      if (this.status === "starved") this.guess();
    }
    return this;
  }

  /** The state where the run stands. */
  snapshot(): Snapshot {
    const { grammar, input, offset, state, options } = this;
    const last = this.previous();
    const isNew = last && last !== options.snapshot?.resumption.previous;
    const previous = isNew ? { ...last, text: detach(last.text) } : last;
    const origin = input.originAt(offset, grammar.program.behind);
    return new Snapshot(input.position(offset), {
      grammar,
      state,
      origin,
      previous,
      delivered: 0,
      finished: false,
    });
  }

  /** Takes the round that has needed more text. */
  private guess(): void {
    const doubt = this.doubtOfRound();
    const index = this.offset - this.zero;
    const snapshot = doubt && this.snapshot();
    this.matched = undefined;
    this.round(true);
    if (!doubt || !snapshot || this.isSuspendedBy(doubt.action)) return;
    const { found, text } = this;
    const { action } = doubt;
    const start = doubt.start - this.zero;
    let first = found.length;
    while (first > 0 && found[first - 1].end > start) first--;
    const isOwn =
      action !== undefined && (this.matched === action.rule || found[first]?.type === action.type);
    const isLast = text.slice(this.told).trim() === "";
    const isUnderWay = action !== undefined && !isOwn && (!isLast || this.outlastsSample(snapshot, action));
    this.undecided.push({ index, snapshot, isOpen: isUnderWay || (isOwn && isLast) });
    if (!isUnderWay) return;
    const [before = { type: "", start: this.told, end: start }] = found.splice(first);
    if (before.start < start) found.push({ ...before, end: start });
    found.push({ type: action.type, start, end: text.length });
    this.status = "done";
  }

  /** A kernel does not say why it needs more text, so the loop tries the round too. */
  private doubtOfRound(): Doubt | undefined {
    if (this.doubt) return this.doubt;
    do this.round(false);
    while (this.status === "running");
    return this.status === "starved" ? this.doubt : undefined;
  }

  /** Whether the round has left this action's token open in the state, from which the next line can go on. */
  private isSuspendedBy(action: Action | undefined): boolean {
    const { open, pending } = this.state;
    if (open) return open.parser === (action?.rule && this.grammar.callbacks[action.rule.id].parser);
    return pending?.piece !== undefined && pending.piece.type === action?.type;
  }

  private outlastsSample(snapshot: Snapshot, action: Action): boolean {
    const run = new LineRun(this.grammar, this.text.slice(snapshot.offset - this.zero) + SAMPLE, snapshot);
    run.round(false);
    return run.doubt?.action?.rule === action.rule;
  }

  private round(isComplete: boolean): void {
    if (this.status === "done") return;
    this.goOn(isComplete);
    try {
      step(this);
    } catch (error) {
      this.stop(error);
    }
    this.tell();
  }

  /** What was learnt of a text that ends here does not hold for one that may go on. */
  private goOn(isComplete: boolean): void {
    const { input } = this;
    this.status = "running";
    this.doubt = undefined;
    input.starved = false;
    if (input.complete === isComplete) return;
    input.complete = isComplete;
    input.whole = input.memos = input.failures = input.caches = undefined;
  }
}

/** The lexer, made to tell a `LineRun` which attempt has needed more text. A joined token is left to its own pieces. */
function noting(lexer: Lexer): Lexer {
  const actions = lexer.actions.map((action): Lexer["actions"][number] => {
    const { read, rule } = action as Action;
    if (!read) return action;
    return {
      ...action,
      read(...given) {
        const [run, start] = given as unknown as [LineRun, number];
        try {
          const match = read(...given);
          if (match && !match.fault) run.matched = rule;
          return match;
        } catch (error) {
          // Indentation knows of partial texts, and any token at which it looks has a round of its own.
          if (rule?.indentation) run.doubt = undefined;
          else if (error === NEEDS_INPUT && !run.inside) run.doubt ??= { start, action: action as Action };
          throw error;
        }
      },
    };
  });
  return {
    ...lexer,
    actions,
    scanOn(given, tables, entry, start) {
      const run = given as LineRun;
      if (!run.inside && tables === lexer.tables)
        run.doubt ??= { start, action: actionUnderWay(run, entry, start) };
      return undefined;
    },
  };
}

/** The action of the first case whose match takes all the text from `start` on, and may take more. */
function actionUnderWay({ grammar, input }: LineRun, entry: number, start: number): Action | undefined {
  const { dfa, program } = grammar;
  const { text, base } = input;
  const { state } = matchPart(dfa, dfa.start(entry), { text, complete: true }, start - base, text.length);
  const nodes = new Set<NfaNode>(
    state > 0
      ? dfa
          .nodesOf(state)
          .filter(({ passive }) => !passive)
          .slice(0, 1)
      : [],
  );
  for (const { op, value, next, branches } of nodes) {
    if (op === "accept") return program.actions[value];
    for (const node of next ? [next] : branches) nodes.add(node);
  }
  return undefined;
}
