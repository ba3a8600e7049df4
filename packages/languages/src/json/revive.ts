import type { Reviver } from "./options.js";
import { defineMember } from "./parser.js";

type Holder = Record<string, unknown>;

/** A property whose children are being revived. */
interface Visit {
  readonly holder: Holder;
  readonly key: string;
  readonly value: unknown;
  /** Those of an object. An array's are its indexes. */
  readonly keys: readonly string[] | undefined;
  readonly count: number;
  done: number;
}

/**
 * ECMAScript's InternalizeJSONProperty, with a stack of its own where `JSON.parse` recurses. A property is read
 * when its turn comes, so changes that the reviver makes through `this` are seen.
 */
export function revive(root: unknown, reviver: Reviver): unknown {
  const stack = [visit({ "": root }, "")];
  for (;;) {
    const top = stack[stack.length - 1];
    if (top.done < top.count) {
      stack.push(visit(top.value as Holder, top.keys ? top.keys[top.done] : `${top.done}`));
      top.done++;
      continue;
    }
    stack.pop();
    const revived = reviver.call(top.holder, top.key, top.value);
    if (stack.length === 0) return revived;
    if (revived === undefined) Reflect.deleteProperty(top.holder, top.key);
    else defineMember(top.holder, top.key, revived);
  }
}

function visit(holder: Holder, key: string): Visit {
  const value = holder[key];
  if (Array.isArray(value)) return { holder, key, value, keys: undefined, count: value.length, done: 0 };
  const keys = Object(value) === value ? Object.keys(value as object) : undefined;
  return { holder, key, value, keys, count: keys?.length ?? 0, done: 0 };
}
