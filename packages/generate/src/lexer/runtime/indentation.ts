// Runs the library's own rules of indentation, on as much of a stream as they need.

import type { Position } from "@toks/core";
import { charAt, charLength, spanOf } from "@toks/core/internal";
import {
  type BracketPair,
  Brackets,
  finishLayout,
  type LayoutRules,
  type LayoutStream,
  type Opener,
  readLayout,
} from "@toks/parsers/internal";
import {
  type Action,
  add,
  type Fault,
  type Finisher,
  type Match,
  type Mode,
  positionAt,
  type Reader,
  type Run,
  report,
  WHITESPACE,
} from "./run.js";

/** A token that is yet to be made. */
type Piece = readonly [type: string, start: number, end: number];

/** The options of an indentation, and what it must know of the grammar. */
export interface Indentation extends LayoutRules {
  readonly depth: number;
  /** The types of the category `"comment"`. */
  readonly comments: readonly string[];
}

export function indentation(
  pairs: readonly BracketPair[],
  marks: readonly string[],
  options: Omit<Indentation, "brackets">,
): Indentation {
  return { ...options, brackets: new Brackets(pairs, marks) };
}

/** `movers` holds the indexes of the mode's rules that enter, leave or switch a mode. */
export function indentationReader(rules: Indentation, movers: readonly number[]): Reader {
  return (run, start, action) => {
    if (run.machine?.floor !== undefined) return undefined;
    const stream = new Stream(run, rules, start, action, movers);
    try {
      return stream.matchOf(readLayout(stream, rules));
    } catch (thrown) {
      if (thrown !== stream) throw thrown;
      return stream.matchOf([]);
    }
  };
}

export function indentationFinisher(rules: Indentation, skip: boolean): Finisher {
  return (run) => {
    const stream = new Stream(run, rules, run.text.length, { type: "", skip }, []);
    const finish = (): void => {
      const match = stream.matchOf(finishLayout(stream, rules));
      match?.emit?.();
      match?.commit?.();
    };
    try {
      finish();
    } catch (thrown) {
      if (thrown !== stream) throw thrown;
      report(run, run.text.length, run.text.length, stream.fault as Fault);
      finish();
    }
  };
}

class Stream implements LayoutStream<Piece> {
  readonly partial = false;
  private index: number;
  private tokenStart: number;
  private data: unknown;
  fault: Fault | undefined;

  constructor(
    private readonly run: Run,
    readonly limits: Indentation,
    private readonly start: number,
    private readonly action: Action,
    private readonly movers: readonly number[],
  ) {
    this.index = this.tokenStart = start;
    this.data = run.notes.get(limits);
  }

  matchOf(made: Piece | Piece[] | null): Match | undefined {
    if (!made) return undefined;
    const { run, start, action, index: end, fault } = this;
    const { mode } = run;
    const emit = (): void => {
      let from = start;
      for (const [type, first, last] of (typeof made[0] === "string" ? [made] : made) as Piece[]) {
        addGap(run, mode, from, first);
        add(run, first, { action, type, end: last });
        from = last;
      }
      addGap(run, mode, from, end);
    };
    return { action, end, fault, emit, commit: () => run.notes.set(this.limits, this.data) };
  }

  pos(): number {
    return this.index;
  }

  position(): Position {
    return positionAt(this.run, this.index);
  }

  seek(index: number): void {
    this.index = index;
  }

  peek(distance = 0): string {
    return charAt(this.run.text, this.index + distance) ?? "";
  }

  next(length = this.peek().length): string {
    this.index += length;
    return this.substr(this.index - length, length);
  }

  eof(): boolean {
    return this.index >= this.run.text.length;
  }

  isLinebreak(): boolean {
    return this.startsWith("\n") || this.startsWith("\r");
  }

  startsWith(text: string): boolean {
    return this.run.text.startsWith(text, this.index);
  }

  eat(text: string): boolean {
    return this.startsWith(text) && this.next(text.length) === text;
  }

  match(regex: RegExp): boolean {
    const sticky = RegExp(regex, "y");
    sticky.lastIndex = this.index;
    const matches = sticky.test(this.run.text);
    if (matches) this.index = sticky.lastIndex;
    return matches;
  }

  substr(start: number, length = Infinity): string {
    return this.run.text.slice(start, start + length);
  }

  token(type: string): Piece {
    const piece: Piece = [type, this.tokenStart, this.index];
    this.discard();
    return piece;
  }

  discard(): void {
    this.tokenStart = this.index;
  }

  /** It throws the stream itself. */
  fail(reason: string, { code, at = this.index }: { code: string; at?: number | Opener }): never {
    if (typeof at === "object") {
      const start = at.offset - this.run.base;
      this.fault = [code, reason, start, start + at.text.length, spanOf(at)];
      throw this;
    }
    const isInside = at > this.start && at < this.index;
    this.fault = [code, reason, at, isInside ? at + charLength(this.run.text, at) : this.index];
    throw this;
  }

  getData(): unknown {
    return this.data;
  }

  setData(_: object, data: unknown): void {
    this.data = data;
  }

  peekOthers(): ReturnType<LayoutStream<Piece>["peekOthers"]> {
    const { run } = this;
    const match = this.eof() ? undefined : run.mode.best(run, this.index, this.action.index);
    if (!match) return undefined;
    const { action, end, type = action.type } = match;
    const category = this.limits.comments.includes(type) ? "comment" : undefined;
    return {
      end,
      skip: action.skip === true,
      category,
      changesMode: this.movers.includes(action.index as number),
      ...run.machine?.joinedBy(this.index, match),
    };
  }
}

/** Adds what was consumed without becoming a token. */
function addGap(run: Run, { isBlank }: Mode, start: number, end: number): void {
  if (!run.trivia || start === end) return;
  const isSpace = Array.from(run.text.slice(start, end)).every((char) =>
    isBlank(char.codePointAt(0) as number),
  );
  add(run, start, { action: WHITESPACE, type: isSpace ? "whitespace" : "trivia", end });
}
