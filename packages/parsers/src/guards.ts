import { editHints, hintsOf, type ParserLike, type RuleOptions, type TokenStream } from "@toks/core";
import { tryParser } from "./try-parser.js";

export const CLOSING_BRACKET = /[)\]}]$/;

type When = NonNullable<RuleOptions["when"]>;

/** A condition that a definition puts on a rule. With `closers`, it refuses the place after a closing bracket of these types. */
export type Guard = "outside unknown word" | { readonly closers: readonly string[] } | NameGuard;

/** It holds where `whole` matches, unless `names` reads on from the last word of that match. */
export interface NameGuard {
  readonly names: ParserLike;
  readonly whole: RegExp;
  /** Finds that word in the text of the match. */
  readonly lastWord: RegExp;
}

/** A `when` that holds where all the guards do. Generated lexers read them from it. */
export function guardedBy(guards: readonly Guard[]): When {
  const when = (stream: TokenStream): boolean => guards.every((guard) => holds(guard, stream));
  const all = guards.map((guard) => {
    if (typeof guard === "string") return {};
    return "names" in guard ? hintsOf(guard.names).editHints : { previous: true };
  });
  const hints = all.includes(undefined)
    ? undefined
    : {
        previous: all.some((each) => each?.previous),
        behind: Math.max(0, ...all.map((each) => each?.behind ?? 0)),
      };
  return Object.assign(when, { guards, [editHints]: hints });
}

/** The guards of a `when`. There are none if it is other code. */
export function guardsOf(when: When): readonly Guard[] | undefined {
  return (when as { guards?: readonly Guard[] }).guards;
}

/** A `when` that holds where both do. */
export function bothOf(first: When | undefined, second: When | undefined): When | undefined {
  if (!first || !second) return first ?? second;
  const [ones, others] = [guardsOf(first), guardsOf(second)];
  if (ones && others) return guardedBy([...ones, ...others]);
  return (stream) => {
    stream.pushState();
    const allowed = first(stream);
    stream.popState();
    return allowed && second(stream);
  };
}

function holds(guard: Guard, stream: TokenStream): boolean {
  if (guard === "outside unknown word") return !stream.inWord;
  if ("names" in guard) return isNoLongerName(guard, stream);
  const { previous } = stream;
  return !(previous && guard.closers.includes(previous.type) && CLOSING_BRACKET.test(previous.text));
}

function isNoLongerName({ names, whole, lastWord }: NameGuard, stream: TokenStream): boolean {
  const text = stream.peekMatch(whole)?.[0];
  if (!text) return false;
  const start = stream.pos();
  stream.pushState();
  stream.seek(start + text.search(lastWord));
  const isLonger = tryParser(names, stream) && stream.pos() > start + text.length;
  stream.popState();
  return !isLonger;
}
