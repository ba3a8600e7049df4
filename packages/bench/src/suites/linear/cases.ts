/** What a run made, in enough detail to tell a right result from a wrong one. */
export interface Tally {
  /** Neither skipped nor errors. */
  tokens: number;
  errors: number;
  /** The length of the last token, which must end where the input does. If it is decoded, that of its value. */
  lastLength: number;
}

export interface Observed extends Tally {
  end: number;
}

/** Prepares one input, and gives the work that is timed. */
export type Runner = (source: string) => () => Observed;

/** A library's grammar for each case that it can express. */
export type Runners = Partial<Record<CaseId, () => Runner>>;

export interface HardCase {
  id: string;
  label: string;
  n: number;
  input(n: number): string;
  expected(n: number): Tally;
}

/** The regexes that every library is given as they are. */
export const regexes = {
  string: /"(?:[^"\\]|\\.)*"/,
  comment: /\/\*[\s\S]*?\*\//,
  nestedRepeat: /(?:a+)+b/,
  overshoot: /a*b/,
};

const tally = (tokens: number, lastLength = 1, errors = 0): Tally => ({ tokens, errors, lastLength });

const longString = { input: (n: number) => `"${"x".repeat(n)}"`, expected: (n: number) => tally(1, n + 2) };
const openers = {
  n: 100_000,
  input: (n: number) => `${"/* ".repeat(n)}*`,
  expected: (n: number) => tally(2 * n + 1),
};
const letters = { input: (n: number) => "a".repeat(n), expected: (n: number) => tally(n) };

export const cases = [
  {
    id: "string-pair",
    label: "a string of n characters, each library's best way",
    n: 10_000_000,
    ...longString,
  },
  {
    id: "string-regex",
    label: `a string of n characters, as \`${regexes.string.source}\``,
    n: 10_000_000,
    ...longString,
  },
  {
    id: "escapes",
    label: "a string of n times `a\\n`, decoded",
    n: 500_000,
    input: (n) => `"${"a\\n".repeat(n)}"`,
    expected: (n) => tally(1, 2 * n),
  },
  { id: "unclosed-pair", label: 'n unclosed `/* `, as a pair with `unclosed: "decline"`', ...openers },
  { id: "unclosed-regex", label: "n unclosed `/* `, as a regex", ...openers },
  { id: "repeat-short", label: "`(a+)+b` beside `a`, on n a's", n: 40, ...letters },
  { id: "repeat-long", label: "`(a+)+b` beside `a`, on n a's", n: 200_000, ...letters },
  { id: "overshoot", label: "`a*b` beside `a`, on n a's", n: 200_000, ...letters },
  {
    id: "nested-comments",
    label: "n nested comments",
    n: 200_000,
    input: (n) => `${"(* ".repeat(n)}${" *)".repeat(n)}x`,
    expected: () => tally(1),
  },
  {
    id: "nested-modes",
    label: "n nested modes",
    n: 200_000,
    input: (n) => "(".repeat(n) + ")".repeat(n),
    expected: (n) => tally(2 * n),
  },
  {
    id: "errors",
    label: "n errors on one line",
    n: 200_000,
    input: (n) => "@1".repeat(n),
    expected: (n) => tally(n, 1, n),
  },
  { id: "trickle", label: "a token of n bytes, fed 16 at a time", n: 3_000_000, ...longString },
] as const satisfies readonly HardCase[];

export type CaseId = (typeof cases)[number]["id"];
