import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Language } from "../../contestants/contestant.js";
import * as c from "../../grammars/c.js";
import * as json from "../../grammars/json.js";

/** The shared grammars in flex's syntax. A pattern in `kept` makes a token. */
const rules: Record<Language, { kept: string[]; skipped: string[] }> = {
  c: {
    kept: [
      ...[...c.keywords, ...c.punctuators].map((text) => `"${text}"`),
      "[A-Za-z_][A-Za-z0-9_]*",
      String.raw`\.?[0-9]([eEpP][+-]|[A-Za-z0-9_.])*`,
      String.raw`\"([^"\\\n]|\\(.|\n))*\"`,
      String.raw`'([^'\\\n]|\\(.|\n))*'`,
    ],
    skipped: [String.raw`[ \t\n\r\f\v]+`, '"/*"[^*]*"*"+([^/*][^*]*"*"+)*"/"', '"//".*', String.raw`\\\n`],
  },
  json: {
    kept: [
      ...[...json.punctuators, ...json.literals].map((text) => `"${text}"`),
      String.raw`\"([^"\\\n]|\\.)*\"`,
      String.raw`-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?`,
    ],
    skipped: [String.raw`[ \t\n\r]+`],
  },
};

const PROLOGUE = `%option noyywrap nounput noinput 8bit never-interactive
%{
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
static char *text;
static unsigned short *types;
static unsigned *starts, *ends;
static size_t count;
#define KEEP(type) (types[count] = type, starts[count] = yytext - text, ends[count++] = yytext - text + yyleng)
%}
%%`;

// As scan() does, each run reads text that is in memory and fills new arrays of types, starts and ends.
const EPILOGUE = String.raw`.|\n exit(1);
%%
static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}
int main(int argc, char **argv) {
  FILE *file = fopen(argv[1], "rb");
  if (!file || fseek(file, 0, SEEK_END)) return 2;
  size_t size = ftell(file);
  rewind(file);
  text = calloc(size + 2, 1);
  if (fread(text, 1, size, file) != size) return 2;
  double start = now();
  int runs = 0;
  for (; runs < 3 || now() - start < atof(argv[2]); runs++) {
    types = malloc(size * sizeof *types), starts = malloc(size * sizeof *starts), ends = malloc(size * sizeof *ends);
    count = 0;
    YY_BUFFER_STATE buffer = yy_scan_buffer(text, size + 2);
    yylex();
    yy_delete_buffer(buffer);
    free(types), free(starts), free(ends);
  }
  printf("%f %zu", (now() - start) / runs, count);
}
`;

/** The name of a program that building the scanners needs and that is not on the path, if there is one. */
export function missingTool(): string | undefined {
  return ["flex", "cc"].find((tool) => spawnSync(tool, ["--version"]).status !== 0);
}

/** Builds a scanner in `folder` and gives its path. */
export function buildScanner(language: Language, flags: readonly string[], folder: string): string {
  const { kept, skipped } = rules[language];
  const program = join(folder, language + flags.join(""));
  const body = [
    ...kept.map((pattern, type) => `${pattern} KEEP(${type});`),
    ...skipped.map((pattern) => `${pattern} ;`),
  ];
  writeFileSync(`${program}.l`, [PROLOGUE, ...body, EPILOGUE].join("\n"));
  execFileSync("flex", [...flags, "-o", `${program}.c`, `${program}.l`]);
  execFileSync("cc", ["-O2", "-o", program, `${program}.c`]);
  return program;
}

/** Runs a scanner over a file for about `budget` milliseconds. */
export function runScanner(
  program: string,
  path: string,
  budget: number,
): { milliseconds: number; count: number } {
  const [milliseconds, count] = execFileSync(program, [path, String(budget)], { encoding: "utf8" })
    .split(" ")
    .map(Number);
  return { milliseconds, count };
}
