import type { Finding } from "@toks/core";
import type { Path } from "@toks/parsers";
import type { ModeOutline } from "./outline.js";
import { isObject, type Located, pathText } from "./path.js";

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
    const message = `${pathText(path)} ${fault}`;
    return { code: "shadowed", message, fix: "edit", rules: [], mode: name, paths: [path] } as const;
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
