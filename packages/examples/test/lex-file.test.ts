import { describe, expect, test } from "vitest";
import { runExample, runOnText } from "./run-example.js";

describe("lex-file", { timeout: 60_000 }, () => {
  test("reads its sample", async () => {
    expect((await runExample("lex-file")).output).toEqual([
      '1:0 SECTION "server"',
      '2:0 KEY "port"',
      '2:7 NUMBER "8080"',
      '3:0 KEY "motto"',
      '3:8 TEXT "42 is the answer"',
      '4:0 KEY "verbose"',
      '4:10 SWITCH "Off"',
    ]);
  });

  test("reads an empty value, and stops at a key without one", async () => {
    expect(await runOnText("lex-file", "\ufeffa =\r\nb")).toEqual({
      output: ['1:0 KEY "a"', '1:3 TEXT ""'],
      errors: ["Lexical error on line 2. Unrecognized text.", "a =b", "---^"],
      status: 1,
    });
  });
});
