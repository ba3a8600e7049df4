// Readers for the names and numbers that the tables cannot finish.

import { foldCase, quote } from "@toks/core";
import { OWNER_END } from "@toks/parsers/internal";
import type { Probe, Reader } from "./run.js";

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
export function numberReader(
  forms: readonly (readonly [Probe, error: string | undefined])[],
  member?: Probe,
  whyUndecodable?: (text: string) => string | undefined,
): Reader {
  return (run, start, action) => {
    const { text } = run;
    if (member && member(run, start) >= 0 && OWNER_END().test(text.substring(start - 3, start - 1)))
      return undefined;
    for (const [probe, error] of forms) {
      const end = probe(run, start);
      if (end < 0) continue;
      const reason = error ?? whyUndecodable?.(text.slice(start, end));
      return { action, end, fault: reason === undefined ? undefined : ["invalid", reason, start, end] };
    }
    return undefined;
  };
}
