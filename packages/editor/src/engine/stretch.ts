import type { Position, Token } from "@toks/core";
import {
  type Action,
  BOM,
  type Grammar,
  INITIAL_STATE,
  Input,
  MADE,
  type RunState,
  sameRunState,
  valueFor,
} from "@toks/core/internal";
import type { Pass } from "./pass.js";

/** The text and the value of a longer token than this are put together only if someone reads them. */
const LONG = 8192;

/** A text that need not be one string. */
export interface DocumentText {
  readonly length: number;
  slice(from: number, to: number): string;
  /** The same text, which costs little however long it is, until its characters are read. */
  joined(from: number, to: number): string;
  positionAt(offset: number): Position;
}

/** What a run needs to start at a stretch. It stays true when an edit moves that. */
export interface Boundary {
  /** The positions in its data are relative: they are as if the boundary lay at `NOWHERE`. */
  readonly state: RunState;
  readonly previousType: string | undefined;
}

export const FIRST_BOUNDARY: Boundary = { state: INITIAL_STATE, previousType: undefined };

/** Stands for the value of a long token. */
export class LateValue {
  constructor(readonly make: () => unknown) {}
}

/** A token that a parser made: just its type, or with whatever else does not follow from its place in the text. */
export type MadeToken = string | (Pick<Token, "type" | "value"> & Partial<Token>);

/** The same, wrapped if its rule is skipped. */
export type Made = MadeToken | { readonly skipped: MadeToken };

/** Some tokens in a row, with trivia, and what they depend on. Nothing in it says where it lies. */
export interface Stretch {
  readonly boundary: Boundary;
  readonly length: number;
  /** Besides its own text, it depends on this many code units before it and this many after it. */
  readonly behind: number;
  readonly ahead: number;
  /** Whether it also depends on which line it is on. */
  readonly seesLine: boolean;
  readonly hasErrors: boolean;
  /**
   * The least depth of a mode at whose opener one of its errors is placed, or infinity if none is. It is -1 if an error
   * may be placed anywhere in the text before.
   */
  readonly errorDepth: number;
  readonly outcomes: Uint16Array;
  /** Each token ends at this number less `origin`, from the stretch's start, and the next one starts there. */
  readonly ends: Uint32Array;
  readonly origin: number;
  /** For the outcomes that are `MADE`, in order. */
  readonly made: readonly Made[];
  /** The index of the last token that is not skipped, or -1. */
  readonly last: number;
  /** Those that its rounds made, with their starts counted from its own. */
  readonly passes: readonly Pass[];
}

/** Whether runs from two boundaries do the same, where the text that they read is the same. */
export function sameBoundary(grammar: Grammar, a: Boundary, b: Boundary): boolean {
  return (
    grammar.classOf(a.previousType) === grammar.classOf(b.previousType) && sameRunState(a.state, b.state)
  );
}

/** A stretch with the tokens of the one that follows it, which has no text. */
export function withEnding(stretch: Stretch, ending: Stretch): Stretch {
  const { length, outcomes, ends, origin } = stretch;
  return {
    ...stretch,
    behind: Math.max(stretch.behind, ending.behind - length),
    ahead: Math.max(stretch.ahead, ending.ahead),
    seesLine: stretch.seesLine || ending.seesLine,
    hasErrors: stretch.hasErrors || ending.hasErrors,
    errorDepth: Math.min(stretch.errorDepth, ending.errorDepth),
    outcomes: Uint16Array.from([...outcomes, ...ending.outcomes]),
    ends: Uint32Array.from([...ends, ...ending.ends.map(() => origin + length)]),
    made: [...stretch.made, ...ending.made],
    last: ending.last < 0 ? stretch.last : outcomes.length + ending.last,
  };
}

/** Steps through the tokens of a stretch that lies at an offset, without making them. */
export class StretchWalker {
  index = -1;
  start: number;
  end: number;
  outcome = 0;
  made: MadeToken | undefined;
  private isMadeSkipped = false;
  private madeCount = 0;
  private readonly shift: number;

  constructor(
    private readonly stretch: Stretch,
    offset: number,
  ) {
    this.shift = offset - stretch.origin;
    this.start = offset;
    this.end = offset;
  }

