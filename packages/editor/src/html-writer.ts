import { escapeControls, type Toks } from "@toks/core";
import { charLength, MADE } from "@toks/core/internal";
import { CLOSING_TAG, ENTITIES, openingTag, styleOf } from "./markup.js";
import type { Spans } from "./span-run.js";

/** The bytes become a string whenever there are this many. */
const CHUNK = 1 << 15;
/** A longer token is written in parts of this many code units. */
const PART = 1 << 10;
/** No code unit takes more bytes than `&quot;` or `\u001b` does. */
const MOST_PER_UNIT = 6;
const WORD = Float64Array.BYTES_PER_ELEMENT;
const [TAB, FEED, RETURN] = [9, 10, 13];

/** A text of ASCII in words of eight bytes, which are copied several times as fast as single ones. */
interface Packed {
  readonly words: readonly number[];
  readonly length: number;
}

const NO_TAG = /* @__PURE__ */ pack("");
const CLOSER = /* @__PURE__ */ pack(CLOSING_TAG);
/** By ASCII code. */
const PACKED_ENTITIES = /* @__PURE__ */ Array.from({ length: 128 }, (_, unit) =>
  pack(ENTITIES[String.fromCharCode(unit)] ?? ""),
);
const IS_PLAIN = /* @__PURE__ */ Uint8Array.from(PACKED_ENTITIES, ({ length }, unit) =>
  Number(length === 0 && (unit === TAB || unit === FEED || (unit >= 0x20 && unit < 0x7f))),
);

/** By tokenizer's grammar: the opening tags by style, and by each outcome whose style never varies. */
const knownTags = new WeakMap<object, [Map<string, Packed>, (Packed | undefined)[]]>();

/**
 * Writes what a `Highlighter` gives for HTML. It fills a buffer with UTF-8, since joining a few short strings for each
 * token takes several times as long as finding the tokens.
 */
export class HtmlWriter implements Spans {
  private html = "";
  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);
  private length = 0;
  private readonly tagsByStyle: Map<string, Packed>;
  private readonly tagsByOutcome: (Packed | undefined)[];

  constructor(
    private readonly toks: Toks,
    private readonly source: string,
  ) {
    const grammar = toks.compiled();
    const known = knownTags.get(grammar) ?? [new Map(), grammar.program.actions.map(() => undefined)];
    knownTags.set(grammar, known);
    [this.tagsByStyle, this.tagsByOutcome] = known;
  }

  add(type: string, start: number, end: number, outcome: number): void {
    const tag = this.tagsByOutcome[outcome] ?? this.tagOf(type, start, end, outcome);
    let from = start;
    do {
      const to = Math.min(end, from + PART);
      const room = tag.length + (to - from + 1) * MOST_PER_UNIT + 2 * WORD;
      if (this.length + room > this.bytes.length) this.makeRoom(room);
      if (from === start) this.put(tag);
      from = this.write(from, to);
    } while (from < end);
    if (tag !== NO_TAG) this.put(CLOSER);
  }

  /** All that has been written. */
  end(): string {
    this.makeRoom(0);
    return this.html;
  }

  private tagOf(type: string, start: number, end: number, outcome: number): Packed {
    const { toks, tagsByStyle } = this;
    const style = styleOf(toks, type, this.source.slice(start, end));
    const tag = style ? (tagsByStyle.get(style) ?? pack(openingTag(style))) : NO_TAG;
    if (style) tagsByStyle.set(style, tag);
    // Only a symbol's style depends on its text.
    const isFixed = toks.categoryOf(type) !== "symbol" || toks.compiled().program.actions[outcome].text;
    if (outcome !== MADE && isFixed) this.tagsByOutcome[outcome] = tag;
    return tag;
  }

  private put({ words, length }: Packed): void {
    const { view, length: at } = this;
    for (let index = 0; index < words.length; index++) view.setFloat64(at + index * WORD, words[index], true);
    this.length = at + length;
  }

  /** Writes the source between two indexes, and gives the index after the last whole character. */
  private write(from: number, to: number): number {
    const { source, bytes } = this;
    // The first half of a CRLF has been written as a line end, perhaps in another token.
    let index = source.charCodeAt(from) === FEED && source.charCodeAt(from - 1) === RETURN ? from + 1 : from;
    let { length } = this;
    while (index < to) {
      const unit = source.charCodeAt(index);
      if (unit < 0x80 && IS_PLAIN[unit] === 1) {
        bytes[length++] = unit;
        index++;
      } else {
        this.length = length;
        index = this.writeOther(index, to);
        length = this.length;
      }
    }
    this.length = length;
    return index;
  }

  private writeOther(from: number, to: number): number {
    const { source } = this;
    const unit = source.charCodeAt(from);
    if (unit === RETURN) {
      this.bytes[this.length++] = FEED;
      return source.charCodeAt(from + 1) === FEED ? from + 2 : from + 1;
    }
    if (unit < 0x80 && PACKED_ENTITIES[unit].length > 0) {
      this.put(PACKED_ENTITIES[unit]);
      return from + 1;
    }
    let end = from;
    do end += charLength(source, end);
    while (end < to && source.charCodeAt(end) >= 0x80);
    const safe = escapeControls(source.slice(from, end));
    this.length += new TextEncoder().encodeInto(safe, this.bytes.subarray(this.length)).written;
    return end;
  }

  private makeRoom(room: number): void {
    if (this.length > 0) this.html += new TextDecoder().decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    if (room <= this.bytes.length) return;
    this.bytes = new Uint8Array(room + Math.min(CHUNK, this.source.length * 2 * WORD));
    this.view = new DataView(this.bytes.buffer);
  }
}

/** No eight bytes of printable ASCII are a NaN, so the numbers keep their bits. */
function pack(text: string): Packed {
  const view = new DataView(new ArrayBuffer(Math.ceil(text.length / WORD) * WORD));
  for (let index = 0; index < text.length; index++) view.setUint8(index, text.charCodeAt(index));
  const words = Array.from({ length: view.byteLength / WORD }, (_, index) =>
    view.getFloat64(index * WORD, true),
  );
  return { words, length: text.length };
}
