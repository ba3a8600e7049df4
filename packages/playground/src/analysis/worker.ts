// The user's grammar runs here, and never on the page's own thread.

import type { Content } from "../link.js";
import { analyse } from "./analyse.js";

addEventListener("message", ({ data }: MessageEvent<Content>) => {
  for (const report of analyse(data)) postMessage(report);
});
