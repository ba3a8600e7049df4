import type { ParseResult, Position } from "@toks/core";
import {
  comparesData,
  editHintsOf,
  type Grammar,
  type Input,
  type RunState,
  type Watcher,
} from "@toks/core/internal";

/** Which positions count as read. A parser with `sameData` answers for its offsets itself, but not for lines and columns. */
type Counted = "none" | "lines" | "all";

/**
 * Notes the positions that code without `editHints` reads, since an edit far before it can change those.
 *
 * Nearly every parser gets a token, a match or `previous`, and few read the positions in them. Only a proxy tells
 * the two apart and still behaves as the plain object does when it is spread, indexed or assigned to.
 */
export class PositionWatcher implements Watcher, ProxyHandler<object> {
  /** Whether code has read the number of a line. */
  seesLine = false;
  private counted: Counted = "none";
  /** The same for the calls around the current one. */
  private readonly outer: Counted[] = [];
  /** Values and data never change, so each object in them is searched once. */
  private readonly searched = new WeakSet<object>();

  constructor(private readonly input: Input) {}

  /** Whether the user's code is running. */
  get isInCall(): boolean {
    return this.outer.length > 0;
  }

  enter(code?: object): void {
    this.outer.push(this.counted);
    this.counted = !code || editHintsOf(code) ? "none" : comparesData(code) ? "lines" : "all";
  }

  leave(): void {
    this.counted = this.outer.pop() as Counted;
  }

  noteOffset(): void {
    if (this.counted === "all") this.input.noteBehind(0);
  }

  noteResult(result: ParseResult | undefined, before: RunState["data"], after: RunState["data"]): void {
    if (this.counted === "none") return;
    for (const token of Array.isArray(result) ? result : [result]) this.noteKept(token?.value);
    if (after === before) return;
    for (const [owner, value] of after)
      if (value !== before.get(owner) && !comparesData(owner)) this.noteKept(value);
  }

  watched<Holder extends object>(holder: Holder): Holder {
    return this.counted === "none" ? holder : new Proxy<Holder>(holder, this);
  }

  get(holder: object, key: string | symbol): unknown {
    const { input } = this;
    if (this.counted !== "none") {
      if (key === "offset" || key === "index" || key === "indices") this.noteOffset();
      else if (key === "line") this.seesLine = true;
      else if (key === "column") input.noteBehind((holder as Position).offset - (holder as Position).column);
      else if (key === "input") input.requireSource();
    }
    return Reflect.get(holder, key);
  }

  /** A position that a parser sets may equal the true one by chance, and yet does not move with an edit. */
  set(holder: object, key: string | symbol, value: unknown): boolean {
    if (key === "line" || key === "column" || key === "offset") this.input.noteBehind(0);
    return Reflect.set(holder, key, value);
  }

  /** A position that outlasts the call may be read at any time, so it counts as read now. */
  private noteKept(root: unknown): void {
    const pending = [root];
    for (const value of pending) {
      if (mayHidePosition(value)) this.noteOffset();
      if (typeof value !== "object" || value === null || this.searched.has(value)) continue;
      this.searched.add(value);
      for (const part of partsOf(value)) pending.push(part);
    }
  }
}

/** A getter may throw, or do work that its owner has put off. It is not called, and counts as any other function. */
function partsOf(value: object): Iterable<unknown> {
  if (value instanceof Map || value instanceof Set) return value.entries();
  if (Array.isArray(value)) return Object.values(value);
  return Object.keys(value).map(
    (key) => Object.getOwnPropertyDescriptor(value, key)?.get ?? Reflect.get(value, key),
  );
}

/** A function or an instance of a user's class can hold what no search finds. */
function mayHidePosition(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "function";
  const kind = Object.getPrototypeOf(value) ?? Object.prototype;
  return kind !== Object.prototype && Object.prototype.toString.call(value) === "[object Object]";
}

const unhinted = new WeakMap<Grammar, boolean>();

/** Whether a run may call code that has no hints. */
export function hasUnhintedCode(grammar: Grammar): boolean {
  const { program, callbacks } = grammar;
  const answer =
    unhinted.get(grammar) ??
    callbacks.some(
      ({ parser, when }, id) =>
        ((program.rules[id].calls || parser.finish) && !editHintsOf(parser)) || (when && !editHintsOf(when)),
    );
  unhinted.set(grammar, answer);
  return answer;
}
