import { checkOptions, compileStandalone, GrammarError } from "@toks/core";
import { checkCode } from "./check-code.js";
import { warnOfFlex, warnOfJisonLex, warnOfSetOptions } from "./doubts.js";
import { expandPatterns } from "./expand.js";
import { type Grammar, lexSection, readGrammar } from "./format/grammar.js";
import { Reader } from "./format/reader.js";
import type { LexOptions } from "./options.js";
import type { Blueprint } from "./runtime/create-lexer.js";
import { writeModule } from "./write-module.js";

const ECHO = "console.log(this.yytext);";

/**
 * Compiles a `.l` file, or the `%lex … /lex` section of a Jison grammar, into the text of a module that exports a
 * {@link Lexer} and imports nothing. The grammar's code is copied, not run. A mistake throws a `TokenizeError`.
 */
export function compileLex(grammar: string, options: LexOptions = {}): string {
  if (typeof grammar !== "string") throw new GrammarError("compileLex: the grammar must be a string.");
  checkOptions("compileLex", options, {
    format: { oneOf: ["commonjs", "module"] },
    filename: "string",
    moduleName: "string",
    onWarning: "function",
    checkSyntax: "function",
    checkModule: "function",
  });
  const reader = lexSection(new Reader(grammar, options));
  const written = readGrammar(reader);
  const complete = written.options.has("flex") ? withEcho(written) : written;
  const patterns = expandPatterns(complete, reader);
  checkCode(written, reader, options);
  warnOfJisonLex(written, reader);
  warnOfFlex(written, reader);
  warnOfSetOptions(written, reader);
  const blueprint = { ...blueprintOf(complete, patterns), moduleName: options.moduleName };
  const { source, uncompiled } = compileTables(blueprint);
  for (const [rule, reason] of uncompiled) {
    const warning = `this pattern has ${reason}, so it runs as a native regex, which may be slow`;
    reader.warn(complete.rules[rule].pattern.at, warning, "native");
  }
  return writeModule(complete, blueprint, source, options.format ?? "commonjs");
}

/** Adds the last rule of `%options flex`, which prints what no other matches. */
function withEcho(grammar: Grammar): Grammar {
  const action = { at: 0, text: ECHO, bound: ECHO, inert: false };
  const pattern = { at: 0, pieces: ["."], landmarks: [], unquoted: [], bracketed: [] };
  const echo = { conditions: new Set<string>(), pattern, action, isNested: false };
  return { ...grammar, rules: [...grammar.rules, echo] };
}

function blueprintOf({ rules, conditions, options }: Grammar, patterns: readonly string[]): Blueprint {
  const indexes = [...rules.keys()];
  const isInert: boolean[] = [];
  for (let rule = rules.length - 1; rule >= 0; rule--) {
    isInert[rule] = rules[rule].action?.inert ?? isInert[rule + 1];
  }
  return {
    options: [...options.keys()],
    patterns,
    conditions: [...conditions].map(([name, inclusive]) => {
      const belongs = (rule: number): boolean =>
        rules[rule].conditions.size > 0 ? rules[rule].conditions.has(name) : inclusive;
      return [name, { rules: indexes.filter(belongs), inclusive }];
    }),
    inert: indexes.filter((rule) => isInert[rule]),
  };
}

function compileTables({ options, patterns, conditions }: Blueprint): ReturnType<typeof compileStandalone> {
  const flags = options.includes("case-insensitive") ? "i" : "";
  const backtracks = options.includes("backtrack_lexer");
  const lists = conditions.map(([, { rules }]) => rules);
  return compileStandalone(
    patterns.map((pattern) => new RegExp(pattern, flags)),
    backtracks ? [...lists, ...patterns.map((_, rule) => [rule])] : lists,
    { match: options.includes("flex") && !backtracks ? "longest" : "first" },
  );
}
