import type { ModeOptions, ParserLike, RegexSource, Toks } from "@toks/core";
import {
  hasCase,
  isRegex,
  KeywordParser,
  mayMatchEmpty,
  type Path,
  piecesOf,
  RegexParser,
  spellingsSource,
  USUAL_END,
  WORD_CHAR,
} from "@toks/parsers";
import { FIELDS } from "./fields.js";
import {
  at,
  checkBrackets,
  checkFields,
  itemsOf,
  type Located,
  mistakeAt,
  pathText,
  referringRegexAt,
  regexAt,
} from "./path.js";
import type { PlacedRule } from "./placed-rule.js";
import type { EmbedSpec, LanguageSpec, RegexSpec } from "./spec.js";
import { endOfWholeWord, wordRegex } from "./word-edges.js";
import { endsLikeWord, startsLikeWord } from "./words.js";

/** An item of `embed` with one closer. */
export interface Embedding {
  /** The name of its mode. */
  readonly name: string;
  /** The rules of its openers. */
  readonly starts: readonly PlacedRule[];
  readonly closer: Located<string | RegexSource>;
  /** Finds the closer inside other tokens too. */
  readonly anywhere: RegexSource;
  readonly cut: boolean;
  readonly isHiddenByLineComments: boolean;
  /** The mode that has the closer's rule. Under `cut` it lies below the language, which ends just before the closer. */
  readonly closerMode: string;
  /** The rule of the closer, given the embedded language's own names. */
  endIn(names: ParserLike | undefined): PlacedRule;
  readonly language: Located<LanguageSpec | Toks>;
  readonly brackets: ModeOptions["brackets"];
}

/** One for each closer of an item of `embed`. `names` are the host's own. */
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
  const { cut = false, brackets } = spec;
  if (cut && brackets?.length)
    throw mistakeAt([...path, "brackets"], 'under "cut" the closer wins inside brackets too. Drop one.');
  return ends.map((end, index) => {
    const own = ends.length > 1 ? [begins[index]] : begins;
    const name = pathText(ends.length > 1 ? own[0].path : path);
    const closerMode = cut ? `${name} closer` : name;
    const openers = own.map((begin) => delimiterOf(begin, regexAt));
    const closer = delimiterOf(end, referringRegexAt);
    const anywhere = anywhereOf(closer.value, ignoreCase, names);
    const empty = mayMatchEmpty(anywhere) || undefined;
    return {
      name,
      starts: openers.map((opener) => ({
        ...delimiterRule(opener, "embed-start", ignoreCase, [names]),
        options: { enter: cut ? [closerMode, name] : name },
      })),
      closer,
      anywhere,
      cut,
      isHiddenByLineComments: Boolean(brackets?.length) || isOneCharacter(closer.value),
      closerMode,
      endIn: (inner) => ({
        ...delimiterRule(cut ? { ...closer, value: anywhere } : closer, "embed-end", ignoreCase, [
          inner,
          names,
        ]),
        options: { leave: true, first: true, empty },
      }),
      language: { value: spec.language, path: [...path, "language"] },
      brackets,
    };
  });
}

function delimiterOf<Regex>(
  { value, path }: Located<RegexSpec>,
  read: (path: Path, spec: RegexSpec) => Regex,
): Located<string | Regex> {
  if (value === "") throw mistakeAt(path, "it is empty. Give its text.");
  return { value: typeof value === "string" ? value : read(path, value), path };
}

/** A closer that is a word is not found inside a longer one. */
function anywhereOf(
  closer: string | RegexSource,
  ignoreCase: boolean,
  names: ParserLike | undefined,
): RegexSource {
  if (typeof closer !== "string") return closer;
  const before = startsLikeWord(closer) ? `(?<!${WORD_CHAR.source})` : "";
  const after = endsLikeWord(closer) ? endOfWholeWord(closer, ignoreCase, names).lookahead : "";
  const flags = (ignoreCase && hasCase(closer) ? "i" : "") + (before || after ? "u" : "");
  return new RegExp(before + spellingsSource(closer) + after, flags);
}

function isOneCharacter(closer: string | RegexSource): boolean {
  if (typeof closer === "string") return Array.from(closer).length === 1;
  const pieces = piecesOf(closer);
  return pieces?.length === 1 && pieces[0].role === "character";
}

function delimiterRule(
  { value: begin, path }: Located<string | RegexSource>,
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
  return { parser, path, begin: typeof begin === "string" || isRegex(begin) ? begin : undefined };
}
