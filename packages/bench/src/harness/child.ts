// The program of every measuring process: calls one suite's `measure` and writes its answer to descriptor 3,
// where nothing a library prints can mix with it.

import { writeSync } from "node:fs";

const [moduleUrl, job] = process.argv.slice(2);
try {
  const { measure } = await import(moduleUrl);
  writeSync(3, JSON.stringify({ result: await measure(JSON.parse(job)) }));
} catch (error) {
  writeSync(3, JSON.stringify({ error: String(error) }));
  console.error(error);
}
