// `why` reads the text from its start. It has a worker of its own, so that the tokens never wait for it.

import type { Question, WhyReport } from "./messages.js";
import { answer } from "./why.js";

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  postMessage({ stage: "started" } satisfies WhyReport);
  postMessage({ stage: "account", account: answer(data) } satisfies WhyReport);
});
