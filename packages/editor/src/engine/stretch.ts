import type { Position, Token } from "@toks/core";
import {
  BOM,
  type Grammar,
  INITIAL_STATE,
  Input,
  MADE,
  type RunState,
  sameRunState,
  valueFor,
} from "@toks/core/internal";

/** A text that need not be one string. */
export interface DocumentText {
  readonly length: number;
  slice(from: number, to: number): string;
  positionAt(offset: number): Position;
}

/** What a run needs to start at a stretch. It stays true when an edit moves that. */
export interface Boundary {
  /** The positions in its data are relative: they are as if the boundary lay at `NOWHERE`. */
  readonly state: RunState;
  readonly previousType: string | undefined;
}

export const FIRST_BOUNDARY: Boundary = { state: INITIAL_STATE, previousType: undefined };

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
}

/** Whether runs from two boundaries do the same, where the text that they read is the same. */
export function sameBoundary(grammar: Grammar, a: Boundary, b: Boundary): boolean {
  return (
    grammar.classOf(a.previousType) === grammar.classOf(b.previousType) && sameRunState(a.state, b.state)
  );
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
  return new TokenMaker(grammar, source, walker.start, walker.end).make(walker);
}
