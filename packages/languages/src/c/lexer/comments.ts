import { editHints, Parser, type Pattern, type Position, type Token, type TokenStream } from "@toks/core";
import { continueLine, EDIT_HINTS, hasToken } from "./logical-line.js";
import { SPLICE, SPLICES, spelled } from "./splices.js";

const ONE_SPLICE = new RegExp(SPLICE);
const ANY_SPLICES = new RegExp(SPLICES);
const LINE_OPENER = new RegExp(spelled("//"));
const BLOCK_OPENER = new RegExp(spelled("/*"));

/**
 * Ctrl-Z, with which DOS ends a file, where only blanks and more of it follow. In preprocessed text, a header ends at
 * the line marker that goes back to the file which included it.
 */
const END_MARK = /\cZ+(?=[ \t-\r]*(?:\cZ|$|\n# \d+ "[^\r\n]*" 2))/;

/** A comment whose end has not been read. */
interface OpenComment {
  readonly opener: Position;
  readonly isBlock: boolean;
  /** Only splices have come since a `*`. */
  readonly afterStar: boolean;
}

type Gap = Token<"comment" | "splice", string>;

/** What separates tokens besides whitespace: comments, splices that are not inside a token, and a last Ctrl-Z. */
export class CommentParser extends Parser<"comment" | "splice"> {
  override readonly [editHints] = EDIT_HINTS;
  override readonly types = ["comment", "splice"];

  // The call is for what has a splice, is unclosed, or carries a logical line on to more tokens.
  override readonly pattern: Pattern = [
    /\/\*(?:[^*\r\n]|\*+[^*/\\\r\n])*\*+\//,
    { regex: /\/\*(?:[^*]|\*+[^*/\\])*\*+\//, notFollowedBy: /[^\r\n]/ },
    { regex: /\/\/[^\\\r\n]*/, notFollowedBy: /[^\r\n]/ },
    { regex: new RegExp(`/${SPLICES}[/*]|${SPLICE}`), opener: true, committed: true },
    { text: "\x1a", opener: true },
  ];

  constructor() {
    super("comment", { skip: true, category: { comment: "comment" } });
  }

  override parse(stream: TokenStream): Gap | null {
    const opener = stream.position();
    if (stream.match(ONE_SPLICE)) return gap(stream, "splice");
    if (stream.match(BLOCK_OPENER)) return this.resume(stream, { opener, isBlock: true, afterStar: false });
    if (stream.match(LINE_OPENER)) return this.resume(stream, { opener, isBlock: false, afterStar: false });
    return stream.match(END_MARK) ? gap(stream, "comment") : null;
  }

  override resume(stream: TokenStream, state: unknown): Gap {
    const comment = state as OpenComment;
    if (comment.isBlock) readBlock(stream, comment);
    else readLine(stream, comment);
    return gap(stream, "comment");
  }

  override describe(): string {
    return "C comments and splices";
  }
}

function gap(stream: TokenStream, type: Gap["type"]): Gap {
  const token = stream.token(type);
  if (hasToken(stream, token.line)) continueLine(stream, token.line);
  return token;
}

function readLine(stream: TokenStream, comment: OpenComment): void {
  while (stream.skipTo("\\\r\n") === "\\") {
    if (!stream.match(ONE_SPLICE)) stream.next();
    else if (stream.partial && stream.eof()) stream.suspend(comment);
  }
}

function readBlock(stream: TokenStream, comment: OpenComment): void {
  let { afterStar } = comment;
  for (;;) {
    if (afterStar) {
      stream.match(ANY_SPLICES);
      if (stream.eat("/")) return;
      if (stream.eof()) break;
    }
    afterStar = stream.skipTo("*") !== "";
    if (!afterStar) break;
    stream.next();
  }
  if (!stream.partial) {
    stream.fail('unclosed comment: no "*/" before the end of the input', {
      code: "unclosed",
      at: comment.opener,
    });
  }
  stream.suspend({ ...comment, afterStar });
}
