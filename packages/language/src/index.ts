export { defineLanguage } from "./define-language.js";
export type { LanguageTokens } from "./infer.js";
export type {
  EmbedSpec,
  LanguageSpec,
  ModeSpec,
  NumbersSpec,
  PairSpec,
  RegexSpec,
  RuleSpec,
  StringSpec,
} from "./spec.js";
