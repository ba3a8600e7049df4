import {
  GrammarError,
  type OptionKinds,
  type ParseResult,
  Parser,
  type RuleOptions,
  type Token,
  type TokenStream,
} from "@toks/core";
import { defineHint } from "./hint.js";
import { escapeRegex } from "./regex-source.js";

/** The types of an {@link IndentationParser}'s tokens. */
export type IndentationType = "newline" | "indent" | "dedent";

/** The options of an {@link IndentationParser}. */
export interface IndentationOptions extends Omit<RuleOptions, "value"> {
  /** Openers and closers in turn, between which line breaks mean nothing. The default is `"()[]{}"`. */
  readonly brackets?: string;
  /** What joins a line to the next when it ends it. The default is a backslash; `""` is none. */
  readonly continuation?: string;
  /** A tab moves to the next multiple of this. The default is 8. */
  readonly tabSize?: number;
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

interface Layout {
  readonly level: Level;
  /** Whether a logical line has begun and has not had its `newline`. */
  readonly inLine: boolean;
  readonly brackets: number;
  /** The offsets of the last line start and the last bracket that have been dealt with. */
  readonly lineAt: number;
  readonly bracketAt: number;
}

type Made = Token<IndentationType, string>;

const START: Layout = {
  level: { wide: 0, narrow: 0, depth: 0, parent: undefined },
  inLine: false,
  brackets: 0,
  lineAt: -1,
  bracketAt: -1,
};

/**
 * Makes `newline`, `indent` and `dedent` tokens by Python's rules. Blank lines, lines of comments alone, and line
 * breaks inside brackets make none. It is tried ahead of the other rules wherever it is added, and learns from
 * them what is a comment (a skipped rule, or the category `"comment"`) and what is a bracket.
 */
export class IndentationParser extends Parser<IndentationType> {
  static override readonly label: string = "Indentation";
  static override readonly optionKinds: OptionKinds = {
    brackets: "string",
    continuation: "string",
    tabSize: "count",
  };

  private readonly brackets: string;
  private readonly continuation: string;
  private readonly tabSize: number;

  constructor(options: IndentationOptions = {}) {
    super("newline", typeof options === "object" ? { first: true, ...options } : options);
    this.brackets = options.brackets ?? "()[]{}";
    this.continuation = options.continuation ?? "\\";
    this.tabSize = options.tabSize ?? 8;
    if (this.brackets.length % 2 !== 0) {
      throw new GrammarError('Indentation: "brackets" must give a closer after each opener, as in "()[]".');
    }
    if (this.tabSize < 1 || this.tabSize === Infinity)
      throw new GrammarError('Indentation: "tabSize" must be at least 1.');
  }

  static {
    defineHint(IndentationParser.prototype, "types", () => ["newline", "indent", "dedent"]);
    defineHint(IndentationParser.prototype, "pattern", (parser) => {
      const marks = [...parser.brackets, parser.continuation].filter(Boolean).map(escapeRegex);
      return { regex: new RegExp(["[\\r\\n]", ...marks, "(?<![^\\r\\n])[^]"].join("|")), opener: true };
    });
  }

  parse(stream: TokenStream): ParseResult<Made> {
    const layout = this.layoutOf(stream);
    const atLineStart = "\r\n".includes(stream.peek(-1)) && layout.lineAt !== stream.pos();
    if (atLineStart && layout.inLine && layout.brackets === 0) {
      // Another rule has taken the line break.
      return this.endLine(stream, layout);
    }
    if (eatLinebreak(stream))
      return layout.inLine && layout.brackets === 0 ? this.endLine(stream, layout) : [];
    if (!layout.inLine) return atLineStart ? this.beginLine(stream, layout) : null;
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
    stream.setData(this, { ...layout, inLine: false });
    return stream.token("newline");
  }

  private beginLine(stream: TokenStream, layout: Layout): ParseResult<Made> {
    const lineAt = stream.pos();
    const width = this.measure(stream);
    if (isBlankLine(stream)) return stream.pos() > lineAt ? [] : null;
    const top = layout.level;
    let outer = top;
    while (outer.parent && outer.wide > width.wide) outer = outer.parent;
    const problem = mismatch(width, outer, top);
    let level = outer;
    // After an error the levels still open stay so, at this line's width, which keeps the tokens balanced.
    const depth = problem ? top.depth : outer.depth + Number(width.wide > outer.wide);
    while (level.depth < depth) level = { ...width, depth: level.depth + 1, parent: level };
    stream.setData(this, { ...layout, level, inLine: true, lineAt });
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

  /** It counts only what another rule takes as a token of that one character, and leaves it to that rule. */
  private countBracket(stream: TokenStream, layout: Layout): [] | null {
    const at = stream.pos();
    const index = this.brackets.indexOf(stream.peek());
    if (index < 0 || layout.bracketAt === at) return null;
    const other = stream.peekOthers();
    if (other?.end !== at + 1 || other.changesMode) return null;
    const brackets = Math.max(0, layout.brackets + (index % 2 === 0 ? 1 : -1));
    stream.setData(this, { ...layout, brackets, lineAt: at, bracketAt: at });
    return [];
  }
}

function eatLinebreak(stream: TokenStream): boolean {
  return stream.eat("\n") || stream.eat("\r\n") || stream.eat("\r");
}

/** Whether only whitespace and comments remain of the line. It does not move. */
function isBlankLine(stream: TokenStream): boolean {
  const start = stream.pos();
  let blank = false;
  while (!blank) {
    const at = stream.pos();
    const other = stream.isLinebreak() ? undefined : stream.peekOthers();
    if (other && other.end > at && (other.skip || other.category === "comment")) {
      stream.seek(other.end);
      blank = "\r\n".includes(stream.peek(-1));
    } else if (stream.eof() || stream.isLinebreak()) {
      blank = true;
    } else if (other || !stream.match(/[^\S\r\n]/)) {
      break;
    }
  }
  stream.seek(start);
  return blank;
}

/** What is wrong with a line of this width, where `outer` is the deepest open level that is no wider. */
function mismatch(width: Width, outer: Level, top: Level): string | undefined {
  if (outer !== top && width.wide !== outer.wide) return "this line's indentation matches no outer level";
  const agree = Math.sign(width.wide - outer.wide) === Math.sign(width.narrow - outer.narrow);
  return agree ? undefined : "tabs and spaces are mixed so that the indentation depends on the size of a tab";
}
