import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished, vi } from "vitest";
import { main } from "../src/main.js";

type Content = string | Uint8Array;

interface Setting {
  /** Files to make in the folder first, by path. */
  files?: Record<string, Content>;
  /** The folder to run in. The default is a new, empty one. */
  cwd?: string;
  /** Standard input, whole or in chunks. */
  stdin?: Content | Iterable<Content> | AsyncIterable<Content>;
  /** The streams that pass for a terminal. */
  terminal?: readonly ("stdin" | "stdout" | "stderr")[];
  env?: Record<string, string>;
  /** Is told of each write to standard output. */
  onOutput?: (text: string) => void;
}

export interface Outcome {
  stdout: string;
  stderr: string;
  status: number;
}

/** A new folder with these files, which is removed when the test ends. */
export function folderWith(files: Record<string, Content> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "toks-cli-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

function writeFiles(folder: string, files: Record<string, Content>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Runs the command in this process, with its own folder and standard streams. Runs must not overlap. */
export async function toks(args: readonly string[], setting: Setting = {}): Promise<Outcome> {
  const { files = {}, cwd = folderWith(), stdin = "", terminal = [], env = {} } = setting;
  writeFiles(cwd, files);
  const written = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  const streams = {
    stdin: Readable.from(bytesOf(stdin), { highWaterMark: 0 }),
    stdout: collector(written.stdout, setting.onOutput),
    stderr: collector(written.stderr),
  };
  const spies = (["stdin", "stdout", "stderr"] as const).map((name) => {
    const stream = Object.assign(streams[name], { isTTY: terminal.includes(name) });
    return vi.spyOn(process, name, "get").mockReturnValue(stream as never);
  });
  for (const [name, value] of Object.entries({
    NO_COLOR: "",
    FORCE_COLOR: "",
    CI: "",
    TERM: "xterm",
    ...env,
  }))
    vi.stubEnv(name, value);
  const before = process.cwd();
  try {
    process.chdir(cwd);
    const status = await main(args);
    return { stdout: `${Buffer.concat(written.stdout)}`, stderr: `${Buffer.concat(written.stderr)}`, status };
  } finally {
    process.chdir(before);
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}

/** The lines of a table, less the padding of its columns. */
export function rows(table: string): string[] {
  return (table.match(/.+/g) ?? []).map((line) => line.trim().replace(/ +/g, " "));
}

async function* bytesOf(input: NonNullable<Setting["stdin"]>): AsyncGenerator<Buffer> {
  for await (const chunk of typeof input === "string" || input instanceof Uint8Array ? [input] : input) {
    yield Buffer.from(chunk);
  }
}

function collector(chunks: Buffer[], onWrite?: (text: string) => void): Writable {
  return new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      onWrite?.(`${chunk}`);
      done();
    },
  });
}
