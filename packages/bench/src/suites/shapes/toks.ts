import { Parser, type Token, type TokenStream, Toks } from "toks";
import { tokenizing, withTokenize } from "../../contestants/toks.js";
import * as shared from "./workloads.js";

const { word } = shared;

class TagParser extends Parser<"tag"> {
  override readonly firstChars = "#";

  parse(stream: TokenStream): Token<"tag"> | null {
    return stream.eat("#") && stream.match(word) ? stream.token(this.type) : null;
  }
}

function expressions(name: RegExp): Toks {
  const toks = new Toks({ fallback: "error" });
  toks.addRegex(name, "name").addRegex(shared.integer, "integer").addRegex(shared.quoted, "string");
  for (const mark of shared.marks) toks.addKeyword(mark, mark);
  return toks;
}

export const tokenizers: shared.Tokenizers = {
  modes: () =>
    tokenizing(
      expressions(shared.name)
        .addKeyword("`", "open", { enter: "template" })
        .addKeyword("}", "}", { leave: true })
        .addMode("template", (mode) =>
          mode
            .addRegex(shared.templateText, "text")
            .addKeyword("${", "${", { enter: "main" })
            .addKeyword("`", "close", { leave: true }),
        ),
    ),
  "hand-written": () => tokenizing(expressions(shared.name).addParser(new TagParser("tag"))),
  "non-ascii": () => tokenizing(expressions(shared.wideName)),
  tiny: () => withTokenize("json"),
};
