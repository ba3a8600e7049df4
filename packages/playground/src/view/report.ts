import { type Explanation, quote } from "toks";
import type { PlacedFinding } from "../analysis/messages.js";
import type { Range } from "../grammar/outline.js";
import { byId, counted, element } from "./dom.js";

/** Each list holds this many items, so that a huge grammar does not slow the page. */
export const LISTED = 500;

/** Shows what `explain()` says. */
export function showRules(rules: readonly Explanation[]): void {
  const compiled = rules.filter((rule) => rule.compiled).length;
  byId("summary").textContent =
    rules.length > 0 ? `${compiled} of ${counted(rules.length, "rule")} compiled` : "";
  fill("rules", rules, ({ name, mode, compiled, reason }) => {
    const verdict = compiled ? "compiled" : "called";
    const where = mode === "main" ? "" : ` in the mode ${quote(mode)}`;
    const text = element("p", {}, element("code", {}, name), where, " ", element("small", {}, reason));
    return item(verdict, verdict, text);
  });
}

/** Says why `check()` has said nothing. */
export function showUnchecked(reason: string): void {
  byId("findings").replaceChildren(item("unknown", "not checked", element("p", {}, reason)));
}

/** Shows what `check()` says, with links to the places that it names. */
export function showFindings(findings: readonly PlacedFinding[], linkTo: (range: Range) => Node): void {
  if (findings.length === 0) {
    const text = element("p", {}, "Found no rule that shadows another or cuts it short.");
    byId("findings").replaceChildren(item("clean", "no findings", text));
  } else {
    fill("findings", findings, ({ code, message, example, ranges }) => {
      const shown = example === undefined ? [] : ["\nFor example: ", element("code", {}, quote(example))];
      return item(
        "finding",
        code,
        element("p", {}, ...ranges.map((range) => linkTo(range)), message, ...shown),
      );
    });
  }
}

/** A row with a badge. */
export function item(kind: string, label: string, text: HTMLElement): HTMLElement {
  return element("li", { class: kind }, element("span", { class: "badge" }, label), text);
}

/** Replaces the rows of a list. */
export function fill<Item>(id: string, items: readonly Item[], render: (item: Item) => HTMLElement): void {
  const rest = items.length - LISTED;
  const more =
    rest > 0 ? [item("unknown", "…", element("p", {}, `and ${rest.toLocaleString("en")} more`))] : [];
  byId(id).replaceChildren(...items.slice(0, LISTED).map(render), ...more);
}
