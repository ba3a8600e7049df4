// Makes one file. It is a worker of its own, so the page loads the generators only when they are asked for.

import { generate, type Order } from "./generate.js";

addEventListener("message", ({ data }: MessageEvent<Order>) => postMessage(generate(data)));
