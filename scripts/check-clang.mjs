// `check-clang.mjs [FILE…]` holds toks/c to Clang on real code. By default that is sqlite3.c, from the benchmarks'
// corpora, and the system's C headers; with arguments it is those files.
//
// - Each file's tokens must start where `clang -cc1 -dump-raw-tokens` says they do.
// - Each file that Clang or GCC accepts must parse after that compiler's preprocessor, with every token as a leaf.

import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary, buildProgram } from "./output.mjs";
import { userFolder } from "./workspace.mjs";

const HEADERS =
  `aio alloca arpa/inet assert byteswap complex ctype dirent dlfcn elf endian err errno fcntl fenv float
  fnmatch ftw getopt glob grp iconv ifaddrs inttypes iso646 langinfo libgen limits link locale malloc math mqueue
  net/if netdb netinet/in netinet/ip netinet/tcp obstack poll pthread pwd regex sched search semaphore setjmp signal
  spawn stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string strings sys/epoll sys/ioctl
  sys/mman sys/queue sys/resource sys/select sys/socket sys/stat sys/time sys/types sys/uio sys/un sys/utsname sys/wait
  syslog termios tgmath threads time uchar ucontext unistd wchar wctype wordexp`.split(/\s+/);

const FLAG_SETS = [[], ["-O2"], ["-D_GNU_SOURCE"], ["-O2", "-D_GNU_SOURCE", "-D_FORTIFY_SOURCE=2"]];

const run = (command, args, stderr = "ignore") =>
  spawnSync(command, args, { stdio: ["ignore", "ignore", stderr] });
const compilers = ["clang", "gcc"].filter((command) => run(command, ["--version"]).status === 0);
if (!compilers.includes("clang")) {
  console.log("Skipped: clang is not installed.");
  process.exit(0);
}

await ensureInstalled();
await buildLibrary();
const { parse, preprocess, tokenize } = await import("toks/c");

const folder = mkdtempSync(join(tmpdir(), "toks-clang-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** Each token's `line:column`, in bytes, less comments and whitespace. */
function clangPositions(file) {
  // Clang writes the dump a few bytes at a time, which through a pipe takes minutes.
  const path = join(folder, "dump.txt");
  const output = openSync(path, "w");
  const { status } = run("clang", ["-cc1", "-std=gnu2x", "-dump-raw-tokens", "-x", "c", file], output);
  closeSync(output);
  const dump = readFileSync(path, "latin1");
  if (status !== 0) throw new Error(`clang failed: ${dump.slice(-500)}`);
  const records = dump.matchAll(/(\w+) '(.*?)'\t(?: \[.*?\])*\tLoc=<[^\n]*:(\d+:\d+)>\r?\n/gs);
  const isCode = ([, kind, text]) => kind !== "comment" && !(kind === "unknown" && /^[\t-\r ]*$/.test(text));
  return Array.from(records)
    .filter(isCode)
    .map((record) => record[3]);
}

/**
 * The same from Toks. Clang's raw mode differs in two ways that are not C's: it knows no header names, and it
 * counts the splices right before a token as part of it.
 */
function ourPositions(file) {
  const source = readFileSync(file, "utf8");
  const positionOf = ({ offset, line, column }, more = 0) =>
    `${line}:${Buffer.byteLength(source.slice(offset - column + 1, offset + more)) + 1}`;
  const positions = [];
  let splice;
  for (const token of tokenize(source, { filename: file, trivia: true })) {
    if (token.type === "header-name") {
      for (const { offset } of tokenize(token.text, { unknown: "token" }))
        positions.push(positionOf(token, offset));
    } else if (!["whitespace", "comment", "splice"].includes(token.type)) {
      positions.push(positionOf(splice ?? token));
    }
    splice = token.type === "splice" ? (splice ?? token) : undefined;
  }
  return positions;
}

function compareTokens(file) {
  const [theirs, ours] = [clangPositions(file), ourPositions(file)];
  for (let index = 0; index < Math.max(theirs.length, ours.length); index++) {
    if (theirs[index] === ours[index]) continue;
    throw new Error(`token ${index + 1} is at ${ours[index]}, and for clang at ${theirs[index]}`);
  }
  return `${ours.length} tokens at the same positions`;
}

function checkParse(file, command, flags) {
  if (run(command, ["-fsyntax-only", "-w", ...flags, "-xc", file]).status !== 0) {
    return `skipped, since ${command} refuses it`;
  }
  const tokens = tokenize(preprocess(file, { command, args: ["-E", ...flags] }));
  let count = 0;
  for (const pending = [parse(tokens)]; pending.length > 0; ) {
    const child = pending.pop();
    if ("title" in child) for (const next of child.children.reverse()) pending.push(next);
    else if (child !== tokens[count++]) throw new Error(`leaf ${count} is not token ${count}`);
  }
  if (count !== tokens.length) throw new Error(`${count} leaves for ${tokens.length} tokens`);
  return `parses, with ${count} leaves`;
}

function report(title, check) {
  try {
    console.log(`${title}: ${check()}`);
  } catch (error) {
    console.error(`${title}: FAILED: ${error.message}`);
    process.exitCode = 1;
  }
}

function checkFile(file, flagSets) {
  report(file, () => compareTokens(file));
  for (const command of compilers) {
    for (const flags of flagSets)
      report(`  ${[command, ...flags].join(" ")}`, () => checkParse(file, command, flags));
  }
}

async function sqlite() {
  const { corpora } = await import(
    pathToFileURL(join(await buildProgram("bench"), "corpora", "corpus-list.js"))
  );
  return corpora.find(({ id }) => id === "c-whole").prepare();
}

const files = process.argv.slice(2).map((file) => resolve(userFolder, file));
for (const file of files.length > 0 ? files : [await sqlite()]) checkFile(file, [[]]);
if (files.length === 0) {
  const file = join(folder, "headers.c");
  const names = HEADERS.map((name) => `<${name}.h>`);
  writeFileSync(file, names.map((name) => `#if __has_include(${name})\n#include ${name}\n#endif\n`).join(""));
  checkFile(file, FLAG_SETS);
}
