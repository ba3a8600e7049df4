import { escapeControls } from "@toks/core";
import { toPointer } from "./pointer.js";

/** A schema that cannot be used: it breaks its draft's rules, or refers to something that is not there. */
export class SchemaError extends Error {
  override name = "SchemaError";

  /**
   * @param reason What is wrong, without the place.
   * @param path The keys and indexes that lead from the top of the schema to the fault.
   * @param document The URI of the schema at fault if it is one of the option `schemas`, and else empty.
   */
  constructor(
    readonly reason: string,
    readonly path: (string | number)[] = [],
    readonly document = "",
  ) {
    super(escapeControls(`Invalid schema at ${document}#${shortPointer(path)}: ${reason}`));
  }
}

function shortPointer(path: readonly (string | number)[]): string {
  return toPointer(path.length > 20 ? [...path.slice(0, 10), "...", ...path.slice(-10)] : path);
}
