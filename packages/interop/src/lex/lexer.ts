/** What an action returns for a token: usually its name. */
export type LexerToken = string | number;

/** Where a token is. Lines count from 1 and columns from 0, and the end is exclusive. */
export interface LexerLocation {
  /** The line on which it starts. */
  first_line: number;
  /** The line on which it ends. */
  last_line: number;
  /** The column at which it starts. */
  first_column: number;
  /** The column after its end. */
  last_column: number;
  /** Under `%options ranges`, the offsets of its start and end. */
  range?: [start: number, end: number];
}

/** What `parseError` is given besides the message. */
export interface LexerErrorDetails {
  /** Always empty. */
  text: string;
  /** Always `null`. */
  token: null;
  /** Where, from 0. */
  line: number;
}

/** What a generated module exports, and what `this` is in an action. `Object.create(lexer)` makes another. */
export interface Lexer {
  /** What `lex` gives at the end: 1. */
  readonly EOF: number;
  /** The token's text, or what its action has assigned. */
  yytext: string;
  /** The length of the token's text. */
  yyleng: number;
  /** The line that has been reached, from 0. */
  yylineno: number;
  /** Where the token is. Each token has a new one. */
  yylloc: LexerLocation;
  /** The state that is shared with the parser. */
  yy: Record<string, unknown>;
  /** The token's text, whatever has been assigned to `yytext`. */
  match: string;
  /** The last match, with the text of its groups. */
  matches: RegExpMatchArray | null;
  /** All the text that has been consumed. */
  readonly matched: string;
  /** How many code units have been consumed. */
  offset: number;
  /** Whether the end has been reached. */
  done: boolean;
  /** The start conditions that have been entered, the current one last. */
  conditionStack: string[];
  /** The names after `%options`. */
  readonly options: Record<string, boolean | undefined> & {
    /** The name that the module was given when it was compiled. */
    readonly moduleName?: string;
  };
  /** Each rule's pattern. Matching uses the tables, unless `options.flex` or `options.backtrack_lexer` has changed. */
  readonly rules: readonly RegExp[];
  /** The start conditions by name. */
  readonly conditions: Readonly<
    Record<
      string,
      {
        /** The indexes of its rules. */
        readonly rules: readonly number[];
        /** Whether it has the rules that name no condition. */
        readonly inclusive: boolean;
      }
    >
  >;
  /** Starts afresh on this text. */
  setInput(input: string, yy?: object): this;
  /** The next token. */
  lex(): LexerToken;
  /** Runs one rule, and gives its token or `false`. */
  next(): LexerToken | false;
  /** Consumes one more code unit as part of the token, and returns it; `""` at the end. */
  input(): string;
  /** Makes this text the next to be read, and takes as much off the end of the token. */
  unput(text: string): this;
  /** Keeps this much of the token, and gives the rest back. */
  less(length: number): void;
  /** Makes the next match add to `yytext`. */
  more(): this;
  /** Under `%options backtrack_lexer`, undoes the match when the action ends, and tries the later rules. */
  reject(): this;
  /** Enters a start condition. */
  begin(condition: string): void;
  /** The same as `begin`. */
  pushState(condition: string): void;
  /** Leaves the current start condition, unless it is the only one, and returns it. */
  popState(): string;
  /** The current start condition, or the one that many below it. */
  topState(depth?: number): string;
  /** How many start conditions are on the stack. */
  stateStackSize(): number;
  /** Up to 20 characters before the token. */
  pastInput(): string;
  /** Up to 20 characters from the token's start. */
  upcomingInput(): string;
  /** The text around the token, and a line that points at its start. */
  showPosition(): string;
  /** Passes an error to `yy.parser.parseError`, or else throws it. A replacement may return a token. */
  parseError(message: string, details: LexerErrorDetails): unknown;
  /** Consumes a match as that of this rule and runs the action, as `next` does. */
  test_match(match: RegExpMatchArray, rule: number): LexerToken | false;
  /** Runs a rule's action. */
  performAction(yy: object, lexer: Lexer, rule: number, condition: string): unknown;
}
