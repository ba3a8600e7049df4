import { createToken, Lexer, type TokenType } from "chevrotain";
import { literal, running, withChevrotain } from "../../contestants/chevrotain.js";
import * as shared from "./workloads.js";

function expressions(name: RegExp): TokenType[] {
  return [
    createToken({ name: "space", pattern: shared.space, group: Lexer.SKIPPED, line_breaks: true }),
    createToken({ name: "name", pattern: name, line_breaks: false }),
    createToken({ name: "integer", pattern: shared.integer, line_breaks: false }),
    createToken({ name: "string", pattern: shared.quoted, line_breaks: false }),
    ...shared.marks.map(literal),
  ];
}

function templates(): Record<string, TokenType[]> {
  // A complement has no first characters that chevrotain can work out, so it is told those that occur.
  const start_chars_hint = Array.from({ length: 128 }, (_, code) => code).filter((code) =>
    shared.templateText.test(String.fromCharCode(code)),
  );
  return {
    main: [
      ...expressions(shared.name),
      createToken({ name: "open", pattern: "`", push_mode: "template" }),
      createToken({ name: "}", pattern: "}", pop_mode: true }),
    ],
    template: [
      createToken({ name: "text", pattern: shared.templateText, line_breaks: true, start_chars_hint }),
      createToken({ name: "${", pattern: "${", push_mode: "main" }),
      createToken({ name: "close", pattern: "`", pop_mode: true }),
    ],
  };
}

function tag(): TokenType {
  const word = new RegExp(shared.word, "y");
  const pattern = (text: string, offset: number): [string] | null => {
    word.lastIndex = offset + 1;
    return text[offset] === "#" && word.test(text) ? [text.slice(offset, word.lastIndex)] : null;
  };
  return createToken({ name: "tag", pattern, line_breaks: false, start_chars_hint: ["#"] });
}

export const tokenizers: shared.Tokenizers = {
  modes: () => running({ modes: templates(), defaultMode: "main" }, "onlyStart"),
  "hand-written": () => running([...expressions(shared.name), tag()], "onlyStart"),
  "non-ascii": () => running(expressions(shared.wideName), "onlyStart"),
  tiny: () => withChevrotain("json", "onlyStart"),
};
