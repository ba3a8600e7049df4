import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface ProcessSettings {
  nodeFlags?: string[];
  /** Seconds after which the process is ended. The default is 600. */
  timeLimit?: number;
}

export interface Failure {
  /** A few words, for a table's cell. */
  reason: string;
  /** What the process wrote to its standard error. */
  detail: string;
}

export type Outcome<Result> = { result: Result } | { failure: Failure };

const childPath = fileURLToPath(new URL("child.js", import.meta.url));

function shorten(error: string): string {
  if (/call stack|stack overflow/i.test(error)) return "stack overflow";
  return error
    .split("\n")[0]
    .replace(/^Error: /, "")
    .slice(0, 100);
}

/** Calls the module's exported `measure(job)` in a new process. The job and the result travel as JSON. */
export function measureInProcess<Result>(
  moduleUrl: string,
  job: unknown,
  { nodeFlags = [], timeLimit = 600 }: ProcessSettings = {},
): Outcome<Result> {
  const child = spawnSync(process.execPath, [...nodeFlags, childPath, moduleUrl, JSON.stringify(job)], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
    timeout: timeLimit * 1000,
    killSignal: "SIGKILL",
  });
  const detail = child.stderr ?? "";
  const failed = (reason: string): Outcome<Result> => ({ failure: { reason, detail } });
  const startError: NodeJS.ErrnoException | undefined = child.error;
  if (startError?.code === "ETIMEDOUT") return failed(`over ${timeLimit} s`);
  const answer = child.output?.[3];
  if (answer) {
    const { result, error } = JSON.parse(answer) as { result: Result; error?: string };
    return error === undefined ? { result } : failed(shorten(error));
  }
  if (detail.includes("out of memory")) return failed("out of memory");
  return failed(startError?.message ?? `ended with ${child.signal ?? `status ${child.status}`}`);
}
