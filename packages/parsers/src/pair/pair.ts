import { escapeControls, type OptionKinds, Parser, quote, type RegexSource } from "@toks/core";
import { BAD_ESCAPE_KIND } from "../escapes.js";
import { defineHint } from "../hint.js";
import { mistake, ownerOf } from "../mistake.js";
import { closedCases } from "./closed.js";
import { groupsOf } from "./groups.js";
import { pairModes, show } from "./inside.js";
import { openerCases } from "./openers.js";
import type { PairContext, PairEnd, PairOptions } from "./options.js";
import { type PairSyntax, pairSyntax } from "./syntax.js";

/** Matches from an opener to its closer: a string or a comment. A closer of `"\n"` is any line end. */
export class BeginEndPairParser<Type extends string = string, Value = unknown> extends Parser<
  Type,
  PairOptions<Value>
> {
  static override readonly label: string = "Pair";
  /** @internal */
  static override readonly sharedName: string = "BeginEndPairParser";
  static override readonly optionKinds: OptionKinds = {
    keepBegin: "boolean",
    keepEnd: "boolean",
    escape: "string",
    nested: "boolean",
    multiline: "boolean",
    unclosed: { oneOf: ["error", "decline", "accept"] },
    prefix: ["regex", "string", "object"],
    doubled: "boolean",
    decode: "boolean",
    escapes: ["string", "object", "array"],
    lineEnds: { oneOf: ["normalize", "keep"] },
    badEscape: BAD_ESCAPE_KIND,
    ignoreCase: "boolean",
    wholeWord: "boolean",
  };

  /** The opener. */
  readonly begin: string | RegExp;
  /** The closer. One that is a regex closes at its first match. */
  readonly end: PairEnd;
  private readonly syntax: PairSyntax;

  constructor(begin: string | RegexSource, end: PairEnd, type: Type, options?: PairOptions<Value>);
  /** @internal */
  constructor(
    begin: string | RegexSource,
    end: PairEnd,
    type: Type,
    options: PairOptions<Value>,
    context: PairContext,
  );
  constructor(
    begin: string | RegexSource,
    end: PairEnd,
    type: Type,
    options: PairOptions<Value> = {},
    context: PairContext = {},
  ) {
    const owner = ownerOf(BeginEndPairParser, type);
    const field = ["interpolate", "heredoc"].find((name) => Object.hasOwn(options ?? {}, name));
    if (field)
      throw mistake(`${owner}: "${field}" adds modes, which a parser alone cannot. Use addBeginEndPair.`, [
        field,
      ]);
    super(type, options);
    // Any other name may be a subclass's own option.
    const own = Object.entries(options).filter(([name]) =>
      Object.hasOwn(BeginEndPairParser.optionKinds, name),
    );
    this.syntax = pairSyntax(owner, begin, end, { ...Object.fromEntries(own), ...context });
    this.begin = this.syntax.begin;
    this.end = this.syntax.end;
    if (this.syntax.opensWithWord) Object.assign(this.options, { startsWord: true });
  }

  static {
    defineHint(BeginEndPairParser.prototype, "pattern", (parser) => {
      const { syntax, type } = parser;
      const groups = groupsOf(syntax, () => `${parser.describe()} (type ${quote(type)})`);
      return [...closedCases(syntax), ...openerCases(syntax, groups)];
    });
    defineHint(BeginEndPairParser.prototype, "modes", ({ syntax, type }) => pairModes(syntax, type));
  }

  override describe(): string {
    const { begin, end, prefix } = this.syntax;
    const opener = prefix ? `${show(prefix)} ${show(begin)}` : show(begin);
    return escapeControls(typeof end === "function" ? `Pair ${opener}` : `Pair ${opener} … ${show(end)}`);
  }
}
