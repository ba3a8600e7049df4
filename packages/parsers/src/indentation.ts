import { type Indentation, type OptionKinds, Parser, type RuleOptions } from "@toks/core";
import { defineHint } from "./hint.js";
import { isTextPair, mistake } from "./mistake.js";
import { classSource, escapeRegex } from "./regex-source.js";

/** The types of an {@link IndentationParser}'s tokens. */
export type IndentationType = "newline" | "indent" | "dedent";

/** The options of an {@link IndentationParser}. */
export interface IndentationOptions extends Omit<RuleOptions, "value"> {
  /**
   * Between these, line breaks mean nothing: openers and closers in turn, or pairs such as `[["[|", "|]"]]`. The
   * default is `"()[]{}"`.
   *
   * A bracket counts only if it is a whole token that changes no mode.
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

/**
 * Makes `newline`, `indent` and `dedent` tokens by Python's rules. Blank lines, lines of comments alone, and line
 * breaks inside brackets make none. It is tried ahead of the other rules wherever it is added, and learns from
 * them what is a comment (a skipped rule, or the category `"comment"`) and what is a bracket.
 */
export class IndentationParser extends Parser<IndentationType, IndentationOptions> {
  static override readonly label: string = "Indentation";
  /** @internal */
  static override readonly sharedName: string = "IndentationParser";
  static override readonly optionKinds: OptionKinds = {
    brackets: ["string", "array"],
    continuation: "string",
    tabSize: "count",
  };

  private readonly indentation: Indentation;
  private readonly commentEnds: Iterable<string>;

  constructor(options?: IndentationOptions);
  /** @internal */
  constructor(options: IndentationOptions, context: IndentationContext);
  constructor(
    options: IndentationOptions = {},
    { symbols, commentClosers }: IndentationContext = { symbols: [] },
  ) {
    super("newline", typeof options === "object" ? { first: true, ...options } : options);
    const brackets = pairsOf(options.brackets ?? "()[]{}");
    const [continuation, tabSize] = [options.continuation ?? "\\", options.tabSize ?? 8];
    if (tabSize < 1 || tabSize === Infinity)
      throw mistake('Indentation: "tabSize" must be at least 1.', ["tabSize"]);
    const marks = new Set(brackets.flat());
    const holdsBracket = (symbol: string): boolean => Array.from(symbol).some((char) => marks.has(char));
    const others = [...new Set(symbols)].filter((symbol) => !marks.has(symbol) && holdsBracket(symbol));
    this.indentation = { brackets, symbols: others, continuation, tabSize };
    this.commentEnds = commentClosers?.map((closer) => closer.slice(-1)) ?? COMMENT_ENDS;
  }

  static {
    defineHint(IndentationParser.prototype, "types", () => ["newline", "indent", "dedent"]);
    defineHint(IndentationParser.prototype, "pattern", (parser) => {
      const indentation = parser.indentation;
      const { brackets, symbols, continuation } = indentation;
      const marks = [...new Set([...brackets.flat(), ...symbols, continuation])]
        .filter(Boolean)
        .map(escapeRegex);
      const afterLineOrComment = `(?<![^\\r\\n${classSource(parser.commentEnds)}])[^]`;
      return { regex: new RegExp(["[\\r\\n]", afterLineOrComment, ...marks].join("|")), indentation };
    });
  }
}

/** The pairs that the option `brackets` stands for. */
function pairsOf(given: string | Indentation["brackets"]): Indentation["brackets"] {
  if (typeof given !== "string") {
    const index = Array.from(given).findIndex((pair) => !isTextPair(pair));
    if (index < 0) return given;
    throw mistake('Indentation: each of "brackets" must be an opener and its closer, as in ["(", ")"].', [
      "brackets",
      index,
    ]);
  }
  const chars = Array.from(given);
  if (chars.length % 2 === 0)
    return chars.flatMap((char, index) => (index % 2 ? [] : [[char, chars[index + 1]] as const]));
  throw mistake('Indentation: "brackets" must give a closer after each opener, as in "()[]".', ["brackets"]);
}
