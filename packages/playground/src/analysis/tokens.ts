import { type Token, TokenizeError, type Toks } from "toks";
import { TokenDocument } from "toks/editor";
import { difference } from "../difference.js";
import { firstWhere, type Problem, type TokenArrays, type Tokens } from "./messages.js";
import { type Listed, TokenList } from "./token-list.js";

/** Errors cost far more than tokens, and nobody reads this many. */
export const MAX_ERRORS = 1000;
/** Tokens are taken from the document for this many code units at a time, so that few are objects at once. */
const BATCH = 16_384;

/** Follows a text through its edits, and reads again only what each may have changed. */
export class TokenReader {
  private open: { document: TokenDocument; list: TokenList; text: string } | undefined;

  constructor(private readonly toks: Toks) {}

  /** The tokens and errors of the text as it now is. If the run cannot go on, they are those up to that place. */
  read(text: string): Tokens {
    try {
      const { document, list } = this.update(text);
      const { arrays } = list;
      if (countErrors(arrays) < MAX_ERRORS)
        return { ...arrays, errors: document.errors().map((error) => problemOf(error, arrays, text)) };
    } catch {
      // A limit was passed. A document holds all of a text or none of it.
      this.open = undefined;
    }
    return readUntilStopped(this.toks, text);
  }

  private update(text: string): { document: TokenDocument; list: TokenList } {
    this.open ??= { document: new TokenDocument(this.toks), list: new TokenList(this.toks), text: "" };
    const { document, list, text: before } = this.open;
    const changed = document.edit(difference(before, text));
    this.open.text = text;
    // One more code unit on each side takes in the tokens of no width at the edges.
    const [from, to] = [Math.max(0, changed.from - 1), Math.min(text.length, changed.to + 1)];
    const shift = text.length - before.length;
    const { starts, ends } = list.arrays;
    const first = firstWhere(starts.length, (index) => starts[index] >= from || ends[index] > from);
    const end =
      to === text.length ? starts.length : firstWhere(starts.length, (index) => starts[index] >= to - shift);
    list.splice(first, end, listed(document, from, to), shift);
    return this.open;
  }
}

function* listed(document: TokenDocument, from: number, to: number): Generator<Listed> {
  let start = from;
  do {
    const end = Math.min(to, start + BATCH);
    const tokens = document.tokens(start, end);
    const kept = document.tokens(start, end, { trivia: false });
    let index = 0;
    for (const token of tokens) {
      const skipped = !isSame(token, kept[index]);
      if (!skipped) index++;
      yield [token, skipped];
    }
    const last = tokens.at(-1);
    start = Math.max(end, last ? last.offset + last.text.length : 0);
    // Tokens of no width may follow one that reaches past the batch to the end of the text.
    if (start === document.textLength && end < start && to === start) yield* listed(document, start, to);
  } while (start < to);
}

/** Reads a text from its start, up to an error that ends the run or is one too many. */
export function readUntilStopped(toks: Toks, text: string): Tokens {
  const errors: TokenizeError[] = [];
  let stopped: string | undefined;
  function* run(): Generator<Listed> {
    // Only a second run, without trivia, tells which tokens of the first are skipped.
    const kept = toks.cursor(text, { onError: () => {} });
    try {
      for (const token of toks.cursor(text, { trivia: true, onError: (error) => errors.push(error) })) {
        const skipped = !isNext(token, () => kept.peek());
        if (!skipped) kept.next();
        yield [token, skipped];
        if (errors.length < MAX_ERRORS) continue;
        stopped = `Stopped after ${MAX_ERRORS.toLocaleString("en")} errors.`;
        return;
      }
    } catch (error) {
      if (error instanceof TokenizeError) errors.push(error);
      stopped = error instanceof TokenizeError ? "Stopped at the last error." : (error as Error).message;
    }
  }
  const list = new TokenList(toks);
  list.splice(0, 0, run());
  return { ...list.arrays, errors: errors.map((error) => problemOf(error, list.arrays, text)), stopped };
}

function countErrors({ typeIds, types }: TokenArrays): number {
  const id = types.findIndex(({ name, skipped }) => name === "error" && !skipped);
  return id < 0 ? 0 : typeIds.reduce((count, each) => count + (each === id ? 1 : 0), 0);
}

function isSame(token: Token, other: Token | undefined): boolean {
  return other?.offset === token.offset && other.type === token.type;
}

/** Looking ahead may meet an error that ends the run, which the first run then meets in its own time. */
function isNext(token: Token, peek: () => Token | undefined): boolean {
  try {
    return isSame(token, peek());
  } catch {
    return false;
  }
}

/** Marks up to the end of the error's token, and at least one character: a mode left open has an empty token. */
function problemOf({ reason, offset }: TokenizeError, tokens: TokenArrays, text: string): Problem {
  const { starts, ends, typeIds, types } = tokens;
  const index = firstWhere(ends.length, (each) => ends[each] > offset);
  const tokenEnd = starts[index] <= offset && types[typeIds[index]].name === "error" ? ends[index] : 0;
  const character = (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return {
    message: reason,
    range: { from: offset, to: Math.min(text.length, Math.max(tokenEnd, offset + character)) },
  };
}
