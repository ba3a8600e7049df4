/**
 * The tokens of the stand-in for `node-c-lexer` that a splice or a comment joins to the row of the token before. The
 * parser needs this to find the end of a directive, and the old tokens have no field for it.
 */
export const continuesLine = new WeakSet<object>();
