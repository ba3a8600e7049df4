import type { Finding } from "toks";
import type { Content } from "../link.js";
import { readGrammar } from "./grammar.js";
import type { Report } from "./messages.js";
import { readTokens } from "./tokens.js";

/** Most edits are to the text, so the last grammar's work is kept. */
let last: { json: string; grammar: ReturnType<typeof readGrammar>; findings?: Finding[] } | undefined;

/** Reports each stage as it ends, so that the page has the earlier ones even if a later one never does. */
export function* analyse({ grammar: json, text }: Content): Generator<Report> {
  yield { stage: "started" };
  const known = last?.json === json ? last : { json, grammar: readGrammar(json), findings: undefined };
  last = known;
  if ("problem" in known.grammar) return yield { stage: "mistake", problem: known.grammar.problem };
  const { toks } = known.grammar;
  yield { stage: "rules", rules: toks.explain() };
  yield { stage: "tokens", tokens: readTokens(toks, text) };
  known.findings ??= toks.check();
  yield { stage: "findings", findings: known.findings };
}
