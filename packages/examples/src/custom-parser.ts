// Three ways to add a parser of your own: npm run example custom-parser

import { IdentifierParser, Parser, type Token, type TokenStream, Toks } from "toks";
import { printTokens } from "./terminal/print.js";

/** A length, a colon and that many code units, as in `5:hello`. No regex can match it. */
class CountedText<Type extends string> extends Parser<Type> {
  override get firstChars() {
    return "0123456789";
  }

  override parse(stream: TokenStream): Token<Type, string> | null {
    const start = stream.pos();
    const digits = stream.match(/\d+/);
    if (!digits || !stream.eat(":")) return null;
    const length = Number(digits[0]);
    const text = stream.next(length);
    if (text.length < length) stream.fail(`the input ends before ${length} characters`, { at: start });
    return stream.token(this.type, text);
  }
}

/** Names that may have hyphens after their first character. */
class KebabName extends IdentifierParser<"name"> {
  override isValidChar(char: string, isFirst: boolean): boolean {
    return super.isValidChar(char, isFirst) || (char === "-" && !isFirst);
  }
}

const toks = new Toks()
  .addParser(new CountedText("text"))
  .addParser(new KebabName("name"))
  .addParser({ type: "bang", parse: (stream) => (stream.eat("!") ? stream.token("bang") : null) })
  .addNumber("number", { value: Number });

printTokens(toks.tokenize("say-twice 8:hi there42!"));
