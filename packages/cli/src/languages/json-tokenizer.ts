import { type ParserLike, TokenizeError, type TokenStream, type Toks } from "@toks/core";
import { createTokenizer, type Mode, parse } from "@toks/languages/json";

/** A string less its closing quote, whatever its escapes. */
const UNTIL_CLOSER = /"(?:[^"\\\r\n]|\\(?:\r\n|[\s\S])?)*|'(?:[^'\\\r\n]|\\(?:\r\n|[\s\S])?)*/;
/** Were recovery to go on inside an unclosed comment, each later opener would search to the end again. */
const REST_OF_INPUT = /[\s\S]*/;
const REST_OF_LINE = /[^\r\n]*/;

/**
 * JSON's tokenizer, with a last rule that says what is wrong with a string or a comment. The library leaves that to
 * its parser, which needs the whole text.
 */
export function jsonTokenizer(mode: Mode): Toks {
  const faults: ParserLike = {
    type: "error",
    pattern: ['"', "'", "//", "/*"].map((text) => ({ text, opener: true })),
    parse: (stream) => (stream.peek() === "/" ? checkComment(stream, mode) : checkString(stream, mode)),
  };
  return createTokenizer({ mode }).clone().addParser(faults);
}

function checkComment(stream: TokenStream, mode: Mode): null {
  const at = stream.pos();
  const isBlock = stream.startsWith("/*");
  const closer = isBlock ? stream.find("*/", at + 2) : -1;
  if (mode !== "json" && (!isBlock || closer >= 0)) return null;
  if (closer >= 0) stream.seek(closer + 2);
  else stream.match(isBlock ? REST_OF_INPUT : REST_OF_LINE);
  if (mode === "json") stream.fail("JSON has no comments; use --lang cjson or --lang json5", { at });
  return stream.fail('unclosed comment: no "*/" before the end of the input', { code: "unclosed", at });
}

function checkString(stream: TokenStream, mode: Mode): null {
  const at = stream.pos();
  const mark = stream.peek();
  const [start] = stream.match(UNTIL_CLOSER) ?? [""];
  const isClosed = stream.eat(mark);
  if (mark === "'" && mode !== "json5") stream.fail("JSON has no single quotes; use --lang json5", { at });
  if (!isClosed) {
    const reason = `unclosed string: no closing quote before the end of the ${stream.eof() ? "input" : "line"}`;
    stream.fail(reason, { code: "unclosed", at });
  }
  // JSON5 takes the longest match, so this is asked about its sound strings too.
  if (mode === "json5" && !start.includes("\\")) return null;
  try {
    parse(start + mark, { mode });
    return null;
  } catch (error) {
    if (!(error instanceof TokenizeError)) throw error;
    return stream.fail(error.reason, { code: error.code, at: at + error.offset });
  }
}
