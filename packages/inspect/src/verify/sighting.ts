import type { Rule } from "@toks/core/internal";
import type { DefectCode } from "./defect.js";

/** A defect as a check sees it, which knows only the text. */
export interface Sighting {
  readonly code: DefectCode;
  readonly rule: Rule | undefined;
  readonly offset: number;
  /** The rest of a sentence that starts with the rule's name. */
  readonly problem: string;
  readonly fix: string;
}

export const KEEP_IN_RUN =
  "Keep nothing on the parser or in a variable between calls: store it with stream.setData, and read it with stream.getData.";

/** The sighting of an exception. */
export function throwing(thrown: unknown, rule: Rule | undefined, offset: number): Sighting {
  const fix =
    "Mend the code. To refuse bad input, return null, call stream.fail, or give the rule a validate.";
  return { code: "throws", rule, offset, problem: `throws ${describeThrown(thrown)}`, fix };
}

/** The sighting of a regex that looks further back than its rule declares. */
export function lookingTooFarBack(rule: Rule, offset: number): Sighting {
  const problem = `looks further back than its reach.behind of ${rule.reach?.behind}`;
  return { code: "reach", rule, offset, problem, fix: "Raise reach.behind to the most that it can read." };
}

export function describeThrown(thrown: unknown): string {
  return `(${String(thrown).split("\n")[0]})`;
}
