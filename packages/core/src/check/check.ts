import type { Grammar } from "../grammar/grammar.js";

export interface Finding {
  readonly code: string;
  readonly message: string;
  readonly example?: string;
}

export function check(_grammar: Grammar): Finding[] {
  throw new Error("check() is not written yet.");
}
