import { editHints, Parser, quote, type TokenStream } from "@toks/core";

/** Makes an error of a whole word under `delimited`. */
export class UnknownWordParser extends Parser<"error"> {
  static override readonly label: string = "Unknown word";
  override readonly [editHints] = {};

  /** @param pattern A regex for any word. */
  constructor(override readonly pattern: RegExp) {
    super("error");
  }

  override parse(stream: TokenStream): null {
    const match = stream.match(this.pattern);
    return (
      match &&
      stream.fail(`unknown word ${quote(match[0])}`, { code: "unexpected-character", at: match.index })
    );
  }
}
