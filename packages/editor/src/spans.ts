import type { RunOptions, Snapshot, Toks } from "@toks/core";

/** How often one text is taken up again after the user's code has thrown. Each time copies the rest of it. */
const MAX_RESTARTS = 100;

/**
 * Reads a text for its colours, and never throws: `add` is told of each stretch that has a width, with its type, until
 * they cover the text. It gives the state at the end.
 */
export function readSpans(
  toks: Toks,
  text: string,
  { snapshot: first, partial }: Pick<RunOptions, "snapshot" | "partial">,
  add: (type: string, start: number, end: number) => void,
): Snapshot | undefined {
  let snapshot = first;
  let done = 0;
  const reach = (type: string, offset: number): void => {
    const end = Math.min(offset, text.length);
    if (end > done) add(type, done, end);
    done = Math.max(done, end);
  };
  for (let restarts = 0; done < text.length && restarts <= MAX_RESTARTS; restarts++) {
    const base = (snapshot?.offset ?? 0) - done;
    const cursor = toks.cursor(text.slice(done), { snapshot, partial, trivia: true, onError: () => {} });
    try {
      for (const token of cursor) reach(token.type, token.offset + token.text.length - base);
    } catch {
      // A limit was passed, or the user's code threw, as `value: JSON.parse` does on a half-typed number.
      const isWide = (text.codePointAt(done) ?? 0) > 0xffff;
      reach("error", Math.max(done + (isWide ? 2 : 1), cursor.snapshot().offset - base));
    }
    snapshot = cursor.snapshot();
  }
  reach("error", text.length);
  return snapshot;
}
