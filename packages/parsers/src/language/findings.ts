import { type Finding, quote } from "@toks/core";
import { IdentifierParser } from "../identifier.js";
import type { Path } from "../mistake.js";
import type { Notes } from "./assemble.js";
import type { ModeOutline } from "./outline.js";
import { isObject, type Located, pathText } from "./path.js";
import type { Rule } from "./rule.js";

/** The fixes of `check()` that are about the order of `add…` calls, or about functions. */
const NEEDS_CODE = /^Add |\badd[A-Z]|"when"|"keywords" option/;

/**
 * The finding, with its `paths` and a fix that names the places of the definition and that one can express.
 * The closer of an embedded language is meant to win over that language's rules, so that is no finding.
 */
export function forDefinition(given: Finding, { rules, words }: Notes): Finding | [] {
  const [fault, fix = ""] = given.message.split("\n");
  const named = rules
    .map((rule) => ({ rule, at: fault.indexOf(mention(rule)) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at)
    .map(({ rule }) => rule);
  const finding = { ...given, paths: pathsOf(given, named, words) };
  if (named.length < 2) return finding;
  const [first, last] = [named[0], named.at(-1) as Rule];
  const isDuplicate = mention(first) === mention(last);
  const [winner, loser] = finding.code === "cuts-short" || isDuplicate ? [first, last] : [last, first];
  if (winner.parser.type === "embed-end") return [];
  if (
    finding.code === "shadowed" &&
    winner.parser instanceof IdentifierParser &&
    listOf(winner.path) === "rules" &&
    listOf(loser.path) !== "rules"
  ) {
    const fix = `Give the parser of ${pathText(winner.path)} as "identifiers" instead, which tells keywords from names.`;
    return { ...finding, message: `${fault}\n${fix}` };
  }
  const isKeyword = finding.code === "shadowed" && / of Identifier /.test(fault.split(" can never match")[0]);
  if (!NEEDS_CODE.test(fix) && (isKeyword || finding.code === "cuts-short" || takesOptions(loser.path)))
    return finding;
  return { ...finding, message: `${fault}\n${fixFor(finding, winner, loser, fix)}` };
}

/** A keyword stands for the rule for names that holds it. */
function pathsOf({ code, message, mode, type }: Finding, named: Rule[], words: Notes["words"]): Path[] {
  if (code === "unused-mode") return [["modes", mode]];
  const keywords = words.filter(
    (word) =>
      word.type === type && message.startsWith(`Keyword ${quote(word.text)} (type ${quote(word.type)}) of `),
  );
  const groups = new Map<string, Path[]>();
  for (const rule of named) groups.set(mention(rule), [...(groups.get(mention(rule)) ?? []), rule.path]);
  const places = [...groups.values()];
  if (keywords.length > 0) places[0] = keywords.map(({ path }) => path);
  // Several modes may have rules that a message names alike.
  return places.flatMap((paths) => {
    const own = paths.filter((path) => modeOf(path) === mode);
    return own.length > 0 ? own : paths;
  });
}

function modeOf(path: Path): unknown {
  return path.includes("modes") ? path[path.lastIndexOf("modes") + 1] : "main";
}

function fixFor({ example }: Finding, winner: Rule, loser: Rule, given: string): string {
  const [won, lost] = [pathText(winner.path), pathText(loser.path)];
  const startsAlike = winner.begin !== undefined && winner.begin === loser.begin;
  if (given.startsWith("Remove one") || (startsAlike && String(winner.prefix) === String(loser.prefix))) {
    const other = takesOptions(winner.path) ? `, or give ${won} the option "after" or "notAfter"` : "";
    return `Remove ${lost} or ${won}${other}.`;
  }
  if (given.startsWith("Give it wholeWord"))
    return `Give ${won} "wholeWord": true, or move the word to "keywords".`;
  if (/"keywords" option/.test(given))
    return `Replace ${given.startsWith("Add") ? lost : won} with an item of "keywords".`;
  const narrow = `narrow ${won} so that it leaves ${example === undefined ? "that text" : quote(example)} alone`;
  const list = listOf(loser.path);
  if (list === "rules" || (startsAlike && list === listOf(winner.path)))
    return `Move ${lost} before ${won}, or ${narrow}.`;
  if (takesOptions(loser.path))
    return `Write ${lost} as an object with "begin" and "first": true, or ${narrow}.`;
  if (list !== "keywords" && list !== "symbols") return `Remove ${won}, or ${narrow.replace(won, "it")}.`;
  return `Replace ${lost} with an item at the start of "rules", or ${narrow}.`;
}

/** How a finding names a rule, less the word "Keyword", which it leaves out in mid-sentence. */
function mention({ parser }: Rule): string {
  return `${parser.describe?.() ?? "Parser"} (type ${quote(parser.type)})`.replace(/^Keyword (?=")/, "");
}

function listOf(path: Path): unknown {
  return path.at(-2);
}

function takesOptions(path: Path): boolean {
  return ["rules", "comments", "strings"].includes(listOf(path) as string);
}

/** A string of a definition. */
interface Written extends Located<string> {
  /** Whether it is the source of a regex there, and not exact text. */
  readonly isSource: boolean;
}

/** The findings for a mode's regexes that were written as strings, and cannot mean what they seem to. */
export function misspeltRegexes(name: string, { settings, paths, lists }: ModeOutline): Finding[] {
  const fields = (holder: unknown, path: Path, regexes: string[], delimiters: string[] = []): Written[] =>
    isObject(holder) && Reflect.get(holder, "check") !== false
      ? [...regexes, ...delimiters].flatMap((field) =>
          stringsOf(Reflect.get(holder, field), [...path, field], regexes.includes(field)),
        )
      : [];
  const strings = [
    ...stringsOf(settings.identifiers, paths.identifiers ?? [], true),
    ...fields(settings.numbers, paths.numbers ?? [], ["suffix"]),
    ...Object.values<readonly Located<unknown>[]>(lists)
      .flat()
      .flatMap(({ value, path }) => fields(value, path, ["regex", "prefix"], ["begin", "end"])),
  ];
  return strings.flatMap((written) => {
    const [fault, { path }] = [faultOf(written), written];
    if (!fault) return [];
    return { code: "shadowed" as const, message: `${pathText(path)} ${fault}`, mode: name, paths: [path] };
  });
}

function stringsOf(value: unknown, path: Path, isSource: boolean): Written[] {
  if (Array.isArray(value))
    return value.flatMap((item, index) => stringsOf(item, [...path, index], isSource));
  if (isObject(value)) return stringsOf(Reflect.get(value, "source"), [...path, "source"], true);
  return typeof value === "string" ? [{ value, path, isSource }] : [];
}

function faultOf({ value, isSource }: Written): string | undefined {
  // In a class, `\b` is a backspace too.
  if (isSource && value.replace(/\\[\s\S]|\[(?:\\[\s\S]|[^\]\\])*\]/g, "").includes("\b"))
    return 'holds a backspace, which is what a string makes of "\\b".\nWrite "\\\\b" for a word boundary.';
  // A slash inside, or a star just after the first, shows that it is meant for a regex literal or a comment.
  const [, inner, flags] = /^\/(?!\\\*)((?:\\[\s\S]|[^\\/])+)\/([dgimsuvy]*)$/.exec(value) ?? [];
  if (!inner || (!isSource && !/[\\[(|?+]/.test(inner))) return undefined;
  const meant = JSON.stringify(flags || !isSource ? { source: inner, flags: flags || undefined } : inner);
  return isSource
    ? `is wrapped in slashes, so it matches only text that has them.\nWrite ${meant}, or start it with "[/]" if the slashes are meant.`
    : `looks like a regex, but a string there is exact text.\nWrite ${meant}.`;
}
