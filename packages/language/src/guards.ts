// Conditions for rules, where only a user's code can tell whether they hold.

import {
  type EditHints,
  editHints,
  hintsOf,
  type ParserLike,
  type RuleOptions,
  type TokenStream,
} from "@toks/core";
import { tryParser } from "./try-parser.js";

type When = NonNullable<RuleOptions["when"]> & { readonly [editHints]?: EditHints };

/**
 * A `when` that holds where `whole` matches, unless `names` reads on from the last word of that match. `lastWord`
 * finds that word in the text of the match.
 */
export function unlessLongerName(names: ParserLike, whole: RegExp, lastWord: RegExp): When {
  const when = (stream: TokenStream): boolean => {
    const text = stream.peekMatch(whole)?.[0];
    if (!text) return false;
    const start = stream.pos();
    stream.pushState();
    stream.seek(start + text.search(lastWord));
    const isLonger = tryParser(names, stream) && stream.pos() > start + text.length;
    stream.popState();
    return !isLonger;
  };
  return Object.assign(when, { [editHints]: hintsOf(names).editHints });
}

/** A `when` that holds where both do. */
export function bothOf(first: When | undefined, second: When | undefined): When | undefined {
  if (!first || !second) return first ?? second;
  const when = (stream: TokenStream): unknown => {
    stream.pushState();
    const allowed = first(stream);
    stream.popState();
    return allowed && second(stream);
  };
  const [one, other] = [first[editHints], second[editHints]];
  const hints = one &&
    other && {
      previous: one.previous || other.previous,
      behind: Math.max(one.behind ?? 0, other.behind ?? 0),
    };
  return Object.assign(when, { [editHints]: hints });
}
