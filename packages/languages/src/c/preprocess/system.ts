import { PreprocessError } from "./error.js";

/** The little of Node that is used. It is looked up on use, so that the rest of `toks/c` runs in a browser. */
interface BuiltinModules {
  "node:fs": { readFileSync(path: string): Uint8Array };
  "node:path": { basename(path: string): string };
  "node:child_process": {
    spawnSync(
      command: string,
      args: readonly string[],
      options: object,
    ): {
      error?: SystemError;
      status: number | null;
      signal: string | null;
      stdout: Uint8Array;
      stderr: Uint8Array;
    };
  };
}

type SystemError = Error & { code?: string };

/** Node has no longer string. */
const MAX_BYTES = 500_000_000;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "it was not found",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
};

const causeOf = ({ code = "", message }: SystemError): string => CAUSES[code] ?? message;

function builtin<Name extends keyof BuiltinModules>(name: Name): BuiltinModules[Name] {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  const module = process?.getBuiltinModule?.(name);
  if (module) return module as BuiltinModules[Name];
  throw new PreprocessError("unavailable", "preprocess() needs Node.js, to read files and run cpp.");
}

export function readFile(file: string): Uint8Array {
  const { readFileSync } = builtin("node:fs");
  try {
    return readFileSync(file);
  } catch (error) {
    throw new PreprocessError("unreadable", `Cannot read ${file}: ${causeOf(error as SystemError)}.`);
  }
}

export function baseName(path: string): string {
  return builtin("node:path").basename(path);
}

/** One run of a preprocessor. */
export interface Invocation {
  readonly command: string;
  readonly args: readonly string[];
  /** Its standard input. */
  readonly input?: string;
  /** Rewrites what it says when it fails. */
  readonly reword?: (stderr: string) => string;
}

/** The standard output of a preprocessor, which is run without a shell. `file` is for messages. */
export function runPreprocessor({ command, args, input, reword }: Invocation, file: string): Uint8Array {
  const { error, status, signal, stdout, stderr } = builtin("node:child_process").spawnSync(command, args, {
    input,
    stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
    maxBuffer: MAX_BYTES,
    windowsHide: true,
  });
  if (error?.code === "ENOBUFS") {
    throw new PreprocessError("failed", `${command} wrote more than ${MAX_BYTES / 1e6} MB for ${file}.`);
  }
  // A program that refuses its arguments may end before it has read its input.
  if (error && error.code !== "EPIPE") {
    const fix = 'Install a C compiler, name another with the option "command", or pass a ready .i file.';
    throw new PreprocessError(
      "unavailable",
      `Cannot run the preprocessor "${command}": ${causeOf(error)}. ${fix}`,
    );
  }
  if (status === 0) return stdout;
  const ending = signal ? `signal ${signal}` : `status ${status}`;
  const messages = new TextDecoder().decode(stderr);
  throw new PreprocessError(
    "failed",
    `${command} failed on ${file} with ${ending}.`,
    reword ? reword(messages) : messages,
  );
}
