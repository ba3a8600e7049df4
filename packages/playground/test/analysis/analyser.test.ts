import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { analyse } from "../../src/analysis/analyse.js";
import { Analyser, type Failure } from "../../src/analysis/analyser.js";
import type { Report } from "../../src/analysis/messages.js";
import type { Content } from "../../src/link.js";

/** A worker that gets as far as the test tells it to. */
class SteppedThread {
  onmessage: ((event: { data: Report }) => void) | null = null;
  onerror: ((event: { message?: string }) => void) | null = null;
  readonly texts: string[] = [];
  terminated = false;
  private reports: Iterator<Report> | undefined;

  postMessage(content: Content): void {
    this.texts.push(content.text);
    this.reports = analyse(content);
  }

  terminate(): void {
    this.terminated = true;
  }

  step(stages: number): void {
    for (let stage = 0; stage < stages; stage++) this.onmessage?.({ data: this.reports?.next().value });
  }
}

let threads: SteppedThread[];
let heard: (Report | Failure)[];
let request: (text: string) => void;
const stages = () => heard.map(({ stage }) => stage).join(" ");

beforeEach(() => {
  vi.useFakeTimers();
  threads = [];
  heard = [];
  const start = () => threads[threads.push(new SteppedThread()) - 1] as never;
  const analyser = new Analyser(start, (report) => heard.push(report));
  request = (text) => analyser.request({ grammar: "{}", text });
});

afterEach(() => vi.useRealTimers());

test("reports only on the newest content, and skips what was replaced while it waited", () => {
  request("a");
  threads[0].step(1);
  request("b");
  request("c");
  threads[0].step(3 + 4);
  vi.runAllTimers();
  expect([stages(), threads[0].texts, threads[0].terminated]).toEqual([
    "started started rules tokens findings",
    ["a", "c"],
    false,
  ]);
});

test("stops a stuck worker, says how far it got, and starts another for the next edit", () => {
  request("a");
  threads[0].step(2);
  vi.runAllTimers();
  expect(heard.at(-1)).toEqual({ stage: "failed", after: "rules", reason: "was stopped after 4 seconds" });
  request("b");
  threads[1].step(4);
  expect([threads[0].terminated, heard.at(-1)?.stage]).toEqual([true, "findings"]);
});

test("steady typing does not keep a stuck worker alive", () => {
  request("a");
  threads[0].step(2);
  for (const text of "bcdef") {
    request(text);
    vi.advanceTimersByTime(100);
  }
  expect([threads[0].terminated, threads.length, stages()]).toEqual([true, 2, "started rules"]);
});

test("waits for a worker that is slow to load, and reports one that fails to", () => {
  request("a");
  request("b");
  vi.runAllTimers();
  expect([threads[0].terminated, heard]).toEqual([false, []]);
  threads[0].onerror?.({});
  threads[1].onerror?.({});
  expect(heard).toEqual([{ stage: "failed", after: undefined, reason: "failed: its script did not load" }]);
});
