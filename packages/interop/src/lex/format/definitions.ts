import { quote } from "@toks/core";
import { type Action, readAction } from "./code.js";
import { type Pattern, readPattern } from "./pattern.js";
import { NAME, REST_OF_LINE, type Reader } from "./reader.js";

/** What stands before the first `%%`. */
export interface Definitions {
  readonly patterns: Map<string, Pattern>;
  /** Whether each start condition is inclusive. */
  readonly conditions: Map<string, boolean>;
  /** Where each option is named. */
  readonly options: Map<string, number>;
  /** The `%{ … %}` blocks, which run before every action. */
  readonly preludes: Action[];
}

const OPTIONS = ["flex", "case-insensitive", "ranges", "backtrack_lexer"];
/** Directives of ts-jison, as published grammars have them. They change no token. */
const IGNORED = /^%(?:no-break-if|verbose\d*)$/;
const DIRECTIVE = /%(?:[%{]|(?:s|x|options)\b)/;

/** Reads up to the `%%`, and past it. */
export function readDefinitions(reader: Reader): Definitions {
  const definitions: Definitions = {
    patterns: new Map(),
    conditions: new Map(),
    options: new Map(),
    preludes: [],
  };
  for (reader.skipLines(); !reader.stream.eat("%%"); reader.skipLines()) {
    if (reader.stream.startsWith("%{")) definitions.preludes.push(readAction(reader));
    else if (reader.stream.startsWith("%")) readDirective(reader, definitions);
    else readDefinition(reader, definitions.patterns);
  }
  definitions.conditions.set("INITIAL", true);
  return definitions;
}

function readDirective(reader: Reader, { conditions, options }: Definitions): void {
  const start = reader.at;
  const directive = reader.take(/%[\w-]*/) as string;
  if (IGNORED.test(directive)) {
    reader.warn(start, `the directive ${quote(directive)} has no effect`);
    reader.take(REST_OF_LINE);
    return;
  }
  if (!["%s", "%x", "%options"].includes(directive)) {
    const hint = /^%(?:start|token|left|right|nonassoc|ebnf)$/.test(directive)
      ? "A Jison grammar has its lexer between %lex and /lex"
      : "Known: %s, %x, %options";
    reader.fail(start, `unknown directive ${quote(directive)}. ${hint}`);
  }
  reader.skipBlanks();
  do {
    const { at } = reader;
    const name = reader.take(NAME) ?? reader.fail(at, `expected a name after ${directive}`, "expected");
    if (directive !== "%options" && conditions.get(name) === (directive === "%x")) {
      reader.warn(
        at,
        `${quote(name)} is declared with both %s and %x. Here the last holds; in jison-lex, the first`,
      );
    }
    if (directive === "%options") options.set(name, at);
    else conditions.set(name, directive === "%s");
    if (directive === "%options" && !OPTIONS.includes(name)) {
      const meant = OPTIONS.find((option) => isMisspelling(name.toLowerCase(), option));
      if (meant) reader.fail(at, `unknown option ${quote(name)}. Did you mean ${quote(meant)}?`);
      reader.warn(at, `the option ${quote(name)} has no effect. Known: ${OPTIONS.join(", ")}`);
    }
    reader.stream.eat(",");
    reader.skipBlanks();
  } while (!reader.atLineEnd());
}

/** Whether at most one character is wrong, missing or extra, or two neighbours are wrong. */
function isMisspelling(name: string, option: string): boolean {
  if (Math.abs(name.length - option.length) > 1) return false;
  const width = name.length === option.length ? 2 : 1;
  const [short, long] = name.length < option.length ? [name, option] : [option, name];
  const first = [...long].findIndex((char, index) => char !== short[index]);
  return first < 0 || short.endsWith(long.slice(first + width));
}

function readDefinition(reader: Reader, patterns: Map<string, Pattern>): void {
  const { at } = reader;
  const name =
    reader.take(NAME) ?? reader.fail(at, 'expected a definition, or "%%" and the rules', "expected");
  reader.skipBlanks();
  const pattern = readPattern(reader, (isUnfinished) => continues(reader, isUnfinished));
  if (pattern.pieces.length === 0) {
    reader.fail(at, `expected a pattern after ${quote(name)}, or "%%" before the rules`, "expected");
  }
  if (patterns.has(name)) reader.warn(at, `${quote(name)} is defined again, to no effect`);
  else patterns.set(name, pattern);
}

/** Whitespace means nothing in a definition, which runs on until a directive or the next name. */
function continues(reader: Reader, isUnfinished: boolean): boolean {
  const { at, stream } = reader;
  reader.skipBlanks();
  const isNewLine = reader.atLineEnd();
  reader.skipLines();
  const startsNext = isNewLine ? /[A-Za-z_%]/ : isUnfinished || reader.at === at ? /%%/ : NAME;
  if (!stream.eof() && !reader.sees(startsNext) && !reader.sees(DIRECTIVE)) return true;
  stream.seek(at);
  return false;
}
