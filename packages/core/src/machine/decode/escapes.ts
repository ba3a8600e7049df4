import type { StringDecoding, TextOrGroup } from "../../contract/decoding.js";
import { exactSource, type Groups } from "../groups.js";
import type { LoweredEscapes, StringRules } from "./string.js";

/** `groups` has the texts of the groups that the decoding names. */
export function stringRules(decoding: StringDecoding, lowered: LoweredEscapes, groups?: Groups): StringRules {
  const { escape: escaper = "", badEscape = "error", doubled = [], lineEnds } = decoding;
  // A group that is not given has no text.
  const textOf = (item: TextOrGroup): string =>
    typeof item === "string" ? item : (groups?.[item.group] ?? "");
  const delimiters = (decoding.delimiters ?? []).map(textOf);
  const pairs = [doubled].flat().flatMap((item) => exactSource(textOf(item).repeat(2)) || []);
  const [texts, source, meanings, firsts] = lowered;
  // No delimiter takes a line end, or the start of another form.
  const selves = [escaper, ...delimiters].flatMap(([char = "\n"]) =>
    `\r\n${firsts}`.includes(char) ? [] : char,
  );
  // One that is also a key would give the regex two ways to read a text.
  const others = new Set(selves.filter((char) => !texts.some(([key]) => key === char)));
  const all = [source, ...[...others].map((char) => char.replace(/[$(-+./?[-^{-}]/, "\\$&"))].join("|");
  return {
    escaper,
    badEscape,
    keepsLineEnds: lineEnds === "keep" || undefined,
    doubling: pairs.join("|") || undefined,
    delimiters,
    escapesOf: () => [texts, all, meanings, firsts],
  };
}
