import { expect, test } from "vitest";
import { formatSeries, formatTable } from "../../src/harness/format.js";
import { Report } from "../../src/harness/report.js";

function written(fill: (report: Report) => void): { text: string; failed: boolean } {
  const lines: string[] = [];
  const report = new Report((line) => lines.push(line));
  fill(report);
  report.summarize();
  return { text: lines.join("\n"), failed: report.hasFailures };
}

test("contestants that agree pass", () => {
  const all = ["one", "two"].map((id) => ({ id, results: [7, 7] }));
  expect(written((report) => report.requireAgreement("speed", all, String))).toEqual({
    text: "",
    failed: false,
  });
});

test("contestants that disagree fail the run", () => {
  const all = [
    { id: "one", results: [7, 7] },
    { id: "two", results: [7, 8] },
  ];
  const { text, failed } = written((report) => report.requireAgreement("speed", all, String));
  expect(text).toContain("one gave 7; two gave 7; two gave 8");
  expect(failed).toBe(true);
});

test("a cell holds the median and its spread, or the failure", () => {
  expect(formatSeries({ id: "one", results: [90, 10, 9] }, Number)).toBe("10.0 ±10%");
  const failure = { reason: "over 2 s", detail: "" };
  expect(formatSeries({ id: "one", results: [], failure }, Number)).toBe("over 2 s");
});

test("a bar in a cell does not end it", () => {
  expect(formatTable(["rule"], [["a|b"]])).toBe("| rule |\n| ---- |\n| a\\|b |");
});
