import { startCompletion } from "@codemirror/autocomplete";
import { EditorView } from "@codemirror/view";
import { type Explanation, quote } from "toks";
import { Analyser, type Failure } from "../analysis/analyser.js";
import type { PlacedFinding, Problem, Report, Tokens } from "../analysis/messages.js";
import type { Content } from "../link.js";
import { byId, counted } from "./dom.js";
import { Editor } from "./editor.js";
import { grammarHints } from "./grammar-hints.js";
import { grammarLanguage } from "./grammar-language.js";
import { LISTED, showFindings, showRules, showUnchecked } from "./report.js";
import { setActive, setTokens, tokenAt, tokenAtCaret, tokenMarks } from "./token-marks.js";
import { TokenTable } from "./token-table.js";
import { WhyView } from "./why.js";

/** The two editors, and the results that follow them. */
export class Workbench {
  private readonly grammar: Editor;
  private readonly text: Editor;
  private readonly table: TokenTable;
  private readonly analyser: Analyser;
  private readonly why = new WhyView((range) => this.grammar.linkTo(range));
  /** The token types of the grammar as it last was without a mistake. */
  private types: readonly string[] = [];
  /** Where the selected token starts. It stays selected while the grammar is edited. */
  private selected: number | undefined;
  private rules: readonly Explanation[] = [];
  private tokens: Tokens | undefined;
  private active = -1;
  /** What the count in the header leads to. */
  private faults: "grammar-problems" | "findings" | undefined;

  constructor(onEdit: () => void) {
    const edited = (): void => {
      this.analyse();
      onEdit();
    };
    this.grammar = new Editor("grammar", [grammarLanguage, grammarHints(() => this.types)], edited);
    this.text = new Editor(
      "text",
      tokenMarks(
        (index) => this.point(index),
        (index) => this.select(index),
      ),
      edited,
    );
    this.table = new TokenTable({
      placeOf: (offset) => this.text.placeOf(offset),
      point: (index) => this.point(index),
      select: (index) => this.select(index, true),
      choose: (from, to) => this.text.select(from, to),
    });
    this.analyser = new Analyser(
      () => new Worker(new URL("../analysis/worker.ts", import.meta.url), { type: "module" }),
      (report) => this.receive(report),
    );
    byId("faults").addEventListener("click", () => this.revealFaults());
    byId("suggest").addEventListener("click", () => {
      this.grammar.view.focus();
      startCompletion(this.grammar.view);
    });
  }

  content(): Content {
    return { grammar: this.grammar.text, text: this.text.text };
  }

  open({ grammar, text }: Content): void {
    this.grammar.load(grammar);
    this.text.load(text);
    this.types = [];
    this.selected = undefined;
    this.showTokens(undefined);
    this.analyse();
  }

  private analyse(): void {
    byId("status").setAttribute("aria-busy", "true");
    byId("report").setAttribute("aria-busy", "true");
    this.analyser.request(this.content());
  }

  private receive(report: Report | Failure): void {
    if (report.stage === "rules") {
      this.rules = report.rules;
      this.types = report.types;
      // The marks of findings stay until the next ones come, so that typing does not make them flicker.
      if (this.faults === "grammar-problems") this.showFaults([], []);
      showRules(report.rules);
    } else if (report.stage === "tokens") {
      this.showTokens(report.tokens);
      setStatus(summaryOf(report.tokens));
    } else if (report.stage === "findings") {
      showFindings(report.findings, (range) => this.grammar.linkTo(range));
      this.showFaults([], report.findings);
    } else if (report.stage === "mistake") {
      this.showFaults([report.problem], []);
      this.showNothing("The grammar has a mistake");
    } else if (report.stage === "failed") {
      this.showFailure(report);
    }
    if (["findings", "mistake", "failed"].includes(report.stage))
      byId("report").setAttribute("aria-busy", "false");
  }

