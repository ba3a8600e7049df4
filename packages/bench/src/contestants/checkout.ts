// Toks is loaded by the path of its checkout, so that any two can race under the same conditions.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cached } from "../harness/cache.js";
import { UsageError } from "../harness/options.js";

export type Library = typeof import("toks");

/** The commit of the last release. */
const RELEASE = "b489e52";

export const thisCheckout = fileURLToPath(new URL("../../../..", import.meta.url));

/** The URL of an entry point, such as `./c`, in a built checkout. */
export function entryPoint(checkout: string, subpath = "."): string {
  const manifest = join(checkout, "package.json");
  const target = existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).exports?.[subpath];
  const built = target?.node ?? target;
  if (typeof built !== "string" || !existsSync(join(checkout, built))) {
    throw new UsageError(`${checkout} is not a built checkout of Toks. Run "npm run build" in one.`);
  }
  return pathToFileURL(join(checkout, built)).href;
}

/** The path of the `toks` command in a built checkout. */
export function commandOf(checkout: string): string {
  return join(checkout, JSON.parse(readFileSync(join(checkout, "package.json"), "utf8")).bin.toks);
}

/** A checkout of the last release, built on first use; or none, if git cannot give that commit. */
export function releasedCheckout(): string | undefined {
  if (spawnSync("git", ["cat-file", "-e", RELEASE], { cwd: thisCheckout }).status !== 0) return undefined;
  return cached(`release-${RELEASE}`, (folder) => {
    console.error(`Building the last release, commit ${RELEASE}`);
    execFileSync("git", ["archive", "--output", join(folder, "source.tar"), RELEASE], { cwd: thisCheckout });
    execFileSync("tar", ["-xf", "source.tar"], { cwd: folder });
    execFileSync(process.execPath, [join(folder, "scripts", "build.mjs")], { stdio: "pipe" });
    for (const name of readdirSync(folder)) {
      if (name !== "dist" && name !== "package.json") rmSync(join(folder, name), { recursive: true });
    }
  });
}
