import { ParseError } from "./errors.js";
import { type ParseOptions, type Reviver, readOptions, type Syntax, syntaxOf } from "./options.js";
import { buildValue } from "./parser.js";
import { revive } from "./revive.js";
import { scanText } from "./scanned.js";

/**
 * The value of a JSON text, the same as `JSON.parse` gives. Options allow comments, JSON5 and more.
 *
 * @typeParam Value - What the caller knows the value to be. It is not checked.
 * @throws {@link ParseError} if the text is not valid.
 */
export function parse<Value = unknown>(
  text: string,
  reviverOrOptions?: Reviver | ParseOptions | null,
): Value {
  const options = readOptions("parse", reviverOrOptions);
  const value = readValue(`${text}`, syntaxOf(options));
  return (options.reviver ? revive(value, options.reviver) : value) as Value;
}

function readValue(text: string, syntax: Syntax): unknown {
  const hasBom = text.charCodeAt(0) === 0xfeff;
  if (hasBom && !syntax.bom) {
    throw new ParseError(text, { offset: 0, reason: "Unexpected byte-order mark", code: "encoding" });
  }
  const isStandard = !syntax.comments && !syntax.trailingCommas && !syntax.singleQuotes;
  if (isStandard && syntax.duplicateKeys && syntax.droppedKeys === "none") {
    try {
      return JSON.parse(hasBom ? text.slice(1) : text);
    } catch {
      // The runtime's message differs by version and may have no position. Our parser finds the fault again.
    }
  }
  return buildValue(scanText(text, syntax));
}
