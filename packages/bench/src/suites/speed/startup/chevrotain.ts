import { createToken, Lexer } from "chevrotain";
import { keywords as keywordTokens, literal } from "../../../contestants/chevrotain.js";
import { type FirstToken, identifier, keywords, patterns, source, symbols } from "./grammar.js";

export const firstToken: FirstToken = () => {
  // chevrotain drops a regex's u flag, so Unicode properties need a custom pattern.
  const regex = new RegExp(identifier, "uy");
  const word = createToken({
    name: "identifier",
    line_breaks: false,
    pattern(text: string, offset: number) {
      regex.lastIndex = offset;
      return regex.exec(text);
    },
  });
  const lexer = new Lexer(
    [
      createToken({ name: "whitespace", pattern: /\s+/, group: Lexer.SKIPPED, line_breaks: true }),
      ...patterns.map(({ type, source, lineBreaks }) =>
        createToken({ name: type, pattern: new RegExp(source), line_breaks: lineBreaks }),
      ),
      ...keywordTokens(keywords, word),
      word,
      ...symbols.map(literal),
    ],
    { positionTracking: "onlyStart", skipValidations: true },
  );
  return lexer.tokenize(source).tokens[0].image;
};
