// Installs the workspace with pnpm, so that a fresh clone needs only Node and npm.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateSources } from "./generate.mjs";
import { fingerprint, manifest, packageFolders, root } from "./workspace.mjs";

const stamp = join(root, "node_modules", ".toks-installed");

function wanted() {
  const manifests = [root, ...packageFolders()].map((folder) => join(folder, "package.json"));
  return fingerprint([join(root, "pnpm-lock.yaml"), ...manifests]);
}

/** Installs the tools and generates sources with them, as far as either is out of date. Prints only to stderr. */
export async function ensureInstalled() {
  install();
  await generateSources();
}

function install() {
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted()) return;
  console.error("Installing the development tools…");
  const flags = "--ignore-scripts --prod=false --config.confirm-modules-purge=false";
  // Windows finds npx only through a shell. Standard input stays unread: it belongs to the user's program.
  const { status } = spawnSync(`${manifest.scripts.pnpm} install ${flags}`, {
    cwd: root,
    env: { ...process.env, npm_config_update_notifier: "false" },
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) {
    console.error("The install failed. It needs npx and access to an npm registry.");
    process.exit(1);
  }
  writeFileSync(stamp, wanted());
}
