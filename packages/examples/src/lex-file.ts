// Compiles samples/settings.l, and reads a settings file with the result: npm run example lex-file [FILE]

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileLex, type Lexer } from "toks/lex";
import { withSource } from "./terminal/with-source.js";

/** A project would run `toks lex settings.l` once, and require what it writes. */
function generateLexer(): Lexer {
  const grammar = readFileSync(new URL("../samples/settings.l", import.meta.url), "utf8");
  const folder = mkdtempSync(join(tmpdir(), "toks-lex-"));
  try {
    const file = join(folder, "settings.cjs");
    writeFileSync(file, compileLex(grammar, { filename: "settings.l" }));
    return createRequire(import.meta.url)(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await withSource("settings.txt", (source) => {
  const lexer = generateLexer().setInput(source.replace(/^\uFEFF/, ""));
  for (let token = lexer.lex(); token !== lexer.EOF; token = lexer.lex()) {
    const { first_line, first_column } = lexer.yylloc;
    console.log(
      `${first_line}:${first_column}`.padEnd(7),
      `${token}`.padEnd(8),
      JSON.stringify(lexer.yytext),
    );
  }
});
