import { escapeControls } from "@toks/core";
import type { LanguageSpec } from "@toks/language";
import { type Fault, ParseError } from "./errors.js";
import { bracketFault } from "./grammar-brackets.js";
import { syntaxOf } from "./options.js";
import { buildValue } from "./parser.js";
import { Kind, type Scanned, scanText } from "./scanned.js";

const SYNTAX = syntaxOf({ mode: "json5", allowDuplicateObjectKeys: false });

/** An escape that means something, or one whose backslash JSON5 would drop. */
const ESCAPE = /\\(?:["'\\/bfnrtvux0\r\n\u2028\u2029]|(.))/gu;
const REGEX_LITERAL = /\/((?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+)\/([a-z]*)/y;
const QUOTES = /(["'])\1{2,}(?=\s*[,\]}])/y;
/** Text with no quotes that is all of a value, as in `[;]` and `regex: [a-z]+`, or a quote alone. */
const BARE = /(?:(?:\[[^\][\s"']*\]|\{[\d,]+\}|[^\s,[\]{}"']){1,200}|["'])(?=\s*[,\]}])/y;
/** The opener of a comment that is all of a value. */
const BARE_COMMENT = /(?:\/\/|\/\*)(?= *[,\]}])/y;
/** A word, curly quotes, backticks and a bad number are each explained by the parser. */
const HAS_ADVICE = /^(?:[\w\P{ASCII}]|`.*`|[+-]?\.?\d)/u;
const TAKES_REGEX = /^["']?(?:regex|identifiers|source|prefix|suffix)["']?$/;
const LONE_BACKSLASH = /(["'])\\\1(?=\s*[,\]}])/y;

/**
 * The definition in the text of a grammar file, for `defineLanguage`, which checks its fields. The text is JSON5,
 * except that a repeated key is an error, and so is an escape such as `"\d"`, which would lose its backslash.
 *
 * @throws {@link ParseError} if the text is not valid.
 */
export function parseGrammar(text: string): LanguageSpec {
  const scanned = scanText(`${text}`, SYNTAX);
  let spec: unknown;
  try {
    spec = buildValue(scanned);
  } catch (error) {
    const fault = error instanceof ParseError && adviceFor(scanned, error);
    throw fault ? new ParseError(scanned.text, fault) : error;
  }
  const fault = droppedBackslash(scanned);
  if (fault) throw new ParseError(scanned.text, fault);
  return spec as LanguageSpec;
}

/** A better account of an error, if it comes from something that people write in a grammar. */
function adviceFor(scanned: Scanned, error: ParseError): Fault | undefined {
  const { text, scan, kinds } = scanned;
  // The token before the error, or the one that holds it: a string that ended too soon or too late.
  let last = -1;
  while (last + 1 < scan.length && scan.starts[last + 1] < error.offset) last++;
  const start = scan.starts[last] ?? 0;

  const quotes = matchAt(QUOTES, text, start);
  if (quotes) {
    const [inside, other] = [quotes[0].slice(2), quotes[1] === '"' ? "'" : '"'];
    const fix = `write ${other}${inside}${other} or ${quotes[1]}${`\\${quotes[1]}`.repeat(inside.length)}${quotes[1]}`;
    return faultOf(quotes, `A quote ends the string that it is in: ${fix}`);
  }
  const backslash = matchAt(LONE_BACKSLASH, text, start) ?? matchAt(LONE_BACKSLASH, text, error.offset);
  if (backslash) return faultOf(backslash, 'This backslash hides the closing quote: write "\\\\"');
  const isValue = [Kind.Colon, Kind.OpenArray, Kind.Comma].includes(kinds[last] as never);
  const literal = isValue && text[error.offset + 1] !== "*" && matchAt(REGEX_LITERAL, text, error.offset);
  if (literal) {
    const flags = literal[2] && `, "flags": "${literal[2]}"`;
    const fix = `write { "source": ${JSON.stringify(literal[1])}${flags} }`;
    return faultOf(literal, `A grammar file has no regex literals: ${fix}`);
  }
  if (!error.reason.startsWith("Bad escape"))
    return (
      bareValue(scanned, error.offset) ??
      (error.code === "expected" ? bracketFault(scanned, last + 1) : undefined)
    );
  const { offset, reason, code } = error;
  return { offset, code, reason: `${reason}. For the backslash of a regex, write two` };
}

/** The first value, up to an error's offset, that is marks or a regex with no quotes. */
function bareValue({ text, scan, kinds }: Scanned, end: number): Fault | undefined {
  const inList: boolean[] = [];
  for (let index = 0; index < scan.length && scan.starts[index] < end; index++) {
    const kind = kinds[index];
    if (kind === Kind.OpenArray || kind === Kind.OpenObject) inList.push(kind === Kind.OpenArray);
    if (kind === Kind.CloseArray || kind === Kind.CloseObject) inList.pop();
    if (kind !== Kind.Colon && kind !== Kind.OpenArray && !(kind === Kind.Comma && inList.at(-1))) continue;
    const [next, start] = [kinds[index + 1], scan.starts[index + 1] ?? text.length];
    const gap = text.slice(scan.ends[index], start);
    const comment = matchAt(BARE_COMMENT, text, start - gap.trimStart().length);
    const isRegex =
      kind === Kind.Colon && TAKES_REGEX.test(text.slice(scan.starts[index - 1], scan.ends[index - 1]));
    const isMarks = next === Kind.Bad && !HAS_ADVICE.test(text.slice(start, start + 200));
    const bare =
      comment ??
      ((isMarks || next === Kind.Colon || (isRegex && next !== Kind.String)) && matchAt(BARE, text, start));
    if (bare && !/^(?:true|false)$/i.test(bare[0]))
      return faultOf(bare, `This needs quotes: write ${escapeControls(JSON.stringify(bare[0]))}`);
  }
  return undefined;
}

function matchAt(regex: RegExp, text: string, offset: number): RegExpExecArray | null {
  regex.lastIndex = offset;
  return regex.exec(text);
}

function faultOf({ index, 0: { length } }: RegExpExecArray, reason: string): Fault {
  return { offset: index, length, reason };
}

function droppedBackslash({ text, scan, kinds }: Scanned): Fault | undefined {
  for (let index = 0; index < scan.length; index++) {
    if (kinds[index] !== Kind.String) continue;
    const start = scan.starts[index];
    for (const match of text.slice(start, scan.ends[index]).matchAll(ESCAPE)) {
      if (match[1] === undefined) continue;
      const reason = `Bad escape: a string would drop this backslash. Write ${JSON.stringify(match[0]).slice(1, -1)} to keep it`;
      return { offset: start + match.index, length: match[0].length, reason, code: "invalid" };
    }
  }
  return undefined;
}
