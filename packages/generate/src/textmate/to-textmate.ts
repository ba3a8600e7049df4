import { checkOptions, compile, GrammarError, quote, type Toks } from "@toks/core";
import { stamped } from "../stamp.js";
import { mayChangeColour } from "./colourless.js";
import { ExportedMode } from "./exported-mode.js";
import type { TextMateGrammar } from "./format.js";
import { Frames } from "./frames.js";
import { warnOfInexactness } from "./inexact.js";
import { writePatterns } from "./patterns.js";
import { nameInScopes, Scopes } from "./scopes.js";
import { Warnings } from "./warnings.js";

/** In a scope, a space starts another and `$1` stands for a group. */
const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.+#-]*$/u;

/** The options of {@link toTextMate}. */
export interface TextMateOptions {
  /** The language's name, such as `"toy"`: letters and digits, and after the first any of `_.+#-`. */
  readonly name: string;
}

/** What {@link toTextMate} gives. */
export interface TextMateResult {
  readonly grammar: TextMateGrammar;
  /** Where a colour may differ from the tokens. Each starts with the name of a rule, and ends with a remedy. */
  readonly warnings: string[];
}

/** The tokenizer as a TextMate grammar, for VS Code and Shiki, in which a token has the scope of its category. */
export function toTextMate(toks: Toks, options: TextMateOptions): TextMateResult {
  if (typeof toks?.typeNames !== "function")
    throw new TypeError("toTextMate takes a tokenizer, such as defineLanguage() gives.");
  checkOptions("toTextMate", options, { name: "string" });
  const { name } = options;
  const fault = name === undefined ? "give the language a name" : faultInName(name);
  if (fault) throw new GrammarError(`toTextMate: ${fault}.`);
  const grammar = compile(toks).compiled();
  const scopes = new Scopes(grammar.program.categories, nameInScopes(name));
  const warnings = new Warnings(grammar.program);
  const known = new Map<string, ExportedMode>();
  const frames = new Frames((modeName, offered) => {
    const { program } = grammar.mode(modeName);
    const entry = program.references.length > 0 || offered?.joinedType !== undefined ? offered : undefined;
    const key = JSON.stringify([modeName, entry?.key, entry?.isDirect, entry?.joinedType]);
    const mode = known.get(key) ?? new ExportedMode(program, entry, grammar, scopes, warnings);
    known.set(key, mode);
    return mode;
  });
  warnOfInexactness(frames, warnings);
  return {
    grammar: stamped({ name, scopeName: `source.${nameInScopes(name)}`, ...writePatterns(frames) }),
    warnings: warnings.list(mayChangeColour([...known.values()])),
  };
}

/** Why this cannot be a language's name, if it cannot. */
export function faultInName(name: string): string | undefined {
  if (NAME.test(name)) return undefined;
  return `a language's name has letters and digits, and after the first any of "_.+#-", so it cannot be ${quote(name)}`;
}
