import { show } from "../contract/check-options.js";
import type { Limits } from "../contract/options.js";
import type { Reach } from "../contract/rule-options.js";
import type { Position } from "../contract/token.js";
import { indexOrLength } from "../text/lines.js";
import { BOM, charAt, charLength } from "../text/unicode.js";
import type { Input } from "./input.js";
import { regexAt } from "./regex-at.js";

/**
 * The part of a {@link TokenStream} that reads and moves. `peek` never moves; `next`, `eat` and `match` do. Every
 * number counts UTF-16 code units from the start of the input.
 */
export class TextReader {
  /** @internal */
  offset: number;
  /** @internal */
  reach: Reach | undefined;
  /** @internal */
  readonly input: Input;
  /** The tokenizer's limits. */
  readonly limits: Limits;

  /** @internal */
  constructor(input: Input, limits: Limits) {
    this.input = input;
    this.limits = limits;
    this.offset = input.base;
  }

  /** The whole character that starts `n` units ahead, or behind if `n` is negative. `""` outside the input. */
  peek(n = 0): string {
    const { input } = this;
    const index = this.offset + n - input.base;
    if (n < 0) input.requireKept(this.offset + n, this.offset);
    if (index >= 0 && index < input.text.length) {
      input.noteAhead(index);
      return charAt(input.text, index);
    }
    if (index >= 0) input.requireEnd();
    return "";
  }

  /** Consumes one whole character, or `n` units, and returns the text. It stops at the end of the input. */
  next(n?: number): string {
    if (n !== undefined && !(n >= 0)) throw new RangeError(`next(${n}): use seek to move back.`);
    const text = n === undefined ? this.peek() : this.slice(this.offset, this.offset + n);
    this.offset += text.length;
    return text;
  }

  /** Whether the input ends here. */
  eof(): boolean {
    if (this.offset < this.input.end) return false;
    this.input.requireEnd();
    return true;
  }

  /** The offset, from 0. */
  pos(): number {
    this.input.watcher?.noteOffset();
    return this.offset;
  }

  /** The line, from 1. */
  line(): number {
    return this.position().line;
  }

  /** The column, from 1. */
  column(): number {
    return this.position().column;
  }

  /** The offset, line and column, to keep for a later `fail`. */
  position(): Position {
    return this.watched(this.input.position(this.offset));
  }

  /** The source. It is an error in a run over chunks or from a snapshot, which does not have all of it. */
  str(): string {
    return this.input.requireSource();
  }

  /** Moves to an offset, or as near as the input goes. Line and column stay right. */
  seek(pos: number): void {
    if (!Number.isInteger(pos) && pos !== Infinity)
      throw new RangeError(`seek(${pos}): an offset is a whole number.`);
    this.input.watcher?.noteOffset();
    this.offset = this.clamp(pos);
  }

  /** Whether this text comes next. */
  startsWith(text: string): boolean {
    if (typeof text !== "string") throw notText("eat and startsWith take", text);
    const { input } = this;
    const index = this.offset - input.base;
    input.noteAhead(index + text.length);
    // Most tests are for one character, which needs no call into the runtime.
    if (text.length === 1 && index < input.text.length)
      return input.text.charCodeAt(index) === text.charCodeAt(0);
    if (input.text.startsWith(text, index)) return true;
    const mayStill = !input.complete && index + text.length > input.text.length;
    if (mayStill && text.startsWith(input.text.slice(index))) input.requireEnd();
    return false;
  }

  /** Consumes this text if it comes next, and says whether it did. */
  eat(text: string): boolean {
    if (!this.startsWith(text)) return false;
    this.offset += text.length;
    return true;
  }

  /** What the regex matches right here, or `null`. Its `g` and `y` flags and `lastIndex` make no difference. */
  peekMatch(regex: RegExp): RegExpExecArray | null {
    const { input, offset } = this;
    const match = regexAt(regex, input, offset, this.limits.states, this.reach);
    input.noteAhead(offset - input.base + (match ? match[0].length : 0));
    return match && this.watched(match);
  }

  /** Consumes and returns what the regex matches right here, or gives `null`. */
  match(regex: RegExp): RegExpExecArray | null {
    const match = this.peekMatch(regex);
    if (match) this.offset += match[0].length;
    return match;
  }

  /** Moves to the next of these characters and returns it, or to the end of the input and returns `""`. */
  skipTo(chars: string): string {
    if (typeof chars !== "string") throw notText("skipTo takes", chars);
    const { text, base } = this.input;
    let index = this.offset - base;
    // One bit for each character, which rules out most of the text without a call.
    let filter = 0;
    let isOne = true;
    for (let at = 0; at < chars.length; at++) {
      filter |= 1 << chars.charCodeAt(at);
      isOne &&= chars[at] === chars[0];
    }
    // The engine's own search for one character is many times faster than a loop.
    if (isOne) index = indexOrLength(text, chars.charAt(0), index);
    for (; index < text.length; index++) {
      if ((filter & (1 << text.charCodeAt(index))) === 0) continue;
      if (chars.includes(charAt(text, index)) && charLength(text, index - 1) === 1) break;
    }
    this.offset = base + index;
    return this.peek();
  }

  /** Whether `\n`, `\r\n` or `\r` comes next. */
  isLinebreak(): boolean {
    const char = this.peek();
    return char === "\n" || char === "\r";
  }

  /** The offset of the next occurrence of `text` from the offset `from` on, or -1. */
  find(text: string, from: number = this.offset): number {
    if (typeof text !== "string") throw notText("find takes", text);
    const { input } = this;
    const index = input.text.indexOf(text, this.clamp(from) - input.base);
    input.watcher?.noteOffset();
    if (index < 0) input.requireEnd();
    else input.noteAhead(index + text.length);
    return index < 0 ? -1 : input.base + index;
  }

  /** `length` units of the source from the offset `start`, or as many as there are. */
  substr(start: number, length = Infinity): string {
    const { hasBom, watcher } = this.input;
    const end = start + Math.max(0, length);
    watcher?.noteOffset();
    return (hasBom && start < 1 && end >= 1 ? BOM : "") + this.slice(start, end);
  }

  /** @internal Everything with a position in it goes through this on its way to a parser. */
  protected watched<Holder extends object>(holder: Holder): Holder {
    const { watcher } = this.input;
    return watcher ? watcher.watched(holder) : holder;
  }

  /** @internal */
  private slice(start: number, end: number): string {
    return this.input.slice(this.clamp(start), this.clamp(end));
  }

  /** @internal */
  private clamp(offset: number): number {
    const { input } = this;
    if (offset > input.end) input.requireEnd();
    else input.noteAhead(offset - input.base);
    input.requireKept(offset, this.offset);
    return Math.max(input.base, Math.min(offset, input.end));
  }
}

function notText(subject: string, given: unknown): TypeError {
  return new TypeError(`${subject} a string, not ${show(given)}. For a regex, use match or peekMatch.`);
}
