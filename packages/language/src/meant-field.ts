import type { OptionKinds } from "@toks/core";

/** By a field, what other tools call it. None of these is near enough to count as a misspelling. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  regex: ["pattern", "match", "re"],
  source: ["pattern", "match", "regex"],
  type: ["name", "token", "kind"],
  begin: ["start", "open", "opener", "quote"],
  end: ["stop", "close", "closer"],
  keyword: ["literal", "text", "word"],
  skip: ["ignore", "discard", "hidden"],
  enter: ["push"],
  leave: ["pop"],
  switchTo: ["next"],
  category: ["scope", "style"],
  ignoreCase: ["caseInsensitive"],
  symbols: ["operators", "punctuation"],
  rules: ["tokens", "patterns"],
  modes: ["states"],
};

/** The field that an unknown one stands for, if the object may have it and does not yet. */
export function meantField(name: string, object: object, kinds: OptionKinds): string | undefined {
  if (Object.hasOwn(kinds, name)) return undefined;
  return Object.keys(kinds).find((field) => OTHER_NAMES[field]?.includes(name) && !(field in object));
}
