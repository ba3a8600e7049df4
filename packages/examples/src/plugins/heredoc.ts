import { Parser } from "toks";

/** `<<END` is a token. So are the lines after its own, up to one that is just `END`. */
export class Heredoc<Type extends string> extends Parser<Type> {
  override get pattern() {
    return { regex: /<<(\w+)/, enterNextLine: "body", category: "string" };
  }

  override get modes() {
    return { body: { joined: true, rules: [{ regex: { source: "^\\1$", flags: "m" }, leave: true }] } };
  }
}
