import type { Content } from "../link.js";
import type { Report, WhyReport } from "./messages.js";

type Stage = (Report | WhyReport)["stage"];

const LAST_STAGES: readonly Stage[] = ["mistake", "findings", "account"];

/** How long a stage may take, in milliseconds, and how much longer for each million characters. */
const TIME_LIMIT = 4000;
/** How long an edit waits for the job before it. Stopping that job costs a new worker. */
const PATIENCE = 300;

/** A job that did not end. `after` is the last stage that did, if the worker ever started. */
export interface Failure {
  readonly stage: "failed";
  readonly after: Stage | undefined;
  readonly reason: string;
}

/** What the analyser uses of a `Worker`. */
export type Thread = Pick<Worker, "onmessage" | "onerror" | "postMessage" | "terminate">;

/** Runs one job at a time in a worker, replaces a worker that is stuck, and reports only on the newest content. */
export class Analyser<Job extends Content = Content, Answer extends { stage: Stage } = Report> {
  private thread: Thread | undefined;
  private job: { limit: number; stage?: Stage } | undefined;
  private waiting: Job | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly startThread: () => Thread,
    private readonly listener: (report: Answer | Failure) => void,
  ) {}

  /** Nothing about earlier content is reported from now on. */
  request(content: Job): void {
    const isFirst = !this.waiting;
    this.waiting = content;
    if (!this.job) this.next();
    else if (isFirst && this.job.stage) this.watch();
  }

  private next(): void {
    const content = this.waiting;
    clearTimeout(this.timer);
    this.waiting = undefined;
    this.job = content && { limit: TIME_LIMIT * (1 + (content.text.length + content.grammar.length) / 1e6) };
    if (!content) return;
    if (!this.thread) {
      this.thread = this.startThread();
      this.thread.onmessage = ({ data }) => this.receive(data);
      this.thread.onerror = ({ message }) => this.abandon(`failed: ${message ?? "its script did not load"}`);
    }
    this.thread.postMessage(content);
  }

  private receive(report: Answer): void {
    if (!this.job) return;
    const isCurrent = !this.waiting;
    this.job.stage = report.stage;
    if (LAST_STAGES.includes(report.stage)) this.next();
    else this.watch();
    if (isCurrent) this.listener(report);
  }

  /** The clock runs only once the worker has answered, so a slow network is not taken for a slow regex. */
  private watch(): void {
    const limit = this.waiting ? PATIENCE : (this.job?.limit ?? 0);
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => this.abandon(`was stopped after ${Math.round(limit / 1000)} seconds`),
      limit,
    );
  }

  private abandon(reason: string): void {
    const failure: Failure | undefined = this.waiting
      ? undefined
      : { stage: "failed", after: this.job?.stage, reason };
    if (this.thread) Object.assign(this.thread, { onmessage: null, onerror: null }).terminate();
    this.thread = undefined;
    this.next();
    if (failure) this.listener(failure);
  }
}
