import { escapeControls } from "@toks/core";
import { escapeHtml, Highlighter, MARKS } from "@toks/editor/internal";
import type { Format, Look } from "./formats.js";

const PAGE_START = `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<title>TITLE</title>
<style>
:root { color-scheme: light dark; }
.toks-keyword { color: light-dark(#8a2ba8, #d9a0f0); }
.toks-string { color: light-dark(#1a7032, #8fd9a0); }
.toks-number { color: light-dark(#9a4d00, #f0b878); }
.toks-comment { color: light-dark(#636a73, #9aa2ad); }
.toks-directive, .toks-meta { color: light-dark(#086a85, #7fcfe8); }
.toks-error { text-decoration: underline wavy red; }
</style>
</head>
<body>
`;

/** The source, coloured for a terminal. */
export function color({ namesFiles, color }: Look): Format {
  let highlighter: Highlighter;
  let isMidLine = false;
  return {
    showsSource: true,
    open({ name, toks }) {
      highlighter = new Highlighter(toks, color ? MARKS.ansi : (text) => text);
      isMidLine = false;
      return namesFiles ? `==> ${escapeControls(name)} <==\n` : "";
    },
    token(token) {
      const text = highlighter.add(token.type, token.text);
      if (text !== "") isMidLine = !text.endsWith("\n");
      return text;
    },
    close(isWhole) {
      const rest = highlighter.end();
      return (isMidLine || rest !== "") && (namesFiles || !isWhole || process.stdout.isTTY)
        ? `${rest}\n`
        : rest;
    },
    end: () => "",
  };
}

/** The source as a whole page, each token in a `span` with the class of its category. */
export function html({ namesFiles }: Look): Format {
  let highlighter: Highlighter | undefined;
  return {
    showsSource: true,
    open({ name, toks }) {
      const title = escapeHtml(escapeControls(name));
      const start = highlighter ? "" : PAGE_START.replace("TITLE", () => (namesFiles ? "toks" : title));
      highlighter = new Highlighter(toks, MARKS.html);
      return `${start}${namesFiles ? `<h2>${title}</h2>\n` : ""}<pre class="toks"><code>`;
    },
    token: (token) => highlighter?.add(token.type, token.text) ?? "",
    close: () => `${highlighter?.end() ?? ""}</code></pre>\n`,
    end: () => "</body>\n</html>\n",
  };
}
