import { check } from "./check/check.js";
import { type Explanation, explain } from "./check/explain.js";
import type { Finding } from "./check/finding.js";
import { Grammar } from "./compile/grammar.js";
import { checkOptions, requireSource, show } from "./contract/check-options.js";
import { isInstance, VERSION, versionConflict } from "./contract/copies.js";
import { GrammarError } from "./contract/errors.js";
import type {
  AnyDefault,
  AnyTokens,
  RunTokens,
  TokensAfter,
  TokensOfParser,
  WithTokens,
} from "./contract/infer.js";
import {
  checkModeOptions,
  type Fallback,
  LIMIT_KINDS,
  type ModeOptions,
  splitsWords,
  TOKS_OPTION_KINDS,
  type ToksOptions,
} from "./contract/options.js";
import type { Parser, ParserLike } from "./contract/parser.js";
import type { RuleOptions } from "./contract/rule-options.js";
import type { Token } from "./contract/token.js";
import { Input } from "./host/input.js";
import { Run } from "./host/run.js";
import { type RunOptions, readRunOptions } from "./host/run-options.js";
import { MAIN } from "./machine/frames.js";
import { Definition } from "./program/definition.js";
import { lower } from "./program/lower.js";
import { Cursor } from "./results/cursor.js";
import { Feed } from "./results/feed.js";
import { Scan } from "./results/scan.js";
import { type ChunkSource, streamChunks } from "./results/stream.js";
import { tokenize } from "./results/tokenize.js";
import { quote } from "./text/excerpt.js";

/** The tokens of a mode, from what its function returns: of any type if that is not the chain. */
export type TokensOfMode<Built> = Built extends Toks<infer Added, string> ? WithTokens<Added, never> : Token;

/**
 * A tokenizer: an ordered list of parsers, of which the first that matches makes the token. It holds no run state,
 * so one instance serves any number of runs. Every `add…` and `set…` changes it and returns it.
 *
 * @typeParam Tokens - The tokens that the rules chained so far make.
 * @typeParam Default - The type of default tokens.
 * @typeParam Eof - The option `eof`, until the first rule adds it to `Tokens`.
 */
export class Toks<
  Tokens extends Token = AnyTokens,
  Default extends string = AnyDefault,
  Eof extends string = AnyDefault,
