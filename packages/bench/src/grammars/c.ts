// The tokens of C17, shared by all contestants. A keyword's or punctuator's type is its own text.

export const keywords: string[] = `
  auto break case char const continue default do double else enum extern float for goto if inline int long
  register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while
  _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn _Static_assert _Thread_local`
  .trim()
  .split(/\s+/);

/** Longest first. `$` is not C, but sqlite3.c has a Tcl script under an `#if 0`. */
export const punctuators: string[] = `
  %:%: ... <<= >>= -> ++ -- << >> <= >= == != && || *= /= %= += -= &= ^= |= ## <: :> <% %> %:
  [ ] ( ) { } . & * + - ~ ! / % < > ^ | ? : ; = , # $`
  .trim()
  .split(/\s+/);

export const whitespace = /[ \t\n\r\f\v]+/;
export const lineSplice = /\\\n/;
export const blockComment = /\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\//;
export const lineComment = /\/\/[^\n]*/;
export const identifier = /[A-Za-z_]\w*/;
/** The standard's preprocessing number: every integer and floating constant, with its suffix. */
export const number = /\.?\d(?:[eEpP][+-]|[\w.])*/;
export const string = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"/;
export const character = /'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'/;
