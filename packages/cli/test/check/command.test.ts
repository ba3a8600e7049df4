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

test("--encoding is that of the grammar and of the files that it names", async () => {
  const files = {
    "g.json": Buffer.from('\uFEFF{ "extends": "b.json" }', "utf16le"),
    "b.json": Buffer.from('{ "symbols": ["§"] }', "utf16le"),
    "g.mjs": "",
  };
  const run = (...args: string[]) => toks(["check", ...args], { files });
  expect(await run("g.json", "-e", "utf-16le")).toMatchObject({
    stdout: expect.stringContaining("§"),
    status: 0,
  });
  expect(await run("g.json")).toMatchObject({
    stderr: expect.stringMatching(/g\.json:1:1: the input is not UTF-8: .*--encoding utf-16le/),
    status: 2,
  });
  expect((await run("g.mjs", "-e", "latin1")).stderr).toContain("--encoding is not for a module");
});

test("tests the parsers on samples, which have an encoding of their own", async () => {
  const quoted = { type: "quoted", regex: "(['`]).*?\\1", reach: { ahead: 3 } };
  const files = {
    "g.json": JSON.stringify({ rules: [quoted] }),
    "ok.json": "{}",
    "a.toy": "a\n 'b c d'",
    "wide.toy": Buffer.from("a b", "utf16le"),
  };
  const run = (...args: string[]) => toks(["check", ...args], { files });
  expect(await run("g.json", "a.toy")).toMatchObject({
    stdout: expect.stringMatching(
      /\ng\.json: reach: a\.toy:2:2: .* at rules\[0] reads further.*\nRaise reach\.ahead/,
    ),
    status: 1,
  });
  const { findings } = JSON.parse((await run("g.json", "a.toy", "-f", "json")).stdout);
  expect(findings).toMatchObject([{ code: "reach", path: ["rules", 0], sample: 0, line: 2 }]);
  expect(await run("ok.json", "wide.toy", "-e", "utf-16le")).toMatchObject({
    stdout: expect.stringMatching(/No findings\..* Samples tested: 1\.\n$/),
    status: 0,
  });
  expect(await run("ok.json", "none.toy")).toMatchObject({
    stderr: expect.stringContaining("cannot read none.toy"),
    status: 2,
  });
});
