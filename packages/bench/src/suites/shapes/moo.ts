import moo from "moo";
import { namedByText, running, withMoo } from "../../contestants/moo.js";
import * as shared from "./workloads.js";

function expressions(name: RegExp): moo.Rules {
  return {
    ...namedByText(shared.marks),
    name,
    integer: shared.integer,
    string: shared.quoted,
    skipped: { match: shared.space, lineBreaks: true },
  };
}

export const tokenizers: shared.Tokenizers = {
  modes: () =>
    running(
      moo.states({
        main: {
          open: { match: "`", push: "template" },
          "}": { match: "}", pop: 1 },
          ...expressions(shared.name),
        },
        template: {
          close: { match: "`", pop: 1 },
          "${": { match: "${", push: "main" },
          text: { match: shared.templateText, lineBreaks: true },
        },
      }),
    ),
  // moo cannot call a function to match, so it has the advantage of a regex.
  "hand-written": () => running(moo.compile({ ...expressions(shared.name), tag: shared.tag })),
  "non-ascii": () => running(moo.compile(expressions(shared.wideName))),
  tiny: () => withMoo("json"),
};
