import { escapeControls } from "@toks/core";
import { jsonString } from "./json-text.js";

/** A token's text on one line: as it is, or as a JSON string if part of it could not be seen. */
export function oneLine(text: string): string {
  const isVisible =
    text !== "" && text.trim() === text && !text.includes("\t") && escapeControls(text) === text;
  return isVisible ? text : jsonString(text);
}
