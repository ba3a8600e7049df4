import { type ErrorDetails, GrammarError, TokenizeError } from "../contract/errors.js";
import { spanOf } from "../contract/position.js";
import type { Position, Span } from "../contract/token.js";
import type { Memo } from "../kernel/memo.js";
import type { Fault, Source, View } from "../machine/machine.js";
import type { Tables } from "../tables/layout.js";
import { detach } from "../text/detach.js";
import { excerptInside } from "../text/excerpt.js";
import { LineTable } from "../text/lines.js";
import { plainExcerpt } from "../text/plain-excerpt.js";
import { BOM } from "../text/unicode.js";
import type { Watcher } from "./watcher.js";

/** Thrown through parsers when an attempt needs text that has not arrived. */
export const NEEDS_INPUT = new Error("The attempt needs more input. A parser must let this error pass.");

/** The last of the text before a run that goes on from a snapshot, and where it lies. */
export interface Origin {
  readonly text: string;
  readonly base: number;
  readonly line: number;
  readonly lineStart: number;
  readonly truncated: boolean;
}

/** Capturing a stack is most of the cost of an error, so a run that recovers from more than this stops doing it. */
const ERRORS_WITH_STACK = 100;

let lastId = 0;

/** The text that a run can see: all of it, or a window that slides over chunks. */
export class Input implements Source {
  /** Unlike that of any other text, so that a copy of it can be recognised without keeping it alive. */
  id = ++lastId;
  text: string;
  /** The offset of the text's first character. */
  base: number;
  /** Whether the input began with a byte-order mark. It is kept out of the text, so that `^` matches after it. */
  readonly hasBom: boolean;
  /** Whether earlier text has been let go. */
  truncated: boolean;
  /** Set when `NEEDS_INPUT` is thrown, in case a parser catches it. */
  starved = false;
  memos: Map<Tables, Memo> | undefined;
  whole: View | undefined;
  view: View | undefined;
  failures: Source["failures"];
  steps = 0;
  /** The greatest index of the text that anything has read. Short matches of the tables leave it alone. */
  furthest = 0;
  /** The least offset at which a change of the text could change what has been read. */
  earliest = 0;
  watcher: Watcher | undefined;
  /** Tells whether a native regex reads to the end of the text from an index. Without it, only a `reach` can. */
  declare readsToEnd?: (regex: RegExp, index: number) => boolean;
  /** By source, the regexes that parsers have asked for in this run, and what was made of them. */
  regexes: Map<string, unknown> | undefined;
  /** The one of them that was asked for last. Finding it without the map saves about a tenth of a short match. */
  lastRegex: unknown;
  /** What parsers remember of this text. */
  caches: Map<object, Map<unknown, unknown>> | undefined;
  readonly lines: LineTable;
  /** The whole input, if the run has it. */
  readonly source: string | undefined;
  private errorCount = 0;

  constructor(
    text: string,
    public complete: boolean,
    readonly filename: string | undefined,
    before?: Origin,
  ) {
    this.hasBom = !before && text.charCodeAt(0) === BOM.charCodeAt(0);
    this.source = complete && !before ? text : undefined;
    this.base = before ? before.base : Number(this.hasBom);
    this.text = before ? before.text + text : text.slice(this.base);
    this.truncated = before?.truncated ?? false;
    this.lines = new LineTable(this.text, this.base, before?.line ?? 1, before?.lineStart ?? this.base);
  }

  /** The offset just past the text. */
  get end(): number {
    return this.base + this.text.length;
  }

  /** The text between two offsets. */
  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  /** Lets go of the text before the offset `keepFrom`, and appends `pieces`. */
  slide(keepFrom: number, pieces: readonly string[]): void {
    const base = Math.min(Math.max(keepFrom, this.base), this.end);
    // Unlike `+`, a join gives a flat string, which is faster to read and keeps no older text alive.
    this.text = [this.text.slice(base - this.base), ...pieces].join("");
    this.truncated ||= base > this.base;
    this.base = base;
    this.lines.slide(this.text, base);
    this.id = ++lastId;
    this.memos = undefined;
    this.whole = undefined;
    this.failures = undefined;
    this.caches = undefined;
  }

  /** Notes that the unit at an index of the text has been read. */
  noteAhead(index: number): void {
    if (index > this.furthest) this.furthest = index;
  }

  /** Notes that a change of the text at this offset would matter. */
  noteBehind(offset: number): void {
    if (offset < this.earliest) this.earliest = Math.max(0, offset);
  }

