import { quote } from "toks";
import { Analyser } from "../analysis/analyser.js";
import type { Account, Question, WhyReport } from "../analysis/messages.js";
import type { Range } from "../grammar/outline.js";
import { byId, counted, element } from "./dom.js";
import { fill, item } from "./report.js";

/** A caret that moves on within this many milliseconds asks nothing. */
const DELAY = 120;

/** Shows what `why()` says of the selected token. */
export class WhyView {
  private readonly panel = byId("why-panel");
  private readonly analyser: Analyser<Question, WhyReport>;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the answer that is on its way is still wanted. */
  private isWaiting = false;

  constructor(private readonly linkTo: (range: Range) => Node) {
    this.analyser = new Analyser<Question, WhyReport>(
      () => new Worker(new URL("../analysis/why-worker.ts", import.meta.url), { type: "module" }),
      (report) => {
        if (!this.isWaiting || report.stage === "started") return;
        this.show(
          report.stage === "failed" ? { reason: `why() ${report.reason}.`, rules: [] } : report.account,
        );
      },
    );
    this.clear();
  }

  /** Explains the token at an offset. `subject` says which that is. */
  ask(subject: string, question: Question): void {
    this.begin(subject);
    this.timer = setTimeout(() => {
      this.isWaiting = true;
      this.analyser.request(question);
    }, DELAY);
  }

  /** Says this in place of an account. */
  say(subject: string, reason: string): void {
    this.begin(subject);
    this.show({ reason, rules: [] });
  }

  clear(): void {
    this.say(
      "",
      "Select a token, in the text or the table, to see which rules were tried and which one won.",
    );
  }

  private begin(subject: string): void {
    clearTimeout(this.timer);
    this.isWaiting = false;
    this.panel.ariaBusy = "true";
    byId("why-subject").textContent = subject;
  }

  private show({ mode = "main", reason, rules }: Account): void {
    const place = (range: Range | undefined) => (range ? [this.linkTo(range)] : []);
    const winner = rules.find(({ outcome }) => outcome === "won");
    const where = mode === "main" ? "" : ` It starts in the mode ${quote(mode)}.`;
    byId("why-reason").replaceChildren(...place(winner?.range), reason + where);
    const row = ({ name, outcome, reason, range }: Account["rules"][number]) => {
      const text = element(
        "p",
        {},
        ...place(range),
        element("code", {}, name),
        " ",
        element("small", {}, reason),
      );
      return item(outcome.replace(" ", "-"), outcome, text);
    };
    // Most rules do not match, and would push those that matter out of view.
    const misses = rules.filter(({ outcome }) => outcome === "no match");
    byId("why-unmatched").hidden = misses.length === 0;
    byId("why-count").textContent = `No match for ${counted(misses.length, "rule")}`;
    fill("why-misses", misses, row);
    fill(
      "why-rules",
      rules.filter(({ outcome }) => outcome !== "no match"),
      row,
    );
    byId("why").scrollTop = 0;
    this.panel.ariaBusy = "false";
  }
}
