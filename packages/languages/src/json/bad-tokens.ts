import { type EditHints, editHints, Parser, type Token, type TokenStream } from "@toks/core";
import { NEEDS_JSON5, stringFault } from "./literal-faults.js";
import type { Syntax } from "./options.js";

/**
 * Follows the rule for sound strings, and so is called only at one that is not. It says why, and takes the whole
 * string so that recovery goes on after it. In a partial text it carries a JSON5 string over an escaped line break.
 */
export class BadStringParser extends Parser<"string"> {
  override readonly pattern = { regex: /["']/, opener: true };

  constructor(private readonly syntax: Syntax) {
    super("string");
  }

  override get [editHints](): EditHints {
    return {};
  }

  override parse(stream: TokenStream): Token | null {
    // A rule that is added to a clone may allow what the dialect does not.
    if (!stream.peekMatch(this.pattern.regex) || stream.peekOthers()) return null;
    const at = stream.pos();
    return this.read(stream, stream.next(), at);
  }

  override resume(stream: TokenStream, mark: string): Token {
    return this.read(stream, mark, stream.pos());
  }

  private read(stream: TokenStream, mark: string, at: number): Token {
    const start = stream.pos();
    while (stream.skipTo(`${mark}\\\r\n`) === "\\") if (!stream.eat("\\\r\n")) stream.next(2);
    const inside = stream.substr(start, stream.pos() - start);
    const isClosed = stream.eat(mark);
    if (mark === "'" && !this.syntax.singleQuotes) {
      stream.fail(`JSON has no single quotes; use double ones, since single quotes need ${NEEDS_JSON5}`, {
        at,
      });
    }
    const { code, reason, offset, incomplete = false } = stringFault(mark + inside, 0, this.syntax);
    if (code !== "unclosed")
      stream.fail(reason[0].toLowerCase() + reason.slice(1), { at: start + offset - 1 });
    if (isClosed) return stream.token(this.type);
    if (!stream.partial || !stream.eof() || !/[\r\n]$/.test(inside)) {
      const end = stream.eof() ? "input" : "line";
      stream.fail(`unclosed string: no closing quote before the end of the ${end}`, {
        code,
        at,
        incomplete: incomplete && stream.eof(),
      });
    }
    stream.suspend(mark);
    return stream.token(this.type);
  }
}

/** Refuses a whole comment, in a dialect that has none. */
export class ForbiddenCommentParser extends Parser<"comment"> {
  override readonly pattern = { regex: /\/[/*]/, opener: true };

  constructor() {
    super("comment");
  }

  override get [editHints](): EditHints {
    return {};
  }

  override parse(stream: TokenStream): null {
    if (!stream.peekMatch(this.pattern.regex) || stream.peekOthers()) return null;
    const at = stream.pos();
    if (stream.eat("/*")) {
      const closer = stream.find("*/");
      stream.seek(closer < 0 ? Infinity : closer + 2);
    } else {
      stream.skipTo("\r\n");
    }
    return stream.fail('JSON has no comments; they need mode "cjson" or "json5"', { at });
  }
}
