// Writes the source files that are made from others, and that git ignores: the WebAssembly kernel's bytes, and the
// texts of the runtimes that generated lexers carry.

import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, expressionOf, runtimesOf } from "./runtime-text.mjs";
import { filesIn, fingerprint, root } from "./workspace.mjs";

const inPackages = (path) => join(root, "packages", path);
const core = inPackages("core/src");

/** `from` lists the folders whose files it may depend on. */
const GENERATED = [
  {
    file: "core/src/kernel/module.generated.ts",
    declaration: "MODULE_HEX: string",
    from: ["core/src/kernel", "core/src/tables"],
    make: assembleKernel,
  },
  {
    file: "core/src/standalone/load-source.generated.ts",
    declaration: "LOAD_SOURCE: string",
    from: ["core/src"],
    make: () => expressionOf(inPackages("core/src/standalone/load.ts")),
  },
  {
    file: "interop/src/lex/runtime-source.generated.ts",
    declaration: "RUNTIME_SOURCE: string",
    from: ["interop/src/lex/runtime"],
    make: () => expressionOf(inPackages("interop/src/lex/runtime/create-lexer.ts")),
  },
  {
    file: "generate/src/lexer/runtime-parts.generated.ts",
    declaration: 'RUNTIMES: readonly import("./runtime-parts.js").Runtime[]',
    from: ["core/src", "generate/src/lexer/host"],
    make: () => runtimesOf(inPackages("generate/src/lexer/host/index.ts")),
  },
  {
    file: "generate/src/lexer/cursor-source.generated.ts",
    declaration: "CURSOR_SOURCE: string",
    from: ["core/src", "generate/src/lexer/cursor"],
    make: () => expressionOf(inPackages("generate/src/lexer/cursor/index.ts")),
  },
  {
    file: "generate/src/lexer/error-source.generated.ts",
    declaration: "ERROR_SOURCE: string",
    from: ["core/src", "generate/src/lexer/error"],
    make: () => expressionOf(inPackages("generate/src/lexer/error/index.ts")),
  },
];

const TOOLS = [
  ...["generate", "runtime-text", "runtime-flavours", "specialize"].map((name) => `scripts/${name}.mjs`),
  "pnpm-lock.yaml",
];

/** Does nothing while the files are up to date. */
export async function generateSources() {
  for (const { file, declaration, from, make } of GENERATED) {
    const sources = from
      .flatMap((folder) => filesIn(inPackages(folder)))
      .filter((file) => !file.includes(".generated."));
    const inputs = fingerprint([...TOOLS.map((tool) => join(root, tool)), ...sources]);
    const header = `// Made by scripts/generate.mjs from sources with the digest ${inputs.slice(0, 16)}.\n`;
    const path = inPackages(file);
    if (existsSync(path) && readFileSync(path, "utf8").startsWith(header)) continue;
    const draft = `${path}.${process.pid}.tmp`;
    writeFileSync(draft, `${header}\nexport const ${declaration} = ${JSON.stringify(await make())};\n`);
    renameSync(draft, path);
  }
}

async function assembleKernel() {
  const exports = ["kernel/kernel", "kernel/memory-map", "tables/fused", "tables/words"]
    .map((name) => `export * from "./${name}.js";`)
    .join("");
  const constants = await import(
    `data:text/javascript,${encodeURIComponent(await bundle({ stdin: { contents: exports, resolveDir: core } }))}`
  );
  const source = readFileSync(join(core, "kernel", "kernel.wat"), "utf8");
  const text = unrolled(source)
    .replace(/\bSTOP\.(\w+)/g, (_, reason) => constants.STOP[reason])
    .replace(/\b([A-Z_]+)\[(\d)\]/g, (_, name, index) => constants[name][index])
    .replace(/\b[A-Z][A-Z_]+\b/g, (name) => constants[name] ?? name)
    .replace(/\b\d+([+*]\d+)+/g, sumOfProducts);
  const wabt = await (await import("wabt")).default();
  const module = wabt.parseWat("kernel.wat", text, { simd: true });
  module.validate();
  // In base 64, gzip misses most repeats, and a bundle is 500 bytes larger.
  return Buffer.from(module.toBinary({}).buffer).toString("hex");
}

/** The text with each `;; for NAME in VALUES` … `;; end for NAME` written out once for each value. */
function unrolled(text) {
  return text.replace(/^ *;; for (\w+) in (.+)$([\s\S]*?);; end for \1/gm, (_, name, values, body) =>
    values
      .split(" ")
      .map((value) => unrolled(body).replaceAll(name, value))
      .join(""),
  );
}

/** The value of a text such as `64+2*8`. */
function sumOfProducts(text) {
  const productOf = (term) => term.split("*").reduce((product, factor) => product * factor, 1);
  return text.split("+").reduce((sum, term) => sum + productOf(term), 0);
}
