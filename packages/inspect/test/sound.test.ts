// `verify` finds nothing in our own parsers and grammars.

import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as c from "@toks/languages/c";
import * as json from "@toks/languages/json";
import * as sexpr from "@toks/languages/sexpr";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadGrammar } from "../../cli/src/languages/grammar-file.js";
import { grammars, inputs, pairInputs, pairs, shortParsers } from "../../core/test/properties/grammars.js";
import { modeGrammars, modeInputs } from "../../core/test/properties/mode-words.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { build } from "../../core/test/reference/build.js";
import { verify } from "../src/index.js";

const at = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const messages = (toks, samples) => verify(toks, samples).map(({ message }) => message);

const EXTENSIONS = { javascript: "js", python: "py", rust: "rs", shell: "sh", template: "jinja" };

test.each(readdirSync(at("grammars")))("grammars/%s", UNHURRIED, async (file) => {
  const name = file.replace(".json", "");
  const sample = readFileSync(
    at(`packages/examples/samples/grammars/sample.${EXTENSIONS[name] ?? name}`),
    "utf8",
  );
  expect(messages(await loadGrammar(at(`grammars/${file}`)), [sample])).toEqual([]);
});

const C = `#include <a.h>\n#define A(x) \\\n  (x + 1) // one\\\n two\n/* a\n b */ in\\\nt a = 0x1p3, *b = u8"c\\n\\\nd"; char e = '\\x41';\n#if 0\ndon't\n#endif\n`;
const JSON5 = `{ a: [1, -2.5e3, 0x1F, true, null], /* b\n c */ "d\\u00e9": 'e\\\nf', // g\n}\n`;
const LISP = `(define (f x) ; one\n  #| a\n b |# "c\\n\nd" 'e 1.5 #t)\n`;
const WAT = `(module (; a\n (; b ;) ;) ;; c\n  (func $f (i32.const 0x1_0) "d\\00\\u{e9}" (@e f)))\n`;

test.each([
  ["C", c.tokenizer, C],
  ["JSON5", json.createTokenizer({ mode: "json5" }), JSON5],
  ["JSON", json.createTokenizer(), JSON5],
  ["the Lisp", sexpr.createTokenizer(), LISP],
  ["WebAssembly text", sexpr.createTokenizer({ dialect: "wat" }), WAT],
])("%s", UNHURRIED, (_, toks, sample) => {
  expect(messages(toks, [sample, sample.replaceAll("\n", "\r\n")])).toEqual([]);
});

test.each([
  ["every kind of parser", grammars(shortParsers), inputs],
  ["pairs", grammars(pairs), pairInputs],
  ["every word for modes", modeGrammars(), modeInputs],
])("random grammars with %s", UNHURRIED, (_, specs, sources) => {
  const property = fc.property(specs, sources, (spec, source) => {
    // Some of them go round in circles, which is a mistake of the grammar and rightly found.
    expect(messages(build(spec), [source]).filter((message) => !message.includes("GrammarError"))).toEqual(
      [],
    );
  });
  fc.assert(property, cases(40));
});
