import { readLineMarker } from "../preprocess/line-markers.js";
import { type Aside, wordsOf } from "./asides.js";

/** Where a line of preprocessed text came from, as `file:line`, if a line marker before it says so. */
export function originOf(line: number, asides: readonly Aside[]): string | undefined {
  for (let index = asides.length - 1; index >= 0; index--) {
    const { child } = asides[index];
    if (!("title" in child) || child.title !== "directive") continue;
    const words = wordsOf(child.children);
    const marker = words[0].line < line && readLineMarker(words.map(({ value }) => value).join(" "));
    if (marker) return `${marker.file}:${marker.line + line - words[0].line - 1}`;
  }
  return undefined;
}
