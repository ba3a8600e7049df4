// All that a generated lexer may hold: the library's machine, and a host for it. The build cuts this into declarations, of
// which a lexer gets those that it needs.

export { compileAlone, tablesByGroups } from "@toks/core/internal";
export * from "@toks/core/machine";
export { lineReader } from "./lines.js";
export { always, byContext, entriesAfter, lineup, whitespaceOf } from "./modes.js";
export { TokenizeError } from "./run.js";
export { decoderByGroups, exec, fullTables, lazyTables } from "./tables.js";
export { reader, starter, tokenizer } from "./tokenize.js";
