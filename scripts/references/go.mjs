// Go's go/scanner, compared token by token. It needs `go` on the PATH.
//
// An automatic semicolon is a token of the type ";" whose text is empty or a line break. It may come before or after
// the comments beside it. Go's keywords are `keyword`, and other words may be `identifier`, `keyword` or `literal`. A
// rune is a `string` or `literal`. The rest are `string`, `number`, `comment` and `symbol`.
//
// Strings, runes (as text) and decoded numbers other than imaginary ones have the values that Go's library gives them.
// `\xff` is U+00FF.

import { execFileSync } from "node:child_process";
import { inCodeUnits } from "./offsets.mjs";
import { kept, pathOf, printed, runDriver, textOf } from "./programs.mjs";

const version = () => printed("go", "env", "GOVERSION");

/** Moves each automatic semicolon to just after the token that it follows. */
function withSemicolonsFirst(items, isAutomatic, isComment) {
  const moved = [];
  for (const item of items) {
    if (isAutomatic(item))
      moved.splice(moved.findLastIndex((other) => !isComment(other)) + 1, 0, { ...item, text: "" });
    else moved.push(item);
  }
  return moved;
}

export const go = {
  name: "go",
  lexer: () => `go/scanner of ${version()}`,
  extension: /\.go$/,
  missing: () => (version() ? undefined : "go is not on the PATH"),
  layout: [";"],
  adjust: (tokens) =>
    withSemicolonsFirst(
      tokens,
      ({ type, text }) => type === ";" && !text.trim(),
      ({ category }) => category === "comment",
    ),
  async read(sources) {
    const driver = kept([version(), textOf("drivers/scanner.go")], (path) =>
      execFileSync("go", ["build", "-o", path, pathOf("drivers/scanner.go")]),
    );
    return runDriver(driver, [], sources).map(
      (pieces, index) =>
        pieces &&
        withSemicolonsFirst(
          inCodeUnits(sources[index], pieces),
          ({ is }) => is[0] === "type:;",
          ({ is }) => is[0] === "comment",
        ),
    );
  },
};
