// Counts the tokens of a JavaScript file of any size, a chunk at a time: npm run example streaming [FILE]

import { createReadStream } from "node:fs";
import { javascript } from "./grammars/javascript.js";

const filename = process.argv[2];
const counts = new Map<string, number>();

try {
  const chunks = createReadStream(filename ?? new URL("../samples/templates.txt", import.meta.url));
  for await (const { type } of javascript.stream(chunks, { filename })) {
    counts.set(type, (counts.get(type) ?? 0) + 1);
  }
  const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, 5);
  for (const [type, count] of commonest) console.log(type.padEnd(14), String(count));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
