import {
  type Cursor,
  checkOptions,
  endOf,
  excerptAt,
  type Position,
  type Token,
  type TokenizeError,
  type Toks,
} from "@toks/core";
import { checkTokenizer } from "./check-tokenizer.js";

/** Jison's number for the end of the input. */
const END = 1;

/** The options of {@link toJisonLexer}. */
export interface JisonOptions {
  /** The terminal that comes after the last token. The default is `EOF` if the grammar has it, or else none. */
  readonly eof?: string;
  /**
   * The terminal to give for bad text, so that the grammar's `error` rules can recover from it. Any name that the
   * grammar does not expect will do, such as `"INVALID"`.
   */
  readonly errorToken?: string;
  /** Gets the error for each piece of bad text, which then neither throws nor goes to `yy.parseError`. */
  readonly onError?: (error: TokenizeError) => void;
  /** The name of the input in errors. */
  readonly filename?: string;
}

/** Where a token lies, as Jison counts: lines from 1 and columns from 0. */
export interface JisonLocation {
  /** The line of its start. */
  first_line: number;
  /** The column of its start. */
  first_column: number;
  /** The line of its end. */
  last_line: number;
  /** The column just past it. */
  last_column: number;
  /** Its offset, and the offset just past it. */
  range: [number, number];
}

/** What a Jison parser takes as its `lexer`. */
export interface JisonLexer {
  /** The last token's value, which is what `$1` stands for in an action. */
  readonly yytext: unknown;
  /** The last token's text. */
  readonly match: string;
  /** The length of that text. */
  readonly yyleng: number;
  /** The line on which the last token ends, from 0. */
  readonly yylineno: number;
  /** Where the last token lies: a new object for each. */
  readonly yylloc: JisonLocation;
  /** Has the parser give its own locations a `range`. */
  readonly options: Readonly<Record<"ranges", boolean>>;
  /** Starts on a source. `yy` is the parser's shared state. */
  setInput(source: string, yy?: object): this;
  /** Reads a token and gives its type, or 1 at the end of the input. */
  lex(): string | number;
  /** The line of the last token, and a caret under it. */
  showPosition(): string;
}

/** What the adapter reads of a parser's `yy`. */
interface Shared {
  readonly parser?: { readonly symbols_?: Record<string, number> };
  readonly parseError?: (message: string, hash: object) => void;
}

/**
 * Makes a lexer for a Jison parser, whose terminals are the tokenizer's types. Bad input throws a `TokenizeError`,
 * unless the parser has a `yy.parseError`: then that is told, and the bad text is passed over if it returns.
 * The option `errorToken` hands it to the parser instead.
 */
export function toJisonLexer(toks: Toks, options: JisonOptions = {}): JisonLexer {
  checkTokenizer("toJisonLexer", toks);
  checkOptions("toJisonLexer", options, {
    eof: "string",
    errorToken: "string",
    onError: "function",
    filename: "string",
  });
  return new Lexer(toks, { ...options });
}

/** A parser works on `Object.create(lexer)`, so no field is `#private`, and `setInput` replaces every one. */
class Lexer implements JisonLexer {
  yytext: unknown;
  match!: string;
  yyleng!: number;
  yylineno!: number;
  yylloc!: JisonLocation;
  readonly options = { ranges: true };
  private yy!: Shared;
  private source!: string;
  private cursor!: Cursor;
  /** Errors whose tokens the cursor has yet to give. */
  private errors!: TokenizeError[];
  private ended!: boolean;
  /** Where the caret of an excerpt goes. */
  private caret!: number;

  constructor(
    private readonly toks: Toks,
    private readonly settings: JisonOptions,
  ) {
    this.setInput("");
  }

  setInput(source: string, yy: object = {}): this {
    const errors: TokenizeError[] = [];
    const { filename } = this.settings;
    this.cursor = this.toks.cursor(source, { filename, onError: (error) => errors.push(error) });
    this.errors = errors;
    this.source = source;
    this.yy = yy;
    this.ended = false;
    this.moveTo(emptyTokenAt({ offset: 0, line: 1, column: 1 }));
    return this;
  }

  lex(): string | number {
    for (let token: Token | undefined = this.cursor.next(); token; token = this.cursor.next()) {
      this.moveTo(token);
      const error = token.type === "error" ? this.errors.shift() : undefined;
      if (!error) return token.type;
      const { errorToken, onError } = this.settings;
      onError?.(error);
      if (errorToken) return errorToken;
      if (!onError) this.report(error);
    }
    if (this.ended) return END;
    this.ended = true;
    const last = this.yylloc;
    this.moveTo(emptyTokenAt(this.cursor.snapshot()));
    // Jison's message names the line of the last token, and the input's own last line is usually empty.
    if (this.yylloc.first_line > last.last_line) this.caret = last.range[1];
    return this.settings.eof ?? (this.yy.parser?.symbols_?.EOF ? "EOF" : END);
  }

  showPosition(): string {
    return excerptAt(this.source, this.caret);
  }

  private moveTo(token: Token): void {
    this.caret = token.offset;
    this.yytext = token.value;
    this.match = token.text;
    this.yyleng = token.text.length;
    this.yylloc = locationOf(token, this.source);
    this.yylineno = this.yylloc.last_line - 1;
  }

  private report(error: TokenizeError): void {
    const hash = { text: this.match, token: null, line: error.line - 1, loc: this.yylloc };
    if (typeof this.yy.parseError !== "function") throw Object.assign(error, { hash });
    this.yy.parseError.call(this.yy.parser, error.message, { ...hash, exception: error });
  }
}

function locationOf(token: Token, source: string): JisonLocation {
  const { offset, line, column, text } = token;
  // A token that takes only the `\r` of a `\r\n` has not ended its line.
  const half = Number(text.endsWith("\r") && source[offset + text.length] === "\n");
  const end = endOf(half ? { ...token, text: text.slice(0, -1) } : token);
  return {
    first_line: line,
    first_column: column - 1,
    last_line: end.line,
    last_column: end.column - 1 + half,
    range: [offset, offset + text.length],
  };
}

function emptyTokenAt({ offset, line, column }: Position): Token {
  return { type: "", value: "", text: "", offset, line, column };
}
