import { blank, formatNumber, formatSeries } from "../../harness/format.js";
import { heapFlags } from "../../harness/heap.js";
import { type Options, select } from "../../harness/options.js";
import type { Report } from "../../harness/report.js";
import { runRounds, type Series } from "../../harness/rounds.js";
import { summaryOf } from "../../harness/statistics.js";
import { type Language, languages } from "./languages.js";
import type { Job, Result } from "./measure.js";

const SMALL = 100_000;
const LARGE = 10_000_000;

type Race = (
  work: Job["work"],
  language: Language,
  lengths: number[],
  isOneLine?: boolean,
) => Series<Result>[];

function keystrokes(chosen: Language[], race: Race, report: Report): void {
  report.section(
    "A keystroke",
    "Microseconds to type or delete a letter in any word of a `TokenDocument` and read back 50 lines, or 2,000 characters\n" +
      "if that is less. Lezer does more work: it brings a whole syntax tree up to date.",
  );
  const row = (label: string, [small, large]: Series<Result>[]): string[] => [
    label,
    ...[small, large].map((series) => formatSeries(series, ({ keystroke }) => keystroke * 1000)),
    ratio(
      summaryOf(large, ({ keystroke }) => keystroke)?.median,
      summaryOf(small, ({ keystroke }) => keystroke)?.median,
    ),
  ];
  const rows = chosen.flatMap((language) => [
    row(language.id, race("keystroke", language, [SMALL, LARGE])),
    row(`${language.id}, on one line`, race("keystroke", language, [SMALL, LARGE], true)),
    ...(language.id === "javascript"
      ? [row("javascript, by Lezer", race("lezer", language, [SMALL, LARGE]))]
      : []),
  ]);
  report.table(["text", "100 KB", "10 MB", "ratio"], rows);
}

function openings(chosen: Language[], race: Race, report: Report): void {
  report.section(
    "Opening a document",
    "Milliseconds for 10 MB. The opener of a comment or string, typed at the start, changes all that follows. Bytes\n" +
      "are those that the document keeps for each token, trivia included, beside its text.",
  );
  const columns: Record<string, (result: Result) => number> = {
    "`scan()` with trivia": ({ scan }) => scan,
    opening: ({ open }) => open,
    "opening ÷ scan": ({ open, scan }) => open / scan,
    "typing an opener ÷ opening": ({ typed, open }) => typed / open,
    "deleting it ÷ opening": ({ removed, open }) => removed / open,
    "bytes a token": ({ bytesPerToken }) => bytesPerToken,
  };
  const rows = chosen.map((language) => {
    const [series] = race("opening", language, [LARGE]);
    return [language.id, ...Object.values(columns).map((figure) => formatSeries(series, figure))];
  });
  report.table(["text", ...Object.keys(columns)], rows);
}

function millions(chosen: Language[], race: Race, report: Report): void {
  report.section(
    "A million edits",
    "Kilobytes that the whole process has in use, with a document of 100 KB.",
  );
  const rows = chosen.map((language) => {
    const [series] = race("million", language, [SMALL]);
    return [
      language.id,
      ...["early", "late"].map((time) => formatSeries(series, (result) => result[time] / 1000)),
    ];
  });
  report.table(["text", "after a tenth of them", "after all"], rows);
}

function ratio(large: number | undefined, small: number | undefined): string {
  return large && small ? `${formatNumber(large / small)}×` : blank;
}

export function run(options: Options, report: Report): void {
  const race: Race = (work, { id: language }, lengths, isOneLine = false) => {
    const name = `editor ${work} ${language}${isOneLine ? " line" : ""}`;
    const entries = lengths.map((length) => ({
      id: String(length),
      nodeFlags: work === "opening" || work === "million" ? heapFlags : [],
      timeLimit: work === "million" ? 3600 : undefined,
      job: { work, language, length, isOneLine, quick: options.quick },
    }));
    const module = new URL("measure.js", import.meta.url).href;
    const all = runRounds<Job, Result>(
      { name, module, entries, rounds: work === "million" ? 1 : 3 },
      options,
    );
    report.requireFinished(name, all);
    return all;
  };
  const chosen = select(languages, options.corpora);
  const tables = [
    { id: "keystroke", write: keystrokes },
    { id: "opening", write: openings },
    { id: "million", write: millions },
  ];
  if (chosen.length > 0) for (const { write } of select(tables, options.rows)) write(chosen, race, report);
}
