// The fields of each part of a definition. grammar.schema.json says the same to editors.

import { type OptionKinds, Parser } from "@toks/core";
import {
  BeginEndPairParser,
  INTERPOLATION_KINDS,
  IndentationParser,
  KeywordParser,
  NumberParser,
  RegexParser,
} from "@toks/parsers";

const REGEX = ["regex", "string", "object"] as const;

const RULE: OptionKinds = { type: "string", ...Parser.optionKinds };

const PAIR: OptionKinds = {
  begin: [...REGEX, "array"],
  end: [...REGEX, "function"],
  ...RULE,
  ...BeginEndPairParser.optionKinds,
  prefix: REGEX,
  escape: ["string", "boolean"],
};

const RULES_OF_MODE: OptionKinds = {
  strict: "boolean",
  keywords: ["array", "object"],
  symbols: ["array", "object"],
  comments: "array",
  strings: "array",
  numbers: ["boolean", "array", "object"],
  identifiers: ["boolean", ...REGEX],
  rules: "array",
  ignoreCase: "boolean",
  whitespace: "string",
  indentation: ["boolean", "object"],
  unknown: { oneOf: ["error", "token"] },
  delimited: "boolean",
  embed: "array",
  include: "array",
  brackets: "array",
};

/** By the name of the part, which is also that of its definition in the schema. */
export const FIELDS = {
  language: {
    ...RULES_OF_MODE,
    extends: ["object", "string", "array"],
    modes: "object",
    match: { oneOf: ["first", "longest"] },
    limits: "object",
    eof: "string",
    kernel: { oneOf: ["auto", "js"] },
    version: "number",
    $schema: "string",
  },
  mode: {
    ...RULES_OF_MODE,
    unclosed: ["string", "object"],
    joined: "boolean",
    defersNextLine: "boolean",
    cut: REGEX,
  },
  limits: { depth: "count", heldLength: "count", nativeRules: "count", states: "count" },
  numbers: {
    kinds: "array",
    type: "string",
    separator: ["string", "boolean"],
    separatorPlaces: "array",
    hexFloat: ["boolean", "string"],
    leadingZero: NumberParser.optionKinds.leadingZero,
    sign: "boolean",
    leadingDot: "boolean",
    trailingDot: "boolean",
    suffix: REGEX,
    decode: ["boolean", "string"],
  },
  indentation: { ...Parser.optionKinds, ...IndentationParser.optionKinds },
  comment: PAIR,
  string: { ...PAIR, interpolate: "array", heredoc: "boolean" },
  codeInterpolation: INTERPOLATION_KINDS.code,
  tokenInterpolation: INTERPOLATION_KINDS.token,
  embed: {
    begin: [...REGEX, "array"],
    end: [...REGEX, "array"],
    language: ["object", "string"],
    cut: "boolean",
    brackets: "array",
  },
  pairRule: PAIR,
  regexRule: { regex: REGEX, ...RULE, ...RegexParser.optionKinds },
  keywordRule: { keyword: "string", ...RULE, ...KeywordParser.optionKinds },
  parserRule: { parser: "object", ...RULE },
} satisfies Record<string, OptionKinds>;
