import { readFileSync } from "node:fs";
import { defineLanguage, type Toks } from "toks";
import { typeScript } from "../../corpora/corpus-list.js";
import { download } from "../../corpora/download.js";
import { excerptOfCode } from "../../corpora/excerpts.js";
import { readyMade } from "../../grammars/ready-made.js";

export interface Language {
  id: string;
  define(): Toks;
  /** Code that can be repeated, so that a small and a large text differ in nothing but length. */
  sample(): string;
  /** Typed near the start, it changes all that follows. */
  opener: string;
}

const TOY = `// The mean of the positive items.
let mean = fn (items) {
  let sum = 0, count = 0;
  for (item in items) {
    if (item >= 0.5) { sum = sum + item; count = count + 1; }
  }
  return print("mean:", sum / count);
};
`;

const PYTHON = `class Ledger:
    """Totals by region, as a table."""

    def add(self, region, amounts, scale=1.5):
        # Amounts below zero are refunds.
        for index, amount in enumerate(amounts):
            if amount >= 0 and region in self.totals:
                self.totals[region] += round(amount * scale, 2)
            else:
                self.refunds.append({"region": region, "at": index})
        return self.totals.get(region, 0)

`;

export const languages: readonly Language[] = [
  {
    id: "toy",
    define: () =>
      defineLanguage({
        keywords: ["let", "fn", "for", "in", "if", "return"],
        symbols: ["=", ">=", "+", "/", "*", "(", ")", "{", "}", ",", ";"],
        numbers: true,
        strings: ['"'],
        comments: ["//", { begin: "/*", end: "*/" }],
      }),
    sample: () => TOY,
    opener: "/*",
  },
  { id: "python", define: () => defineLanguage(readyMade("python")), sample: () => PYTHON, opener: '"""' },
  {
    id: "javascript",
    define: () => defineLanguage(readyMade("javascript")),
    sample: () =>
      excerptOfCode(readFileSync(download(typeScript), "utf8"), "// src/compiler/utilities.ts", 100_000),
    // The sample would soon close a comment or a plain template.
    opener: "`${",
  },
];

/** The sample, repeated to about this length. On one line it has no comments, which might run to the line's end. */
export function textOf({ define, sample }: Language, length: number, isOneLine: boolean): string {
  const words = (): string[] =>
    define()
      .tokenize(sample())
      .map(({ text }) => text.replace(/\s/g, " "));
  const unit = isOneLine ? `${words().join(" ").replace(/ +/g, " ")} ` : sample();
  return new Array(Math.max(1, Math.round(length / unit.length))).fill(unit).join("");
}
