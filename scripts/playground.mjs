// `playground.mjs [--port N]` builds the playground and serves it on localhost. `playground.mjs build` only writes
// its static files.

import { relative } from "node:path";
import { parseArgs } from "node:util";
import { ensureInstalled } from "./install.mjs";
import { buildLibrary } from "./output.mjs";
import { userFolder } from "./workspace.mjs";

function refuse(reason) {
  console.error(`${reason}\nUsage: npm run playground [-- --port N], or npm run playground build`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ allowPositionals: true, options: { port: { type: "string" } } });
  } catch (error) {
    return refuse(error.message);
  }
}

const { positionals, values } = readArguments();
const command = positionals.join(" ");
if (command !== "" && command !== "build") refuse(`There is no command "${command}".`);
if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 65_536))
  refuse("The port must be a number up to 65535.");

await ensureInstalled();
await buildLibrary();
const { buildSite, serveSite } = await import("../packages/playground/site.mjs");
const folder = await buildSite();

if (command === "build") {
  console.log(`The playground's files are in ${relative(userFolder, folder) || "."}`);
} else {
  const { url } = await serveSite({ port: values.port && Number(values.port) }).catch(({ message }) =>
    refuse(`${message}.`),
  );
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
}
