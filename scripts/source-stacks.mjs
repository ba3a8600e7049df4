// Vitest maps the stack frames of the files that it has loaded. This maps those of source-hooks.mjs too.

import { findSourceMap } from "node:module";

function inSource(frame, url, line, column) {
  const entry = findSourceMap(url)?.findEntry(line - 1, column - 1);
  return entry ? `${url}:${entry.originalLine + 1}:${entry.originalColumn + 1}` : frame;
}

const format = Error.prepareStackTrace;
// Vitest runs this again for each file of tests.
if (format && !format.mapsSources) {
  const mapped = (error, frames) => format(error, frames).replace(/(file:\S+\.ts):(\d+):(\d+)/g, inSource);
  Error.prepareStackTrace = Object.assign(mapped, { mapsSources: true });
}
