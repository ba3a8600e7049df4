/// <reference types="vite/client" />

import type { Content } from "./link.js";
import toyGrammar from "./samples/toy.json?raw";
import toyText from "./samples/toy.txt?raw";

/** A grammar and its sample, by the names of their files. */
export interface Preset {
  /** The language's name, which is also that of its grammar's file. */
  readonly name: string;
  readonly title: string;
  readonly group: string;
  readonly sample: string;
}

const paths = import.meta.glob<string>(
  ["./samples/*", "!./samples/toy.*", "../../../grammars/*.json", "../../examples/samples/grammars/*"],
  { query: "?raw", import: "default" },
);
const files: Record<string, () => Promise<string>> = {
  "toy.json": async () => toyGrammar,
  "toy.txt": async () => toyText,
  ...Object.fromEntries(Object.entries(paths).map(([path, load]) => [path.replace(/.*\//, ""), load])),
};

const EXAMPLES = [
  ["toy", "Toy language"],
  ["indented", "Indented language"],
  ["c", "C"],
  ["json5", "JSON5"],
  ["lisp", "Lisp"],
];

const READY_MADE = [
  ["css", "CSS", "css"],
  ["go", "Go", "go"],
  ["html", "HTML", "html"],
  ["javascript", "JavaScript", "js"],
  ["lua", "Lua", "lua"],
  ["python", "Python", "py"],
  ["rust", "Rust", "rs"],
  ["shell", "Shell", "sh"],
  ["sql", "SQL", "sql"],
  ["template", "Template", "jinja"],
  ["yaml", "YAML", "yaml"],
];

/** In the order of the picker. */
export const presets: readonly Preset[] = [
  ...EXAMPLES.map(([name, title]) => ({ name, title, group: "Small examples", sample: `${name}.txt` })),
  ...READY_MADE.map(([name, title, extension]) => ({
    name,
    title,
    group: "Ready-made grammars",
    sample: `sample.${extension}`,
  })),
];

/** The first preset, which is shown when the address holds nothing. It alone comes with the page. */
export const FIRST: Content = { name: "toy", grammar: asEdited(toyGrammar), text: asEdited(toyText) };

/** Fetches a preset's files. */
export async function loadPreset({ name, sample }: Preset): Promise<Content> {
  const [grammar, text] = await Promise.all([loadGrammar(`${name}.json`), files[sample]()]);
  return { name, grammar, text: asEdited(text) };
}

/** Paths mean nothing in a page, so each is replaced by the grammar that it names. */
async function loadGrammar(file: string): Promise<string> {
  const lines = asEdited(await files[file]())
    .replace(/^ *"\$schema".*\n/m, "")
    .split("\n");
  const filled = lines.map(async (line) => {
    const [, indent, before, other, after] = /^( *)(.*)"\.\/(\w+\.json)"(.*)/.exec(line) ?? [];
    if (!other) return line;
    return indent + before + (await loadGrammar(other)).trimEnd().replaceAll("\n", `\n${indent}`) + after;
  });
  return (await Promise.all(filled)).join("\n");
}

/** A checkout may have other line ends than an editor gives back. */
function asEdited(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
