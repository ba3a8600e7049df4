import type { Content } from "../link.js";
import { findingsOf, readGrammar } from "./grammar.js";
import type { PlacedFinding, Report } from "./messages.js";
import { TokenReader } from "./tokens.js";

interface Known {
  readonly source: string;
  readonly grammar: ReturnType<typeof readGrammar>;
  reader?: TokenReader;
  findings?: PlacedFinding[];
}

/** Most edits are to the text, so the last grammar's work is kept. */
let last: Known | undefined;

/** Reports each stage as it ends, so that the page has the earlier ones even if a later one never does. */
export function* analyse({ grammar: source, text }: Content): Generator<Report> {
  yield { stage: "started" };
  const known: Known = last?.source === source ? last : { source, grammar: readGrammar(source) };
  last = known;
  if ("problem" in known.grammar) return yield { stage: "mistake", problem: known.grammar.problem };
  const { toks } = known.grammar;
  yield { stage: "rules", rules: toks.explain(), types: toks.typeNames() };
  known.reader ??= new TokenReader(toks);
  yield { stage: "tokens", tokens: known.reader.read(text) };
  known.findings ??= findingsOf(toks, source);
  yield { stage: "findings", findings: known.findings };
}
