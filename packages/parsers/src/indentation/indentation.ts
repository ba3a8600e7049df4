import {
  type EditHints,
  editHints,
  type OptionKinds,
  type ParseResult,
  Parser,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import { addedOf } from "../added-options.js";
import { defineHint } from "../hint.js";
import { mistake } from "../mistake.js";
import { classSource, escapeRegex } from "../regex-source.js";
import { Brackets, type OpenBracket } from "./brackets.js";

/** The types of an {@link IndentationParser}'s tokens. */
export type IndentationType = "newline" | "indent" | "dedent";

/** The options of an {@link IndentationParser}. */
export interface IndentationOptions extends Omit<RuleOptions, "value"> {
  /**
   * Between these, line breaks mean nothing: openers and closers in turn, or pairs such as `[["[|", "|]"]]`. The
   * default is `"()[]{}"`.
   */
  readonly brackets?: string | readonly (readonly [opener: string, closer: string])[];
  /** What joins a line to the next when it ends it. The default is a backslash; `""` is none. */
  readonly continuation?: string;
  /** A tab moves to the next multiple of this. The default is 8. */
  readonly tabSize?: number;
}

/** What `defineLanguage` tells the parser of indentation. */
export interface IndentationContext {
  /** The language's symbols, which may have a bracket in them. */
  readonly symbols?: readonly string[];
  /** The closers of its comments, unless one of them is not fixed text. */
  readonly commentClosers?: readonly string[];
}

/** An indentation, measured with tabs at full size and at size 1. The two must agree on which line is deeper. */
interface Width {
  readonly wide: number;
  readonly narrow: number;
}

interface Level extends Width {
  readonly depth: number;
  readonly parent: Level | undefined;
}

/** What happens on every line spells out all the fields, since a spread there makes a scan twice as slow. */
interface Layout {
  readonly level: Level;
  /** Whether a logical line has begun and has not had its `newline`. */
  readonly inLine: boolean;
  readonly open: OpenBracket | undefined;
  /** The width of a line on which a comment was still open at the end of a partial text. Code may yet follow. */
  readonly undecided: Width | undefined;
  /** The offsets of the last line start and the last bracket that have been dealt with. */
  readonly lineAt: number;
  readonly bracketAt: number;
}

type Made = Token<IndentationType, string>;

/** The characters that the closer of a comment is taken to end with, if nothing says. */
const COMMENT_ENDS = "/)]}>#;'\"";

const START: Layout = {
  level: { wide: 0, narrow: 0, depth: 0, parent: undefined },
  inLine: false,
  open: undefined,
  undecided: undefined,
  lineAt: -1,
  bracketAt: -1,
};

/** An offset in the layout matters only while the run stands at it. */
const HINTS: EditHints = {
  moveData(data, from, to): Layout {
    const move = (offset: number): number => (offset === from.offset ? to.offset : -1);
    const { level, inLine, open, undecided, lineAt, bracketAt } = data as Layout;
    return { level, inLine, open, undecided, lineAt: move(lineAt), bracketAt: move(bracketAt) };
  },
};

/**
 * Makes `newline`, `indent` and `dedent` tokens by Python's rules. Blank lines, lines of comments alone, and line
 * breaks inside brackets make none. It is tried ahead of the other rules wherever it is added, and learns from
 * them what is a comment (a skipped rule, or the category `"comment"`) and what is a bracket.
 */
export class IndentationParser extends Parser<IndentationType> {
  static override readonly label: string = "Indentation";
  static override readonly optionKinds: OptionKinds = {
    brackets: ["string", "array"],
    continuation: "string",
    tabSize: "count",
  };

  private readonly brackets: Brackets;
  private readonly continuation: string;
  private readonly tabSize: number;

  constructor(options: IndentationOptions = {}) {
    super("newline", typeof options === "object" ? { first: true, ...options } : options);
    const { symbols = [] } = addedOf<IndentationContext>(options);
    this.brackets = new Brackets(options.brackets ?? "()[]{}", symbols);
    this.continuation = options.continuation ?? "\\";
    this.tabSize = options.tabSize ?? 8;
    if (this.tabSize < 1 || this.tabSize === Infinity)
      throw mistake('Indentation: "tabSize" must be at least 1.', ["tabSize"]);
  }

  static {
    defineHint(IndentationParser.prototype, "types", () => ["newline", "indent", "dedent"]);
    defineHint(IndentationParser.prototype, "pattern", (parser) => {
      const marks = [...parser.brackets.marks, parser.continuation].filter(Boolean).map(escapeRegex);
      const { commentClosers } = addedOf<IndentationContext>(parser.options);
      const commentEnds = commentClosers?.map((closer) => closer.slice(-1)) ?? COMMENT_ENDS;
      const afterLineOrComment = `(?<![^\\r\\n${classSource(commentEnds)}])[^]`;
      return { regex: new RegExp(["[\\r\\n]", afterLineOrComment, ...marks].join("|")), opener: true };
    });
  }

  /** @internal */
  override get [editHints](): EditHints {
    return HINTS;
  }

  parse(stream: TokenStream): ParseResult<Made> {
    const layout = this.layoutOf(stream);
    const atLineStart = "\r\n".includes(stream.peek(-1)) && layout.lineAt !== stream.pos();
    const endsAtBreak = layout.inLine && !layout.open?.joinsLines;
    // Another rule has taken the line break.
    if (atLineStart && endsAtBreak) return this.endLine(stream, layout);
    if (eatLinebreak(stream)) return endsAtBreak ? this.endLine(stream, layout) : [];
    if (!layout.inLine) {
      const isAfterComment = layout.undecided !== undefined && layout.lineAt !== stream.pos();
      if (atLineStart) return this.beginLine(stream, layout);
      return isAfterComment ? this.beginLine(stream, layout, layout.undecided) : null;
    }
    return this.joinLines(stream, layout) ?? this.countBracket(stream, layout);
  }

  override finish(stream: TokenStream): Made[] {
    const { level, inLine } = this.layoutOf(stream);
    const tokens: Made[] = inLine ? [stream.token("newline")] : [];
    for (let depth = level.depth; depth > 0; depth--) tokens.push(stream.token("dedent"));
    stream.setData(this, START);
    return tokens;
  }

  private layoutOf(stream: TokenStream): Layout {
    return stream.getData<Layout>(this) ?? START;
  }

  private endLine(stream: TokenStream, layout: Layout): Made {
    const { level, open, undecided, lineAt, bracketAt } = layout;
    stream.setData(this, { level, inLine: false, open, undecided, lineAt, bracketAt });
    return stream.token("newline");
  }

  /** `undecided` is the line's width, if it was measured before a comment that has now ended. */
  private beginLine(stream: TokenStream, layout: Layout, undecided?: Width): ParseResult<Made> {
    const lineAt = stream.pos();
    const width = undecided ?? this.measure(stream);
    const rest = restOfLine(stream);
    if (rest !== "code") {
      const next = rest === "unknown" ? width : undefined;
      if (next === layout.undecided) return stream.pos() > lineAt ? [] : null;
      stream.setData(this, { ...layout, undecided: next, lineAt });
      return [];
    }
    const oddSpace = undecided ? undefined : oddSpaceOf(stream);
    if (oddSpace) {
      const at = stream.pos();
      stream.match(/[^\S\r\n]+/);
      stream.setData(this, begun(layout, layout.level, lineAt));
      stream.fail(`this line is indented with ${oddSpace}; use spaces or tabs`, { code: "indentation", at });
    }
    const top = layout.level;
    let outer = top;
    while (outer.parent && outer.wide > width.wide) outer = outer.parent;
    const problem = mismatch(width, outer, top);
    // After an error the levels still open stay so, at this line's width, which keeps the tokens balanced.
    const depth = problem ? top.depth : outer.depth + Number(width.wide > outer.wide);
    stream.setData(this, begun(layout, deepened(outer, depth, width), lineAt));
    if (problem) stream.fail(problem, { code: "indentation" });
    if (depth > stream.limits.depth) {
      stream.fail(`lines are indented more than ${stream.limits.depth} levels deep (limits.depth)`, {
        code: "limit",
      });
    }
    if (depth > top.depth) return stream.token("indent");
    stream.discard();
    return Array.from({ length: top.depth - depth }, () => stream.token("dedent"));
  }

  private measure(stream: TokenStream): Width {
    let wide = 0;
    let narrow = 0;
    for (let char = stream.peek(); char === " " || char === "\t" || char === "\f"; char = stream.peek()) {
      stream.next();
      narrow = char === "\f" ? 0 : narrow + 1;
      if (char === "\f") wide = 0;
      else wide += char === "\t" ? this.tabSize - (wide % this.tabSize) : 1;
    }
    return { wide, narrow };
  }

  private joinLines(stream: TokenStream, layout: Layout): [] | undefined {
    if (this.continuation === "" || !stream.startsWith(this.continuation)) return undefined;
    stream.pushState();
    const joins = stream.eat(this.continuation) && eatLinebreak(stream);
    stream.popState(!joins);
    if (joins) stream.setData(this, { ...layout, lineAt: stream.pos() });
    return joins ? [] : undefined;
  }

  /** It counts only what another rule takes as a token of just that text, and leaves it to that rule. */
  private countBracket(stream: TokenStream, layout: Layout): [] | null {
    const at = stream.pos();
    const { marks } = this.brackets;
    if (layout.bracketAt === at || !marks.some((mark) => stream.startsWith(mark))) return null;
    const other = stream.peekOthers();
    const text = other && !other.changesMode ? stream.substr(at, other.end - at) : "";
    if (!marks.includes(text)) return null;
    const open = this.brackets.after(layout.open, text);
    if (open && open.depth > stream.limits.depth) {
      stream.next(text.length);
      stream.fail(`brackets are nested more than ${stream.limits.depth} deep (limits.depth)`, {
        code: "limit",
        at,
      });
    }
    const { level, inLine, undecided } = layout;
    stream.setData(this, { level, inLine, open, undecided, lineAt: at, bracketAt: at });
    return [];
  }
}

/** The layout once a logical line has begun at an offset. */
function begun({ open, bracketAt }: Layout, level: Level, lineAt: number): Layout {
  return { level, inLine: true, open, undecided: undefined, lineAt, bracketAt };
}

/** The level at a depth, where those that are added to `outer` have this width. */
function deepened(outer: Level, depth: number, { wide, narrow }: Width): Level {
  let level = outer;
  while (level.depth < depth) level = { wide, narrow, depth: level.depth + 1, parent: level };
  return level;
}

function eatLinebreak(stream: TokenStream): boolean {
  return stream.eat("\n") || stream.eat("\r\n") || stream.eat("\r");
}

/**
 * What remains of the line: code, or only whitespace and comments. It is `"unknown"` if a comment reaches the end
 * of a partial text. It does not move.
 */
function restOfLine(stream: TokenStream): "code" | "blank" | "unknown" {
  const start = stream.pos();
  let rest: "code" | "blank" | "unknown" | undefined;
  while (!rest) {
    const at = stream.pos();
    const other = stream.isLinebreak() ? undefined : stream.peekOthers();
    if (other && other.end > at && (other.skip || other.category === "comment")) {
      stream.seek(other.end);
      if (stream.partial && stream.eof()) rest = "unknown";
      else if ("\r\n".includes(stream.peek(-1))) rest = "blank";
    } else if (stream.eof() || stream.isLinebreak()) {
      rest = "blank";
    } else if (other || !stream.match(/[^\S\r\n]/)) {
      rest = "code";
    }
  }
  stream.seek(start);
  return rest;
}

/** The number of the space that comes next, if one does that has no known width and that no rule makes a token of. */
function oddSpaceOf(stream: TokenStream): string | undefined {
  const char = stream.peek();
  if (!/\s/.test(char) || stream.peekOthers()?.skip === false) return undefined;
  return `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** What is wrong with a line of this width, where `outer` is the deepest open level that is no wider. */
function mismatch(width: Width, outer: Level, top: Level): string | undefined {
  if (outer !== top && width.wide !== outer.wide) return "this line's indentation matches no outer level";
  const agree = Math.sign(width.wide - outer.wide) === Math.sign(width.narrow - outer.narrow);
  return agree ? undefined : "tabs and spaces are mixed so that the indentation depends on the size of a tab";
}
