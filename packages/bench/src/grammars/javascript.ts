// The tokens of JavaScript, as far as rules without context can tell them apart in formatted code.

import { blockComment, lineComment } from "./c.js";
import { type Grammar, whitespaceRule, words } from "./grammar.js";

const keywords = words(`
  break case catch class const continue debugger default delete do else export extends false finally for function
  if import in instanceof let new null return super switch this throw true try typeof var void while with yield`);

export const symbols = words(`
  >>>= ... === !== **= <<= >>= >>> &&= ||= ??= => == != <= >= && || ?? ?. ++ -- += -= *= /= %= &= |= ^= << >> **
  { } ( ) [ ] ; , < > + - * / % & | ^ ! ~ ? : = . @`);

/** A slash that divides is followed by a space or by `=`, so any other opens a regex. */
const regex =
  /\/(?:[^ =*/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])*\/[a-z]*/;

/** A template is one token, with its substitutions and the templates that nest in them, down to `depth`. */
function template(depth: number): string {
  const escaped = String.raw`\\[\s\S]`;
  if (depth === 0) return `\`[^\`\\\\]*(?:${escaped}[^\`\\\\]*)*\``;
  const [text, code] = ["[^`\\\\$]*", "[^`}]*"];
  const substitution = `\\{${code}(?:${template(depth - 1)}${code})*\\}`;
  return `\`${text}(?:(?:${escaped}|\\$+(?:[^\`\\\\$\{]|${escaped}|${substitution}))${text})*\\$*\``;
}

export const grammar: Grammar = {
  rules: [
    whitespaceRule(/[ \t\n\r]+/),
    { type: "identifier", regex: /[A-Za-z_$#][\w$]*/, keywords },
    { type: "blockComment", regex: blockComment, skip: true, lineBreaks: true },
    { type: "lineComment", regex: lineComment, skip: true },
    { type: "string", regex: /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/ },
    { type: "number", regex: /\.?\d(?:[eE][+-]|[\w.])*/ },
    { type: "template", regex: new RegExp(template(2)), lineBreaks: true },
    { type: "regex", regex },
  ],
  symbols,
};
