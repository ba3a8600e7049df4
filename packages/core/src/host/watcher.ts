import type { ParseResult } from "../contract/parser.js";
import type { RunState } from "../machine/state.js";

/** Learns which positions the user's code depends on. Only a document needs one: it keeps tokens that an edit moves. */
export interface Watcher {
  /** A call of a parser or a `when` begins. Without `code`, the engine begins work of its own inside such a call. */
  enter(code?: object): void;
  /** What began last has ended. */
  leave(): void;
  /** The code has given or been given an offset as a number. */
  noteOffset(): void;
  /** The code has returned this, and changed the data in this way. */
  noteResult(result: ParseResult | undefined, before: RunState["data"], after: RunState["data"]): void;
  /** What to hand to the code in place of a token, a match or a position. */
  watched<Holder extends object>(holder: Holder): Holder;
}
