import { expect, test } from "vitest";
import { toks } from "../run-toks.js";

test.each([
  ["-l json", "1 // a", "JSON has no comments; they need --lang cjson or --lang json5"],
  ["-l json -r", "'a'", "single quotes need --lang json5"],
  ["parse -l json", "{a: 1}", "keys without quotes need --lang json5"],
  ["parse -l json", "[1, // a\n2]", "comments need --lang cjson or --lang json5"],
  ["parse -l cjson", "0x1", "hexadecimal needs --lang json5"],
  ["jsonlint", "NaN", "Infinity and NaN need --mode json5"],
  ["jsonlint -c", "+1", "a plus sign needs --mode json5."],
  ["-l lisp", '"\\("', "unknown escape \\( (write a backslash itself as \\\\)"],
  ["parse -l lisp", '"\\("', "unknown escape \\( (write a backslash itself as \\\\)"],
])("toks %s on %j advises what the command can do", async (args, stdin, advice) => {
  const { stderr, status } = await toks(args.split(" "), { stdin });
  expect(stderr).toContain(`${advice}\n`);
  expect(status).toBe(1);
});
