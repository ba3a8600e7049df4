// The manual as pages of the site, so that the playground's link to it works wherever the files are served.

import { readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { Marked } from "marked";
import { root } from "../../scripts/workspace.mjs";

/** A Vite plugin that writes the README, the page that the playground links to, and all that they lead to. */
export function manual() {
  return {
    name: "manual",
    generateBundle() {
      const emit = (name, source) => this.emitFile({ type: "asset", fileName: `manual/${name}`, source });
      const files = new Set(["README.md", "docs/languages.md"]);
      for (const file of files) {
        const bytes = readFileSync(join(root, file));
        emit(servedName(file), file.endsWith(".md") ? pageOf(file, `${bytes}`, files) : bytes);
      }
      const styles = ["colours", "manual"].map((name) => new URL(`src/styles/${name}.css`, import.meta.url));
      emit("style.css", styles.map((file) => readFileSync(file)).join("\n"));
    },
  };
}

/** Source files become `.txt`, which a browser shows and any server has a type for. */
function servedName(file) {
  return /\.(png|svg)$/.test(file) ? file : `${file}.txt`.replace(/\.md\.txt$/, ".html");
}

/** The HTML of a page. The files that it links to are added to `files`. */
function pageOf(file, markdown, files) {
  const walkTokens = (token) => {
    if (!["link", "image"].includes(token.type) || /^(#|\w+:)/.test(token.href)) return;
    const [path, anchor] = token.href.split("#");
    const target = posix.join(posix.dirname(file), path);
    if (!statSync(join(root, target), { throwIfNoEntry: false })?.isFile()) {
      token.type = "em";
      return;
    }
    files.add(target);
    token.href = servedName(path) + (anchor ? `#${anchor}` : "");
  };
  const renderer = {
    heading({ tokens, depth, text }) {
      const id = text.toLowerCase().replace(/[^\w -]/g, "");
      return `<h${depth} id="${id.replaceAll(" ", "-")}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  };
  const body = new Marked({ walkTokens, renderer }).parse(markdown);
  const title = /<h1.*?>(.*)<\/h1>/.exec(body)?.[1].replace(/<.*?>/g, "") ?? "Toks";
  const top = "../".repeat(file.split("/").length - 1);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<link rel="icon" href="${top}../icon.svg">
<link rel="stylesheet" href="${top}style.css">
<nav><a href="${top}README.html">Toks manual</a> <a href="${top}../index.html">Playground</a></nav>
<main>${body}</main>
</html>
`;
}
