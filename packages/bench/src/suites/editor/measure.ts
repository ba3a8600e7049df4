import { bytesInUse } from "../../harness/heap.js";
import { byId } from "../../harness/options.js";
import { meanTime, warmMeanTime } from "../../harness/timing.js";
import { type Language, languages, textOf } from "./languages.js";
import { lezerTypist, type Typist, toksTypist } from "./typists.js";

export interface Job {
  work: "keystroke" | "lezer" | "opening" | "million";
  language: string;
  length: number;
  isOneLine: boolean;
  quick: boolean;
}

/** Figures by name: times in milliseconds, and sizes in bytes. */
export type Result = Record<string, number>;

export async function measure(job: Job): Promise<Result> {
  const language = byId(languages, job.language);
  const text = textOf(language, job.length, job.isOneLine);
  if (job.work === "opening") return opening(language, text, job.quick);
  if (job.work === "million") return million(language, text, job.quick ? 100_000 : 1_000_000);
  const typist = await (job.work === "lezer" ? lezerTypist(text) : toksTypist(language.define(), text));
  return { keystroke: keystroke(typist, text, job.quick) };
}

/**
 * The same offsets in every run, spread evenly over a text. Each is inside a word, since a letter between two quotes
 * or in a comment's closer would change all that follows, which is measured apart.
 */
function places(text: string): () => number {
  const inWord = /(?<=[a-z])[a-z]/g;
  let share = 0;
  return () => {
    share = (share + 0.618033988749895) % 1;
    inWord.lastIndex = Math.floor(share * (text.length - 1000));
    return (inWord.exec(text) as RegExpExecArray).index;
  };
}

/** Two keystrokes a call: types a letter at the next place and takes it back, and shows the text there after each. */
export function typing(typist: Typist, text: string): () => number {
  const nextPlace = places(text);
  return () => {
    const at = nextPlace();
    typist.press(at, true);
    const shown = typist.show(at);
    typist.press(at, false);
    return shown + typist.show(at);
  };
}

function keystroke(typist: Typist, text: string, quick: boolean): number {
  const time = warmMeanTime(typing(typist, text), quick) / 2;
  if (!typist.isRight()) throw new Error("wrong after the edits");
  return time;
}

async function opening({ define, opener }: Language, text: string, quick: boolean): Promise<Result> {
  const { TokenDocument } = await import("toks/editor");
  const toks = define();
  const scan = warmMeanTime(() => toks.scan(text, { trivia: true }), quick);
  const open = warmMeanTime(() => new TokenDocument(toks, text), quick);
  const before = bytesInUse();
  const document = new TokenDocument(toks, text);
  const bytesPerToken = (bytesInUse() - before) / toks.scan(text, { trivia: true }).length;
  const times = { typed: 0, removed: 0 };
  let changed = 0;
  const rounds = quick ? 2 : 8;
  // The first round is a warm-up.
  for (let round = 0; round <= rounds; round++) {
    const timed = (work: () => unknown): number =>
      (meanTime(work, { runs: 1, milliseconds: 0 }) / rounds) * Math.sign(round);
    times.typed += timed(() => {
      const { from, to } = document.edit({ from: 0, to: 0, insert: opener });
      changed = (to - from) / document.textLength;
    });
    times.removed += timed(() => document.edit({ from: 0, to: opener.length }));
  }
  if (changed < 0.95) throw new Error(`the opener changed only ${Math.round(changed * 100)}% of the text`);
  return { scan, open, bytesPerToken, ...times };
}

/** The memory in use after a tenth of the edits, when all the code has been optimized, and after all of them. */
async function million({ define }: Language, text: string, count: number): Promise<Result> {
  const typist = await toksTypist(define(), text);
  const nextPlace = places(text);
  const bytesAfter = (edits: number): number => {
    for (let edit = 0; edit < edits; edit += 2) {
      const at = nextPlace();
      typist.press(at, true);
      typist.press(at, false);
    }
    return bytesInUse();
  };
  const early = bytesAfter(count / 10);
  const late = bytesAfter(count - count / 10);
  if (!typist.isRight()) throw new Error("wrong after the edits");
  return { early, late };
}
