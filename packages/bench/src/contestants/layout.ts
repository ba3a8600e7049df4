// The wrapper that users of moo and chevrotain write for a language with indentation.

/** How to read and make the tokens of one library. */
export interface TokenShape<Token> {
  typeOf(token: Token): string;
  textOf(token: Token): string;
  offsetOf(token: Token): number;
  /** A token on the line of `near`. */
  make(type: "newline" | "indent" | "dedent", text: string, offset: number, near: Token): Token;
}

/**
 * Turns `lineBreak` tokens into `newline`, `indent` and `dedent` by Python's rules. It does less than Toks: the text
 * must be indented with spaces and end with a line break, and brackets are only counted.
 */
export function withLayout<Token>(tokens: readonly Token[], shape: TokenShape<Token>): Token[] {
  const { typeOf, textOf, offsetOf, make } = shape;
  const result: Token[] = [];
  const outer: number[] = [];
  let level = 0;
  let brackets = 0;
  /** The last line break, until a token follows it. */
  let lineBreak: Token | undefined;
  const goTo = (width: number, offset: number, near: Token): void => {
    if (width > level) {
      outer.push(level);
      level = width;
      result.push(make("indent", " ".repeat(width), offset - width, near));
    }
    for (; width < level; level = outer.pop() as number) result.push(make("dedent", "", offset, near));
    if (width !== level) throw new Error(`No outer level has the indentation at offset ${offset}`);
  };
  for (const token of tokens) {
    const type = typeOf(token);
    if (type === "lineBreak") {
      if (brackets > 0) continue;
      if (!lineBreak && result.length > 0) result.push(make("newline", "\n", offsetOf(token), token));
      lineBreak = token;
      continue;
    }
    if (lineBreak) goTo(textOf(lineBreak).length - 1, offsetOf(token), token);
    lineBreak = undefined;
    if (type === "(" || type === "[" || type === "{") brackets++;
    else if (type === ")" || type === "]" || type === "}") brackets--;
    result.push(token);
  }
  if (lineBreak) goTo(0, offsetOf(lineBreak) + textOf(lineBreak).length, lineBreak);
  return result;
}
