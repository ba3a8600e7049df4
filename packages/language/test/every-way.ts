import type { Snapshot, Token, Toks } from "toks";
import { expect } from "vitest";
import { expectEverywhere } from "../../core/test/properties/agreement.js";
import { byCursor } from "../../core/test/runs.js";
import { expectAgreement } from "../../generate/test/lexers.js";

const OPTIONS = { trivia: true, recover: true };

/** Each character with the type of its token, which stays the same where a token is split at line ends. */
const painted = (tokens: readonly Token[]): string[] =>
  tokens.flatMap(({ type, text }) =>
    Array.from(text, (char) => (/\s/.test(char) ? char : `${char} ${type}`)),
  );

function byLines(toks: Toks, source: string): Token[] {
  let snapshot: Snapshot | undefined;
  return source.split(/(?<=\n)/).flatMap((line, index, lines) => {
    const partial = index < lines.length - 1;
    const cursor = toks.cursor(line, { snapshot, trivia: true, partial, onError() {} });
    const tokens = [...cursor];
    snapshot = cursor.snapshot();
    return tokens;
  });
}

/** Fails unless the sources are read alike whole, in chunks, a line at a time and by a generated lexer. */
export function expectEveryWay(toks: Toks, sources: readonly string[]): void {
  for (const source of sources) {
    const whole = byCursor(toks, source, OPTIONS);
    for (const sizes of [[1], [7, 2, 30]]) expectEverywhere(toks, source, OPTIONS, sizes, whole);
    // A token that turns out to be bad has been given in parts for its earlier lines.
    if (whole.tokens.some(({ type, text }) => type === "error" && text.includes("\n"))) continue;
    expect(painted(byLines(toks, source))).toEqual(painted(whole.tokens));
  }
  expectAgreement(toks, sources);
}