  /** Gives up the attempt if more text may follow. */
  requireEnd(): void {
    this.noteAhead(this.text.length);
    if (!this.complete) this.starve();
  }

  protected starve(): never {
    this.starved = true;
    throw NEEDS_INPUT;
  }

  /** The whole input, as far as the rules can see it. */
  requireSource(): string {
    if (this.source === undefined) {
      throw new Error(
        "str() needs the whole source, which a chunked or resumed run lacks. Use substr, find or match.",
      );
    }
    this.noteBehind(0);
    this.noteAhead(this.text.length);
    return this.source.slice(0, this.end);
  }

  isUndecided(attempt: () => unknown): boolean {
    const { complete } = this;
    this.complete = false;
    try {
      attempt();
      return false;
    } catch (error) {
      if (error !== NEEDS_INPUT || !complete) throw error;
      this.starved = false;
      return true;
    } finally {
      this.complete = complete;
    }
  }

  /** Refuses to read at `offset`, from the place `at`, if that text has been let go. */
  requireKept(offset: number, at: number): void {
    this.noteBehind(offset);
    if (offset >= this.base || !this.truncated) return;
    throw this.error(
      "limit",
      "a parser looks further back than the run keeps text: declare its reach.behind",
      at,
    );
  }

  /** What a run that starts at `offset` needs, if its parsers look `behind` units back. */
  originAt(offset: number, behind: number): Origin | undefined {
    if (offset === 0) return undefined;
    const base = Math.max(this.base, offset - behind);
    this.lines.seek(base);
    const text = detach(this.slice(base, offset));
    return {
      text,
      base,
      line: this.lines.line,
      lineStart: this.lines.start,
      truncated: this.truncated || base > this.base,
    };
  }

  /** The line and column of an offset in the text. */
  position(offset: number): Position {
    // A byte-order mark lies before the text, and so before the table's first line.
    this.lines.seek(Math.max(offset, this.base));
    return { offset, line: this.lines.line, column: Math.max(1, offset - this.lines.start + 1) };
  }

  /** The span from a place to an offset in the text. */
  span(start: number | Position, end: number): Span {
    return { start: typeof start === "number" ? this.position(start) : start, end: this.position(end) };
  }

  /** The error for a fault of the input, or for a mistake in the grammar. */
  errorOf(fault: Fault | string): Error {
    if (typeof fault === "string") return new GrammarError(fault);
    if (fault instanceof TokenizeError) return fault;
    const { code, reason, at = 0, end, incomplete } = fault;
    return this.error(code, reason, end === undefined ? at : this.span(at, end), { incomplete });
  }

  /** An error at an offset, a position, a token or a span. It has no excerpt if that text has been let go. */
  error(
    code: string,
    reason: string,
    at: number | Position | Span,
    { expectedTypes, incomplete }: Pick<ErrorDetails, "expectedTypes" | "incomplete"> = {},
  ): TokenizeError {
    const span = spanOf(typeof at === "number" ? this.position(at) : at);
    const { offset, line, column } = span.start;
    const { text } = this.whole ?? this;
    // A byte-order mark lies before the text too, and is shown as its start.
    const index = this.truncated ? offset - this.base : Math.max(0, offset - this.base);
    const excerpt = index < 0 ? "" : (plainExcerpt(text, index) ?? excerptInside(text, index));
    const details = {
      code,
      reason: detach(String(reason)),
      filename: this.filename,
      offset,
      line,
      column,
      excerpt,
      span,
      expectedTypes,
      incomplete,
    };
    return ++this.errorCount <= ERRORS_WITH_STACK ? withStack(details) : withoutStack(details);
  }
}

function withStack(details: ErrorDetails): TokenizeError {
  const error = new TokenizeError(details);
  // Until its stack is first read, an error holds the objects whose methods were running, and so the text.
  void error.stack;
  return error;
}

function withoutStack(details: ErrorDetails): TokenizeError {
  const engine = Error as { stackTraceLimit?: unknown };
  const limit = engine.stackTraceLimit;
  if (typeof limit !== "number") return withStack(details);
  try {
    // With a limit of 0, V8 still starts to walk the stack, which takes nearly as long as making the error.
    engine.stackTraceLimit = undefined;
  } catch {
    // `Error` is frozen.
    return withStack(details);
  }
  try {
    const error = new TokenizeError(details);
    error.stack = `${error.name}: ${error.message}`;
    return error;
  } finally {
    engine.stackTraceLimit = limit;
  }
}
