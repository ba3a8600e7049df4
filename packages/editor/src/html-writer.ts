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
const SHORT_TAG = 4 * WORD;
const [FEED, RETURN] = [10, 13];

/** A text of ASCII in words of eight bytes, which are copied several times as fast as single ones. */
interface Packed {
  readonly words: Float64Array;
  readonly length: number;
}

const NO_TAG = /* @__PURE__ */ pack("");
const CLOSER = /* @__PURE__ */ pack(CLOSING_TAG);
const CLOSER_WORD = CLOSER.words[0];
/** By ASCII code. */
const PACKED_ENTITIES = /* @__PURE__ */ Array.from({ length: 128 }, (_, unit) =>
  pack(ENTITIES[String.fromCharCode(unit)] ?? ""),
);
/** Text that is written as it is. */
const PLAIN_TEXT = /[\t\n !#-%(-;=?-~]*/y;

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
  /** A byte for each unit of the source, and the index of the next unit that is not written as it is. */
  private readonly plainView: DataView;
  private nextOther = -1;
  private readonly tagsByStyle: Map<string, Packed>;
  private readonly tagsByOutcome: (Packed | undefined)[];

  constructor(
    private readonly toks: Toks,
    private readonly source: string,
  ) {
    const plain = new Uint8Array(source.length + 2 * WORD);
    const { read, written } = new TextEncoder().encodeInto(source, plain);
    if (read !== written) new TextEncoder().encodeInto(source.replace(/[^\0-\x7f]/g, "?"), plain.fill(0));
    this.plainView = new DataView(plain.buffer);
    const grammar = toks.compiled();
    const known = knownTags.get(grammar) ?? [new Map(), grammar.program.actions.map(() => undefined)];
    knownTags.set(grammar, known);
    [this.tagsByStyle, this.tagsByOutcome] = known;
  }

  add(type: string, start: number, end: number, outcome: number): void {
    const tag = this.tagsByOutcome[outcome] ?? this.tagOf(type, start, end, outcome);
    if (this.nextOther < start) this.nextOther = this.otherFrom(start);
    const fits = tag.length <= SHORT_TAG && this.length + end - start + 2 * SHORT_TAG <= this.bytes.length;
    if (fits && end <= this.nextOther) this.addPlain(tag, start, end);
    else this.addAny(tag, start, end);
  }

  /** All that has been written. */
  end(): string {
    this.makeRoom(0);
    return this.html;
  }

  /** Writes a token that needs no escape. It copies more words than most need, since a loop's end is hard to predict. */
  private addPlain({ words, length }: Packed, start: number, end: number): void {
    const { view, plainView } = this;
    let at = this.length;
    view.setFloat64(at, words[0], true);
    view.setFloat64(at + WORD, words[1], true);
    view.setFloat64(at + 2 * WORD, words[2], true);
    view.setFloat64(at + 3 * WORD, words[3], true);
    at += length - start;
    view.setFloat64(at + start, plainView.getFloat64(start, true), true);
    view.setFloat64(at + start + WORD, plainView.getFloat64(start + WORD, true), true);
    for (let index = start + 2 * WORD; index < end; index += WORD)
      view.setFloat64(at + index, plainView.getFloat64(index, true), true);
    view.setFloat64(at + end, CLOSER_WORD, true);
    this.length = at + end + (length > 0 ? CLOSING_TAG.length : 0);
  }

  private otherFrom(start: number): number {
    if (this.source.charCodeAt(start - 1) === RETURN && this.source.charCodeAt(start) === FEED) return start;
    PLAIN_TEXT.lastIndex = start;
    PLAIN_TEXT.test(this.source);
    return PLAIN_TEXT.lastIndex;
  }

  private addAny(tag: Packed, start: number, end: number): void {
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
    for (let index = 0; index * WORD < length; index++)
      view.setFloat64(at + index * WORD, words[index], true);
    this.length = at + length;
  }

  /** Writes the source between two indexes, and gives the index after the last whole character. */
  private write(from: number, to: number): number {
    const { source, bytes, plainView } = this;
    // The first half of a CRLF has been written as a line end, perhaps in another token.
    let index = source.charCodeAt(from) === FEED && source.charCodeAt(from - 1) === RETURN ? from + 1 : from;
    while (index < to) {
      if (this.nextOther < index) this.nextOther = this.otherFrom(index);
      for (const end = Math.min(to, this.nextOther); index < end; index++)
        bytes[this.length++] = plainView.getUint8(index);
      if (index < to) index = this.writeOther(index, to);
    }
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
  const view = new DataView(new ArrayBuffer(Math.max(SHORT_TAG, Math.ceil(text.length / WORD) * WORD)));
  for (let index = 0; index < text.length; index++) view.setUint8(index, text.charCodeAt(index));
  const words = Float64Array.from({ length: view.byteLength / WORD }, (_, index) =>
    view.getFloat64(index * WORD, true),
  );
  return { words, length: text.length };
}
