// The only place where the user's grammar runs.

import type { Content } from "../link.js";
import { analyse } from "./analyse.js";

addEventListener("message", ({ data }: MessageEvent<Content>) => {
  for (const report of analyse(data)) postMessage(report);
});
