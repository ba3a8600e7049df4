// The input of flex and re2c for a grammar. As scan() does, each of their scanners reads text that is in memory and
// fills new arrays of types, starts and ends. The text ends with a NUL, which spares them every check of bounds.

import type { Grammar } from "../grammars/grammar.js";

/** The type of a token is its index here. */
export function typeNamesOf({ rules, symbols }: Grammar): string[] {
  return [...symbols, ...rules.flatMap(({ type, keywords = [] }) => [...keywords, type])];
}

/**
 * A regex in the syntax that both generators read, with each character as a class of the bytes that it matches.
 * A class that has the last byte goes on to `top`.
 */
export function lexSyntax({ source }: RegExp, top = "\\xff"): string {
  const hex = (code: number): string => (code === 255 ? top : `\\x${code.toString(16).padStart(2, "0")}`);
  return source.replace(/\(\?:|\[(?:\\.|[^\]\\])*\]|\\.|[^()|*+?]/g, (atom) => {
    if (atom === "(?:") return "(";
    const regex = new RegExp(atom);
    const has = (code: number): boolean => code > 0 && code < 256 && regex.test(String.fromCharCode(code));
    let ranges = "";
    for (let code = 1; code < 256; code++) {
      if (has(code) && !has(code - 1)) ranges += hex(code);
      else if (has(code) && !has(code + 1)) ranges += `-${hex(code)}`;
    }
    return `[${ranges}]`;
  });
}

/** A line for each rule. Of two matches of one length the first wins, so exact texts come first. */
function linesOf(grammar: Grammar, keep: (type: number) => string, skip: string, top?: string): string {
  const types = typeNamesOf(grammar);
  const exact = [...grammar.symbols, ...grammar.rules.flatMap(({ keywords = [] }) => keywords)];
  return [
    ...exact.map((text) => `"${text}" { ${keep(types.indexOf(text))} }`),
    ...grammar.rules.map(
      (rule) => `${lexSyntax(rule.regex, top)} { ${rule.skip ? skip : keep(types.indexOf(rule.type))} }`,
    ),
  ].join("\n");
}

const DECLARATIONS = `#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
static unsigned char *text;
static uint16_t *types;
static uint32_t *starts, *ends;`;

// `scanner FILE MILLISECONDS RUNS` scans once to warm up, and then for at least that long and that often. It writes
// the mean time of a run as a double, and then the last run's starts, ends and types.
const MAIN = `
static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}
static size_t run(size_t size) {
  free(types), free(starts), free(ends);
  types = malloc(size * sizeof *types), starts = malloc(size * sizeof *starts), ends = malloc(size * sizeof *ends);
  return scan(size);
}
int main(int argc, char **argv) {
  FILE *file = fopen(argv[1], "rb");
  if (!file || fseek(file, 0, SEEK_END)) return 2;
  size_t size = ftell(file);
  rewind(file);
  text = calloc(size + 2, 1);
  if (fread(text, 1, size, file) != size) return 2;
  size_t count = run(size), runs = 0;
  double start = now();
  for (; runs < atoi(argv[3]) || now() - start < atof(argv[2]); runs++) count = run(size);
  double mean = (now() - start) / runs;
  fwrite(&mean, sizeof mean, 1, stdout);
  fwrite(starts, sizeof *starts, count, stdout);
  fwrite(ends, sizeof *ends, count, stdout);
  fwrite(types, sizeof *types, count, stdout);
}
`;

export function flexSource(grammar: Grammar): string {
  return `%option noyywrap nounput noinput 8bit never-interactive
%{
${DECLARATIONS}
static size_t count;
#define AT (yytext - (char *) text)
#define KEEP(type) (types[count] = type, starts[count] = AT, ends[count++] = AT + yyleng)
%}
%%
${linesOf(grammar, (type) => `KEEP(${type});`, "")}
.|\\n exit(1);
%%
static size_t scan(size_t size) {
  YY_BUFFER_STATE buffer = yy_scan_buffer((char *) text, size + 2);
  count = 0;
  yylex();
  yy_delete_buffer(buffer);
  return count;
}${MAIN}`;
}

export function re2cSource(grammar: Grammar): string {
  return `${DECLARATIONS}
static size_t scan(size_t size) {
  const unsigned char *base = text, *YYCURSOR = base, *YYMARKER, *start;
  size_t count = 0;
  uint16_t type;
next:
  start = YYCURSOR;
/*!re2c
re2c:define:YYCTYPE = "unsigned char";
re2c:yyfill:enable = 0;
${linesOf(grammar, (type) => `type = ${type}; goto keep;`, "goto next;")}
[\\x00] { return count; }
* { exit(1); }
*/
keep:
  types[count] = type, starts[count] = start - base, ends[count++] = YYCURSOR - base;
  goto next;
}${MAIN}`;
}

/** A module that exports `scan(text)`, for a string that ends with a NUL. */
export function re2jsSource(grammar: Grammar): string {
  return `export function scan(text) {
  const types = new Uint16Array(text.length), starts = new Uint32Array(text.length), ends = new Uint32Array(text.length);
  let cursor = 0, marker = 0, count = 0, type = 0;
  next: for (;;) {
    const start = cursor;
    keep: {
/*!re2c
re2c:api = generic;
re2c:encoding:ucs2 = 1;
re2c:yyfill:enable = 0;
re2c:YYPEEK = "text.charCodeAt(cursor)";
re2c:YYSKIP = "cursor++;";
re2c:YYBACKUP = "marker = cursor;";
re2c:YYRESTORE = "cursor = marker;";
${linesOf(grammar, (type) => `type = ${type}; break keep;`, "continue next;", "\\uffff")}
[\\x00] { return { count, types, starts, ends }; }
* { throw new Error("no rule matches at " + start); }
*/
    }
    types[count] = type, starts[count] = start, ends[count++] = cursor;
  }
}
`;
}
