import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";

interface Outcome {
  output: string[];
  errors: string[];
  status: number;
}

/** Writes the bytes to a file, and loads an example afresh with that file as its argument. */
export async function runOnFile(load: () => Promise<unknown>, bytes: Uint8Array): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), "toks-example-"));
  const { argv } = process;
  const output: string[] = [];
  const errors: string[] = [];
  vi.spyOn(console, "log").mockImplementation((line) => output.push(line));
  vi.spyOn(console, "error").mockImplementation((line) => errors.push(line));
  try {
    process.argv = [argv[0], "example", join(folder, "input")];
    writeFileSync(process.argv[2], bytes);
    vi.resetModules();
    await load();
    return { output, errors, status: Number(process.exitCode ?? 0) };
  } finally {
    process.argv = argv;
    process.exitCode = undefined;
    vi.restoreAllMocks();
    rmSync(folder, { recursive: true });
  }
}
