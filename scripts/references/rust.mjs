// rustc_lexer 1.63, compared token by token. It needs `rustc` on the PATH, and Debian 12's packages rust-src and
// librust-unicode-xid-dev, installed or unpacked in the folder that RUST_PACKAGES names.
//
// A word, also `r#type`, is an `identifier`, `keyword` or `literal`, and a lifetime or label has the type `lifetime`. A
// character is a `string` or `literal`. Doc comments and a first line with `#!` are `comment`. The lexer gives
// punctuation a character at a time, so that is any number of `symbol`. It reads `1.` and the `0.1` of `a.0.1` as one
// `number`, and a suffix as part of its literal.
//
// Strings, characters and bytes (as text) have the values of its `unescape`, and decoded numbers are compared too.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WORD } from "./compare.mjs";
import { inCodeUnits } from "./offsets.mjs";
import { kept, pathOf, printed, runDriver, textOf } from "./programs.mjs";

const CLASSES = { word: WORD, lifetime: ["type:lifetime"], char: ["string", "literal"] };

function crate(parent, prefix, inner) {
  const folder = join(process.env.RUST_PACKAGES ?? "/", parent);
  const name = existsSync(folder) && readdirSync(folder).find((entry) => entry.startsWith(prefix));
  return name && join(folder, name, inner, "src/lib.rs");
}

const lexerCrate = () => crate("usr/src", "rustc-1.63.", "compiler/rustc_lexer");
const xidCrate = () => crate("usr/share/cargo/registry", "unicode-xid-", "");

function build(path) {
  const folder = mkdtempSync(join(tmpdir(), "toks-rust-"));
  const rustc = (args, input) =>
    execFileSync("rustc", ["-O", "--edition=2021", "--cap-lints=allow", "-L", folder, ...args], { input });
  const library = (name, args, input) =>
    rustc(["--crate-type=lib", `--crate-name=${name}`, "--out-dir", folder, ...args], input);
  try {
    library("unicode_xid", [xidCrate()]);
    // Debian lacks this crate. It only tells one kind of bad token from another, and a file with either is refused.
    library("unic_emoji_char", ["-"], "pub fn is_emoji(_: char) -> bool { false }");
    library("rustc_lexer", ["--extern=unicode_xid", "--extern=unic_emoji_char", lexerCrate()]);
    rustc(["--extern=rustc_lexer", "-o", path, pathOf("drivers/lexer.rs")]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function pieceOf([start, end, kind, codes]) {
  const piece = { start, end, is: CLASSES[kind] ?? [kind], loose: kind === "symbol" };
  const text = codes.map((code) => String.fromCodePoint(code)).join("");
  if (kind === "string" || kind === "char") return { ...piece, value: text };
  if (kind !== "number") return piece;
  const digits = text.replaceAll("_", "");
  // The lexer lets a digit beyond the radix pass, as in `0b12`, which has no value.
  if (Number.isNaN(Number(digits))) return piece;
  return { ...piece, number: /^0[box]|^\d+$/.test(digits) ? String(BigInt(digits)) : digits };
}

export const rust = {
  name: "rust",
  lexer: () => "rustc_lexer 1.63",
  extension: /\.rs$/,
  missing() {
    if (!lexerCrate() || !xidCrate()) return "rust-src 1.63 or librust-unicode-xid-dev is not installed";
    return printed("rustc", "-V") ? undefined : "rustc is not on the PATH";
  },
  async read(sources) {
    const driver = kept([lexerCrate(), textOf("drivers/lexer.rs")], build);
    return runDriver(driver, [], sources).map(
      (rows, index) => rows && inCodeUnits(sources[index], rows.map(pieceOf)),
    );
  },
};
