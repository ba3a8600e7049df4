// The one table by which every editor, page and terminal colours a token.

/** What each kind of highlighter calls a style. Where a name is missing, the token stays plain there. */
export interface Style {
  /** A tag of `@lezer/highlight`. */
  readonly codeMirror?: string;
  /** A TextMate scope, less the language's name at its end. */
  readonly textMate?: string;
  /** A token of Monaco's themes. */
  readonly monaco?: string;
  /** A semantic token type of the Language Server Protocol. */
  readonly protocol?: string;
  /** The parameters of a terminal's escape. Its own palette suits a light background and a dark one. */
  readonly ansi?: string;
}

const TABLE = [
  // name, CodeMirror, TextMate, Monaco, the protocol, terminals
  ["keyword", "keyword", "keyword.control", "keyword", "keyword", "35"],
  ["identifier", "variableName", "variable.other", "identifier", "variable"],
  ["string", "string", "string.quoted", "string", "string", "32"],
  ["number", "number", "constant.numeric", "number", "number", "33"],
  ["literal", "literal", "constant.language", "constant", "keyword"],
  ["comment", "comment", "comment", "comment", "comment", "90"],
  ["symbol", "operator", "keyword.operator", "operator", "operator"],
  ["punctuation", "punctuation", "punctuation", "delimiter"],
  ["directive", "meta", "keyword.control.directive", "keyword.directive", "macro", "36"],
  ["meta", "meta", "keyword.other.meta", "annotation", "decorator", "36"],
  ["error", "invalid", "invalid.illegal", "invalid", undefined, "4;31"],
] as const;

/** By the name that {@link styleName} gives. A category of the user's own has no entry. */
export const STYLES: ReadonlyMap<string | undefined, Style> = new Map(
  TABLE.map(([name, codeMirror, textMate, monaco, protocol, ansi]) => [
    name,
    { codeMirror, textMate, monaco, protocol, ansi },
  ]),
);

/** A symbol that is made of these alone is punctuation. Any other is an operator. */
export const PUNCTUATION = "()[]{},;";

/** These are brackets whatever their text, and `${` should have the colour of its `}`. */
const DELIMITERS = new Set(["interpolation-start", "interpolation-end", "embed-start", "embed-end"]);

/** The name of a token's style: its category, but `"punctuation"` for some symbols and `"error"` for bad text. */
export function styleName(type: string, category: string | undefined, text: string): string | undefined {
  if (type === "error") return type;
  if (category === "symbol" && DELIMITERS.has(type)) return "punctuation";
  if (category !== "symbol" || text === "") return category;
  for (const char of text) if (!PUNCTUATION.includes(char)) return category;
  return "punctuation";
}

/** The CSS class of a style, whether or not the table has it. */
export function cssClass(name: string): string {
  return `toks-${name.replace(/[^\w-]/g, "-")}`;
}
