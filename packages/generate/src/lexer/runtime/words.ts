// Readers for the keywords, regexes, names and numbers that the tables cannot finish.

import { quote } from "@toks/core";
import { charAt } from "@toks/core/internal";
import { foldCase, OWNER_END, WORD_CHAR, whyMalformed } from "@toks/parsers/internal";
import type { Fault, Probe, Reader } from "./run.js";

/** For a whole word of this length, which the tables have matched. */
export function wordReader(length: number): Reader {
  return ({ text }, start, action) =>
    WORD_CHAR().test(charAt(text, start + length) ?? "") ? undefined : { action, end: start + length };
}

export function regexReader(probe: Probe): Reader {
  return (run, start, action) => {
    const end = probe(run, start);
    return end > start ? { action, end } : undefined;
  };
}

export function unknownWordReader(probe: Probe): Reader {
  return (run, start, action) => {
    const end = probe(run, start);
    if (end < 0) return undefined;
    const reason = `unknown word ${quote(run.text.slice(start, end))}`;
    return { action, end, fault: ["unexpected-character", reason, start, end] };
  };
}

/** `keywords` holds their types by word, in upper case under `ignoreCase`. */
export function nameReader(
  probe: Probe,
  keywords: ReadonlyMap<string, string>,
  ignoreCase: boolean,
  maxLength: number,
): Reader {
  return (run, start, action) => {
    const end = probe(run, start);
    if (end <= start) return undefined;
    const name = run.text.slice(start, end);
    if (name.length <= maxLength || Array.from(name.slice(0, 2 * maxLength + 1)).length <= maxLength)
      return { action, end, type: keywords.get(ignoreCase ? foldCase(name) : name) };
    const reason = `the name ${quote(name)} is longer than ${maxLength} characters`;
    return { action, end, fault: ["limit", reason, start, end] };
  };
}

/** Tries each form in turn. It declines where `member` matches after a dot that picks a member. */
export function numberReader(forms: readonly (readonly [Probe, isError: boolean])[], member?: Probe): Reader {
  return (run, start, action) => {
    const { text } = run;
    if (member && member(run, start) >= 0 && OWNER_END().test(text.substring(start - 3, start - 1)))
      return undefined;
    for (const [probe, isError] of forms) {
      const end = probe(run, start);
      if (end < 0) continue;
      const fault: Fault | undefined = isError
        ? ["invalid", whyMalformed(text.slice(start, end)), start, end]
        : undefined;
      return { action, end, fault };
    }
    return undefined;
  };
}
