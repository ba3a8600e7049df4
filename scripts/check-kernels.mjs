// Runs both kernels of the built library in Chromium, under content policies that allow and forbid WebAssembly, and a
// generated lexer under the strict one.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findBrowser, runCases } from "./browser.mjs";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { root } from "./workspace.mjs";

const LIBRARY = "/dist/index.js";
const POLICIES = {
  "/allowed": "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'",
  "/strict": "default-src 'none'; script-src 'self'",
};

/**
 * The tokens of a long text, by every way to run, or for the kernel "generated" by that lexer. Node and the page both
 * call it, so it uses nothing around it.
 */
async function tokensOf({ library, kernel, onBuilt }) {
  const { Toks } = await import(library);
  const toks = new Toks({ kernel: kernel === "auto" ? "auto" : "js" })
    .addBeginEndPair("/*", "*/", "comment", { skip: true })
    .addBeginEndPair('"', '"', "string", { escape: "\\" })
    .addKeyword("(", "open", { enter: "main" })
    .addKeyword(")", "close", { leave: true })
    .addIdentifier("name")
    .addNumber("number");
  const line = (_, index) =>
    `f${index}(1.5 "é😀\\"${"x".repeat(index % 90)}") /*${" 語".repeat(index % 50)}*/ ?`;
  const source = Array.from({ length: 600 }, line).join("\r\n");
  onBuilt?.(toks);
  const ways = [
    (kernel === "generated" ? await import("/lexer.js") : toks).tokenize(source),
    [...toks.scan(source)],
    [...toks.cursor(source)],
    toks.feed().end(source),
  ];
  return JSON.stringify(ways);
}

/** Runs in the page before anything else. */
function watchWebAssembly() {
  const seen = { calls: false, violations: 0 };
  globalThis.seen = seen;
  addEventListener("securitypolicyviolation", () => seen.violations++);
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function countedInstance(module) {
    const { exports } = new Instance(module);
    const scan = (...parameters) => {
      seen.calls = true;
      return exports.scan(...parameters);
    };
    return { exports: { ...exports, scan } };
  };
}

async function respond({ url }, response) {
  if (Object.hasOwn(POLICIES, url)) {
    response.writeHead(200, { "Content-Type": "text/html", "Content-Security-Policy": POLICIES[url] });
    response.end('<!doctype html><title>Kernels</title><script type="module" src="/run.js"></script>');
    return;
  }
  // The page's own script does the work, since a policy does not bind what the browser's driver evaluates.
  const run = `globalThis.done = (${tokensOf})({ library: "${LIBRARY}", kernel: location.hash.slice(1) });`;
  const isBuilt = /^\/dist(\/[\w-]+)+\.js$/.test(url);
  const made = { "/run.js": run, "/lexer.js": lexer }[url];
  const script = made ?? (isBuilt && (await readFile(join(root, url)).catch(() => false)));
  response.writeHead(script ? 200 : 404, { "Content-Type": "text/javascript" }).end(script || "");
}

const executable = findBrowser();
await ensureInstalled();
await buildLibrary();
const { launch } = await import("../packages/playground/test/browser/visit.mjs");
const { generateLexer } = await import(pathToFileURL(join(root, "dist/generate.js")).href);
let lexer;
const expected = await tokensOf({
  library: pathToFileURL(join(root, LIBRARY)).href,
  kernel: "js",
  onBuilt(toks) {
    lexer = generateLexer(toks).code;
  },
});
const server = createServer(respond).listen(0, "127.0.0.1");
await once(server, "listening");

const gives = (path, wanted) => async (browser) => {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  await page.addInitScript(watchWebAssembly);
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  assert.ok((await page.evaluate("done")) === expected, "the tokens differ from those in Node");
  // A violation is reported in a later task.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
  assert.deepEqual({ ...(await page.evaluate("seen")), errors }, { ...wanted, errors: [] });
  await page.close();
};

const cases = {
  "WebAssembly reads a long text": gives("/allowed#auto", { calls: true, violations: 0 }),
  "a policy that forbids it refuses it once": gives("/strict#auto", { calls: false, violations: 1 }),
  'kernel: "js" does not try it': gives("/strict#js", { calls: false, violations: 0 }),
  "a generated lexer needs nothing that a policy forbids": gives("/strict#generated", {
    calls: false,
    violations: 0,
  }),
};

let browser;
try {
  browser = await launch(executable);
  await runCases(cases, browser);
} finally {
  await browser?.close();
  server.close();
}
