import { readFileSync } from "node:fs";

/** Calls `use` with the file named on the command line, or else with a sample. A failure is printed as a message. */
export async function withSource(
  sample: string,
  use: (source: string, filename: string) => void | Promise<void>,
): Promise<void> {
  const file = process.argv[2];
  try {
    await use(read(file ?? new URL(`../../samples/${sample}`, import.meta.url)), file ?? sample);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}

function read(file: string | URL): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(readFileSync(file));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const reasons: Record<string, string> = {
      ENOENT: "there is no such file",
      EISDIR: "it is a folder",
      ERR_ENCODING_INVALID_ENCODED_DATA: "it is not UTF-8 text",
    };
    throw new Error(`Cannot read ${file}: ${reasons[code] ?? message}`);
  }
}