> {
  /** @internal */
  static readonly sharedName: string = "Toks";
  /** @internal */
  static readonly toksVersion = VERSION;
  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isInstance(this, value);
  }

  /** Only a type: `typeof toks.Token` is the union of the tokens that `tokenize` gives. */
  declare readonly Token: RunTokens<Tokens, Default>;
  /** Only a type: what the chain has said so far. Read through `this`, it lets a generic function keep its caller's. */
  declare readonly Chain: { readonly tokens: Tokens; readonly default: Default; readonly eof: Eof };
  private definition: Definition;
  /** What the definition is compiled to, by the run option `fallback`. Every change to the definition empties it. */
  private grammars = new Map<Fallback | undefined, Grammar>();
  /** The mode that rules are added to. */
  private target = MAIN;

  constructor(options: ToksOptions<Default> & { readonly eof?: Eof } = {}) {
    checkOptions("new Toks", options, TOKS_OPTION_KINDS);
    checkOptions("new Toks, limits", options.limits ?? {}, LIMIT_KINDS);
    this.definition = new Definition({ ...options, limits: { ...options.limits } });
  }

  // `addParser` and `addMode` infer the chain's types as `Self`. With the class's own in their results, a
  // subclass's chain would not be assignable to a plain `Toks`, whose results start a new chain.

  /** Appends a parser. `options` are rule options, which add to the parser's own. */
  addParser<
    const Source extends ParserLike & (RuleOptions | Pick<Parser, "token_type">),
    Options extends RuleOptions = Record<never, never>,
    Self extends Toks = Toks<Token, string>,
  >(
    this: Self,
    parser: Source,
    options?: Options & RuleOptions,
  ): Toks<TokensAfter<Self, TokensOfParser<Source, Options>>, Self["Chain"]["default"]> {
    this.edit().addRule(this.target, parser, options);
    return this as never;
  }

  /**
   * Adds a mode, another ordered list, or adds to the mode of that name. `build` fills it. It may also be a whole
   * tokenizer, or return one: the mode then gets its rules and options, and its other modes are kept apart.
   */
  addMode<Built = never, Whole extends Token = never, Self extends Toks = Toks<Token, string>>(
    this: Self,
    name: string,
    build: ((mode: Toks) => Built) | { readonly Token: Whole },
    options: ModeOptions = {},
  ): Toks<TokensAfter<Self, TokensOfMode<Built> | Whole>, Self["Chain"]["default"]> {
    requireThisVersion(build);
    if (
      typeof name !== "string" ||
      name === "" ||
      (typeof build !== "function" && !(build instanceof Toks))
    ) {
      throw new GrammarError(
        `addMode takes a name and a tokenizer, or a function that adds the rules, not ${show(name)} and ${show(build)}.`,
      );
    }
    checkModeOptions(`Mode ${quote(name)}`, options);
    const mode = this.edit().mode(name);
    mode.options = { ...mode.options, ...options };
    const built: unknown =
      typeof build === "function" ? build(this.sibling({ target: name }) as never) : build;
    requireThisVersion(built);
    const isWhole = built instanceof Toks && built.target === MAIN;
    if (isWhole && (built === build || built.definition !== this.definition))
      this.edit().adopt(name, built.definition);
    return this as never;
  }

  /** Sets the type of default tokens. */
  setDefaultType<Type extends string>(type: Type): Toks<Tokens, Type, Eof> {
    checkOptions("setDefaultType", { defaultType: type ?? null }, TOKS_OPTION_KINDS);
    this.edit().options = { ...this.definition.options, defaultType: type };
    return this as never;
  }

  /** Sets what becomes of text that no parser matches; inside `addMode`, for that mode alone. */
  setFallback(fallback: Fallback): this {
    checkOptions("setFallback", { fallback: fallback ?? null }, TOKS_OPTION_KINDS);
    const definition = this.edit();
    const mode = definition.mode(this.target);
    if (this.target === MAIN) definition.options = { ...definition.options, fallback };
    mode.options = { ...mode.options, fallback };
    return this;
  }

  /** An independent copy, which is not frozen. */
  clone(): this {
    return this.sibling({ definition: this.definition.clone(), grammars: new Map() });
  }

  /** Refuses changes from now on, so that the tokenizer can be shared. Its clones can be changed. */
  freeze(): this {
    return Object.freeze(this);
  }

  /** The tokens of a source. `false` for the options forbids default tokens. */
  tokenize<Options extends RunOptions | boolean = Record<never, never>>(
    source: string,
    options?: Options & (RunOptions | boolean),
  ): RunTokens<Tokens, Default, NoInfer<Options>>[] {
    return this.start(source, options, tokenize) as never;
  }

  /** The same tokens as `tokenize` gives, in typed arrays, with no object for each. */
  scan<Options extends RunOptions | boolean = Record<never, never>>(
    source: string,
    options?: Options & (RunOptions | boolean),
  ): Scan<RunTokens<Tokens, Default, NoInfer<Options>>> {
    return this.start(source, options, scan) as never;
  }

  /** A cursor that recovers from errors. It may also be given to a parser whose type knows no `"error"` token. */
  cursor<
    Options extends RunOptions & Required<Pick<RunOptions, "onError">>,
    Own extends Token,
    OwnDefault extends string,
  >(
    this: Toks<Own, OwnDefault>,
    source: string,
    options: Options & RunOptions,
  ): Cursor<RunTokens<Own, OwnDefault, NoInfer<Options>>> &
    Cursor<RunTokens<Own, OwnDefault, Omit<NoInfer<Options>, "onError">>>;
  /** The same tokens on demand, with lookahead and checkpoints. */
  cursor<Options extends RunOptions | boolean = Record<never, never>>(
    source: string,
    options?: Options & (RunOptions | boolean),
  ): Cursor<RunTokens<Tokens, Default, NoInfer<Options>>>;
  cursor(source: string, options?: RunOptions | boolean): unknown {
    return this.start(source, options, cursor);
  }

  /** A run to which the input is written in chunks. */
  feed<Options extends RunOptions | boolean = Record<never, never>>(
    options?: Options & (RunOptions | boolean),
  ): Feed<RunTokens<Tokens, Default, NoInfer<Options>>> {
    const checked = readRunOptions(this.compiled(), options);
    return new Feed(this.compiled(checked.fallback), checked);
  }

  /** The tokens of chunks that arrive over time, such as a Node stream's or a web stream's. */
  stream<Options extends RunOptions | boolean = Record<never, never>>(
    chunks: ChunkSource,
    options?: Options & (RunOptions | boolean),
  ): AsyncGenerator<RunTokens<Tokens, Default, NoInfer<Options>>, void> {
    return streamChunks(this.feed<Options>(options), chunks);
  }

  /**
   * Finds rules that can never match or that cut another short. A correct grammar has no findings.
   *
   * It calls none of your code, except the `parse` of a subclass of `IdentifierParser`.
   */
  check(): Finding[] {
    return check(this.compiled());
  }

  /** Says for each parser whether it is compiled or called, and why. */
  explain(): Explanation[] {
    return explain(this.compiled());
  }

  /** What highlighters colour a type by, from the rule option `category`. */
  categoryOf(type: string): string | undefined {
    return this.compiled().program.categories.get(type);
  }

  /** The token types that the rules declare, and those of default, trivia and error tokens. */
  typeNames(): readonly string[] {
    return this.compiled().program.typeNames;
  }

  /** Another name for `addParser`. */
  get add_parser(): this["addParser"] {
    return this.addParser;
  }

  /** Another name for `setDefaultType`. */
  get set_default_type(): this["setDefaultType"] {
    return this.setDefaultType;
  }

  /** The same as `setFallback("words")`. */
  set_default_as_words(): this {
    return this.setFallback("words");
  }

  /** The same as `setFallback("word-parts")`. */
  set_default_as_until_parser_match(): this {
    return this.setFallback("word-parts");
  }

  /** The same as `setFallback("text")`. */
  set_default_as_until_parser_matches(): this {
    return this.setFallback("text");
  }

  /** @internal */
  edit(): Definition {
    if (Object.isFrozen(this))
      throw new GrammarError("This tokenizer is frozen. Call clone() and change the copy.");
    this.grammars.clear();
    return this.definition;
  }

  /** @internal */
  compiled(runFallback?: Fallback): Grammar {
    let grammar = this.grammars.get(runFallback);
    if (!grammar) {
      const isAsUsual =
        runFallback !== undefined &&
        this.compiled().program.modes.every(
          ({ fallback }) => splitsWords(fallback) === splitsWords(runFallback),
        );
      grammar = isAsUsual ? this.compiled() : grammarFrom(this.definition, runFallback);
      this.grammars.set(runFallback, grammar);
    }
    return grammar;
  }

  private sibling(differences: object): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, differences);
  }

  private start<Result>(
    source: string,
    options: RunOptions | boolean | undefined,
    read: (grammar: Grammar, input: Input, options: RunOptions) => Result,
  ): Result {
    const usual = this.compiled();
    const checked = readRunOptions(usual, options);
    const grammar = checked.fallback === undefined ? usual : this.compiled(checked.fallback);
    const origin = checked.snapshot?.resumption.origin;
    return read(grammar, new Input(requireSource(source), true, checked.filename, origin), checked);
  }
}

function scan(grammar: Grammar, input: Input, options: RunOptions): Scan {
  return new Scan(new Run(grammar, input, true, options));
}

function cursor(grammar: Grammar, input: Input, options: RunOptions): Cursor {
  return new Cursor(grammar, input, options);
}

function grammarFrom(definition: Definition, runFallback: Fallback | undefined): Grammar {
  const { program, callbacks } = lower(definition, runFallback);
  return new Grammar(program, callbacks);
}

function requireThisVersion(toks: unknown): void {
  const conflict = typeof toks === "object" && toks !== null && versionConflict(toks);
  if (conflict) throw new GrammarError(`The tokenizer ${conflict}`);
}

/** Builds a tokenizer now, and not on its first use, so that a {@link GrammarError} is thrown here. It returns it. */
export function compile<Tokenizer extends Toks>(toks: Tokenizer): Tokenizer {
  requireThisVersion(toks);
  if (typeof toks?.typeNames !== "function")
    throw new TypeError(`compile takes a tokenizer, not ${show(toks)}.`);
  toks.typeNames();
  return toks;
}
