import type { StandaloneMatcher } from "@toks/core";
import type { Trail } from "./trail.js";
import * as trails from "./trail.js";

/** The input, or text that was put back in front of it. */
export interface Layer {
  /** The matcher keeps its notes on this object. */
  readonly subject: { readonly text: string; readonly complete: boolean };
  /** Where the layer's own text ends. The rest is a copy of what follows, for matches that run on into it. */
  readonly end: number;
  /** What was consumed before `start`. */
  readonly past: Trail;
  readonly start: number;
  /** What follows, and where in it to go on. */
  readonly below: Layer | undefined;
  readonly resume: number;
}

const NEEDS_MORE = -2;
const LEAST_COPY = 32;

function layerOf(text: string, past: Trail, below?: Layer, resume = 0): Layer {
  return { subject: { text, complete: !below }, end: text.length, past, start: 0, below, resume };
}

function read(top: Layer | undefined, from: number, count: number): string {
  let text = "";
  for (let layer = top, at = from; layer && text.length < count; at = layer.resume, layer = layer.below) {
    text += layer.subject.text.slice(at, Math.min(layer.end, at + count - text.length));
  }
  return text;
}

/** Input that text can be put back into without copying what remains. `layer` and `position` are all its state. */
export class Tape {
  layer: Layer;
  position = 0;

  constructor(
    text: string,
    private readonly matcher: StandaloneMatcher,
  ) {
    this.layer = layerOf(text, trails.of(""));
  }

  atEnd(): boolean {
    this.settle();
    return this.position >= this.layer.end;
  }

  /** The rule of this list that matches here, or -1. */
  match(list: number): number {
    for (;;) {
      const rule = this.matcher.match(list, this.layer.subject, this.position);
      if (rule !== NEEDS_MORE) return rule;
      this.widen();
    }
  }

  /** The text of the match that was just found. */
  found(): string {
    return this.layer.subject.text.slice(this.position, this.matcher.end);
  }

  /** Up to `count` of the next code units. */
  ahead(count: number): string {
    this.settle();
    return read(this.layer, this.position, count);
  }

  consumed(): Trail {
    this.settle();
    const { past, subject, start } = this.layer;
    return trails.append(past, subject.text.slice(start, this.position));
  }

  /** Whether the last character consumed is a carriage return. */
  followsReturn(): boolean {
    const { subject, start, end } = this.layer;
    if (this.position > start && this.position <= end) return subject.text[this.position - 1] === "\r";
    return trails.tail(this.consumed(), 1) === "\r";
  }

  /** Goes back by the length of `text`, which takes the place of what was there. */
  putBack(text: string): void {
    const back = this.position - text.length;
    if (back >= this.layer.start && this.layer.subject.text.startsWith(text, back)) {
      this.position = back;
      return;
    }
    const past = trails.drop(this.consumed(), text.length);
    this.layer = layerOf(text, past, this.layer, this.position);
    this.position = 0;
  }

  /** Replaces all that remains. */
  replace(text: string): void {
    this.layer = layerOf(text, this.consumed());
    this.position = 0;
  }

  /** Leaves the layers whose own text has been consumed. */
  private settle(): void {
    while (this.position >= this.layer.end && this.layer.below) {
      const { subject, end, past, start, below, resume } = this.layer;
      this.layer = { ...below, past: trails.append(past, subject.text.slice(start, end)), start: resume };
      this.position += resume - end;
    }
  }

  /** Copies more of what follows. Doubling keeps a long match linear. */
  private widen(): void {
    const past = this.consumed();
    const { subject, end, below, resume } = this.layer;
    const wanted = Math.max(LEAST_COPY, 2 * (subject.text.length - this.position));
    const copy = read(below, resume, wanted);
    const own = layerOf(subject.text.slice(this.position, end), past, below, resume);
    this.layer = { ...own, subject: { text: own.subject.text + copy, complete: copy.length < wanted } };
    this.position = 0;
  }
}
