import { ParseError } from "./errors.js";
import { type ParseOptions, type Reviver, readOptions, type Syntax, syntaxOf } from "./options.js";
import { Origins } from "./origins.js";
import { buildValue } from "./parser.js";
import { revive } from "./revive.js";
import { scanText } from "./scanned.js";

const BOM = 0xfeff;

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
  const source = `${text}`;
  const syntax = syntaxOf(options);
  if (!syntax.bom && source.charCodeAt(0) === BOM) {
    throw new ParseError(source, { offset: 0, reason: "Unexpected byte-order mark", code: "encoding" });
  }
  if (!options.reviver) return readValue(source, syntax) as Value;
  const origins = new Origins();
  buildValue(scanText(source, syntax), origins);
  return revive(origins.root, options.reviver) as Value;
}

function readValue(text: string, syntax: Syntax): unknown {
  const isStandard = !syntax.comments && !syntax.trailingCommas && !syntax.singleQuotes;
  if (isStandard && syntax.duplicateKeys && syntax.droppedKeys === "none") {
    try {
      return JSON.parse(text.charCodeAt(0) === BOM ? text.slice(1) : text);
    } catch {
      // The runtime's message differs by version and may have no position. Our parser finds the fault again.
    }
  }
  return buildValue(scanText(text, syntax));
}
