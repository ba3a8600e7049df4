import { escapeControls, type Token, type Toks } from "@toks/core";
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

/** Turns one file's tokens into text that is safe to show: line ends become `\n`, and other controls escapes. */
function highlighter(toks: Toks, mark: (text: string, category: string | undefined) => string) {
  let isAfterReturn = false;
  return (token: Token): string => {
    const { text } = token;
    if (text === "") return "";
    // A grammar may put the halves of a CRLF in two tokens.
    const rest = isAfterReturn && text.startsWith("\n") ? text.slice(1) : text;
    isAfterReturn = text.endsWith("\r");
    const safe = PLAIN_LINES.test(rest)
      ? rest
      : rest
          .split(/\r\n?|\n/)
          .map(escapeControls)
          .join("\n");
    return mark(safe, categoryOf(toks, token));
  };
}

/** The source, coloured for a terminal. */
export function color({ namesFiles, color }: Look): Format {
  let highlight: (token: Token) => string;
  let isMidLine = false;
  return {
    showsSource: true,
    open({ name, toks }) {
      highlight = highlighter(toks, color ? paint : (text) => text);
      isMidLine = false;
      return namesFiles ? `==> ${escapeControls(name)} <==\n` : "";
    },
    token(token) {
      const text = highlight(token);
      if (text !== "") isMidLine = !text.endsWith("\n");
      return text;
    },
    close: (isWhole) => (isMidLine && (namesFiles || !isWhole || process.stdout.isTTY) ? "\n" : ""),
    end: () => "",
  };
}

/** The source as a whole page, each token in a `span` with the class of its category. */
export function html({ namesFiles }: Look): Format {
  let highlight: ((token: Token) => string) | undefined;
  return {
    showsSource: true,
    open({ name, toks }) {
      const title = escapeHtml(escapeControls(name));
      const start = highlight ? "" : PAGE_START.replace("TITLE", () => (namesFiles ? "toks" : title));
      highlight = highlighter(toks, span);
      return `${start}${namesFiles ? `<h2>${title}</h2>\n` : ""}<pre class="toks"><code>`;
    },
    token: (token) => highlight?.(token) ?? "",
    close: () => "</code></pre>\n",
    end: () => "</body>\n</html>\n",
  };
}

function span(text: string, category: string | undefined): string {
  const inside = escapeHtml(text);
  return category ? `<span class="toks-${category.replace(/[^\w-]/g, "-")}">${inside}</span>` : inside;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => ENTITIES[char]);
}
