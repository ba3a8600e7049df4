import type { OptionKinds } from "@toks/core";

/** For a `tokenize` that takes these beside its own options, so that a misspelling is matched against both. */
export const RUN_OPTION_KINDS: OptionKinds = {
  filename: "string",
  startOffset: "count",
  trivia: "boolean",
  onError: "function",
  fallback: "string",
  snapshot: "object",
  partial: "boolean",
};
