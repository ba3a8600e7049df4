import type { Path } from "toks/json";
import { type Part, partAt, type Range } from "./outline.js";
import { formsOf } from "./schema.js";

/**
 * What to underline for a path: the value there, or the name of a field that the schema does not have or whose
 * value is an object or a list. For a path that is not written, it is the nearest part that is, short of the whole.
 */
export function locate(root: Part, path: Readonly<Path>): Range | undefined {
  const part = partAt(root, path);
  if (part === root) return undefined;
  return part.key && (part.kind || formsOf(part).length === 0) ? part.key : part.value;
}
