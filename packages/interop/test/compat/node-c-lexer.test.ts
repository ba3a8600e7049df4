import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import lexer, * as entry from "toks/compat/node-c-lexer";
import { afterAll, describe, expect, test } from "vitest";

const original: typeof lexer = createRequire(import.meta.url)("node-c-lexer");
const { tokenize } = lexer.lexUnit;
const classes = (source: string) =>
  tokenize(source).map(({ tokenClass, lexeme }) => `${tokenClass} ${lexeme}`);

test("require gives what the original does", () => {
  expect(entry["module.exports"]).toBe(lexer);
  expect(Object.keys(lexer)).toEqual(Object.keys(original));
});

describe("tokenize", { timeout: 60_000 }, () => {
  test("agrees with the original on every class, row and column", () => {
    const source = `auto break case char const continue default do double else enum extern float for goto if inline
\tint long register restrict return short signed sizeof static struct switch typedef union unsigned void\r
 \t volatile\t\twhile _Bool _Complex _Imaginary bool true _Atomic integer constructor /* a\n\t*/ x // y
0 017 0xFF 1u 1.5f 1e3 .5 'a' L'\\n' "a\tb\\"" L"c" ... >>= <<= += -= *= /= %= &= ^= |= >> << ++ -- -> && ||
<= >= == != ; { } <% %> , : :: = ( ) [ ] <: :> . & ! ~ - + * / % < > ^ | ?`;
    const expected = original.lexUnit.tokenize(source);
    expect(expected.length).toBeGreaterThan(100);
    expect(tokenize(source)).toStrictEqual(expected);
  });

  test("has the fields of the original's README too", () => {
    const [token] = tokenize("func");
    expect([token.keyword, token.child, token.children]).toEqual([false, null, null]);
  });

  test("keeps whole what the original splits", () => {
    expect(classes('1ul 1LL 0x1p3 u8"x" a\\\nb')).toEqual([
      "CONSTANT 1ul",
      "CONSTANT 1LL",
      "CONSTANT 0x1p3",
      'STRING_LITERAL u8"x"',
      "IDENTIFIER ab",
    ]);
  });

  test("loses nothing", () => {
    expect(classes("#include <a.h>\n@ 1x /* b")).toEqual([
      "# #",
      "IDENTIFIER include",
      "HEADER_NAME <a.h>",
      "UNMATCHED @",
      "UNMATCHED 1x",
      "UNMATCHED /* b",
    ]);
  });

  test("takes a buffer, as the original does if it is ASCII", () => {
    const bytes = Buffer.from("int a;");
    expect(tokenize(bytes)).toEqual(original.lexUnit.tokenize(bytes));
    expect(tokenize(Buffer.from('"é" a'))).toEqual(tokenize('"é" a'));
  });

  test("gives a byte-order mark no column", () => {
    expect(tokenize("\uFEFFa\tb").map(({ col }) => col)).toEqual([1, 4]);
  });
});

describe("clearPreprocessors", { timeout: 60_000 }, () => {
  const folder = mkdtempSync(join(tmpdir(), "toks-c-lexer-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  function save(name: string, text: string | Uint8Array): string {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }

  const clear = ({ cppUnit }: typeof lexer, file: string, ready?: string) =>
    new Promise<unknown[]>((resolve) => cppUnit.clearPreprocessors(file, (...args) => resolve(args), ready));

  test("reads a ready file as the original does", async () => {
    const ready = save(
      "a.out",
      '# 1 "./a.c"\n# 1 "h.h" 1\nint h;\n# 2 "./a.c" 2\n\nint a = \n# 3 "./a.c" 3 4\n  (0)\n# 3 "./a.c"\n  ;\n',
    );
    const expected = [null, "\n\nint a = (0);\n"];
    expect(await clear(original, "./a.c", ready)).toEqual(expected);
    expect(await clear(lexer, "./a.c", ready)).toEqual(expected);
  });

  test("guesses no encoding for text that is not UTF-8", async () => {
    const ready = save("b.out", Buffer.from('# 1 "b.c"\nchar *a = "é";\n', "latin1"));
    const [error] = await clear(lexer, "b.c", ready);
    expect(error).toMatchObject({
      code: "encoding",
      message: expect.stringMatching(/b\.out.*not UTF-8.*toks\/c/),
    });
  });

  test("passes an error to the callback, later", async () => {
    const order: string[] = [];
    await new Promise<void>((resolve) => {
      lexer.cppUnit.clearPreprocessors(join(folder, "missing.c"), (error) => {
        order.push(`${error?.message}`);
        resolve();
      });
      order.push("returned");
    });
    expect(order).toEqual(["returned", expect.stringContaining("missing.c: it was not found")]);
  });

  test.skipIf(spawnSync("cpp", ["--version"]).status !== 0)("runs cpp, on any name", async () => {
    const file = save("my file; (1).c", "#include <stdio.h>\n#define MAX 100\n\nint a[MAX];\n");
    expect(await clear(lexer, file)).toEqual([null, "\n\n\nint a[100];\n"]);
  });
});
