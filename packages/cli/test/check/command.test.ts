import { expect, test } from "vitest";
import { toks } from "../run-toks.js";

const rules = [
  { type: "assign", keyword: "=" },
  { type: "eq", keyword: "==" },
  { type: "twice", regex: "(a)\\1" },
];
const files = { "bad.json": JSON.stringify({ rules, identifiers: false }), "good.json": "{}" };

test("prints how each rule runs, then the findings", async () => {
  const { stdout, status } = await toks(["check", "bad.json"], { files });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Mode "main":\n {2}compiled .*"assign".*\n.*\n {2}called .*backreference/);
  expect(stdout).toMatch(
    /\nbad\.json: shadowed: Keyword "==" .* can never match.*\nMove rules\[1\] before rules\[0\]/,
  );
  expect(stdout).toMatch(/\n1 finding\. Rules compiled: 2 of 3\.\n$/);
});

test("a sound grammar passes", async () => {
  expect(await toks(["check", "good.json"], { files })).toMatchObject({
    stdout: expect.stringContaining("No findings."),
    status: 0,
  });
});

test("gives the same as JSON", async () => {
  expect(JSON.parse((await toks(["check", "-f", "json", "bad.json"], { files })).stdout)).toMatchObject({
    findings: [{ code: "shadowed", type: "eq" }],
    rules: [{ compiled: true }, { compiled: true }, { compiled: false }],
  });
});

test("needs one grammar", async () => {
  expect(await toks(["check"])).toEqual({
    stdout: "",
    stderr: 'toks check: give one grammar file\nTry "toks check --help".\n',
    status: 2,
  });
});
