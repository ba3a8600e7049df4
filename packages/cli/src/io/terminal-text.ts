import { escapeControls } from "@toks/core";
import { jsonString } from "./json-text.js";

/** The terminal's own palette suits a light background and a dark one. Other categories stay plain. */
const COLORS = new Map([
  ["keyword", "35"],
  ["string", "32"],
  ["number", "33"],
  ["comment", "90"],
  ["directive", "36"],
  ["meta", "36"],
  ["error", "4;31"],
]);

/** Safe text in the colour of a category. Each line is coloured by itself, as pagers need. */
export function paint(text: string, category: string | undefined): string {
  const color = COLORS.get(category ?? "");
  return color ? text.replace(/[^\n]+/g, `\x1b[${color}m$&\x1b[0m`) : text;
}

/** A token's text on one line: as it is, or as a JSON string if part of it could not be seen. */
export function oneLine(text: string): string {
  const isVisible =
    text !== "" && text.trim() === text && !text.includes("\t") && escapeControls(text) === text;
  return isVisible ? text : jsonString(text);
}
