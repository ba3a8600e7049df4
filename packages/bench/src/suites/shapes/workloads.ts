import type { Tokenizer } from "../../contestants/contestant.js";

export type WorkloadId = "modes" | "hand-written" | "non-ascii" | "tiny";

/** One library's tokenizer for each workload. */
export type Tokenizers = Record<WorkloadId, () => Tokenizer>;

export interface Workload {
  id: WorkloadId;
  label: string;
  /** Each is tokenized by a call of its own. */
  inputs(): string[];
}

// The tokens that all contestants share. chevrotain cannot optimize the u flag, so letters are given as ranges.
export const name = /[A-Za-z_]\w*/;
export const wideName = /[A-Za-z_\u00c0-\u1fff\u3040-\u9fff][\w\u00c0-\u1fff\u3040-\u9fff]*/;
export const integer = /\d+/;
export const quoted = /"[^"\n]*"/;
export const space = /[ \n]+/;
export const templateText = /[^`$]+/;
export const tag = /#\w+/;
export const word = /\w+/;
export const marks = ["(", ")", "=", "+", ",", ";"];

/** About 100,000 code units of lines that differ in their numbers. */
function lines(line: (index: number) => string): string[] {
  const all: string[] = [];
  for (let length = 0; length < 100_000; length += all[all.length - 1].length) all.push(line(all.length));
  return [all.join("\n")];
}

export const workloads: readonly Workload[] = [
  {
    id: "modes",
    label: "nested templates, a mode change in 3 tokens",
    inputs: () =>
      lines(
        (n) => `label${n} = \`Dear \${user + ${n}}, you have \${count(\`in \${box}\`, ${n % 7})} letters\`;`,
      ),
  },
  {
    id: "hand-written",
    label: "a hand-written parser for a third of the tokens",
    inputs: () => lines((n) => `#note${n} total + #urgent count ${n} #later_on = value`),
  },
  {
    id: "non-ascii",
    label: "non-ASCII names and strings",
    inputs: () => lines((n) => `значение${n} = 合計(μέγεθος, "こんにちは 😀 monde") + déjàVu + ${n};`),
  },
  {
    id: "tiny",
    label: "100,000 calls on 50 bytes",
    inputs: () =>
      Array.from({ length: 100_000 }, (_, n) =>
        [`{"id": ${100_000 + n}`, '"name": "item"', '"tags": [true, null]}'].join(", "),
      ),
  },
];
