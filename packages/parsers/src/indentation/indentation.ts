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
import { defineHint } from "../hint.js";
import { mistake } from "../mistake.js";
import { classSource, escapeRegex } from "../regex-source.js";
import { Brackets, pairsOf } from "./brackets.js";
import { finishLayout, type Layout, readLayout } from "./layout.js";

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
  readonly symbols: readonly string[];
  /** The closers of its comments, unless one of them is not fixed text. */
  readonly commentClosers?: readonly string[];
}

/** The characters that the closer of a comment is taken to end with, if nothing says. */
const COMMENT_ENDS = "/)]}>#;'\"";

/** An offset in the layout matters only while the run stands at it, and only errors need the places of brackets. */
const HINTS: EditHints = {
  moveData(data, from, to): Layout {
    const move = (offset: number): number => (offset === from.offset ? to.offset : -1);
    const { level, inLine, open, undecided, lineAt, bracketAt } = data as Layout;
    return {
      level,
      inLine,
      open,
      openers: undefined,
      undecided,
      lineAt: move(lineAt),
      bracketAt: move(bracketAt),
    };
  },
};

/**
 * Makes `newline`, `indent` and `dedent` tokens by Python's rules. Blank lines, lines of comments alone, and line
 * breaks inside brackets make none. It is tried ahead of the other rules wherever it is added, and learns from
 * them what is a comment (a skipped rule, or the category `"comment"`) and what is a bracket.
 */
export class IndentationParser extends Parser<IndentationType, IndentationOptions> {
  static override readonly label: string = "Indentation";
  static override readonly optionKinds: OptionKinds = {
    brackets: ["string", "array"],
    continuation: "string",
    tabSize: "count",
  };

  /** @internal */
  brackets: Brackets;
  /** @internal */
  readonly continuation: string;
  /** @internal */
  readonly tabSize: number;
  private commentEnds: Iterable<string> = COMMENT_ENDS;

  constructor(options: IndentationOptions = {}) {
    super("newline", typeof options === "object" ? { first: true, ...options } : options);
    this.brackets = new Brackets(pairsOf(options.brackets ?? "()[]{}"), []);
    this.continuation = options.continuation ?? "\\";
    this.tabSize = options.tabSize ?? 8;
    if (this.tabSize < 1 || this.tabSize === Infinity)
      throw mistake('Indentation: "tabSize" must be at least 1.', ["tabSize"]);
  }

  static {
    defineHint(IndentationParser.prototype, "types", () => ["newline", "indent", "dedent"]);
    defineHint(IndentationParser.prototype, "pattern", (parser) => {
      const marks = [...parser.brackets.marks, parser.continuation].filter(Boolean).map(escapeRegex);
      const afterLineOrComment = `(?<![^\\r\\n${classSource(parser.commentEnds)}])[^]`;
      return { regex: new RegExp(["[\\r\\n]", afterLineOrComment, ...marks].join("|")), opener: true };
    });
  }

  /** @internal Tells the parser of the rules around it, before it is used. */
  within({ symbols, commentClosers }: IndentationContext): this {
    this.brackets = new Brackets(this.brackets.pairs, symbols);
    this.commentEnds = commentClosers?.map((closer) => closer.slice(-1)) ?? COMMENT_ENDS;
    return this;
  }

  /** @internal */
  override get [editHints](): EditHints {
    return HINTS;
  }

  override parse(stream: TokenStream): ParseResult<Token<IndentationType, string>> {
    return readLayout<Token<IndentationType, string>>(stream, this);
  }

  override finish(stream: TokenStream): Token<IndentationType, string>[] {
    return finishLayout<Token<IndentationType, string>>(stream, this);
  }
}
