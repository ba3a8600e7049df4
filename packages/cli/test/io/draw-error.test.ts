import { expect, test } from "vitest";
import { toks } from "../run-toks.js";

const terminal = ["stderr"] as const;
const env = { NO_COLOR: "1" };

/** The rows of standard error, less the reason. */
async function drawn(args: string[], content: string | Uint8Array): Promise<string[]> {
  const { stderr, status } = await toks(args, { files: { [args.at(-1) as string]: content }, terminal, env });
  expect([status, stderr.slice(0, 7)]).toEqual([1, "error: "]);
  return stderr.trimEnd().split("\n").slice(1);
}

test.each<[string, string | Uint8Array, string, string, string]>([
  ["a.c", '\uFEFFint a;\r\n\tb = "cd', "2:6", '2 |     b = "cd', "  |         ^^^"],
  ["a.c", Buffer.from("a\nb\xff", "latin1"), "2:2", "2 | b\uFFFD", "  |  ^"],
  ["parse a.c", "int a while;", "1:7", "1 | int a while;", "  |       ^^^^^"],
  ["parse a.json", "[1, nope]", "1:5", "1 | [1, nope]", "  |     ^^^^"],
  ["parse a.lisp", "a)", "1:2", "1 | a)", "  |  ^"],
  ["lex a.l", "%%\n) x", "2:1", "2 | ) x", "  | ^"],
])("toks %s draws an error in %j on a terminal", async (command, content, place, line, marks) => {
  const args = command.split(" ");
  expect(await drawn(args, content)).toEqual([` --> ${args.at(-1)}:${place}`, "  |", line, marks]);
});

test("elsewhere the message keeps its form", async () => {
  const { stderr } = await toks(["a.c"], { files: { "a.c": 'b = "cd' }, terminal: ["stdout"] });
  expect(stderr).toMatch(/^a\.c:1:5: .*\nb = "cd\n {4}\^\n$/);
});

test("the drawing is in colour, and the input's own control characters are escaped", async () => {
  const { stderr } = await toks(["a.c"], { files: { "a.c": '"\x1b[2J' }, terminal });
  expect(stderr).toContain('"\\u001b[2J');
  expect(stderr).toContain(`\x1b[1;31m${"^".repeat(10)}\x1b[0m`);
});

test("a hint is kept", async () => {
  expect((await drawn(["parse", "a.c"], "#define A\nint a A;")).at(-1)).toMatch(/add --preprocess/);
});

test("--recover draws each error, wherever the chunks end", async () => {
  const stdin = ["a @\n".padEnd(5000, "\n"), "b ", "/* c\n", " d"];
  const { stderr } = await toks(["-l", "c", "-r"], { stdin, terminal, env });
  expect(stderr.split("\n").filter((row) => /\| ./.test(row))).toEqual([
    "1 | a @",
    "  |   ^",
    "4998 | b /* c",
    "     |   ^^^^",
    "4999 |  d",
    "     |  ^",
  ]);
});

test("an error that starts before the text that is kept has the plain form", async () => {
  const stdin = ["a /* b\n", "c".repeat(1 << 22)];
  const { stderr } = await toks(["-l", "c"], { stdin, terminal, env });
  expect(stderr).toMatch(/<stdin>:1:3: unclosed comment.*\na \/\* b\n {2}\^\n$/);
});