  private showFailure({ after, reason }: Failure): void {
    this.showFaults([], []);
    if (after === "tokens") {
      showUnchecked(`check() ${reason}.`);
    } else if (after === "rules") {
      const suspects = this.rules.filter((rule) => rule.reason.includes("native"));
      const names = suspects.slice(0, 3).map(({ name }) => name);
      const hint =
        names.length > 0 ? ` A regex that runs on the native engine can be slow: ${names.join(", ")}.` : "";
      this.showTokens(undefined);
      this.text.showProblems([{ message: `Tokenizing ${reason}.${hint}` }]);
      showUnchecked("The run did not end.");
      setStatus("Stopped");
    } else {
      this.showFaults([{ message: `${after ? "Reading the grammar" : "The worker"} ${reason}.` }], []);
      this.showNothing("The grammar was not read");
    }
  }

  /** Marks what is wrong in the grammar, and counts it in the header, which is always in view. */
  private showFaults(mistakes: readonly Problem[], findings: readonly PlacedFinding[]): void {
    const warnings = findings
      .slice(0, LISTED)
      .flatMap(({ message, ranges }) => ranges.map((range) => ({ message, range })));
    this.grammar.showProblems(mistakes, warnings);
    this.faults = mistakes.length > 0 ? "grammar-problems" : findings.length > 0 ? "findings" : undefined;
    const count = byId("faults");
    count.hidden = !this.faults;
    count.className = mistakes.length > 0 ? "mistakes" : "findings";
    count.textContent =
      mistakes.length > 0 ? counted(mistakes.length, "mistake") : counted(findings.length, "finding");
  }

  private revealFaults(): void {
    const list = byId(this.faults ?? "findings");
    byId("report").scrollTop = 0;
    list.closest("section")?.scrollIntoView({ block: "nearest" });
    list.querySelector("button")?.focus();
  }

  private showNothing(reason: string): void {
    this.showTokens(undefined);
    showRules([]);
    showUnchecked(`${reason}.`);
    setStatus(reason);
  }

  private showTokens(tokens: Tokens | undefined): void {
    const { view } = this.text;
    this.tokens = tokens;
    this.active = -1;
    view.dispatch({ effects: setTokens.of(tokens) });
    this.text.showProblems([
      ...(tokens?.stopped ? [{ message: tokens.stopped }] : []),
      ...(tokens?.errors ?? []),
    ]);
    this.table.show(tokens, this.text.text);
    if (!tokens) this.why.clear();
    else
      this.select(
        view.hasFocus
          ? tokenAtCaret(view)
          : this.selected === undefined
            ? -1
            : tokenAt(tokens, this.selected),
      );
  }

  /** Picks out a token, or none for -1, and explains it. Pointing does not, so the way to a rule's link is free. */
  private select(index: number, reveal = false): void {
    const { tokens } = this;
    this.point(index, reveal);
    this.selected = tokens?.starts[index];
    if (!tokens || index < 0) return void this.why.clear();
    const [offset, end] = [tokens.starts[index], tokens.ends[index]];
    const subject = `${quote(tokens.types[tokens.typeIds[index]].name)} at ${this.text.placeOf(offset)}`;
    if (offset < end) this.why.ask(subject, { ...this.content(), offset });
    else this.why.say(subject, "This token has no text, and why() explains only those that have some.");
  }

  /** Picks out a token in both the text and the table. */
  private point(index: number, reveal = false): void {
    const { view } = this.text;
    if (index === this.active && !reveal) return;
    this.active = index;
    this.table.activate(index);
    const start = Math.min(this.tokens?.starts[index] ?? 0, view.state.doc.length);
    view.dispatch({ effects: [setActive.of(index), ...(reveal ? [EditorView.scrollIntoView(start)] : [])] });
  }
}

function setStatus(text: string): void {
  byId("status").textContent = text;
  byId("status").setAttribute("aria-busy", "false");
}

function summaryOf({ typeIds, types, errors }: Tokens): string {
  const kept = typeIds.reduce((count, id) => count + (types[id].skipped ? 0 : 1), 0);
  return `${counted(kept, "token")}, ${errors.length > 0 ? counted(errors.length, "error") : "no errors"}`;
}
