// The validator works on parsed data. Users reach it through `toks/json`, which adds texts and positions.

export type { SchemaEnvironment } from "./drafts.js";
export { shortPointer, toPointer } from "./pointer.js";
export type { Failure } from "./report.js";
export { type ErrorLocation, SchemaError } from "./schema-error.js";
export { createValidator, idOf } from "./validator.js";
