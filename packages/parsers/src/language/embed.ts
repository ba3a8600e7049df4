import type { ModeOptions, Toks } from "@toks/core";
import { KeywordParser } from "../keyword.js";
import { RegexParser } from "../regex.js";
import { FIELDS } from "./fields.js";
import {
  at,
  checkBrackets,
  checkFields,
  itemsOf,
  type Located,
  mistakeAt,
  pathText,
  regexAt,
} from "./path.js";
import type { Rule } from "./rule.js";
import type { EmbedSpec, LanguageSpec, RegexSpec } from "./spec.js";
import { endsLikeWord } from "./words.js";

/** An item of `embed` with one opener and one closer. */
export interface Embedding {
  /** The name of its mode. */
  readonly name: string;
  readonly start: Rule;
  readonly end: Rule;
  readonly language: Located<LanguageSpec | Toks>;
  readonly brackets: ModeOptions["brackets"];
}

/** One for each opener of an item of `embed`. */
export function embeddingsOf({ value: spec, path }: Located<EmbedSpec>, ignoreCase: boolean): Embedding[] {
  checkFields(path, spec, FIELDS.embed);
  const missing = (["begin", "end", "language"] as const).find((field) => spec[field] === undefined);
  if (missing) throw mistakeAt(path, `it has no "${missing}". Give "begin", "end" and "language".`);
  const [begins, ends] = (["begin", "end"] as const).map((field): Located<RegexSpec>[] => {
    const [given, where] = [spec[field], [...path, field]];
    return Array.isArray(given) ? itemsOf(given, where) : [{ value: given as RegexSpec, path: where }];
  });
  if (begins.length === 0)
    throw mistakeAt([...path, "begin"], "the list of openers is empty. Give one or more.");
  if (ends.length !== 1 && ends.length !== begins.length)
    throw mistakeAt([...path, "end"], "give one closer, or one for each opener.");
  checkBrackets(spec.brackets, [...path, "brackets"]);
  return begins.map((begin, index) => {
    const name = pathText(begins.length > 1 ? begin.path : path);
    return {
      name,
      start: { ...delimiterRule(begin, "embed-start", ignoreCase), options: { enter: name } },
      end: {
        ...delimiterRule(ends[index] ?? ends[0], "embed-end", ignoreCase),
        options: { leave: true, first: true },
      },
      language: { value: spec.language, path: [...path, "language"] },
      brackets: spec.brackets,
    };
  });
}

function delimiterRule({ value, path }: Located<RegexSpec>, type: string, ignoreCase: boolean): Rule {
  if (value === "") throw mistakeAt(path, "it is empty. Give its text.");
  const begin = typeof value === "string" ? value : regexAt(path, value);
  const parser = at(path, () =>
    typeof begin === "string"
      ? new KeywordParser(begin, type, { category: "symbol", ignoreCase, wholeWord: endsLikeWord(begin) })
      : new RegexParser(begin, type, { category: "symbol" }),
  );
  return { parser, path, begin };
}
