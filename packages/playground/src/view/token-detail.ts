import { escapeControls } from "toks";
import { type Tokens, valueAt } from "../analysis/messages.js";
import { byId, element } from "./dom.js";

/** Laying out more would slow the page whenever the caret is in such a token. */
const SHOWN_LENGTH = 10_000;

/** Shows all of the token at an index, which its row may have cut short, or none for -1. */
export function showDetail(tokens: Tokens | undefined, index: number, text: string): void {
  const detail = byId("token-detail");
  detail.scrollTop = 0;
  if (!tokens || index < 0) return void detail.replaceChildren();
  const { name, category, skipped } = tokens.types[tokens.typeIds[index]];
  const notes = [category !== name && category, skipped && "skipped"].filter(Boolean).join(", ");
  const fields = {
    Type: notes ? `${name} (${notes})` : name,
    Text: text.slice(tokens.starts[index], tokens.ends[index]),
    Value: valueAt(tokens, index),
  };
  detail.replaceChildren(
    ...Object.entries(fields).flatMap(([title, value]) =>
      value === undefined ? [] : [element("dt", {}, title), element("dd", {}, visible(value))],
    ),
  );
}

function visible(text: string): string {
  const rest = text.length - SHOWN_LENGTH;
  const start = escapeControls(text.slice(0, SHOWN_LENGTH)) || '""';
  return rest > 0 ? `${start}… and ${rest.toLocaleString("en")} more characters` : start;
}
