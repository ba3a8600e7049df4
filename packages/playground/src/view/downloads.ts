import type { Order, Outcome } from "../download/generate.js";
import { byId, counted, element } from "./dom.js";

/** In milliseconds. */
const TIME_LIMIT = 30_000;

/** The buttons that save what Toks generates from the grammar, and what they have to say. */
export class Downloads {
  private field = byId<HTMLInputElement>("language-name");
  private readonly notes = byId("download-notes");
  private grammar = "";

  constructor(onRename: () => void) {
    byId("downloads").addEventListener("input", onRename);
    for (const button of Array.from(byId("downloads").querySelectorAll("button"))) {
      button.addEventListener("click", async () => {
        if (button.ariaBusy === "true" || !this.field.reportValidity()) return;
        button.ariaBusy = "true";
        const kind = button.value as Order["kind"];
        this.deliver(await inWorker({ kind, grammar: this.grammar, name: this.name }));
        button.ariaBusy = "false";
      });
    }
  }

  /** The language's name, as it is typed. */
  get name(): string {
    return this.field.value;
  }

  /** Takes the grammar as it now is. What was said of another no longer holds. */
  follow(grammar: string): void {
    if (grammar !== this.grammar) this.notes.replaceChildren();
    this.grammar = grammar;
  }

  /** Shows the name of other work. It gets a new field, so that undo cannot bring back the name of the last. */
  open(name = "language"): void {
    const field = this.field.cloneNode() as HTMLInputElement;
    field.value = name;
    this.field.replaceWith(field);
    this.field = field;
  }

  private deliver(outcome: Outcome): void {
    const say = (...lines: readonly string[]) =>
      this.notes.replaceChildren(...lines.map((line) => element("li", {}, element("p", {}, line))));
    if ("refusal" in outcome) return void say(`Nothing was saved. ${outcome.refusal}`);
    const { filename, text, warnings } = outcome;
    const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    element("a", { href, download: filename }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (warnings.length === 0) say();
    else say(`${filename} was saved with ${counted(warnings.length, "warning")}:`, ...warnings);
  }
}

async function inWorker(order: Order): Promise<Outcome> {
  const worker = new Worker(new URL("../download/worker.ts", import.meta.url), { type: "module" });
  const outcome = await new Promise<Outcome>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) =>
      resolve({ refusal: `The worker failed: ${message ?? "its script did not load"}.` });
    setTimeout(resolve, TIME_LIMIT, {
      refusal: `Generating was stopped after ${TIME_LIMIT / 1000} seconds.`,
    });
    worker.postMessage(order);
  });
  worker.terminate();
  return outcome;
}
