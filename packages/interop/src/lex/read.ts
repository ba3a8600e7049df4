import { TokenizeError } from "@toks/core";
import { checkCode } from "./check-code.js";
import { expandPatterns } from "./expand.js";
import { type Grammar, lexSection, readGrammar } from "./format/grammar.js";
import { Reader } from "./format/reader.js";
import { warnOfDifferences, warnOfIndentedComments } from "./jison/compare.js";
import { readAsJison } from "./jison/read.js";
import type { LexOptions } from "./options.js";

/** A grammar that has passed every check, and the source of each rule's regex. */
export interface Checked {
  readonly grammar: Grammar;
  readonly patterns: readonly string[];
}

/**
 * There are two readers. Ours refuses what is probably a mistake, and says why; jison-lex's makes something of
 * nearly any text. A file that both take gets ours, and a warning wherever they differ. One that only jison-lex
 * takes gets its reading, and our refusal as a warning.
 */
export function readChecked(source: string, options: LexOptions): Checked {
  const { onWarning } = options;
  const ours = attempt(source, options, (reader) => check(readGrammar(reader), reader, options));
  if (ours.result) {
    for (const warning of ours.warnings) onWarning?.(warning);
    const theirs = onWarning && attempt(source, {}, readAsJison).result;
    if (theirs) warnOfDifferences(ours.result.grammar, theirs, new Reader(source, options));
    return ours.result;
  }
  const theirs = attempt(source, options, (reader) => {
    const grammar = readAsJison(reader);
    warnOfIndentedComments(grammar, reader);
    return check(grammar, reader, options);
  });
  if (!theirs.result) {
    for (const warning of ours.warnings) onWarning?.(warning);
    throw ours.error;
  }
  const { offset, reason } = ours.error;
  new Reader(source, options).warn(
    offset,
    `${reason}. jison-lex lets this pass, so the whole file is read as jison-lex reads it`,
  );
  for (const warning of theirs.warnings) if (warning.offset !== offset) onWarning?.(warning);
  return theirs.result;
}

function check(grammar: Grammar, reader: Reader, options: LexOptions): Checked {
  const patterns = expandPatterns(grammar, reader);
  checkCode(grammar, reader, options);
  return { grammar, patterns };
}

type Attempt<Result> = { readonly warnings: readonly TokenizeError[] } & (
  | { readonly result: Result; readonly error?: undefined }
  | { readonly result?: undefined; readonly error: TokenizeError }
);

/** Holds the warnings back, since those of a reading that is not used may be untrue of the other. */
function attempt<Result>(
  source: string,
  options: LexOptions,
  read: (reader: Reader) => Result,
): Attempt<Result> {
  const warnings: TokenizeError[] = [];
  const onWarning = options.onWarning && ((warning: TokenizeError) => void warnings.push(warning));
  try {
    return { warnings, result: read(lexSection(new Reader(source, { ...options, onWarning }))) };
  } catch (error) {
    if (error instanceof TokenizeError) return { warnings, error };
    throw error;
  }
}
