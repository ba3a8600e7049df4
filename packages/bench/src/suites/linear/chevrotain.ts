import { createToken, type ITokenConfig, Lexer, type TokenType } from "chevrotain";
import { literal } from "../../contestants/chevrotain.js";
import * as json from "../../grammars/json.js";
import { type Runner, type Runners, regexes } from "./cases.js";

const skipped = { group: Lexer.SKIPPED };

function rule(name: string, pattern: RegExp | string, settings: Partial<ITokenConfig> = {}): TokenType {
  return createToken({ name, pattern, line_breaks: false, ...settings });
}

/** No input has a line break, so offsets are all the position there is. */
function runner(main: TokenType[], inside?: TokenType[]): Runner {
  const modes: Record<string, TokenType[]> = inside ? { main, inside } : { main };
  const lexer = new Lexer({ modes, defaultMode: "main" }, { positionTracking: "onlyOffset" });
  return (source) => () => {
    const { tokens, errors } = lexer.tokenize(source);
    const { image, startOffset } = tokens[tokens.length - 1];
    return {
      tokens: tokens.length,
      errors: errors.length,
      lastLength: image.length,
      end: startOffset + image.length,
    };
  };
}

/** chevrotain has no pairs and no chunked input. */
export const runners: Runners = {
  "string-pair": () => runner([rule("string", json.string)]),
  "string-regex": () => runner([rule("string", regexes.string)]),
  "unclosed-regex": () =>
    runner([rule("space", " ", skipped), rule("comment", regexes.comment), literal("/"), literal("*")]),
  "repeat-short": () => runner([rule("run", regexes.nestedRepeat), literal("a")]),
  "repeat-long": () => runner([rule("run", regexes.nestedRepeat), literal("a")]),
  overshoot: () => runner([rule("run", regexes.overshoot), literal("a")]),
  "nested-comments": () => {
    const open = rule("open", "(*", { ...skipped, push_mode: "inside" });
    const close = rule("close", "*)", { ...skipped, pop_mode: true });
    return runner([open, literal("x")], [open, close, rule("text", /[^(*]+|[(*]/, skipped)]);
  },
  "nested-modes": () => {
    const open = rule("open", "(", { push_mode: "inside" });
    return runner([open], [open, rule("close", ")", { pop_mode: true })]);
  },
  errors: () => runner([rule("number", /\d+/)]),
};
