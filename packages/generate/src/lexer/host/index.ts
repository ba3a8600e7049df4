// All that a generated lexer may hold: the library's machine, and a host for it. The build cuts this into declarations, of
// which a lexer gets those that it needs.

export { compileAlone, tablesByGroups } from "@toks/core/internal";
export * from "@toks/core/machine";
export { always, byContext, isSpace, lineup, oneOf } from "./modes.js";
export { tokenizer } from "./run.js";
export { decoderByGroups, exec, fullTables, lazyTables } from "./tables.js";
