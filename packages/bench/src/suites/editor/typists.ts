import { isDeepStrictEqual } from "node:util";
import type { Input, Tree } from "@lezer/common";
import type { Toks } from "toks";

/** An editor with a text open. */
export interface Typist {
  /** Types a letter at an offset, or takes back the one that was typed there. */
  press(at: number, isTyping: boolean): void;
  /** Reads back what is shown from an offset on, and gives the number of tokens or nodes. */
  show(at: number): number;
  /** Whether what it has now is what it would have if it opened the text afresh. */
  isRight(): boolean;
}

/** How much is read back: so many lines, or so many code units where that is less. */
const SHOWN_LINES = 50;
const SHOWN_UNITS = 2000;
const LETTER = "x";

export async function toksTypist(toks: Toks, text: string): Promise<Typist> {
  const { TokenDocument } = await import("toks/editor");
  const document = new TokenDocument(toks, text);
  return {
    press(at, isTyping) {
      document.edit(isTyping ? { from: at, to: at, insert: LETTER } : { from: at, to: at + 1 });
    },
    show(at) {
      const end = document.offsetAt({ line: document.positionAt(at).line + SHOWN_LINES, column: 1 });
      return document.tokens(at, Math.min(end, at + SHOWN_UNITS)).length;
    },
    isRight() {
      const fresh = toks.cursor(text, { trivia: true, onError() {} });
      for (let offset = 0; offset < text.length; offset += 10_000) {
        const tokens = document.tokens(offset, offset + 10_000).filter((token) => token.offset >= offset);
        if (!tokens.every((token) => isDeepStrictEqual(token, fresh.next()))) return false;
      }
      return fresh.next() === undefined;
    },
  };
}

export async function lezerTypist(text: string): Promise<Typist> {
  const [{ TreeFragment }, { parser }] = await Promise.all([
    import("@lezer/common"),
    import("@lezer/javascript"),
  ]);
  let tree: Tree = parser.parse(text);
  return {
    press(at, isTyping) {
      const change = { fromA: at, toA: at + Number(!isTyping), fromB: at, toB: at + Number(isTyping) };
      const fragments = TreeFragment.applyChanges(TreeFragment.addTree(tree), [change]);
      tree = parser.parse(isTyping ? withLetter(text, at) : text, fragments);
    },
    show(at) {
      const lines = text.slice(at, at + SHOWN_UNITS).split("\n", SHOWN_LINES);
      let count = 0;
      tree.iterate({ from: at, to: at + lines.join("\n").length, enter: () => void count++ });
      return count;
    },
    isRight: () => tree.length === text.length,
  };
}

/** The text with the letter at an offset, without a copy of it, which would cost more than the parse. */
function withLetter(text: string, at: number): Input {
  return {
    length: text.length + 1,
    lineChunks: false,
    chunk: (from) => (from < at ? text.slice(from, at) : from === at ? LETTER : text.slice(from - 1)),
    read: (from, to) =>
      to <= at || from > at
        ? text.slice(from - Number(from > at), to - Number(from > at))
        : text.slice(from, at) + LETTER + text.slice(at, to - 1),
  };
}
