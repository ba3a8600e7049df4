import type { Token } from "../contract/token.js";
import type { Mark } from "../host/mark.js";
import type { Run } from "../host/run.js";
import { Snapshot } from "../host/snapshot.js";
import { detach } from "../text/detach.js";

/** The run's state at a mark. */
export function snapshotAt({ input, output, grammar, options }: Run, mark: Mark): Snapshot {
  const { offset, state, last, delivered, finished } = mark;
  const origin = input.originAt(offset, grammar.program.behind);
  const token = output.resolve(last);
  // An earlier snapshot's copy serves again, or each blank line after a long token would copy all of it.
  const previous = token && token !== options.snapshot?.resumption.previous ? detached(token) : token;
  return new Snapshot(input.position(offset), { grammar, state, origin, previous, delivered, finished });
}

/** A copy that keeps none of the source alive. */
function detached(token: Token): Token {
  const text = detach(token.text);
  const { value } = token;
  return {
    ...token,
    value: value === token.text ? text : typeof value === "string" ? detach(value) : value,
    text,
  };
}
