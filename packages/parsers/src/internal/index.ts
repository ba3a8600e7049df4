// For `toks/generate`. The root package does not export it, so it is no promise to users.

export { type Description, descriptionOf } from "../description.js";
export { sameAsOpener } from "../pair/options.js";
export { type PairSyntax, spansLines } from "../pair/syntax.js";
