/** A fenced block of a Markdown page. */
export interface Block {
  /** The line of its opening fence. */
  line: number;
  language: string;
  /** From `file=NAME` after the language. */
  file: string | undefined;
  /** Whether the language is followed by `run`. */
  runs: boolean;
  text: string;
  /** The text of a `text` block that comes right after it, or of a comment after its last `console.log`. */
  output: string | undefined;
}

const FENCED = /^(?<indent> *)(?<fence>`{3,})(?<info>[^`\n]*)\n(?<body>.*?)^ *\k<fence> *$/gms;

export function blocksOf(page: string): Block[] {
  const markdown = page.replaceAll("\r\n", "\n");
  const blocks: Block[] = [];
  let previousEnd = 0;
  for (const match of markdown.matchAll(FENCED)) {
    const { indent, info, body } = match.groups as Record<string, string>;
    const [language] = info.trim().split(" ");
    const file = info.match(/ file=([\w.-]+)/)?.[1];
    const text = body.replace(new RegExp(`^${indent}`, "gm"), "");
    const follows = markdown.slice(previousEnd, match.index).trim() === "" ? blocks.at(-1) : undefined;
    if (follows && language === "text" && !file) follows.output = text;
    const line = markdown.slice(0, match.index).split("\n").length;
    const output = text.match(/\nconsole\.log\(.*\); \/\/ (.*\n)$/)?.[1];
    blocks.push({ line, language, file, runs: / run\b/.test(info), text, output });
    previousEnd = match.index + match[0].length;
  }
  return blocks;
}
