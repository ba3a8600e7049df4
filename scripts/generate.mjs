// Writes the two source files that are made from others, and that git ignores: the WebAssembly kernel's bytes, and
// the text of the matcher that generated lexers carry.

import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { filesIn, fingerprint, root } from "./workspace.mjs";

const core = join(root, "packages", "core", "src");

const GENERATED = [
  { file: "kernel/module.generated.ts", name: "MODULE_BASE64", make: assembleKernel },
  { file: "standalone/load-source.generated.ts", name: "LOAD_SOURCE", make: bundleLoader },
];

/** Does nothing while the files are up to date. */
export async function generateSources() {
  const sources = ["kernel", "tables", "standalone", "text"]
    .flatMap((folder) => filesIn(join(core, folder)))
    .filter((file) => !file.includes(".generated."));
  const inputs = fingerprint([fileURLToPath(import.meta.url), join(root, "pnpm-lock.yaml"), ...sources]);
  const header = `// Made by scripts/generate.mjs from sources with the digest ${inputs.slice(0, 16)}.\n`;
  for (const { file, name, make } of GENERATED) {
    const path = join(core, file);
    if (existsSync(path) && readFileSync(path, "utf8").startsWith(header)) continue;
    const draft = `${path}.${process.pid}.tmp`;
    writeFileSync(draft, `${header}\nexport const ${name}: string = ${JSON.stringify(await make())};\n`);
    renameSync(draft, path);
  }
}

async function assembleKernel() {
  const exports = 'export * from "./kernel/memory-map.js"; export * from "./tables/fused.js";';
  const constants = await import(`data:text/javascript,${encodeURIComponent(await bundle(exports, {}))}`);
  const source = readFileSync(join(core, "kernel", "kernel.wat"), "utf8");
  const text = unrolled(source).replace(/\b[A-Z][A-Z_]+\b/g, (name) => constants[name] ?? name);
  const wabt = await (await import("wabt")).default();
  const module = wabt.parseWat("kernel.wat", text, { simd: true });
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString("base64");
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

/** An expression whose value is the function `load`. */
async function bundleLoader() {
  const code = await bundle('export { load } from "./standalone/load.js";', { minify: true });
  const [, body, name] = /^([\s\S]*)export\{(\S+) as load\};\s*$/.exec(code);
  return `(() => {${body}return ${name}})()`;
}

async function bundle(contents, options) {
  const { build } = await import("esbuild");
  const stdin = { contents, resolveDir: core };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: "esm",
    target: "es2020",
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}
