import { Session } from "node:inspector";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** The path of every module that this process has loaded. Node lists ES modules only to a debugger. */
export function loadedModules(): string[] {
  const paths = Object.keys(createRequire(process.execPath).cache);
  const session = new Session();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params: { url } }) => {
    if (url.startsWith("file:")) paths.push(fileURLToPath(url));
  });
  // Within one thread, this reports each script before it returns.
  session.post("Debugger.enable");
  session.disconnect();
  return paths;
}
