/**
 * A stand-in for wat-tokenizer 0.3.0. New code should use `toks/sexpr`.
 *
 * @module
 */

import { type Token, TokenizeError } from "@toks/core";
import { StandardToks } from "@toks/parsers";

/** Where a token or a list starts. */
export interface WatPlace {
  /** From 1. */
  col: number;
  /** From 1. */
  line: number;
}

/** An atom, a string with its quotes, a comment or a run of whitespace, as a `String` object. */
// biome-ignore lint/complexity/noBannedTypes: the old library's tokens are String objects
export type WatText = String & WatPlace;

/** What stands between two brackets. */
export interface WatList extends Array<WatText | WatList>, WatPlace {}

/** Builds one tree from chunks. */
export interface WatTokenizer {
  /** Takes the next chunk, which may end anywhere: UTF-8 bytes, or text. */
  update(source: Uint8Array | string): WatTokenizer;
  /** Another name for `update`. */
  parse(source: Uint8Array | string): WatTokenizer;
  /** Ends the input and gives the top-level items. Unless `assert` is false, anything unbalanced is an error. */
  final(assert?: boolean): (WatText | WatList)[];
}

// The dialect "wat" would refuse text that the old library takes, which is anything with balanced brackets.
const language = new StandardToks({ whitespace: "", limits: { heldLength: Infinity, depth: Infinity } })
  .addRegex(/[ \t\r\n]+/, "space")
  .addRegex(/;;[^\r\n]*/, "comment")
  .addBeginEndPair("(;", ";)", "comment", { nested: true })
  .addBeginEndPair('"', '"', "string", { escape: "\\" })
  .addKeyword("(", "(")
  .addKeyword(")", ")")
  .addRegex(/(?:[^ \t\r\n()";]|;(?!;))+/, "atom");

/** Starts a tree. Tokens may have any size, so the old buffer size is ignored. */
export default function watTokenizer(_prealloc?: number): WatTokenizer {
  const root: (WatText | WatList)[] = [];
  const open: { list: WatList; opener: Token }[] = [];
  const feed = language.feed({ onError() {} });
  let fault: TokenizeError | undefined;
  let ended = false;

  function add(token: Token): void {
    const { type, text, column: col, line } = token;
    if (type === ")" && open.pop()) return;
    const siblings = open.at(-1)?.list ?? root;
    if (type === "(") {
      const list = Object.assign([], { col, line });
      siblings.push(list);
      open.push({ list, opener: token });
      return;
    }
    siblings.push(Object.assign(new String(text), { col, line }));
    if (type === ")") fault ??= faultAt(token, "unopened", 'Unmatched ")"');
    if (type === "error")
      fault ??= faultAt(token, "unclosed", `Unfinished ${text[0] === '"' ? "string" : "comment"}`);
  }

  function update(source: Uint8Array | string): WatTokenizer {
    if (ended) throw new Error("final() has ended this tokenizer. Make another for more input.");
    feed.write(source).forEach(add);
    return self;
  }

  function final(assert?: boolean): (WatText | WatList)[] {
    if (!ended) feed.end().forEach(add);
    ended = true;
    const innermost = open.at(-1);
    if (innermost) fault ??= faultAt(innermost.opener, "unclosed", "Unfinished S-expression");
    if (fault && assert !== false) throw fault;
    return root;
  }

  const self: WatTokenizer = { update, parse: update, final };
  return self;
}

function faultAt({ offset, line, column }: Token, code: string, reason: string): TokenizeError {
  return new TokenizeError({ code, reason, offset, line, column });
}

export { watTokenizer as "module.exports" };
