import { type TokenStream, Toks } from "toks";

const KEYWORDS = `
  await break case catch class const continue debugger default delete do else export extends finally for function
  if import in instanceof new return switch throw try typeof var void while with yield`;

const OPERATORS = `
  >>>= ... === !== **= <<= >>= >>> &&= ||= ??=
  => == != <= >= && || ?? ++ -- ** << >> += -= *= /= %= &= |= ^=
  + - * / % = < > ! & | ^ ~ ? : ; , . ( ) [ ]`;

const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/u;
const REGEX = /\/(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.)*\])+\/[a-z]*/;

/** The types of token that end a value, so that a slash after one divides. */
const VALUE_ENDS = new Set(["name", "number", "string", "regex", "template-end", ")", "]", "}", "++", "--"]);

/** Only a parser could tell that a regex starts a statement after `)` or `}`, as in `if (a) /b/.test(c)`. */
function expectsValue({ previous }: TokenStream): boolean {
  return previous === undefined || !VALUE_ENDS.has(previous.type);
}

function followsDot({ previous }: TokenStream): boolean {
  return previous?.type === "." || previous?.type === "?.";
}

/** JavaScript, but for escapes in names. Words that stand for values, such as `this` and `null`, are names. */
export const javascript = new Toks({ fallback: "error" });

javascript
  .addRegex(/^#!.*|\/\/.*/, "comment", { skip: true })
  .addBeginEndPair("/*", "*/", "comment", { skip: true })
  .addRegex(REGEX, "regex", { when: expectsValue })
  .addBeginEndPair('"', '"', "string", { escape: "\\", multiline: false })
  .addBeginEndPair("'", "'", "string", { escape: "\\", multiline: false })
  .addRegex(/0[box][\da-f_]+n?|\d[\d_]*n|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?[\d_]+)?/i, "number")
  .addRegex(NAME, "name", { when: followsDot })
  .addIdentifier("name", { regex: NAME, keywords: KEYWORDS.trim().split(/\s+/) })
  .addRegex(`#${NAME.source}`, "name", { flags: "u" })
  .addRegex(/\?\.(?!\d)/, "?.");

for (const operator of OPERATORS.trim().split(/\s+/)) javascript.addKeyword(operator, operator);

// Every brace enters a mode, so the `}` that closes a `${` is the one that goes back to the template.
javascript
  .addKeyword("{", "{", { enter: "main" })
  .addKeyword("}", "}", { leave: true })
  .addKeyword("`", "template-start", { enter: "template" })
  .addMode("template", (template) =>
    template
      .addKeyword("`", "template-end", { leave: true })
      .addKeyword("${", "${", { enter: "main" })
      .addRegex(/(?:[^`\\$]|\\.|\$(?!\{))+/s, "template-text"),
  );