  /** Moves to the next token, if there is one. */
  next(): boolean {
    const { outcomes, ends, made } = this.stretch;
    if (++this.index >= outcomes.length) return false;
    this.start = this.end;
    this.end = ends[this.index] + this.shift;
    this.outcome = outcomes[this.index];
    const kept = this.outcome === MADE ? made[this.madeCount++] : undefined;
    const isWrapped = typeof kept === "object" && "skipped" in kept;
    this.made = isWrapped ? kept.skipped : kept;
    this.isMadeSkipped = isWrapped;
    return true;
  }

  /** Whether a run without trivia leaves the token out. */
  isSkipped({ program }: Grammar): boolean {
    return this.outcome === MADE ? this.isMadeSkipped : program.actions[this.outcome].skip;
  }

  type({ program }: Grammar): string {
    const { made } = this;
    return typeof made === "string" ? made : (made ?? program.actions[this.outcome]).type;
  }
}

/** The token at which a walker stands, if it is a long one. Reading back a few lines of it then costs little. */
export function longTokenOf(
  grammar: Grammar,
  source: DocumentText,
  walker: StretchWalker,
): Token | undefined {
  const { start, end, made } = walker;
  const action = grammar.program.actions[walker.outcome];
  const own = typeof made === "object" ? made : undefined;
  if (!(own?.value instanceof LateValue) && (end - start <= LONG || callsForValue(grammar, action)))
    return undefined;
  const text = source.joined(start, end);
  const token = { type: walker.type(grammar), value: text, text, ...source.positionAt(start), ...own };
  if (!action.plain)
    return withLateValue(token, () => valueFor(grammar, action, new Input("", true, undefined), start, text));
  return token.value instanceof LateValue ? withLateValue(token, token.value.make) : token;
}

function withLateValue(token: Token, make: () => unknown): Token {
  let known: [unknown] | undefined;
  return Object.defineProperty(token, "value", {
    get() {
      known ??= [make()];
      return known[0];
    },
    set(value) {
      known = [value];
    },
  });
}

/** Whether making the value of an action's token calls a function of the user's. */
export function callsForValue({ callbacks }: Grammar, { rule, decoderIndex, decoding }: Action): boolean {
  return (
    rule !== undefined &&
    (callbacks[rule.id].value !== undefined || (decoderIndex !== undefined && !decoding))
  );
}

/** Makes the tokens that lie between two offsets of a source. */
export class TokenMaker {
  private readonly input: Input;
  /** Whether the text starts with a byte-order mark, which takes no column. */
  private readonly hasBom: boolean;

  constructor(
    private readonly grammar: Grammar,
    source: DocumentText,
    from: number,
    private readonly to: number,
  ) {
    const { offset, line, column } = source.positionAt(from);
    const text = source.slice(from, Math.min(to + 1, source.length));
    const origin = { text: "", base: from, line, lineStart: offset - column + 1, truncated: from > 0 };
    this.input = new Input(text, true, undefined, origin);
    this.hasBom = from === 0 && text.startsWith(BOM);
  }

  /** Whether the token at which a walker stands ends inside the text that this has. */
  holds({ end }: StretchWalker): boolean {
    return end <= this.to;
  }

  /** The token at which a walker stands. */
  make(walker: StretchWalker): Token {
    const { grammar, input } = this;
    const { lines } = input;
    const { start: offset, end, made } = walker;
    const action = grammar.program.actions[walker.outcome];
    const text = action.text ?? input.slice(offset, end);
    const value = action.plain ? text : valueFor(grammar, action, input, offset, text);
    lines.seek(offset);
    const column = offset - lines.start + (this.hasBom && lines.line === 1 && offset > 0 ? 0 : 1);
    const token = { type: walker.type(grammar), value, text, offset, line: lines.line, column };
    return typeof made === "object" ? Object.assign(token, made) : token;
  }
}

/** The last token that is not skipped, of a stretch that has one and lies at an offset. */
export function lastTokenOf(grammar: Grammar, source: DocumentText, stretch: Stretch, offset: number): Token {
  const walker = new StretchWalker(stretch, offset);
  while (walker.index < stretch.last) walker.next();
  return (
    longTokenOf(grammar, source, walker) ??
    new TokenMaker(grammar, source, walker.start, walker.end).make(walker)
  );
}
