import { escapeControls, type Toks } from "@toks/core";
import { paint } from "../io/terminal-text.js";
import { categoryOf, type Format, type Look } from "./formats.js";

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
const PLAIN_LINES = /^[\t\n -~]*$/;
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Gives each piece of a source with every line end as `\n` and other control characters as escapes. */
function sourceCleaner(): (text: string) => string {
  let isAfterReturn = false;
  return (text) => {
    // A grammar may put the halves of a CRLF in two tokens.
    const rest = isAfterReturn && text.startsWith("\n") ? text.slice(1) : text;
    if (text !== "") isAfterReturn = text.endsWith("\r");
    if (PLAIN_LINES.test(rest)) return rest;
    return rest.replace(/\r\n?/g, "\n").replace(/[^\n]+/g, (line) => escapeControls(line));
  };
}

/** The source, coloured for a terminal. */
export function color({ namesFiles, color }: Look): Format {
  let clean = sourceCleaner();
  let isMidLine = false;
  let toks: Toks;
  return {
    needsTrivia: true,
    open(input) {
      toks = input.toks;
      clean = sourceCleaner();
      return namesFiles ? `==> ${escapeControls(input.name)} <==\n` : "";
    },
    token(token) {
      const text = clean(token.text);
      if (text !== "") isMidLine = !text.endsWith("\n");
      return color ? paint(text, categoryOf(toks, token)) : text;
    },
    close(isWhole) {
      const needsBreak = isMidLine && (namesFiles || !isWhole || process.stdout.isTTY);
      isMidLine = false;
      return needsBreak ? "\n" : "";
    },
    end: () => "",
  };
}

/** The source as a whole page, each token in a `span` with the class of its category. */
export function html({ namesFiles }: Look): Format {
  let clean = sourceCleaner();
  let hasStarted = false;
  let toks: Toks;
  return {
    needsTrivia: true,
    open(input) {
      toks = input.toks;
      clean = sourceCleaner();
      const name = escapeHtml(escapeControls(input.name));
      const start = hasStarted ? "" : PAGE_START.replace("TITLE", () => (namesFiles ? "toks" : name));
      hasStarted = true;
      return `${start}${namesFiles ? `<h2>${name}</h2>\n` : ""}<pre class="toks"><code>`;
    },
    token(token) {
      const text = escapeHtml(clean(token.text));
      const category = categoryOf(toks, token)?.replace(/[^\w-]/g, "-");
      return category && text ? `<span class="toks-${category}">${text}</span>` : text;
    },
    close: () => "</code></pre>\n",
    end: () => "</body>\n</html>\n",
  };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => ENTITIES[char]);
}
