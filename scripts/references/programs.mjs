// Runs the lexers that are other programs, and keeps what is slow to make in the system's temporary folder.

import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../workspace.mjs";

export const pathOf = (name) => join(root, "scripts", "references", name);
export const textOf = (name) => readFileSync(pathOf(name), "utf8");

/** What a command prints, or undefined if it cannot be run. */
export function printed(command, ...args) {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** Gives a driver the sources, each as its length in bytes on a line and then its bytes. It prints JSON, a line each. */
export function runDriver(command, args, sources) {
  const input = sources.map((source) => `${Buffer.byteLength(source)}\n${source}`).join("");
  const output = execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 29 });
  return output.split("\n", sources.length).map((line) => JSON.parse(line));
}

function placeOf(inputs) {
  const folder = join(tmpdir(), `toks-references-${process.getuid?.() ?? ""}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return join(folder, createHash("sha256").update(JSON.stringify(inputs)).digest("hex"));
}

/** The path of a file that depends only on `inputs`. `make(path)` writes it the first time. */
export function kept(inputs, make) {
  const file = placeOf(inputs);
  if (!existsSync(file)) {
    make(`${file}.${process.pid}`);
    renameSync(`${file}.${process.pid}`, file);
  }
  return file;
}

/** `read(sources)`, called only for the sources that it has not yet read with these `inputs`. */
export function remembered(inputs, sources, read) {
  const fresh = sources.filter((source) => !existsSync(placeOf([inputs, source])));
  const readings = fresh.length > 0 ? read(fresh) : [];
  return sources.map((source) => {
    const write = (path) => writeFileSync(path, JSON.stringify(readings[fresh.indexOf(source)]));
    return JSON.parse(readFileSync(kept([inputs, source], write), "utf8"));
  });
}
