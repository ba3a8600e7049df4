import { type Token, TokenizeError, type Toks } from "toks";
import { type Problem, SHOWN_LENGTH, type Tokens, type TokenType } from "./messages.js";

/** Errors cost far more than tokens, and nobody reads this many. */
export const MAX_ERRORS = 1000;

/** The tokens and errors of a text. If the run cannot go on, they are those up to that place. */
export function readTokens(toks: Toks, text: string): Tokens {
  const list = new TokenList(toks);
  const errors: Problem[] = [];
  const pending: TokenizeError[] = [];
  // Only a second run, without trivia, tells which tokens of the first are skipped.
  const kept = toks.cursor(text, { onError: () => {} });
  let stopped: string | undefined;
  try {
    for (const token of toks.cursor(text, { trivia: true, onError: (error) => pending.push(error) })) {
      const skipped = !isNext(token, () => kept.peek());
      if (!skipped) kept.next();
      if (!skipped || token.text.trim() !== "") list.add(token, skipped);
      const error = token.type === "error" && pending.shift();
      if (error) errors.push(problemOf(error, token.text ? token.offset + token.text.length : 0, text));
      if (errors.length === MAX_ERRORS) {
        stopped = `Stopped after ${MAX_ERRORS.toLocaleString("en")} errors.`;
        break;
      }
    }
  } catch (error) {
    if (error instanceof TokenizeError) errors.push(problemOf(error, 0, text));
    stopped = error instanceof TokenizeError ? "Stopped at the last error." : (error as Error).message;
  }
  return { ...list.finish(), errors, stopped };
}

/** Looking ahead may meet an error that ends the run, which the first run then meets in its own time. */
function isNext(token: Token, peek: () => Token | undefined): boolean {
  try {
    const next = peek();
    return next?.offset === token.offset && next.type === token.type;
  } catch {
    return false;
  }
}

/** Marks up to the end of the error's token, and at least one character: a mode left open has an empty token. */
function problemOf({ reason, offset }: TokenizeError, tokenEnd: number, text: string): Problem {
  const character = (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return {
    message: reason,
    range: { from: offset, to: Math.min(text.length, Math.max(tokenEnd, offset + character)) },
  };
}

class TokenList {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly typeIds: number[] = [];
  private readonly types: TokenType[] = [];
  private readonly values = new Map<number, string>();
  private readonly keptIds = new Map<string, number>();
  private readonly skippedIds = new Map<string, number>();

  constructor(private readonly toks: Toks) {}

  add({ type, text, value, offset }: Token, skipped: boolean): void {
    const ids = skipped ? this.skippedIds : this.keptIds;
    const id =
      ids.get(type) ?? this.types.push({ name: type, category: this.toks.categoryOf(type), skipped }) - 1;
    ids.set(type, id);
    if (value !== text) this.values.set(this.starts.length, String(value).slice(0, SHOWN_LENGTH + 1));
    this.starts.push(offset);
    this.ends.push(offset + text.length);
    this.typeIds.push(id);
  }

  finish(): Omit<Tokens, "errors"> {
    const { starts, ends, typeIds, types, values } = this;
    return {
      starts: Uint32Array.from(starts),
      ends: Uint32Array.from(ends),
      typeIds: Uint32Array.from(typeIds),
      types,
      values,
    };
  }
}
