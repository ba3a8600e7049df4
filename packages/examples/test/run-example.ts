import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { format } from "node:util";
import { vi } from "vitest";

interface Outcome {
  /** The lines printed, less the padding of columns. */
  output: string[];
  errors: string[];
  status: number;
}

let runs = 0;

/** Runs `src/NAME.ts` afresh with these command-line arguments. */
export async function runExample(name: string, ...args: string[]): Promise<Outcome> {
  const { argv } = process;
  const output: string[] = [];
  const errors: string[] = [];
  const spies = [
    vi.spyOn(console, "log").mockImplementation((...parts) => {
      output.push(
        ...format(...parts.map((part) => (typeof part === "string" ? part.trimEnd() : part))).split("\n"),
      );
    }),
    vi.spyOn(console, "error").mockImplementation((text) => errors.push(...text.split("\n"))),
  ];
  try {
    process.argv = [argv[0], name, ...args];
    const path = `../src/${name}.ts?run=${runs++}`;
    await import(path);
    return { output, errors, status: Number(process.exitCode ?? 0) };
  } finally {
    process.argv = argv;
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs an example on a file with this content, which its errors call `input`. */
export async function runOnText(name: string, content: string | Uint8Array): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), "toks-example-"));
  try {
    writeFileSync(join(folder, "input"), content);
    const outcome = await runExample(name, join(folder, "input"));
    return { ...outcome, errors: outcome.errors.map((line) => line.replace(folder + sep, "")) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
