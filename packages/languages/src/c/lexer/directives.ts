import { editHints, Parser, type Pattern, type Token, type TokenStream } from "@toks/core";
import { beginDirective, continueLine, EDIT_HINTS, hasToken, joinedToken } from "./logical-line.js";
import { SPLICE, SPLICES, spelled } from "./splices.js";
import { NAME, NAME_PART } from "./words.js";

const HASH = new RegExp(`#|${spelled("%:")}`);
const PASTE = new RegExp(`${spelled("##")}|${spelled("%:%:")}`);

/** How nearly every directive starts. One match then does the work of four. */
const PLAIN_START = /# *[a-z]+(?=[ \t\r\n])/;

const COMMENT_BODY = String.raw`(?:[^*]|(?:\*${SPLICES})+(?:[^*/\\]|\\(?![ \t]*[\r\n])))*(?:\*${SPLICES})+/`;
const GAP = String.raw`(?:[ \t\f\v]|${SPLICE}|${spelled("/*")}${COMMENT_BODY})*`;
const ANY_GAP = new RegExp(GAP);
const ZERO = new RegExp(String.raw`${GAP}0${GAP}(?:[\r\n]|//|$)`);

const headerName = (open: string, close: string): string =>
  String.raw`${open}(?:${SPLICE}|[^${close}\r\n])*${close}`;
const HEADER_NAME = new RegExp(`${headerName("<", ">")}|${headerName('"', '"')}`);

const TAKE_A_HEADER = new Set(["include", "include_next", "import", "embed"]);

const HEADER_TESTS = ["__has_include_next", "__has_include", "__has_embed"];
const HEADER_TEST = new RegExp(
  `(?:${HEADER_TESTS.map((name) => spelled(name)).join("|")})(?!${SPLICES}${NAME_PART})`,
  "u",
);

type Part = Token<
  "directive" | "directive-name" | "header-name" | "operator" | "identifier" | "punctuation",
  string
>;

/** What belongs to the preprocessor: `#`, `##`, the names of directives, and header names. */
export class DirectiveParser extends Parser<"directive"> {
  override readonly [editHints] = EDIT_HINTS;
  override readonly types = ["directive-name", "header-name", "operator", "identifier", "punctuation"];

  override readonly pattern: Pattern = [
    { text: "##", type: "operator" },
    { regex: HASH, opener: true, committed: true },
    { regex: HEADER_TEST, opener: true, committed: true },
  ];

  constructor() {
    super("directive", {
      category: { directive: "directive", "directive-name": "directive", "header-name": "string" },
    });
  }

  override parse(stream: TokenStream): Part | Part[] | null {
    if (stream.peek() === "_") return readHeaderTest(stream);
    const isFirst = !hasToken(stream, stream.line());
    const plain = isFirst ? stream.peekMatch(PLAIN_START) : null;
    if (plain) return readRest(stream, readPlainStart(stream, plain[0]));
    if (stream.match(PASTE)) return joinedToken(stream, "operator");
    if (!stream.match(HASH)) return null;
    if (!isFirst) return joinedToken(stream, "operator");
    const parts: Part[] = [joinedToken(stream, "directive")];
    readPart(stream, parts, NAME, "directive-name");
    return readRest(stream, parts);
  }

  override describe(): string {
    return "C directives";
  }
}

/** Adds a token to `parts` if the regex matches after blanks and comments, and otherwise consumes nothing. */
function readPart(stream: TokenStream, parts: Part[], regex: RegExp, type: Part["type"]): string | undefined {
  stream.pushState();
  stream.match(ANY_GAP);
  stream.discard();
  const found = stream.match(regex) !== null;
  stream.popState(!found);
  if (!found) return undefined;
  const token = joinedToken(stream, type);
  parts.push(token);
  return token.value;
}

function readPlainStart(stream: TokenStream, text: string): Part[] {
  const end = stream.pos() + text.length;
  stream.eat("#");
  const hash = stream.token("directive");
  while (stream.eat(" "));
  stream.discard();
  stream.seek(end);
  return [hash, stream.token("directive-name")];
}

/** Goes on after the `#` of a directive and its name, if it has one. */
function readRest(stream: TokenStream, parts: Part[]): Part[] {
  const name = parts[1]?.value ?? "";
  if (TAKE_A_HEADER.has(name)) readPart(stream, parts, HEADER_NAME, "header-name");
  beginDirective(stream, name, (name === "if" || name === "elif") && stream.peekMatch(ZERO) !== null);
  return parts;
}

function readHeaderTest(stream: TokenStream): Part[] | null {
  if (!stream.match(HEADER_TEST)) return null;
  const parts: Part[] = [joinedToken(stream, "identifier")];
  const line = stream.line();
  if (readPart(stream, parts, /\(/, "punctuation")) readPart(stream, parts, HEADER_NAME, "header-name");
  continueLine(stream, line);
  return parts;
}
