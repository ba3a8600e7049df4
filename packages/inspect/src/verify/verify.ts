import { compile, escapeControls, quote, type Toks } from "@toks/core";
import { Input, show } from "@toks/core/internal";
import { namesIn } from "../names.js";
import { checkCalls } from "./calls.js";
import { compareWays } from "./compare.js";
import type { Defect, Sample } from "./defect.js";
import { type Edited, editsOf } from "./edits.js";
import { checkHints } from "./hints.js";
import type { Sighting } from "./sighting.js";
import { resultOf } from "./ways.js";

/** A text to check: a sample, or an edit of one. */
interface Subject extends Pick<Defect, "sample" | "text"> {
  readonly filename: string;
  readonly edited?: Edited;
}

/**
 * Tests that a tokenizer's parsers keep the rules on which chunks, editors and hints rely. It runs each sample whole, with
 * hints ignored, in chunks, a line at a time, through `scan` and the cursor, twice over, and under seeded edits. A sound
 * tokenizer has no findings, and a parser has at most one. An error in a sample is none.
 *
 * A finding of `state` or `data` ends the search, since such a fault would disturb the other tests.
 */
export function verify(toks: Toks, samples: string | Iterable<Sample>): Defect[] {
  const { callbacks } = compile(toks).compiled();
  const given = subjectsOf(samples);
  const defects = new Map<object | undefined, Defect>();
  const note = (subject: Subject, sighting: Sighting | undefined): void => {
    const parser = sighting?.rule && callbacks[sighting.rule.id].parser;
    if (sighting && !defects.has(parser)) defects.set(parser, defectOf(toks, subject, sighting));
  };
  /** The samples that a document could not be made of. */
  const failing = new Set<number>();
  // A fault is best shown in a sample as it was given, so the edits come last.
  for (const subject of [...given, ...given.flatMap((each) => editedFrom(toks, each))]) {
    const { sample, text, edited } = subject;
    if (failing.has(sample)) continue;
    const inCalls = checkCalls(toks, text);
    note(subject, inCalls);
    // What a parser has kept would now show as the fault of any other.
    if (inCalls?.code === "state" || inCalls?.code === "data") break;
    if (inCalls && !edited) failing.add(sample);
    if (inCalls) continue;
    for (const sighting of checkHints(toks, text)) note(subject, sighting);
    const inWays = compareWays(toks, text, edited && resultOf(edited.tokens()));
    note(subject, inWays);
    if (inWays?.code === "state" || inWays?.code === "data") break;
  }
  return [...defects.values()];
}

function subjectsOf(samples: string | Iterable<Sample>): Subject[] {
  if (typeof samples === "string") return subjectsOf([samples]);
  if (typeof samples?.[Symbol.iterator] !== "function")
    throw new TypeError(`verify takes a tokenizer and a list of samples, not ${show(samples)}.`);
  return Array.from(samples, (given, sample) => {
    const { text, filename = `sample ${sample + 1}` } =
      typeof given === "string" ? { text: given } : (given ?? {});
    if (typeof text !== "string")
      throw new TypeError(`verify: a sample is a string or { text, filename }, not ${show(given)}.`);
    return { sample, text, filename };
  });
}

function editedFrom(toks: Toks, subject: Subject): Subject[] {
  return Array.from(editsOf(toks, subject.text), (edited) => ({ ...subject, text: edited.text, edited }));
}

function defectOf(toks: Toks, { sample, text, filename, edited }: Subject, sighting: Sighting): Defect {
  const { code, rule, offset, problem, fix } = sighting;
  const named = rule && namesIn(toks)(rule);
  const { line, column } = new Input(text, true, undefined).position(offset);
  // The user has no copy of an edited text in which to look the place up.
  const context = edited ? ` (after an edit that leaves ${quote(text.slice(offset))} there)` : "";
  const head = `${filename}:${line}:${column}${context}: ${named?.name ?? "The tokenizer"} ${problem}.`;
  return { code, message: `${escapeControls(head)}\n${fix}`, ...named, sample, text, offset, line, column };
}
