/**
 * For the author of a parser or a grammar: `verify` tests a tokenizer on samples, and `why` explains a token.
 *
 * @module
 */

export type { Outcome } from "./outcome.js";
export type { Defect, DefectCode, Sample } from "./verify/defect.js";
export { verify } from "./verify/verify.js";
export { type RuleAccount, type TokenAccount, type WhyOptions, why } from "./why.js";
