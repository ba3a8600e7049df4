import { isUint8Array } from "node:util/types";
import { escapeControls } from "@toks/core";

const PLAIN = /^[ !#-[\]-~]*$/;

/** A string as JSON that is safe to print on a terminal. */
export function jsonString(text: string): string {
  return PLAIN.test(text) ? `"${text}"` : escapeControls(JSON.stringify(text));
}

/** A token's value as JSON. A `bigint` keeps its digits, bytes are an array, and `NaN` and infinities are strings. */
export function jsonValue(value: unknown): string {
  if (typeof value === "string") return jsonString(value);
  if (typeof value === "bigint") return `${value}`;
  if (Object.is(value, -0)) return "-0";
  return escapeControls(JSON.stringify(value, representable) ?? "null");
}

function representable(_key: string, value: unknown): unknown {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return `${value}`;
  return isUint8Array(value) ? Array.from(value) : value;
}
