import { escapeControls, type Position } from "@toks/core";
import { shortPointer } from "./pointer.js";

/** Where an error is. Lines and columns count from 1, offsets from 0. */
export interface ErrorLocation extends Position {
  /** The character at fault. The location's own `line`, `column` and `offset` are the same. */
  readonly start: Position;
}

/** A schema that cannot be used: it breaks its draft's rules, or refers to something that is not there. */
export class SchemaError extends Error {
  override name = "SchemaError";
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The keys and indexes that lead from the top of the schema to the fault. */
  readonly path: (string | number)[];
  /** The URI of the schema at fault, or empty for the main one. */
  readonly document: string;
  /** Where the fault is, if that schema was given as text. */
  readonly location: ErrorLocation | undefined;

  /** @internal */
  constructor(reason: string, path: (string | number)[] = [], document = "", location?: ErrorLocation) {
    const line = location ? ` (line ${location.line}, column ${location.column})` : "";
    super(escapeControls(`Invalid schema at ${document}#${shortPointer(path)}${line}: ${reason}`));
    this.reason = reason;
    this.path = path;
    this.document = document;
    this.location = location;
  }
}
