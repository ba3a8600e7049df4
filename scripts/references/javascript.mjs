// The tokens that acorn reads while it parses, as the reference for javascript.json.

import { join } from "node:path";
import { root } from "../workspace.mjs";

function spans(parse, source, sourceType) {
  const onToken = [];
  try {
    parse(source, { ecmaVersion: "latest", sourceType, allowReturnOutsideFunction: true, onToken });
  } catch {
    return null;
  }
  // The end of the input is a token there, and so is the empty text between two parts of a template.
  return onToken
    .filter(({ start, end }) => end > start)
    .map(({ start, end }) => `${start} ${source.slice(start, end)}`);
}

export const javascript = {
  grammar: "javascript.json",
  name: "acorn",
  extension: /\.[cm]?js$/,
  folders: () => [join(root, "node_modules", ".pnpm")],
  async expected(sources) {
    const { parse } = await import("acorn");
    return sources.map((source) => spans(parse, source, "module") ?? spans(parse, source, "script"));
  },
  actual: (tokens) =>
    tokens.filter(({ type }) => type !== "comment").map(({ offset, text }) => `${offset} ${text}`),
};
