import type { Options } from "./harness/options.js";
import type { Report } from "./harness/report.js";

/** What a suite's module exports. `run` starts the measuring processes and writes their figures down. */
export interface Suite {
  run(options: Options, report: Report): void | Promise<void>;
}

async function partOfSpeed(name: "release" | "startup"): Promise<Suite> {
  const { run } = await import("./suites/speed/suite.js");
  return { run: (options, report) => run(options, report, name) };
}

/** Every suite, in the order they run. The first two are the default. */
export const suites: Record<string, () => Promise<Suite>> = {
  speed: () => import("./suites/speed/suite.js"),
  cliffs: () => import("./suites/cliffs/suite.js"),
  release: () => partOfSpeed("release"),
  startup: () => partOfSpeed("startup"),
  memory: () => import("./suites/memory.js"),
  editor: () => import("./suites/editor/suite.js"),
  generate: () => import("./suites/generate/suite.js"),
  linear: () => import("./suites/linear/suite.js"),
  stream: () => import("./suites/stream.js"),
  c: () => import("./suites/c.js"),
  json: () => import("./suites/json/suite.js"),
  lex: () => import("./suites/lex/suite.js"),
  binary: () => import("./suites/binary/suite.js"),
};
