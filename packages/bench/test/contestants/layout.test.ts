import { expect, test } from "vitest";
import { loadLibrary } from "../../src/contestants/contestant-list.js";

async function tokensOf(id, source) {
  const tokenizer = await loadLibrary({ id }, { grammar: "python", method: "tokenize" });
  const tokens = [];
  tokenizer.visit(tokenizer.run(source), (type, start, end) => tokens.push(`${type}:${start}-${end}`));
  return tokens.join(" ");
}

test.each(["moo", "chevrotain-start"])("%s lays out Python by its rules", async (id) => {
  expect(await tokensOf(id, "\na:\n  b(\nc) # d\n\n  '''\n''' \\\n1\n")).toBe(
    "identifier:1-2 ::2-3 newline:3-4 indent:4-6 identifier:6-7 (:7-8 identifier:9-10 ):10-11 newline:15-16 " +
      "string:19-26 number:29-30 newline:30-31 dedent:31-31",
  );
  await expect(tokensOf(id, "a\n  b\n c\n")).rejects.toThrow("No outer level");
});
