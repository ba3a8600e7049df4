import type { Reviver } from "./options.js";
import { childOf, type Origin } from "./origins.js";
import { defineMember } from "./parser.js";

type Holder = Record<string, unknown>;

/** A property whose children are being revived. */
interface Visit {
  readonly holder: Holder;
  readonly key: string;
  readonly value: unknown;
  /** `undefined` if the reviver has put another value here. */
  readonly origin: Origin | undefined;
  /** Those of an object. An array's are its indexes. */
  readonly keys: readonly string[] | undefined;
  readonly count: number;
  done: number;
}

/**
 * ECMAScript's InternalizeJSONProperty, with a stack of its own where `JSON.parse` recurses. A property is read
 * when its turn comes, so changes that the reviver makes through `this` are seen.
 */
export function revive(root: Origin, reviver: Reviver): unknown {
  const stack = [visit({ "": root.value }, "", root)];
  for (;;) {
    const top = stack[stack.length - 1];
    if (top.done < top.count) {
      const key = top.keys ? top.keys[top.done] : `${top.done}`;
      stack.push(visit(top.value as Holder, key, top.origin && childOf(top.origin, key)));
      top.done++;
      continue;
    }
    stack.pop();
    const source = top.origin?.source;
    const revived = reviver.call(top.holder, top.key, top.value, source === undefined ? {} : { source });
    if (stack.length === 0) return revived;
    if (revived === undefined) Reflect.deleteProperty(top.holder, top.key);
    else defineMember(top.holder, top.key, revived);
  }
}

function visit(holder: Holder, key: string, parsed: Origin | undefined): Visit {
  const value = holder[key];
  const origin = parsed && Object.is(parsed.value, value) ? parsed : undefined;
  if (Array.isArray(value))
    return { holder, key, value, origin, keys: undefined, count: value.length, done: 0 };
  const keys = Object(value) === value ? Object.keys(value as object) : undefined;
  return { holder, key, value, origin, keys, count: keys?.length ?? 0, done: 0 };
}
