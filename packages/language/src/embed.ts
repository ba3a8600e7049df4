import type { ModeOptions, ParserLike, Toks } from "@toks/core";
import { KeywordParser, RegexParser, USUAL_END } from "@toks/parsers";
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
import type { PlacedRule } from "./placed-rule.js";
import type { EmbedSpec, LanguageSpec, RegexSpec } from "./spec.js";
import { endOfWholeWord, wordRegex } from "./word-edges.js";
import { endsLikeWord } from "./words.js";

/** An item of `embed` with one opener and one closer. */
export interface Embedding {
  /** The name of its mode. */
  readonly name: string;
  readonly start: PlacedRule;
  readonly closer: string | RegExp;
  /** The rule of the closer, given the embedded language's own names. */
  endIn(names: ParserLike | undefined): PlacedRule;
  readonly language: Located<LanguageSpec | Toks>;
  readonly brackets: ModeOptions["brackets"];
}

/** One for each opener of an item of `embed`. `names` are the host's own. */
export function embeddingsOf(
  { value: spec, path }: Located<EmbedSpec>,
  ignoreCase: boolean,
  names: ParserLike | undefined,
): Embedding[] {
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
    const [opener, closer] = [begin, ends[index] ?? ends[0]].map(delimiterOf);
    return {
      name,
      start: { ...delimiterRule(opener, "embed-start", ignoreCase, [names]), options: { enter: name } },
      closer: closer.value,
      endIn: (inner) => ({
        ...delimiterRule(closer, "embed-end", ignoreCase, [inner, names]),
        options: { leave: true, first: true },
      }),
      language: { value: spec.language, path: [...path, "language"] },
      brackets: spec.brackets,
    };
  });
}

function delimiterOf({ value, path }: Located<RegexSpec>): Located<string | RegExp> {
  if (value === "") throw mistakeAt(path, "it is empty. Give its text.");
  return { value: typeof value === "string" ? value : regexAt(path, value), path };
}

function delimiterRule(
  { value: begin, path }: Located<string | RegExp>,
  type: string,
  ignoreCase: boolean,
  names: readonly (ParserLike | undefined)[],
): PlacedRule {
  const category = "symbol";
  const parser = at(path, () => {
    if (typeof begin !== "string") return new RegexParser(begin, type, { category });
    const wholeWord = endsLikeWord(begin);
    const { lookahead, when } = endOfWholeWord(begin, ignoreCase, ...(wholeWord ? names : []));
    return lookahead === USUAL_END && !when
      ? new KeywordParser(begin, type, { category, ignoreCase, wholeWord })
      : new RegexParser(wordRegex(begin, ignoreCase, lookahead), type, { category, when });
  });
  return { parser, path, begin };
}
